function link($runtime, $link) {
  const { $Contract, $Resource, $UFix64, $Void, $box, $destroy, $enter, $journal, $leave, $move, $nextUuid,
    log } = $runtime;
  const $Savings = $link.declare("contract", "Savings");
  const $Vault = $link.declare("resource", "Savings.Vault");

  class Vault extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Vault().init();
    }

    withdraw(amount) {
      log($box(amount, $UFix64));
    }
  }
  $link.define($Vault, { conformances: [$link.type("Bank.Provider")], class: Vault });

  class Savings extends $Contract {
    spend(amount) {
      $enter(18);
      const vault = $move(Vault.create());
      vault.withdraw(amount);
      $destroy(vault);
      return $leave();
    }
  }
  $link.define($Savings, {
    class: Savings,
    members: [{ name: "spend", type: $Void, parameters: [["amount", $UFix64]] }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Savings",
  path: "2-Savings.cdc",
  imports: [{ name: "Bank", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
