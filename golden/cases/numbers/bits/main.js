function link($runtime) {
  const { $Array, $UInt8, $Void, $arrayOf, $spend, Int, UInt8, log } = $runtime;

  function main() {
    $spend(32);
    const flags = 12;
    log(new $Array($arrayOf($UInt8), [flags & 6, flags | 1, flags ^ 255, UInt8.shiftLeft(flags, 2), flags >>> 2]));
    log(Int.shiftLeft(1, 70));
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
