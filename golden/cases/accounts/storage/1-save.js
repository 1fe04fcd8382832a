function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Reference: $Reference, arrayOf: $arrayOf,
    entitlementSet: $entitlementSet, force: $force, journal: $journal, referenceTo: $referenceTo,
  } = $runtime;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Storage = $link.type("Account.Storage");
  const $BorrowValue = $link.type("BorrowValue");
  const $CopyValue = $link.type("CopyValue");
  const $LoadValue = $link.type("LoadValue");
  const $SaveValue = $link.type("SaveValue");
  const $Storage$2 = $link.type("Storage");
  const $StorageAuthReference = $referenceTo($Storage, $entitlementSet("all", [$BorrowValue, $CopyValue, $LoadValue, $SaveValue, $Storage$2]));
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $Mutate = $link.type("Mutate");
  const $IntArrayAuthReference = $referenceTo($IntArray, $entitlementSet("all", [$Mutate]));
  const $Account = $link.type("Account");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Storage$2]));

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
      signer.target.storage.save(new $Array($IntArray, [1, 2]), "/storage/numbers", $IntArray);
      $force(signer.target.storage.borrow("/storage/numbers", $IntArrayAuthReference)).target.append(3, $Int);
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "1-save.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
