function link($runtime, $link) {
  const { $Account, $Address, $Array, $Composite, $Int, $arrayOf, $failCondition, $journal, $referenceTo,
    $template, Int, log } = $runtime;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $AddressArray = $arrayOf($Address);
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
      log($template(Int.toString(amount), " from ", self.parties.get(0), " to ", self.parties.get(1)));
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
  runtime: 2,
  kind: "transaction",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
