function link($runtime, $link) {
  const { $Account, $Address, $box, $referenceTo, log } = $runtime;
  const HelloWorld$ = $link.import("HelloWorld");

  function transaction(account) {
    prepare: {
      log($box(account.target.address, $Address));
    }
    execute: {
      log(HelloWorld$.contract.hello());
    }
  }

  return { parameters: [], signers: [$referenceTo($Account)], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "2-call_hello.cdc",
  imports: [{ name: "HelloWorld", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
