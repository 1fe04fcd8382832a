function link($runtime, $link) {
  const { $Account, $referenceTo, $template, log, panic } = $runtime;
  const Counter$ = $link.import("Counter");

  function transaction(signer) {
    prepare: {
      Counter$.contract.increment();
      log(Counter$.contract.count);
      panic($template(signer.target.address, " changed their mind"));
    }
  }

  return { parameters: [], signers: [$referenceTo($Account)], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "2-fail.cdc",
  imports: [{ name: "Counter", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
