function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Reference: $Reference, Strings: $Strings, arrayOf: $arrayOf,
    convert: $convert, entitlementSet: $entitlementSet, force: $force, journal: $journal,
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
  const $StringArray = $arrayOf($String);
  const $StringArrayReference = $referenceTo($StringArray);
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructReference = $referenceTo($AnyStruct);
  const $AnyStructArray = $arrayOf($AnyStruct);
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
      const contracts = new $Reference(signer.target.contracts, $ContractsAuthReference);
      const code = $force(contracts.target.get("Late")).code;
      $log(new $Array($AnyStructArray, [$convert(new $Reference(contracts.target.names, $StringArrayReference), $StringArrayReference, $AnyStruct), contracts.target.borrow("Late", $AnyStructReference) !== null]));
      $log($tag(($1 = contracts.target.tryUpdate("Late", $Strings.utf8("nonsense")).deployedContract) === null ? null : $1.name, $OptionalString));
      $log(contracts.target.update("Late", code).name);
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "2-change.cdc",
  imports: [],
  link,
  anchor,
  source: "transaction {\n    prepare(signer: auth(Contracts) &Account) {\n        let contracts = signer.contracts\n        let code = contracts.get(name: \"Late\")!.code\n        log([contracts.names, contracts.borrow<&AnyStruct>(name: \"Late\") != nil])\n        log(contracts.tryUpdate(name: \"Late\", code: \"nonsense\".utf8).deployedContract?.name)\n        log(contracts.update(name: \"Late\", code: code).name)\n    }\n}\n",
  positions: {
    names: ["prepare"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAEQA,kBAAgBA,eAAAA,MAAAA;MAChBA,aAAqBA,OAAVA,SAAUA,YAAUA,MAAVA,CAAAA,CAAVA;MACXA,KAAIA,sCAACA,eAAAA,SAAAA,qCAADA,sCAAkBA,SAAUA,eAAyBA,MAAzBA,sBAAVA,KAA8CA,IAAhEA,EAAJA;MACAA,UAAIA,MAAAA,SAAUA,kBAAgBA,MAAhBA,EAA8BA,cAAAA,UAAAA,CAA9BA,CAAVA,iBAAAA,2BAAJA;MACAA,KAAIA,SAAUA,eAAaA,MAAbA,EAA2BA,IAA3BA,CAAVA,KAAJA",
    anchor: 47,
    length: 2257,
  },
};
