function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, Strings: $Strings, entitlementSet: $entitlementSet,
    force: $force, journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Contracts = $link.type("Account.Contracts");
  const $AddContract = $link.type("AddContract");
  const $Contracts$2 = $link.type("Contracts");
  const $RemoveContract = $link.type("RemoveContract");
  const $UpdateContract = $link.type("UpdateContract");
  const $ContractsAuthReference = $referenceTo($Contracts, $entitlementSet("all", [$AddContract, $Contracts$2, $RemoveContract, $UpdateContract]));
  const $Account = $link.type("Account");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Contracts$2]));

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
      const start = "access(all) contract Clock { access(all) struct Time {}; access(all) let hour: Int; ";
      const withField = $Strings.concat(start, "access(all) let minute: Int; init() { self.hour = 0; self.minute = 0 } }");
      const withFunction = $Strings.concat(start, "access(all) fun next(): Int { return self.hour + 1 }; init() { self.hour = 0 } }");
      $log(signer.target.contracts.tryUpdate("Clock", $Strings.utf8(withField)).deployedContract === null);
      $log(signer.target.contracts.update("Clock", $Strings.utf8(withFunction)).name);
      $log($force(signer.target.contracts.get("Clock")).publicTypes());
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "2-update.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
