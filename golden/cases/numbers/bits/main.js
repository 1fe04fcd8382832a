function link($runtime) {
  const { $Array, $UInt8, $Void, $arrayOf, $spend, Int, UInt8, log } = $runtime;

  function main() {
    $spend(32);
    const flags = 12;
    log(new $Array($arrayOf($UInt8), [UInt8.and(flags, 6), UInt8.or(flags, 1), UInt8.xor(flags, 255), UInt8.shiftLeft(flags, 2), UInt8.shiftRight(flags, 2)]));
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
