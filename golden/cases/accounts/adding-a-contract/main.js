function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, Strings: $Strings, entitlementSet: $entitlementSet,
    journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Contracts = $link.type("Account.Contracts");
  const $AddContract = $link.type("AddContract");
  const $Contracts$2 = $link.type("Contracts");
  const $RemoveContract = $link.type("RemoveContract");
  const $UpdateContract = $link.type("UpdateContract");
  const $ContractsAuthReference = $referenceTo($Contracts, $entitlementSet("all", [$AddContract, $Contracts$2, $RemoveContract, $UpdateContract]));
  const $Int = $link.type("Int");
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
      const code = "access(all) contract Late { init(year: Int) { log(year) } }";
      $log(signer.target.contracts.add("Late", $Strings.utf8(code), 2024, $Int).name);
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
