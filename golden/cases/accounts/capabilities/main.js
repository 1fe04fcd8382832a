function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, Strings: $Strings, capabilityOf: $capabilityOf,
    convert: $convert, entitlementSet: $entitlementSet, force: $force, journal: $journal,
    optionalOf: $optionalOf, referenceTo: $referenceTo, tag: $tag,
  } = $runtime;
  const { getAccount: $getAccount, log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Storage = $link.type("Account.Storage");
  const $AccountCapabilities = $link.type("AccountCapabilities");
  const $Capabilities = $link.type("Capabilities");
  const $SaveValue = $link.type("SaveValue");
  const $StorageCapabilities = $link.type("StorageCapabilities");
  const $StorageAuthReference = $referenceTo($Storage, $entitlementSet("all", [$AccountCapabilities, $Capabilities, $SaveValue, $StorageCapabilities]));
  const $String = $link.type("String");
  const $Capabilities$2 = $link.type("Account.Capabilities");
  const $CapabilitiesAuthReference = $referenceTo($Capabilities$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities, $SaveValue, $StorageCapabilities]));
  const $StorageCapabilities$2 = $link.type("Account.StorageCapabilities");
  const $GetAccountCapabilityController = $link.type("GetAccountCapabilityController");
  const $GetStorageCapabilityController = $link.type("GetStorageCapabilityController");
  const $IssueAccountCapabilityController = $link.type("IssueAccountCapabilityController");
  const $IssueStorageCapabilityController = $link.type("IssueStorageCapabilityController");
  const $StorageCapabilitiesAuthReference = $referenceTo($StorageCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities, $GetAccountCapabilityController, $GetStorageCapabilityController, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $SaveValue, $StorageCapabilities]));
  const $StringReference = $referenceTo($String);
  const $StringReferenceCapability = $capabilityOf($StringReference);
  const $Capability = $capabilityOf();
  const $CapabilitiesReference = $referenceTo($Capabilities$2);
  const $Int = $link.type("Int");
  const $OptionalInt = $optionalOf($Int);
  const $Account = $link.type("Account");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Capabilities, $SaveValue]));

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
      signer.target.storage.save("open", "/storage/sign", $String);
      const capability = signer.target.capabilities.storage.issue("/storage/sign", $StringReference);
      signer.target.capabilities.publish($convert(capability, $StringReferenceCapability, $Capability), "/public/sign");
      $log($tag(($1 = $getAccount(signer.target.address).target.capabilities.borrow("/public/sign", $StringReference)) === null ? null : $Strings.length($1.target), $OptionalInt));
      $force(signer.target.capabilities.storage.getController(capability.id)).target.delete();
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
