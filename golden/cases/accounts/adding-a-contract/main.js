function link($runtime) {
  const { $Account, $Contracts, $Int, $Strings, $entitlementSet, $referenceTo, log } = $runtime;

  function transaction(signer) {
    prepare: {
      const code = "access(all) contract Late { init(year: Int) { log(year) } }";
      log(signer.target.contracts.add("Late", $Strings.utf8(code), 2024, $Int).name);
    }
  }

  return {
    parameters: [],
    signers: [$referenceTo($Account, $entitlementSet("all", [$Contracts]))],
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
