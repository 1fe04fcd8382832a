function link($runtime, $link) {
  const {
    Array: $Array, Strings: $Strings, arrayOf: $arrayOf, numbers: $numbers, spend: $spend,
  } = $runtime;
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const Int = $numbers($Int);

  function main() {
    $spend(25);
    const prices = new $Array($IntArray, [4, 9]);
    const label = $Strings.concat("🍋", "s");
    return Int.add(Int.multiply(prices.get(0), $Strings.length(label)), Int.fromString("2") ?? 0);
  }

  return { parameters: [], result: $Int, main };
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
