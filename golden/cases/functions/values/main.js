function link($runtime, $link) {
  const { $Account$Storage, $Any, $Bool, $Composite, $Int, $Reference, $StoragePath, $String, $TypeParameter,
    $UInt8, $Void, $bind, $box, $change, $enter, $fitTo, $functionOf, $journal, $leave,
    $referToReceiver, $referenceTo, Int, UInt8, getAccount, log } = $runtime;
  const $Counter = $link.declare("struct", "Counter");
  const $IntFunction = $functionOf([], $Int, false);
  const $StringFunction = $functionOf([], $String, true);
  const $StoragePathToBoolFunction = $functionOf([$StoragePath], $Bool, true, {
    typeParameters: [new $TypeParameter("T", $Any)],
  });

  class Counter extends $Composite {
    constructor(count) {
      super();
      this.$epoch = $journal.epoch;
      this.count = count;
    }

    init() {
      this.count = 0;
      return this;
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

  function main() {
    $enter(128);
    const counter = new Counter().init();
    const next = $bind($referToReceiver(counter), $IntFunction, [], $self => $self.next());
    next.call();
    log(counter.count);
    const show = $bind($referToReceiver($box(7, $UInt8)), $StringFunction, [], $self => UInt8.toString($fitTo($self, $UInt8)));
    log(show.call());
    const holds = $bind(new $Reference(getAccount("0x0000000000000001").target.storage, $referenceTo($Account$Storage)), $StoragePathToBoolFunction, ["from"], ($self, $from, $T) => $self.check($from, $T));
    log(holds.call("/storage/nothing", $Int));
    return $leave();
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
