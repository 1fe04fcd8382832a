function link($runtime, $link) {
  const { Array: $Array, arrayOf: $arrayOf, spend: $spend } = $runtime;
  const { StringBuilder: $StringBuilder, log: $log } = $runtime.globals;
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);

  function main() {
    $spend(27);
    const builder = $StringBuilder();
    for (const word of new $Array($StringArray, ["one", "two"]).elements($String)) {
      $spend(11);
      builder.append(word);
      builder.appendCharacter(" ");
    }
    $log(builder.length);
    return builder.toString();
  }

  return { parameters: [], result: $String, main };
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
