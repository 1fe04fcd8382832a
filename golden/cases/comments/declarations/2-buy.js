function link($runtime, $link) {
  const { log } = $runtime;
  const Theatre$ = $link.import("Theatre");

  /** Buys one ticket. */
  function transaction() {
    execute: {
      /** Counted from 1. */
      const seat = Theatre$.contract.sell();
      log(seat);
    }
  }

  return { parameters: [], signers: [], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "2-buy.cdc",
  imports: [{ name: "Theatre", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
