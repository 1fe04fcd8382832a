function link($runtime, $link) {
  const { $Account, $Address, $box, $referenceTo, log } = $runtime;
  const Books$ = $link.import("Books");

  function transaction(signer) {
    prepare: {
      log($box(signer.target.address, $Address));
      Books$.contract.record(5);
    }
  }

  return { parameters: [], signers: [$referenceTo($Account)], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "3-record.cdc",
  imports: [{ name: "Books", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
