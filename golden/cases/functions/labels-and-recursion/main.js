function link($runtime) {
  const { $Int, $enter, $leave, Int, log } = $runtime;

  function power(base, exponent) {
    $enter(4);
    return $leave(exponent === 0 ? 1 : Int.multiply(base, power(base, Int.subtract(exponent, 1))));
  }

  function nothing() {
    return undefined;
  }

  function main() {
    $enter(2);
    log(nothing());
    return $leave(power(2, 64));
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
