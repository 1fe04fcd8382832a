function link($runtime) {
  const { $Array, $Int, $String, $Void, $arrayOf, $spend, $template, InclusiveRange, Int, log } = $runtime;
  const $StringArray = $arrayOf($String);

  function main() {
    $spend(28);
    let $index = 0;
    for (const fruit of new $Array($StringArray, ["fig", "lime"]).elements($String)) {
      $spend(3);
      const index = $index++;
      log($template(Int.toString(index), ": ", fruit));
    }
    const countdown = InclusiveRange(6, 0, -3, $Int);
    for (const number of countdown.elements($Int)) {
      $spend(2);
      log(number);
    }
    log(countdown.contains(4));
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
