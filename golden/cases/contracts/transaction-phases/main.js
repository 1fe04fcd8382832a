function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, arrayOf: $arrayOf, failCondition: $failCondition,
    journal: $journal, numbers: $numbers, referenceTo: $referenceTo, template: $template,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Address = $link.type("Address");
  const $AddressArray = $arrayOf($Address);
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $Account = $link.type("Account");
  const $AccountReference = $referenceTo($Account);

  class Transaction extends $Composite {
    constructor(parties) {
      super();
      this.$epoch = $journal.epoch;
      this.parties = parties;
    }
  }
  $link.define($Transaction, { fields: [["parties", $AddressArray]], class: Transaction });

  function transaction(amount, sender, receiver) {
    const self = new Transaction();
    prepare: {
      self.parties = new $Array($AddressArray, [sender.target.address, receiver.target.address]);
    }
    if (!(amount > 0)) $failCondition("pre", "nothing to send");
    execute: {
      $log($template(Int.toString(amount), " from ", self.parties.get(0), " to ", self.parties.get(1)));
    }
    if (self.parties.length !== 2) $failCondition("post");
  }

  return {
    parameters: [["amount", $Int]],
    signers: [$AccountReference, $AccountReference],
    main: transaction,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
