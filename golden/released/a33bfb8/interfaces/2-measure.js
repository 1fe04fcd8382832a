function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Resource: $Resource, arrayOf: $arrayOf,
    asReceiver: $asReceiver, bindImplementation: $bindImplementation, convert: $convert,
    destroy: $destroy, enter: $enter, functionOf: $functionOf, getType: $getType, hold: $hold,
    journal: $journal, leave: $leave, move: $move, nextUuid: $nextUuid, storableTypes: $storableTypes,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Rod = $link.declare("struct", "Rod");
  const $Drain = $link.declare("resource", "Drain");
  const $Measured = $link.type("Rules.Measured");
  const $UInt8 = $link.type("UInt8");
  const $Sink = $link.type("Rules.Sink");
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructFunction = $functionOf([], $AnyStruct, false);
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $Any = $link.type("Any");
  const $Void = $link.type("Void");

  class Rod extends $Composite {
    constructor(length) {
      super();
      this.$epoch = $journal.epoch;
      this.length = length;
    }

    init(size) {
      this.length = size;
      return this;
    }

    size() {
      return this.length;
    }

    $copy() {
      return new Rod(this.length).$copied(this);
    }
  }
  $link.define($Rod, {
    conformances: [$Measured],
    fields: [["length", $UInt8]],
    class: Rod,
    results: { size: $UInt8 },
  });

  class Drain extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Drain().init();
    }

    take(value) {
      $destroy(value);
    }
  }
  $link.define($Drain, { conformances: [$Sink], class: Drain });

  function main() {
    $enter(223);
    const rod = new Rod().init(3);
    const size = $bindImplementation($hold(rod), $AnyStructFunction, [], $self => $self.size$Rules$Measured(), "size").$as($AnyStructFunction);
    $log($storableTypes(new $Array($AnyStructArray, [rod.size$Rules$Measured(), rod.unit(), size.as($AnyStructFunction)()])));
    $log($getType($asReceiver($bindImplementation($hold(rod), $AnyStructFunction, [], $self => $self.size$Rules$Measured(), "size"), $AnyStructFunction)));
    $log($getType(size));
    const drain = $move(Drain.create());
    drain.take(null);
    $destroy(drain);
    return $leave();
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "2-measure.cdc",
  imports: [{ name: "Rules", address: "0x0000000000000001" }],
  link,
  anchor,
  source: "import Rules from 0x01\n\naccess(all) struct Rod: Rules.Measured {\n    access(all) let length: UInt8\n    init(size: UInt8) { self.length = size }\n    access(all) fun size(): UInt8 { return self.length }\n}\n\naccess(all) resource Drain: Rules.Sink {\n    access(all) fun take(_ value: @AnyResource?) { destroy value }\n}\n\naccess(all) fun main() {\n    let rod: {Rules.Measured} = Rod(size: 3)\n    let size = rod.size\n    log([rod.size(), rod.unit(), size()])\n    log(rod.size.getType())\n    log(size.getType())\n    let drain <- create Drain()\n    drain.take(nil)\n    destroy drain\n}\n",
  positions: {
    names: ["Rod.init", "Rod.size", "Drain.take", "main"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;IAIIA;MAAoBA,IAAAA,UAAcA;MAAlCA;;;IACgBC;MAAgBA,OAAOA,IAAAA;;;;;;;;;;;;;;;;;;;;;;;;;;;IAIvBC;MAA+BA,SAAQA,KAARA;;;;;EAGnCC;;IACZA,YAA4BA,eAAUA,CAAVA;IAC5BA,aAAWA,0BAAAA,GAAAA,oC,2BAAAA;IACXA,KAAIA,4CAACA,GAAIA,sBAALA,EAAaA,GAAIA,OAAjBA,EAAyBA,IAAAA,yBAAzBA,GAAJA;IACAA,KAAaA,qBAATA,0BAAAA,GAAAA,oC,2BAAAA,SAASA,sBAAbA;IACAA,KAASA,SAALA,IAAKA,CAATA;IACAA,oBAAoBA,cAApBA;IACAA,KAAMA,MAAKA,IAALA;IACNA,SAAQA,KAARA;IARYA",
    anchor: 81,
    length: 2465,
  },
};
