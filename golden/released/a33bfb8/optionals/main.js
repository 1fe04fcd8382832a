function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Function: $Function, arrayOf: $arrayOf,
    asReceiver: $asReceiver, convert: $convert, copy: $copy, enter: $enter, force: $force,
    forceTagged: $forceTagged, functionOf: $functionOf, journal: $journal, leave: $leave,
    mapOptional: $mapOptional, numbers: $numbers, optional: $optional, optionalOf: $optionalOf,
    optionalOrNil: $optionalOrNil, refer: $refer, referenceTo: $referenceTo,
    storableTypes: $storableTypes, tag: $tag, unwrap: $unwrap, valid: $valid,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Box = $link.declare("struct", "Box");
  const $UInt8 = $link.type("UInt8");
  const $Int = $link.type("Int");
  const $OptionalInt = $optionalOf($Int);
  const $OptionalOptionalInt = $optionalOf($OptionalInt);
  const $Integer = $link.type("Integer");
  const $OptionalInteger = $optionalOf($Integer);
  const $OptionalOptionalInteger = $optionalOf($OptionalInteger);
  const $OptionalUInt8 = $optionalOf($UInt8);
  const $OptionalOptionalIntegerArray = $arrayOf($OptionalOptionalInteger);
  const $OptionalOptionalUInt8 = $optionalOf($OptionalUInt8);
  const Int = $numbers($Int);
  const $UInt8ToIntFunction = $functionOf([$UInt8], $Int, false);
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $AnyStructReference = $referenceTo($AnyStruct);
  const $Any = $link.type("Any");
  const $OptionalBox = $optionalOf($Box);
  const $Void = $link.type("Void");

  class Box extends $Composite {
    constructor(size) {
      super();
      this.$epoch = $journal.epoch;
      this.size = size;
    }

    init() {
      this.size = 2;
      return this;
    }

    content() {
      return 1;
    }

    $copy() {
      return new Box(this.size).$copied(this);
    }
  }
  $link.define($Box, { fields: [["size", $UInt8]], class: Box });

  function main() {
    $enter(132);
    let $1;
    let $2;
    let $3;
    const box = new Box().init();
    const nested = $convert(($1 = box) === null ? null : $optional($1.content(), $OptionalInt), $OptionalOptionalInt, $OptionalOptionalInt);
    $log(new $Array($OptionalOptionalIntegerArray, [$convert(nested, $OptionalOptionalInt, $OptionalOptionalInteger), $convert($unwrap($force(nested), $OptionalInt), $OptionalInt, $OptionalOptionalInteger), $convert(($2 = box) === null ? null : $2.size, $OptionalUInt8, $OptionalOptionalInteger)]));
    const small = 3;
    const twice = $convert(small, $OptionalUInt8, $OptionalOptionalUInt8);
    const anything = $tag(small, $OptionalUInt8);
    const other = $copy($valid(anything));
    $log($storableTypes(new $Array($AnyStructArray, [twice, $forceTagged($valid(other)), $tag($mapOptional(small, $UInt8, new $Function($UInt8ToIntFunction, ["n"], n => {
      return Int.add(Int.from(n, $UInt8), 1);
    }), $Int), $OptionalInt)])));
    $log($convert($refer($valid(anything), $AnyStructReference), $AnyStructReference, $AnyStruct));
    $log((small === null ? $convert($optionalOrNil(1), $Any, $OptionalInteger) : $convert(small, $OptionalUInt8, $OptionalInteger)) ?? 2);
    const maybe = null;
    $log($tag(($3 = box === null ? $convert($asReceiver(new Box().init(), $OptionalBox), $Any, $OptionalBox) : maybe) === null ? null : $3.size, $OptionalUInt8));
    return $leave();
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
  source: "access(all) struct Box {\n    access(all) let size: UInt8\n    init() { self.size = 2 }\n    access(all) fun content(): Int? { return 1 }\n}\n\naccess(all) fun main() {\n    let box: Box? = Box()\n    let nested = box?.content()\n    log([nested, nested!, box?.size])\n    let small: UInt8? = 3\n    let twice: UInt8?? = small\n    let anything: AnyStruct = small\n    let other = anything\n    log([twice, other!, small.map(fun (n: UInt8): Int { return Int(n) + 1 })])\n    log(&anything as &AnyStruct)\n    log((small == nil ? 1 : small) ?? 2)\n    let maybe: Box? = nil\n    log((box == nil ? Box() : maybe)?.size)\n}\n",
  positions: {
    names: ["Box.init", "Box.content", "main", "main.<anonymous>"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;IAEIA;MAASA,IAAAA,QAAYA;MAArBA;;;IACgBC;MAAkBA,OAAOA;;;;;;;;;EAG7BC;;IAAAA;IAAAA;IAAAA;IACZA,YAAgBA;IAChBA,wBAAaA,MAAAA,GAAAA,8BAAKA,YAALA,eAAbA;IACAA,KAAIA,oDAACA,MAADA,4DAASA,QAAAA,OAAAA,MAAAA,CAAAA,eAATA,oDAAkBA,MAAAA,GAAAA,2BAAlBA,6CAAJA;IACAA,cAAoBA;IACpBA,uBAAqBA,KAArBA;IACAA,sBAA0BA,KAA1BA;IACAA,oBAAYA,OAAAA,QAAAA,CAAZA;IACAA,KAAIA,4CAACA,KAADA,EAAQA,aAAAA,OAAAA,KAAAA,CAAAA,CAARA,OAAsBA,aAANA,KAAMA,UAAIA;MAAsBC,OAAOA,QAAAA,SAAIA,CAAJA,SAAAA,EAASA,CAATA;MAAjCD,OAAtBA,kBAAJA;IACAA,cAAIA,OAACA,OAAAA,QAAAA,CAADA,sBAAJA;IACAA,KAAIA,CAACA,KAAAA,KAASA,IAAVA,2BAAgBA,CAAhBA,sCAAoBA,KAApBA,wCAA8BA,CAAlCA;IACAA,cAAkBA;IAClBA,UAAIA,MAACA,GAAAA,KAAOA,IAARA,wBAAcA,gBAAdA,uCAAsBA,KAAtBA,2BAAJA;IAZYA",
    anchor: 77,
    length: 3402,
  },
};
