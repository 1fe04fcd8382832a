function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const $Transaction = $link.declare("transaction", "Transaction");
  const Books$ = $link.import("Books");
  const $Books = $link.type("Books");
  const $BooksReference = $referenceTo($Books);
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
    prepare: {
      Books$.contract.record(5);
    }
  }

  return { parameters: [], signers: [$AccountReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "3-record.cdc",
  imports: [{ name: "Books", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
