function link($runtime) {
  const { $Fix128, $Fix64, $UFix128, $UFix64, $box, $spend, Fix128, Fix64, Int, UFix128, UFix64, log } = $runtime;

  function main() {
    $spend(14);
    const price = 19_99000000;
    const change = -50000000;
    const precise = 1_000000000000000000000000n;
    log($box(Fix64.multiply(change, 3_00000000), $Fix64));
    log($box(UFix128.divide(precise, 3_000000000000000000000000n), $UFix128));
    log($box(Fix128.from(change, $Fix64), $Fix128));
    log(Int.from(price, $UFix64));
    return UFix64.multiply(price, 1_07500000);
  }

  return { parameters: [], result: $UFix64, main };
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
