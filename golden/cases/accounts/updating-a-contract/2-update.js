function link($runtime) {
  const { $Account, $Contracts, $Strings, $entitlementSet, $force, $referenceTo, log } = $runtime;

  function transaction(signer) {
    prepare: {
      const start = "access(all) contract Clock { access(all) struct Time {}; access(all) let hour: Int; ";
      const withField = $Strings.concat(start, "access(all) let minute: Int; init() { self.hour = 0; self.minute = 0 } }");
      const withFunction = $Strings.concat(start, "access(all) fun next(): Int { return self.hour + 1 }; init() { self.hour = 0 } }");
      log(signer.target.contracts.tryUpdate("Clock", $Strings.utf8(withField)).deployedContract === null);
      log(signer.target.contracts.update("Clock", $Strings.utf8(withFunction)).name);
      log($force(signer.target.contracts.get("Clock")).publicTypes());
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
  path: "2-update.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
