function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Function: $Function, LazyVariable: $LazyVariable,
    Reference: $Reference, TypeParameter: $TypeParameter, arrayOf: $arrayOf, bind: $bind, box: $box,
    change: $change, enter: $enter, failCondition: $failCondition, fitTo: $fitTo,
    functionOf: $functionOf, getType: $getType, hold: $hold, journal: $journal, leave: $leave,
    numbers: $numbers, referenceTo: $referenceTo,
  } = $runtime;
  const { getAccount: $getAccount, log: $log } = $runtime.globals;
  const $Counter = $link.declare("struct", "Counter");
  const $Int = $link.type("Int");
  const $IntFunction = $functionOf([], $Int, false);
  const Int = $numbers($Int);
  const $IntToIntFunction = $functionOf([$Int], $Int, false);
  const $UInt8 = $link.type("UInt8");
  const UInt8 = $numbers($UInt8);
  const $String = $link.type("String");
  const $StringFunction = $functionOf([], $String, true);
  const $CounterFunction = $functionOf([], $Counter, false, { constructs: $Counter });
  const $Storage = $link.type("Account.Storage");
  const $StorageReference = $referenceTo($Storage);
  const $StoragePath = $link.type("StoragePath");
  const $Bool = $link.type("Bool");
  const $Any = $link.type("Any");
  const $T = new $TypeParameter("T", $Any);
  const $StoragePathToBoolFunction = $functionOf([$StoragePath], $Bool, true, { typeParameters: [$T] });
  const $IntArray = $arrayOf($Int);
  const $HashableStruct = $link.type("HashableStruct");
  const $HashableStructArray = $arrayOf($HashableStruct);
  let early;
  let late;

  class Counter extends $Composite {
    constructor(count) {
      super();
      this.$epoch = $journal.epoch;
      this.count = count;
    }

    init() {
      $enter(34);
      this.$unsetFields();
      const read = new $Function($IntFunction, [], () => {
        return this.count;
      });
      this.count = 1;
      $log(read.call());
      return $leave(this.$copy());
    }

    next() {
      $change(this).count = Int.add(this.count, 1);
      return this.count;
    }

    $copy() {
      return new Counter(this.count).$copied(this);
    }
  }
  $link.define($Counter, { fields: [["count", $Int]], class: Counter });

  function twice(n) {
    let result;
    const $before = n;
    if (!(n > 0)) $failCondition("pre", "too small");
    body: {
      result = Int.add(Int.multiply(n, 2), late.value);
    }
    if (!(result > $before)) $failCondition("post");
    return result;
  }

  function main(n) {
    $enter(237);
    const named = new $Function($IntToIntFunction, ["_ n"], $value1 => twice($value1));
    const counter = new Counter().init();
    const bound = $bind($hold(counter), $IntFunction, [], $self => $self.next());
    const scalar = $bind($hold($box(7, $UInt8)), $StringFunction, [], $self => UInt8.toString($fitTo($self, $UInt8)));
    const constructor = new $Function($CounterFunction, [], () => new Counter().init());
    const generic = $bind(new $Reference($getAccount("0x0000000000000001").target.storage, $StorageReference), $StoragePathToBoolFunction, ["from"], ($self, $value1, $type1) => $self.check($value1, $type1));
    $log(new $Array($IntArray, [named.as($IntToIntFunction)(n), bound.call(), constructor.call().count]));
    $log(new $Array($HashableStructArray, [scalar.call(), generic.call("/storage/none", $Int)]));
    $log($getType(constructor));
    return $leave(early.value);
  }

  return {
    initialize() {
      early = new $LazyVariable(() => {
        early.value = twice(1);
      });
      late = new $LazyVariable(() => {
        late.value = 10;
      });
      early.value;
      late.value;
    },
    parameters: [["n", $Int]],
    result: $Int,
    main,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: "// args: [5]\naccess(all) let early = twice(1)\naccess(all) let late = 10\n\naccess(all) fun twice(_ n: Int): Int {\n    pre { n > 0: \"too small\" }\n    post { result > before(n) }\n    return n * 2 + late\n}\n\naccess(all) struct Counter {\n    access(all) var count: Int\n\n    init() {\n        let read = fun (): Int { return self.count }\n        self.count = 1\n        log(read())\n    }\n\n    access(all) fun next(): Int {\n        self.count = self.count + 1\n        return self.count\n    }\n}\n\naccess(all) fun main(n: Int): Int {\n    let named = twice\n    let counter = Counter()\n    let bound = counter.next\n    let scalar = UInt8(7).toString\n    let constructor = Counter\n    let generic = getAccount(0x01).storage.check\n    log([named(n), bound(), constructor().count])\n    log([scalar(), generic<Int>(from: /storage/none)])\n    log(constructor.getType())\n    return early\n}\n",
  positions: {
    names: ["Counter.init", "Counter.init.<anonymous>", "Counter.next", "twice", "main", "<top level>"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;IAaIA;;MAAAA;MACIA,aAAWA;QAAcC,OAAOA,IAAAA;;MAChCD,IAAAA,SAAaA;MACbA,KAAIA,IAAAA,OAAJA;MAHJA;;;IAMgBE;MACZA,QAAAA,IAAAA,UAAaA,QAAAA,IAAAA,MAAAA,EAAaA,CAAbA;MACbA,OAAOA,IAAAA;;;;;;;;;EAjBCC;IAAAA;IAEIA,gBAAOA;IADjBA,MAAAA,CAAAA,GAAIA,CAAJA,yBAAOA,WAAPA;IADMA;MAELA,MACPA,GAAOA,QAAAA,aAAAA,CAAAA,EAAIA,CAAJA,CAAAA,EAAQA,UAARA;;IADAA,MAAAA,MAAAA,GAASA,OAATA;IAFKA,OAELA;;;EAmBKC;;IACZA,cAAYA,qD,cAAAA;IACZA,gBAAcA;IACdA,cAAYA,YAAAA,OAAAA,8B,YAAAA;IACZA,eAAaA,iBAAAA,CAAAA,0C,qCAAAA;IACbA,oBAAkBA,0C,oBAAAA;IAClBA,gBAAcA,MAAAA,eAAAA,YAAWA,oBAAXA,CAAAA,mCAAAA,oE,4BAAAA;IACdA,KAAIA,uBAACA,KAAAA,uBAAMA,CAANA,CAADA,EAAWA,KAAAA,OAAXA,EAAoBA,WAAAA,OAAAA,MAApBA,EAAJA;IACAA,KAAIA,kCAACA,MAAAA,OAADA,EAAWA,OAAAA,MAAmBA,eAAnBA,OAAXA,EAAJA;IACAA,KAAgBA,SAAZA,WAAYA,CAAhBA;IACAA,cAAOA,WAAPA;;;;;;QAlCJC,cAAwBA,MAAMA,CAANA;;;QACxBA,aAAuBA",
    anchor: 103,
    length: 3722,
  },
};
