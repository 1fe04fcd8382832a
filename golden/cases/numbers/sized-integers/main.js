function link($runtime, $link) {
  const {
    box: $box, numbers: $numbers, optionalOf: $optionalOf, spend: $spend, tag: $tag,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $UInt8 = $link.type("UInt8");
  const UInt8 = $numbers($UInt8);
  const $Word8 = $link.type("Word8");
  const Word8 = $numbers($Word8);
  const $UInt64 = $link.type("UInt64");
  const UInt64 = $numbers($UInt64);
  const $Int256 = $link.type("Int256");
  const Int256 = $numbers($Int256);
  const $UInt16 = $link.type("UInt16");
  const UInt16 = $numbers($UInt16);
  const $Int32 = $link.type("Int32");
  const Int32 = $numbers($Int32);
  const $OptionalInt32 = $optionalOf($Int32);
  const $Void = $link.type("Void");

  function main() {
    $spend(16);
    const small = 200;
    $log($box(UInt8.saturatingAdd(small, 100), $UInt8));
    $log($box(Word8.add(Word8.from(small, $UInt8), 100), $Word8));
    $log($box(UInt64.subtract(18446744073709551615n, 1), $UInt64));
    $log($box(Int256.divide(-57896044618658097711785492504343953926634992332820282019728792003956564819968n, 3n), $Int256));
    $log(UInt16.toBigEndianBytes(258));
    $log($tag(Int32.fromString("-12"), $OptionalInt32));
    $log($box(UInt8.add(small, 100), $UInt8));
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
