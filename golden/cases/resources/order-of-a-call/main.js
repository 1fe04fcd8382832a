function link($runtime, $link) {
  const { $Int, $Resource, $ResourceArray, $Void, $arrayOf, $change, $destroy, $enter, $journal, $leave,
    $move, $nextUuid, $refer, $referToReceiver, $referenceTo, $withExactType, Int, log } = $runtime;
  const $Vault = $link.declare("resource", "Vault");
  const $VaultReference = $referenceTo($Vault);

  class Vault extends $Resource {
    constructor(balance) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.balance = balance;
    }

    static create(balance) {
      return new Vault().init(balance);
    }

    init(balance) {
      this.balance = balance;
      return this;
    }

    withdraw(amount) {
      $enter(21);
      $change(this).balance = Int.subtract(this.balance, amount);
      return $leave($move(Vault.create(amount)));
    }

    deposit(from) {
      $change(this).balance = Int.add(this.balance, from.balance);
      $destroy(from);
    }
  }
  $link.define($Vault, { fields: [["balance", $Int]], class: Vault });

  function pay(vault, receiver) {
    $enter(2);
    const $receiver = $withExactType(receiver);
    const $from = $move(vault.target.withdraw(3));
    $receiver.requireStored().target.deposit($from);
    return $leave();
  }

  function main() {
    $enter(65);
    const vaults = $move(new $ResourceArray($arrayOf($Vault), [$move(Vault.create(10)), $move(Vault.create(0))]));
    pay($refer(vaults.get(0), $VaultReference), $refer(vaults.get(1), $VaultReference));
    const $vault = $referToReceiver(vaults.get(0));
    const $from = $move(vaults.removeLast($Vault));
    $vault.requireStored().target.deposit($from);
    log(vaults.get(0).balance);
    $destroy(vaults);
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
