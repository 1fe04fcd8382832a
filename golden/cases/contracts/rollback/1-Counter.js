function link($runtime, $link) {
  const { Contract: $Contract, change: $change, numbers: $numbers } = $runtime;
  const $Counter = $link.declare("contract", "Counter");
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $Void = $link.type("Void");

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
  runtime: 1,
  kind: "contract",
  name: "Counter",
  path: "1-Counter.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
