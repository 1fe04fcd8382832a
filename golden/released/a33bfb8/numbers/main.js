function link($runtime, $link) {
  const {
    Abstract: $Abstract, Array: $Array, Strings: $Strings, arrayOf: $arrayOf, box: $box,
    numbers: $numbers, optionalOf: $optionalOf, spend: $spend,
  } = $runtime;
  const {
    InclusiveRange: $InclusiveRange, clamp: $clamp, log: $log, max: $max, min: $min,
    revertibleRandom: $revertibleRandom,
  } = $runtime.globals;
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $IntArray = $arrayOf($Int);
  const $Int8 = $link.type("Int8");
  const Int8 = $numbers($Int8);
  const $Int8Array = $arrayOf($Int8);
  const $UFix64 = $link.type("UFix64");
  const UFix64 = $numbers($UFix64);
  const $Word64 = $link.type("Word64");
  const Word64 = $numbers($Word64);
  const $UInt256 = $link.type("UInt256");
  const UInt256 = $numbers($UInt256);
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $UInt64 = $link.type("UInt64");
  const UInt64 = $numbers($UInt64);
  const $Integer = $link.type("Integer");
  const $IntegerArray = $arrayOf($Integer);
  const $Int16 = $link.type("Int16");
  const Int16 = $numbers($Int16);
  const $OptionalInt16 = $optionalOf($Int16);
  const $OptionalInt16Array = $arrayOf($OptionalInt16);
  const $UInt8 = $link.type("UInt8");
  const $Bool = $link.type("Bool");
  const $BoolArray = $arrayOf($Bool);

  function main() {
    $spend(265);
    const a = 7;
    $log(new $Array($IntArray, [Int.add(a, 2), Int.subtract(a, 9), Int.multiply(a, 3), Int.divide(Int.negate(a), 2), Int.remainder(a, 2), Int.and(a, 3), Int.or(a, 8), Int.xor(a, 1), Int.shiftLeft(a, 60), Int.shiftRight(a, 1)]));
    const b = 100;
    $log(new $Array($Int8Array, [Int8.saturatingAdd(b, b), Int8.saturatingSubtract(b, Int8.negate(b)), Int8.saturatingMultiply(b, b), Int8.saturatingDivide(b, 3)]));
    $log(new $Array($StringArray, [Int8.toString(b), UFix64.toString(UFix64.multiply(19_99000000, 3_00000000)), Word64.toString(Word64.add(18446744073709551615n, 2n)), UInt256.toString(UInt256.shiftLeft(UInt256.from(a, $Int), 200n))]));
    $log(new $Array($IntegerArray, [$box(UInt64.subtract(18446744073709551615n, 1), $UInt64), Int.add(9007199254740991, 1)]));
    $log(new $Array($OptionalInt16Array, [Int16.fromString("-3"), Int16.fromBigEndianBytes(Int8.toBigEndianBytes(b)), Int16.from(b, $Int8)]));
    const wide = $box(b, $Int8);
    $log(new $Array($StringArray, [UFix64.toString(UFix64.fromTagged(wide)), $Abstract.toString($Abstract.negate(wide)), $Strings.encodeHex($Abstract.toBigEndianBytes(wide))]));
    $log(new $Array($IntArray, [$min(a, 3, $Int), $max(a, 3, $Int), $clamp(a, 1, 5, $Int)]));
    const range = $InclusiveRange(1, a, 3, $Int);
    for (const each of range.elements($Int)) {
      $spend(2);
      $log(each);
    }
    $log(new $Array($IntArray, [range.start, range.end, range.step]));
    $log(new $Array($BoolArray, [range.contains(4), $revertibleRandom(1, $UInt8) === 0]));
    return a;
  }

  return { parameters: [], result: $Int, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: "import Comparison\n\naccess(all) fun main(): Int {\n    let a = 7\n    log([a + 2, a - 9, a * 3, -a / 2, a % 2, a & 3, a | 8, a ^ 1, a << 60, a >> 1])\n    let b: Int8 = 100\n    log([b.saturatingAdd(b), b.saturatingSubtract(-b), b.saturatingMultiply(b), b.saturatingDivide(3)])\n    log([b.toString(), (19.99 * 3.0).toString(), (Word64.max + 2).toString(), (UInt256(a) << 200).toString()])\n    log([UInt64.max - 1, 9007199254740991 + 1])\n    log([Int16.fromString(\"-3\"), Int16.fromBigEndianBytes(b.toBigEndianBytes()), Int16(b)])\n    let wide: SignedInteger = b\n    log([UFix64(wide).toString(), (-wide).toString(), String.encodeHex(wide.toBigEndianBytes())])\n    log([min(a, 3), max(a, 3), clamp(a, min: 1, max: 5)])\n    let range = InclusiveRange(1, a, step: 3)\n    for each in range { log(each) }\n    log([range.start, range.end, range.step])\n    log([range.contains(4), revertibleRandom<UInt8>(modulo: 1) == 0])\n    return a\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;EAEgBA;;IACZA,UAAQA;IACRA,KAAIA,uBAACA,QAAAA,CAAAA,EAAIA,CAAJA,CAADA,EAAQA,aAAAA,CAAAA,EAAIA,CAAJA,CAARA,EAAeA,aAAAA,CAAAA,EAAIA,CAAJA,CAAfA,EAAsBA,WAAAA,WAACA,CAADA,CAAAA,EAAKA,CAALA,CAAtBA,EAA8BA,cAAAA,CAAAA,EAAIA,CAAJA,CAA9BA,EAAqCA,QAAAA,CAAAA,EAAIA,CAAJA,CAArCA,EAA4CA,OAAAA,CAAAA,EAAIA,CAAJA,CAA5CA,EAAmDA,QAAAA,CAAAA,EAAIA,CAAJA,CAAnDA,EAA0DA,cAAAA,CAAAA,EAAKA,EAALA,CAA1DA,EAAmEA,eAAAA,CAAAA,EAAKA,CAALA,CAAnEA,EAAJA;IACAA,UAAcA;IACdA,KAAIA,wBAAGA,mBAAFA,CAAEA,EAAcA,CAAdA,CAAHA,EAAuBA,wBAAFA,CAAEA,EAAmBA,YAACA,CAADA,CAAnBA,CAAvBA,EAAiDA,wBAAFA,CAAEA,EAAmBA,CAAnBA,CAAjDA,EAA0EA,sBAAFA,CAAEA,EAAiBA,CAAjBA,CAA1EA,EAAJA;IACAA,KAAIA,0BAAGA,cAAFA,CAAEA,CAAHA,EAA6BA,gBAAbA,gBAAAA,WAAAA,EAAQA,UAARA,CAAaA,CAA7BA,EAA0DA,gBAAhBA,WAAAA,qBAAAA,EAAaA,EAAbA,CAAgBA,CAA1DA,EAA0FA,iBAAnBA,kBAAAA,aAAQA,CAARA,OAAAA,EAAcA,IAAdA,CAAmBA,CAA1FA,EAAJA;IACAA,KAAIA,gCAACA,gBAAAA,qBAAAA,EAAaA,CAAbA,CAADA,YAAiBA,QAAAA,gBAAAA,EAAmBA,CAAnBA,CAAjBA,EAAJA;IACAA,KAAIA,iCAACA,iBAAiBA,IAAjBA,CAADA,EAAyBA,yBAA2BA,sBAAFA,CAAEA,CAA3BA,CAAzBA,EAAyEA,WAAMA,CAANA,QAAzEA,EAAJA;IACAA,kBAA0BA,CAA1BA;IACAA,KAAIA,0BAAcA,gBAAbA,kBAAOA,IAAPA,CAAaA,CAAdA,EAAkCA,mBAAPA,iBAACA,IAADA,CAAOA,CAAlCA,EAA8CA,mBAAsBA,2BAALA,IAAKA,CAAtBA,CAA9CA,EAAJA;IACAA,KAAIA,uBAACA,KAAIA,CAAJA,EAAOA,CAAPA,OAADA,EAAYA,KAAIA,CAAJA,EAAOA,CAAPA,OAAZA,EAAuBA,OAAMA,CAANA,EAAcA,CAAdA,EAAsBA,CAAtBA,OAAvBA,EAAJA;IACAA,cAAYA,gBAAeA,CAAfA,EAAkBA,CAAlBA,EAA2BA,CAA3BA;IACZA,mBAAYA,KAAZA;MAAAA;MAAoBA,KAAIA,IAAJA;;IACpBA,KAAIA,uBAACA,KAAAA,MAADA,EAAcA,KAAAA,IAAdA,EAAyBA,KAAAA,KAAzBA,EAAJA;IACAA,KAAIA,wBAACA,KAAMA,UAASA,CAATA,CAAPA,EAAoBA,kBAAgCA,CAAhCA,SAAAA,KAAsCA,CAA1DA,EAAJA;IACAA,OAAOA",
    anchor: 60,
    length: 2989,
  },
};
