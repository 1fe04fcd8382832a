function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const HelloWorld$ = $link.import("HelloWorld");
  const $HelloWorld = $link.type("HelloWorld");
  const $HelloWorldReference = $referenceTo($HelloWorld);
  const $Account = $link.type("Account");
  const $AccountReference = $referenceTo($Account);

  class Transaction extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }
  }
  $link.define($Transaction, { class: Transaction });

  function transaction(account) {
    const self = new Transaction();
    prepare: {}
    execute: {
      $log(HelloWorld$.contract.hello());
    }
  }

  return { parameters: [], signers: [$AccountReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "2-call_hello.cdc",
  imports: [{ name: "HelloWorld", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
