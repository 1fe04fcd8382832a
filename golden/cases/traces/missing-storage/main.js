function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, arrayOf: $arrayOf, capabilityOf: $capabilityOf,
    convert: $convert, entitlementSet: $entitlementSet, force: $force, journal: $journal,
    referenceTo: $referenceTo,
  } = $runtime;
  const { getAccount: $getAccount, log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Capabilities = $link.type("Account.Capabilities");
  const $AccountCapabilities = $link.type("AccountCapabilities");
  const $BorrowValue = $link.type("BorrowValue");
  const $Capabilities$2 = $link.type("Capabilities");
  const $CopyValue = $link.type("CopyValue");
  const $LoadValue = $link.type("LoadValue");
  const $SaveValue = $link.type("SaveValue");
  const $Storage = $link.type("Storage");
  const $StorageCapabilities = $link.type("StorageCapabilities");
  const $CapabilitiesAuthReference = $referenceTo($Capabilities, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities$2, $CopyValue, $LoadValue, $SaveValue, $Storage, $StorageCapabilities]));
  const $StorageCapabilities$2 = $link.type("Account.StorageCapabilities");
  const $GetAccountCapabilityController = $link.type("GetAccountCapabilityController");
  const $GetStorageCapabilityController = $link.type("GetStorageCapabilityController");
  const $IssueAccountCapabilityController = $link.type("IssueAccountCapabilityController");
  const $IssueStorageCapabilityController = $link.type("IssueStorageCapabilityController");
  const $StorageCapabilitiesAuthReference = $referenceTo($StorageCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities$2, $CopyValue, $GetAccountCapabilityController, $GetStorageCapabilityController, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $LoadValue, $SaveValue, $Storage, $StorageCapabilities]));
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $StringArrayReference = $referenceTo($StringArray);
  const $StringArrayReferenceCapability = $capabilityOf($StringArrayReference);
  const $Capability = $capabilityOf();
  const $CapabilitiesReference = $referenceTo($Capabilities);
  const $Account = $link.type("Account");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Capabilities$2, $Storage]));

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
      const capability = signer.target.capabilities.storage.issue("/storage/names", $StringArrayReference);
      signer.target.capabilities.publish($convert(capability, $StringArrayReferenceCapability, $Capability), "/public/names");
      const names = $force($getAccount(signer.target.address).target.capabilities.borrow("/public/names", $StringArrayReference));
      $log(names.target.length);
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
