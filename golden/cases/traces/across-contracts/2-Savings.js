function link($runtime, $link) {
  const {
    Contract: $Contract, Resource: $Resource, destroy: $destroy, enter: $enter, journal: $journal,
    leave: $leave, move: $move, nextUuid: $nextUuid,
  } = $runtime;
  const $Savings = $link.declare("contract", "Savings");
  const $Vault = $link.declare("resource", "Savings.Vault");
  const $Provider = $link.type("Bank.Provider");
  const $Void = $link.type("Void");
  const $UFix64 = $link.type("UFix64");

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

    withdraw(amount) {}
  }
  $link.define($Vault, { conformances: [$Provider], class: Vault });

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
  runtime: 1,
  kind: "contract",
  name: "Savings",
  path: "2-Savings.cdc",
  imports: [{ name: "Bank", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
