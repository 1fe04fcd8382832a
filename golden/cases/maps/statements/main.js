function link($runtime) {
  const { $Void, $spend, Int, log } = $runtime;

  function main() {
    let left = 2;
    while (left > 0) {
      $spend(3);
      if (left === 1) {
        log("last");
      }
      left = Int.subtract(left, 1);
    }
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
