function link($runtime) {
  const { $Array, $Int, $Strings, $arrayOf, $spend, Int } = $runtime;

  function main() {
    $spend(25);
    const prices = new $Array($arrayOf($Int), [4, 9]);
    const label = $Strings.concat("🍋", "s");
    return Int.add(Int.multiply(prices.get(0), $Strings.length(label)), Int.fromString("2") ?? 0);
  }

  return { parameters: [], result: $Int, main };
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
