function link($runtime) {
  const { $Array, $String, $arrayOf, $spend, StringBuilder, log } = $runtime;
  const $StringArray = $arrayOf($String);

  function main() {
    $spend(27);
    const builder = StringBuilder();
    for (const word of new $Array($StringArray, ["one", "two"]).elements($String)) {
      $spend(11);
      builder.append(word);
      builder.appendCharacter(" ");
    }
    log(builder.length);
    return builder.toString();
  }

  return { parameters: [], result: $String, main };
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
