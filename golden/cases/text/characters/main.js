function link($runtime, $link) {
  const {
    Array: $Array, Characters: $Characters, Strings: $Strings, arrayOf: $arrayOf, spend: $spend,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Character = $link.type("Character");
  const $CharacterArray = $arrayOf($Character);
  const $Void = $link.type("Void");

  function main() {
    $spend(24);
    const flag = "🇨🇦";
    for (const character of $Strings.elements("a🇨🇦", $Character)) {
      $spend(3);
      $log(character === flag);
    }
    $log($Characters.toString($Strings.get("flow", 1)));
    $log($Strings.fromCharacters(new $Array($CharacterArray, [flag, "!"])));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
