function link($runtime) {
  const { $Int, $String, $UFix64, $Void, $box, clamp, log, max, min } = $runtime;

  function main() {
    log(min(2, 1, $Int));
    log(max("fig", "lime", $String));
    log($box(clamp(1_50000000, 0, 1_00000000, $UFix64), $UFix64));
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
