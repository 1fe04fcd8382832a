function link($runtime, $link) {
  const { $Contract, $Int, $Void, $change, Int } = $runtime;
  const $Counter = $link.declare("contract", "Counter");

  class Counter extends $Contract {
    increment() {
      $change(this).count = Int.add(this.count, 1);
    }

    init() {
      this.count = 0;
      return this;
    }
  }
  $link.define($Counter, {
    fields: [["count", $Int]],
    class: Counter,
    members: [
      { name: "count", type: $Int },
      { name: "increment", type: $Void, parameters: [] },
    ],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Counter",
  path: "1-Counter.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
