function link($runtime, $link) {
  const { $Resource, $Void, $destroy, $enter, $failInvalidated, $journal, $leave, $move, $nextUuid } = $runtime;
  const $Coin = $link.declare("resource", "Coin");

  class Coin extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Coin().init();
    }
  }
  $link.define($Coin, { class: Coin });

  function main() {
    $enter(18);
    let coin = $move(Coin.create());
    if (coin !== null) $failInvalidated();
    $destroy(coin);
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
