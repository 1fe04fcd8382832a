function link($runtime) {
  const { $Array, $Character, $Characters, $Strings, $Void, $arrayOf, $spend, log } = $runtime;

  function main() {
    $spend(24);
    const flag = "🇨🇦";
    for (const character of $Strings.elements("a🇨🇦", $Character)) {
      $spend(3);
      log(character === flag);
    }
    log($Characters.toString($Strings.get("flow", 1)));
    log($Strings.fromCharacters(new $Array($arrayOf($Character), [flag, "!"])));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
