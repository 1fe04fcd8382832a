function link($runtime, $link) {
  const { Array: $Array, arrayOf: $arrayOf, numbers: $numbers, spend: $spend } = $runtime;
  const { log: $log } = $runtime.globals;
  const $UInt8 = $link.type("UInt8");
  const UInt8 = $numbers($UInt8);
  const $UInt8Array = $arrayOf($UInt8);
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $Void = $link.type("Void");

  function main() {
    $spend(32);
    const flags = 12;
    $log(new $Array($UInt8Array, [UInt8.and(flags, 6), UInt8.or(flags, 1), UInt8.xor(flags, 255), UInt8.shiftLeft(flags, 2), UInt8.shiftRight(flags, 2)]));
    $log(Int.shiftLeft(1, 70));
  }

  return { parameters: [], result: $Void, main };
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
