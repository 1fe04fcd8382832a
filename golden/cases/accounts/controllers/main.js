function link($runtime, $link) {
  const {
    Composite: $Composite, Function: $Function, Reference: $Reference, convert: $convert,
    entitlementSet: $entitlementSet, force: $force, functionOf: $functionOf, journal: $journal,
    optionalOf: $optionalOf, referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Storage = $link.type("Account.Storage");
  const $AccountCapabilities = $link.type("AccountCapabilities");
  const $BorrowValue = $link.type("BorrowValue");
  const $Capabilities = $link.type("Capabilities");
  const $CopyValue = $link.type("CopyValue");
  const $LoadValue = $link.type("LoadValue");
  const $SaveValue = $link.type("SaveValue");
  const $Storage$2 = $link.type("Storage");
  const $StorageCapabilities = $link.type("StorageCapabilities");
  const $StorageAuthReference = $referenceTo($Storage, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities, $CopyValue, $LoadValue, $SaveValue, $Storage$2, $StorageCapabilities]));
  const $String = $link.type("String");
  const $Capabilities$2 = $link.type("Account.Capabilities");
  const $CapabilitiesAuthReference = $referenceTo($Capabilities$2, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities, $CopyValue, $LoadValue, $SaveValue, $Storage$2, $StorageCapabilities]));
  const $StorageCapabilities$2 = $link.type("Account.StorageCapabilities");
  const $GetAccountCapabilityController = $link.type("GetAccountCapabilityController");
  const $GetStorageCapabilityController = $link.type("GetStorageCapabilityController");
  const $IssueAccountCapabilityController = $link.type("IssueAccountCapabilityController");
  const $IssueStorageCapabilityController = $link.type("IssueStorageCapabilityController");
  const $StorageCapabilitiesAuthReference = $referenceTo($StorageCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities, $CopyValue, $GetAccountCapabilityController, $GetStorageCapabilityController, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $LoadValue, $SaveValue, $Storage$2, $StorageCapabilities]));
  const $StringReference = $referenceTo($String);
  const $OptionalStringReference = $optionalOf($StringReference);
  const $AnyStruct = $link.type("AnyStruct");
  const $StorageCapabilityController = $link.type("StorageCapabilityController");
  const $StorageCapabilityControllerReference = $referenceTo($StorageCapabilityController);
  const $Bool = $link.type("Bool");
  const $orageCapabilityControllerReferenceToBoolFunction = $functionOf([$StorageCapabilityControllerReference], $Bool, false);
  const $Account = $link.type("Account");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Capabilities, $Storage$2]));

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
      signer.target.storage.save("old", "/storage/old", $String);
      signer.target.storage.save("new", "/storage/new", $String);
      const capability = signer.target.capabilities.storage.issue("/storage/old", $StringReference);
      const controller = $force(signer.target.capabilities.storage.getController(capability.id));
      controller.target.setTag("for a friend");
      controller.target.retarget("/storage/new");
      $log($convert(capability.$borrowAs($StringReference), $OptionalStringReference, $AnyStruct));
      signer.target.capabilities.storage.forEachController("/storage/new", new $Function($orageCapabilityControllerReferenceToBoolFunction, ["each"], each => {
        $log(each.target.tag);
        return true;
      }));
      controller.target.delete();
      $log(capability.check());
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
