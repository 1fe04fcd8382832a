function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Dictionary: $Dictionary, Function: $Function,
    Reference: $Reference, ReferencedArray: $ReferencedArray, arrayOf: $arrayOf, box: $box,
    change: $change, convert: $convert, dictionaryOf: $dictionaryOf, enter: $enter, equal: $equal,
    force: $force, functionOf: $functionOf, inUse: $inUse, journal: $journal, leave: $leave,
    numbers: $numbers, optionalOf: $optionalOf, overwrite: $overwrite, referToPart: $referToPart,
    referenceTo: $referenceTo, requireApart: $requireApart, spend: $spend, unbox: $unbox,
    valid: $valid, withdraw: $withdraw,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Pair = $link.declare("struct", "Pair");
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $IntArrayReference = $referenceTo($IntArray);
  const $UInt8 = $link.type("UInt8");
  const $HashableStruct = $link.type("HashableStruct");
  const $OptionalHashableStruct = $optionalOf($HashableStruct);
  const $OptionalHashableStructArray = $arrayOf($OptionalHashableStruct);
  const $IntArray3 = $arrayOf($Int, 3);
  const $Bool = $link.type("Bool");
  const $IntToBoolFunction = $functionOf([$Int], $Bool, true);
  const Int = $numbers($Int);
  const $String = $link.type("String");
  const $IntToStringFunction = $functionOf([$Int], $String, false);
  const $OptionalInt = $optionalOf($Int);
  const $OptionalIntArray = $arrayOf($OptionalInt);
  const $IntArrayArray = $arrayOf($IntArray);
  const $IntArrayArrayReference = $referenceTo($IntArrayArray);
  const $IntArrayReferenceArray = $arrayOf($IntArrayReference);
  const $AnyStruct = $link.type("AnyStruct");
  const $IntArrayReferenceToBoolFunction = $functionOf([$IntArrayReference], $Bool, true);
  const $IntArrayReferenceToIntFunction = $functionOf([$IntArrayReference], $Int, false);
  const $IntArrayReferenceArray2 = $arrayOf($IntArrayReference, 2);
  const $OptionalIntArrayReferenceArray2 = $optionalOf($IntArrayReferenceArray2);
  const $IntArrayArray1 = $arrayOf($IntArray, 1);
  const $IntArrayArray1Reference = $referenceTo($IntArrayArray1);
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $AnyStructArrayReference = $referenceTo($AnyStructArray);
  const $Any = $link.type("Any");
  const $AnyStructReference = $referenceTo($AnyStruct);
  const $StringToIntDictionary = $dictionaryOf($String, $Int);
  const $StringToBoolFunction = $functionOf([$String], $Bool, false);
  const $PairReference = $referenceTo($Pair);
  const $PairArray = $arrayOf($Pair);

  class Pair extends $Composite {
    constructor(left, right) {
      super();
      this.$epoch = $journal.epoch;
      this.left = left;
      this.right = right;
    }

    init() {
      $spend(38);
      this.left = new $Array($IntArray, [1]);
      this.right = new $Array($IntArray, [2]);
      return this;
    }

    turn(other) {
      $spend(30);
      $inUse(this);
      const old = new $Reference(this.left, $IntArrayReference);
      $change(this).left = $overwrite(this, "left", new $Array($IntArray, [3]));
      $log(old.target.length);
      {
        const $left = $withdraw(this, this.left);
        const $right = $withdraw(this, this.right);
        $change(this).left = $overwrite(this, "left", $right);
        $change(this).right = $overwrite(this, "right", $left);
      }
      {
        const $owner = other.target;
        $requireApart(this, $owner);
        const $left = $withdraw(this, this.left);
        const $right = $withdraw($owner, $owner.left);
        $change(this).left = $overwrite(this, "left", $right);
        $change($owner).left = $overwrite($owner, "left", $left);
      }
    }

    $copy() {
      return new Pair(this.left.$copy(), this.right.$copy()).$copied(this);
    }
  }
  $link.define($Pair, { fields: [["left", $IntArray], ["right", $IntArray]], class: Pair });

  function arrays() {
    $spend(233);
    const items = new $Array($IntArray, [1, 2]);
    items.append(3, $Int);
    items.appendAll(new $Array($IntArray, [4, 5]));
    items.insert(0, 0, $Int);
    items.set(1, 9, $Int);
    {
      const $container = items;
      const $container$2 = items;
      $container.requireUnlocked();
      const $left = $container.get(0);
      $container$2.requireUnlocked();
      const $right = $container$2.get(1);
      $container.set(0, $right, $Int);
      $container$2.set(1, $left, $Int);
    }
    const place = $box(1, $UInt8);
    $log(new $Array($IntArray, [items.remove($unbox(place), $Int), items.removeFirst($Int), items.removeLast($Int), items.length, items.get(0)]));
    $log(new $Array($OptionalHashableStructArray, [items.contains(2, $Int), items.firstIndex(3, $Int), $equal(items, new $Array($IntArray, [2, 3, 4]))]));
    $log($force(items.reverse().concat(new $Array($IntArray, [7])).slice(1, 4).toConstantSized($IntArray3)).toVariableSized());
    $log(items.filter(new $Function($IntToBoolFunction, ["n"], n => {
      return n > 2;
    })).map(new $Function($IntToStringFunction, ["n"], n => {
      return Int.toString(n);
    })));
    let $index = 0;
    for (const item of items.elements($Int)) {
      $spend(3);
      const index = $index++;
      $log(Int.multiply(index, item));
    }
    const optionals = new $Array($OptionalIntArray, [1, null]);
    {
      const $container = optionals;
      const $container$2 = optionals;
      if ($container !== $container$2 || 0 !== 0) {
        $container.requireUnlocked();
        const $left = $container.get(0, $OptionalInt);
        $container$2.requireUnlocked();
        const $right = $container$2.get(0, $OptionalInt);
        $container.set(0, $right, $OptionalInt);
        $container$2.set(0, $left, $OptionalInt);
      } else $container.swapWithItself(0);
    }
    $log(optionals);
  }

  function throughReferences() {
    $spend(257);
    let $1;
    const rows = new $Array($IntArrayArray, [new $Array($IntArray, [1]), new $Array($IntArray, [2, 3])]);
    const view = new $Reference(rows, $IntArrayArrayReference);
    $log($convert(new $ReferencedArray(view.target, $IntArrayReference).reverse(), $IntArrayReferenceArray, $AnyStruct));
    $log($convert(new $ReferencedArray(view.target, $IntArrayReference).concat(new $Array($IntArrayArray, [new $Array($IntArray, [4])])), $IntArrayReferenceArray, $AnyStruct));
    $log($convert(new $ReferencedArray(view.target, $IntArrayReference).slice(0, 1), $IntArrayReferenceArray, $AnyStruct));
    $log($convert(new $ReferencedArray(view.target, $IntArrayReference).filter(new $Function($IntArrayReferenceToBoolFunction, ["row"], row => {
      return row.target.length > 1;
    })), $IntArrayReferenceArray, $AnyStruct));
    $log(new $ReferencedArray(view.target, $IntArrayReference).map(new $Function($IntArrayReferenceToIntFunction, ["row"], row => {
      return row.target.length;
    })));
    $log($convert(new $ReferencedArray(view.target, $IntArrayReference).toConstantSized($IntArrayReferenceArray2), $OptionalIntArrayReferenceArray2, $AnyStruct));
    const fixed = new $Array($IntArrayArray1, [new $Array($IntArray, [5])]);
    $log($convert(new $ReferencedArray(fixed, $IntArrayReference).toVariableSized(), $IntArrayReferenceArray, $AnyStruct));
    for (const row of ($1 = view).target.elements($IntArrayReference, $1)) {
      $spend(2);
      $log(row.target.$copy());
    }
    const mixed = new $Array($AnyStructArray, [1]);
    $log($convert($valid($referToPart(mixed.get(0, $Any), $AnyStructReference)), $AnyStructReference, $AnyStruct));
  }

  function dictionaries() {
    $spend(152);
    const table = new $Dictionary($StringToIntDictionary, [["a", 1]]);
    table.set("b", 2, $StringToIntDictionary);
    $log(new $Array($OptionalIntArray, [table.insert("a", 3, $StringToIntDictionary), table.remove("b", $StringToIntDictionary), table.get("a"), table.length]));
    $log(new $Array($AnyStructArray, [table.keys, table.values, table.containsKey("b", $StringToIntDictionary)]));
    table.forEachKey(new $Function($StringToBoolFunction, ["key"], key => {
      $log(key);
      return true;
    }));
    {
      const $container = table;
      const $container$2 = table;
      $container.requireUnlocked();
      const $left = $container.get("a");
      $container$2.requireUnlocked();
      const $right = $container$2.get("c");
      $container.set("a", $right, $StringToIntDictionary);
      $container$2.set("c", $left, $StringToIntDictionary);
    }
    for (const key of table.elements($String)) {
      $spend(2);
      $log(key);
    }
  }

  function main() {
    $enter(52);
    arrays();
    throughReferences();
    dictionaries();
    const first = new Pair().init();
    const second = first.$copy();
    first.turn(new $Reference(second, $PairReference));
    return $leave(new $Array($PairArray, [first.$copy(), second.$copy()]));
  }

  return { parameters: [], result: $PairArray, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: "access(all) struct Pair {\n    access(all) var left: [Int]\n    access(all) var right: [Int]\n\n    init() {\n        self.left = [1]\n        self.right = [2]\n    }\n\n    access(all) fun turn(_ other: &Pair) {\n        let old = &self.left as &[Int]\n        self.left = [3]\n        log(old.length)\n        self.left <-> self.right\n        self.left <-> other.left\n    }\n}\n\naccess(all) fun arrays() {\n    let items = [1, 2]\n    items.append(3)\n    items.appendAll([4, 5])\n    items.insert(at: 0, 0)\n    items[1] = 9\n    items[0] <-> items[1]\n    let place: Integer = UInt8(1)\n    log([items.remove(at: place), items.removeFirst(), items.removeLast(), items.length, items[0]])\n    log([items.contains(2), items.firstIndex(of: 3), items == [2, 3, 4]])\n    log(items.reverse().concat([7]).slice(from: 1, upTo: 4).toConstantSized<[Int; 3]>()!.toVariableSized())\n    log(items.filter(view fun (n: Int): Bool { return n > 2 }).map(fun (n: Int): String { return n.toString() }))\n    for index, item in items { log(index * item) }\n    let optionals: [Int?] = [1, nil]\n    optionals[0] <-> optionals[0]\n    log(optionals)\n}\n\naccess(all) fun throughReferences() {\n    let rows = [[1], [2, 3]]\n    let view = &rows as &[[Int]]\n    log(view.reverse())\n    log(view.concat([[4]]))\n    log(view.slice(from: 0, upTo: 1))\n    log(view.filter(view fun (row: &[Int]): Bool { return row.length > 1 }))\n    log(view.map(fun (row: &[Int]): Int { return row.length }))\n    log(view.toConstantSized<[&[Int]; 2]>())\n    let fixed: [[Int]; 1] = [[5]]\n    log((&fixed as &[[Int]; 1]).toVariableSized())\n    for row in view { log(*row) }\n    let mixed: [AnyStruct] = [1]\n    log((&mixed as &[AnyStruct])[0])\n}\n\naccess(all) fun dictionaries() {\n    let table = {\"a\": 1}\n    table[\"b\"] = 2\n    log([table.insert(key: \"a\", 3), table.remove(key: \"b\"), table[\"a\"], table.length])\n    log([table.keys, table.values, table.containsKey(\"b\")])\n    table.forEachKey(fun (key: String): Bool {\n        log(key)\n        return true\n    })\n    table[\"a\"] <-> table[\"c\"]\n    for key in table { log(key) }\n}\n\naccess(all) fun main(): [Pair] {\n    arrays()\n    throughReferences()\n    dictionaries()\n    let first = Pair()\n    let second = first\n    first.turn(&second as &Pair)\n    return [first, second]\n}\n",
  positions: {
    names: ["Pair.init", "Pair.turn", "arrays", "arrays.<anonymous>", "throughReferences", "throughReferences.<anonymous>", "dictionaries", "dictionaries.<anonymous>", "main"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;IAIIA;;MACIA,IAAAA,QAAYA,uBAACA,CAADA;MACZA,IAAAA,SAAaA,uBAACA,CAADA;MAFjBA;;;IAKgBC;;MAAAA;MACZA,YAAUA,eAACA,IAAAA,KAADA;MACVA,QAAAA,IAAAA,oBAAAA,IAAAA,UAAYA,uBAACA,CAADA,EAAZA;MACAA,KAAIA,GAAAA,cAAJA;MACAA;QAAAA,wBAAAA,IAAAA,EAAAA,IAAAA;QAAAA,yBAAcA,IAAdA,EAAcA,IAAdA;QAAAA,QAAAA,IAAAA,oBAAAA,IAAAA;QAAAA,QAAcA,IAAdA,qBAAcA,IAAdA;;MACAA;QAAAA,eAAcA,KAAdA;QAAAA,cAAAA,IAAAA;QAAAA,wBAAAA,IAAAA,EAAAA,IAAAA;QAAAA;QAAAA,QAAAA,IAAAA,oBAAAA,IAAAA;QAAAA;;;;;;;;;;EAIQC;;IACZA,cAAYA,uBAACA,CAADA,EAAIA,CAAJA;IACZA,KAAMA,QAAOA,CAAPA;IACNA,KAAMA,WAAUA,uBAACA,CAADA,EAAIA,CAAJA,EAAVA;IACNA,KAAMA,QAAWA,CAAXA,EAAcA,CAAdA;IACNA,KAAAA,KAAMA,CAANA,EAAWA,CAAXA;IACAA;MAAAA,mBAAAA;MAAAA,qBAAaA;MAAbA;MAAAA,6BAAMA,CAANA;MAAAA;MAAAA,gCAAmBA,CAAnBA;MAAAA,eAAMA,CAANA;MAAAA,iBAAmBA,CAAnBA;;IACAA,mBAAqBA,CAArBA;IACAA,KAAIA,uBAACA,KAAMA,eAAWA,KAAXA,QAAPA,EAA0BA,KAAMA,kBAAhCA,EAA+CA,KAAMA,iBAArDA,EAAmEA,KAAAA,OAAnEA,EAAiFA,KAAAA,KAAMA,CAANA,CAAjFA,EAAJA;IACAA,KAAIA,0CAACA,KAAMA,UAASA,CAATA,OAAPA,EAAoBA,KAAMA,YAAeA,CAAfA,OAA1BA,EAA6CA,OAAAA,KAAAA,EAASA,uBAACA,CAADA,EAAIA,CAAJA,EAAOA,CAAPA,EAATA,CAA7CA,EAAJA;IACAA,KAAwDA,OAApDA,KAAMA,UAAUA,QAAOA,uBAACA,CAADA,EAAPA,CAAYA,OAAYA,CAAZA,EAAqBA,CAArBA,CAAwBA,4BAAAA,CAA6BA,kBAArFA;IACAA,KAAIA,KAAMA,QAAOA;MAA0BC,OAAOA,CAAAA,GAAIA;MAA5CD,CAAiDA,KAAIA;MAAuBC,OAASA,aAAFA,CAAEA;MAApCD,CAA3DA;IACAA;IAAAA,mBAAmBA,KAAnBA;MAAAA;MAAAA;MAA2BA,KAAIA,aAAAA,KAAAA,EAAQA,IAARA,CAAJA;;IAC3BA,kBAAwBA,+BAACA,CAADA,EAAIA,IAAJA;IACxBA;MAAAA,mBAAAA;MAAAA,qBAAiBA;MAAjBA,mCAAUA,CAAVA,KAA2BA,CAA3BA;QAAAA;QAAAA,6BAAUA,CAAVA;QAAAA;QAAAA,gCAA2BA,CAA3BA;QAAAA,eAAUA,CAAVA;QAAAA,iBAA2BA,CAA3BA;aAAAA,0BAAUA,CAAVA;;IACAA,KAAIA,SAAJA;;;EAGYE;;IAAAA;IACZA,aAAWA,4BAACA,uBAACA,CAADA,EAADA,EAAMA,uBAACA,CAADA,EAAIA,CAAJA,EAANA;IACXA,aAAWA,eAACA,IAADA;IACXA,cAASA,qBAALA,IAAKA,sCAATA;IACAA,cAASA,qBAALA,IAAKA,oCAAOA,4BAACA,uBAACA,CAADA,EAADA,EAAPA,CAATA;IACAA,cAASA,qBAALA,IAAKA,mCAAYA,CAAZA,EAAqBA,CAArBA,CAATA;IACAA,cAASA,qBAALA,IAAKA,oCAAOA;MAA+BC,OAAOA,GAAAA,cAAAA,GAAaA;MAA1DD,CAATA;IACAA,KAASA,qBAALA,IAAKA,iCAAIA;MAAyBC,OAAOA,GAAAA;MAApCD,CAATA;IACAA,cAASA,qBAALA,IAAKA,sEAATA;IACAA,cAAwBA,6BAACA,uBAACA,CAADA,EAADA;IACxBA,cAA4BA,qBAAtBA,KAAsBA,uCAA5BA;IACAA,wBAAWA,IAAXA;MAAAA;MAAkBA,KAAKA,GAADA,eAAJA;;IAClBA,cAAyBA,6BAACA,CAADA;IACzBA,cAAIA,OAAAA,aAAEA,KAAFA,KAAyBA,CAAzBA,6BAAAA,CAAJA;;;EAGYE;;IACZA,cAAYA,0CAACA,GAADA,EAAMA,CAANA;IACZA,KAAAA,KAAMA,GAANA,EAAaA,CAAbA;IACAA,KAAIA,+BAACA,KAAMA,QAAYA,GAAZA,EAAiBA,CAAjBA,yBAAPA,EAA4BA,KAAMA,QAAYA,GAAZA,yBAAlCA,EAAoDA,KAAAA,KAAMA,GAANA,CAApDA,EAAgEA,KAAAA,OAAhEA,EAAJA;IACAA,KAAIA,6BAACA,KAAAA,KAADA,EAAaA,KAAAA,OAAbA,EAA2BA,KAAMA,aAAYA,GAAZA,yBAAjCA,EAAJA;IACAA,KAAMA,YAAWA;MACbC,KAAIA,GAAJA;MACAA,OAAOA;MAFLD;IAINA;MAAAA,mBAAAA;MAAAA,qBAAeA;MAAfA;MAAAA,6BAAMA,GAANA;MAAAA;MAAAA,gCAAqBA,GAArBA;MAAAA,eAAMA,GAANA;MAAAA,iBAAqBA,GAArBA;;IACAA,kBAAWA,KAAXA;MAAAA;MAAmBA,KAAIA,GAAJA;;;;EAGPE;;IACZA;IACAA;IACAA;IACAA,cAAYA;IACZA,eAAaA,KAAbA;IACAA,KAAMA,MAAKA,eAACA,MAADA,iBAALA;IACNA,cAAOA,wBAACA,KAADA,UAAQA,MAARA,UAAPA",
    anchor: 202,
    length: 8902,
  },
};
