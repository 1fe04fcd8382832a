function link($runtime, $link) {
  const { $Array, $Int, $Resource, $UInt64, $Void, $arrayOf, $box, $destroy, $enter, $journal, $leave, $move,
    $nextUuid, $replace, log } = $runtime;
  const $Coin = $link.declare("resource", "Coin");

  class Coin extends $Resource {
    constructor(value) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.value = value;
    }

    static create(value) {
      return new Coin().init(value);
    }

    init(value) {
      this.value = value;
      return this;
    }
  }
  $link.define($Coin, { fields: [["value", $Int]], class: Coin });

  function melt(coin) {
    const value = coin.value;
    $destroy(coin);
    return value;
  }

  function main() {
    $enter(81);
    let held = $move(Coin.create(1));
    let spare = $move(Coin.create(2));
    {
      const $held = held;
      const $spare = spare;
      held = $move($spare);
      spare = $move($held);
    }
    const old = $move(held);
    held = $move(Coin.create(3));
    log(new $Array($arrayOf($Int), [melt($move(old)), melt($move(held))]));
    let slot = null;
    slot = $replace(spare, slot);
    const coin = $move(slot);
    if (coin !== null) {
      log($box(coin.uuid, $UInt64));
      $destroy(coin);
    }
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
