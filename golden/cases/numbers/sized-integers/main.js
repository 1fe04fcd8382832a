function link($runtime) {
  const { $Int256, $Int32, $UInt64, $UInt8, $Void, $Word8, $box, $optionalOf, $spend, $tag, Int256, Int32,
    UInt16, UInt64, UInt8, Word8, log } = $runtime;

  function main() {
    $spend(16);
    const small = 200;
    log($box(UInt8.saturatingAdd(small, 100), $UInt8));
    log($box(Word8.add(small, 100), $Word8));
    log($box(UInt64.subtract(18446744073709551615n, 1), $UInt64));
    log($box(Int256.divide(-57896044618658097711785492504343953926634992332820282019728792003956564819968n, 3n), $Int256));
    log(UInt16.toBigEndianBytes(258));
    log($tag(Int32.fromString("-12"), $optionalOf($Int32)));
    log($box(UInt8.add(small, 100), $UInt8));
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
