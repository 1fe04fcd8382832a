function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Reference: $Reference, Strings: $Strings, arrayOf: $arrayOf,
    box: $box, entitlementSet: $entitlementSet, journal: $journal, referenceTo: $referenceTo,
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
  const $Address = $link.type("Address");
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructArray = $arrayOf($AnyStruct);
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
      const code = $Strings.utf8("access(all) contract Late { access(all) struct S {} init(year: Int) { log(year) } }");
      const added = signer.target.contracts.add("Late", code, 2024, $Int);
      $log(new $Array($AnyStructArray, [$box(added.address, $Address), added.name, added.code.length, added.publicTypes()]));
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "1-add.cdc",
  imports: [],
  link,
  anchor,
  source: "// compiles: true\ntransaction {\n    prepare(signer: auth(Contracts) &Account) {\n        let code = \"access(all) contract Late { access(all) struct S {} init(year: Int) { log(year) } }\".utf8\n        let added = signer.contracts.add(name: \"Late\", code: code, 2024)\n        log([added.address, added.name, added.code.length, added.publicTypes()])\n    }\n}\n",
  positions: {
    names: ["prepare"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAGQA,aAAWA,cAAAA,qFAAAA;MACXA,cAAYA,MAAiBA,sBAAUA,MAAVA,EAAwBA,IAAxBA,EAA8BA,IAA9BA;MAC7BA,KAAIA,kCAACA,KAAAA,QAADA,aAAgBA,KAAAA,KAAhBA,EAA4BA,KAAAA,KAAAA,OAA5BA,EAA+CA,KAAMA,cAArDA,EAAJA",
    anchor: 40,
    length: 1764,
  },
};
