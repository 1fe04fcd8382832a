function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, entitlementSet: $entitlementSet, journal: $journal,
    optionalOf: $optionalOf, referenceTo: $referenceTo, tag: $tag,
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
    const self = new Transaction();
    prepare: {
      $log($tag(($1 = signer.target.contracts.remove("Late")) === null ? null : $1.name, $OptionalString));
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
  source: "transaction {\n    prepare(signer: auth(Contracts) &Account) {\n        log(signer.contracts.remove(name: \"Late\")?.name)\n    }\n}\n",
  positions: {
    names: ["prepare"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAEQA,UAAIA,MAAAA,MAAiBA,yBAAaA,MAAbA,CAAjBA,2BAAJA",
    anchor: 37,
    length: 1452,
  },
};
