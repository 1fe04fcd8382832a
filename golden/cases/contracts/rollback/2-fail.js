function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log, panic: $panic } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const Counter$ = $link.import("Counter");
  const $Counter = $link.type("Counter");
  const $CounterReference = $referenceTo($Counter);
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
      Counter$.contract.increment();
      $log(Counter$.contract.count);
      $panic("changed my mind");
    }
  }

  return { parameters: [], signers: [$AccountReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "2-fail.cdc",
  imports: [{ name: "Counter", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
