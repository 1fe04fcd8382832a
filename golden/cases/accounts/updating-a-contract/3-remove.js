function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, arrayOf: $arrayOf, convert: $convert,
    entitlementSet: $entitlementSet, journal: $journal, optionalOf: $optionalOf,
    referenceTo: $referenceTo, tag: $tag,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Contracts = $link.type("Account.Contracts");
  const $AddContract = $link.type("AddContract");
  const $Contracts$2 = $link.type("Contracts");
  const $RemoveContract = $link.type("RemoveContract");
  const $UpdateContract = $link.type("UpdateContract");
  const $ContractsAuthReference = $referenceTo($Contracts, $entitlementSet("all", [$AddContract, $Contracts$2, $RemoveContract, $UpdateContract]));
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $StringArrayReference = $referenceTo($StringArray);
  const $AnyStruct = $link.type("AnyStruct");
  const $OptionalString = $optionalOf($String);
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
    let $1;
    let $2;
    const self = new Transaction();
    prepare: {
      $log($convert(new $Reference(signer.target.contracts.names, $StringArrayReference), $StringArrayReference, $AnyStruct));
      $log($tag(($1 = signer.target.contracts.remove("Clock")) === null ? null : $1.name, $OptionalString));
      $log($tag(($2 = signer.target.contracts.remove("Watch")) === null ? null : $2.name, $OptionalString));
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "3-remove.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
