function link($runtime) {
  const { $Array, $Int, $arrayOf, $spend, Int, log } = $runtime;
  const $IntArray = $arrayOf($Int);

  function main() {
    $spend(63);
    const seven = 7;
    log(new $Array($IntArray, [seven + 2, seven - 9, Int.multiply(seven, 3), Int.divide(Int.negate(seven), 2), Int.remainder(Int.negate(seven), 2)]));
    log(new $Array($IntArray, [10, 15, 255, 1000000]));
    log(seven < 8 && seven <= 7 && seven > 6 && seven >= 7 && seven !== 0);
    return Int.add(9007199254740991, seven);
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
