function link($runtime, $link) {
  const { $Account, $Address, $box, $referenceTo, log } = $runtime;
  const Savings$ = $link.import("Savings");

  function transaction(signer) {
    prepare: {
      log($box(signer.target.address, $Address));
    }
    execute: {
      Savings$.contract.spend(500_00000000);
    }
  }

  return { parameters: [], signers: [$referenceTo($Account)], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "3-spend.cdc",
  imports: [{ name: "Savings", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
