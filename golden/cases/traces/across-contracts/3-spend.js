function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const $Transaction = $link.declare("transaction", "Transaction");
  const Savings$ = $link.import("Savings");
  const $Savings = $link.type("Savings");
  const $SavingsReference = $referenceTo($Savings);
  const $Account = $link.type("Account");
  const $AccountReference = $referenceTo($Account);

  class Transaction extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }
  }
  $link.define($Transaction, { class: Transaction });

  function transaction(signer) {
    const self = new Transaction();
    prepare: {}
    execute: {
      Savings$.contract.spend(500_00000000);
    }
  }

  return { parameters: [], signers: [$AccountReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "3-spend.cdc",
  imports: [{ name: "Savings", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
