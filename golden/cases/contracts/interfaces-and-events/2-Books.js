function link($runtime, $link) {
  const { $Contract, $Int, $Void, $change, $emit, $enter, $leave, Int } = $runtime;
  const $Books = $link.declare("contract", "Books");
  const $Changed = $link.declare("event", "Books.Changed");

  $link.define($Changed, { fields: [["total", $Int]] });

  class Books extends $Contract {
    add(amount) {
      $change(this).total = Int.add(this.total, amount);
      $emit($Changed, [this.total]);
    }

    keeper() {
      return this.account.target.address;
    }

    record(amount) {
      $enter(1);
      this.add(amount);
      return $leave();
    }

    init() {
      this.total = 0;
      return this;
    }
  }
  $link.define($Books, {
    conformances: [$link.type("Ledger")],
    fields: [["total", $Int]],
    class: Books,
    members: [{ name: "record", type: $Void, parameters: [["amount", $Int]] }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Books",
  path: "2-Books.cdc",
  imports: [{ name: "Ledger", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
