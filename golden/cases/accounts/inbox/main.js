function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, box: $box, capabilityOf: $capabilityOf,
    convert: $convert, entitlementSet: $entitlementSet, force: $force, journal: $journal,
    referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Inbox = $link.type("Account.Inbox");
  const $AccountCapabilities = $link.type("AccountCapabilities");
  const $Capabilities = $link.type("Capabilities");
  const $ClaimInboxCapability = $link.type("ClaimInboxCapability");
  const $Inbox$2 = $link.type("Inbox");
  const $PublishInboxCapability = $link.type("PublishInboxCapability");
  const $StorageCapabilities = $link.type("StorageCapabilities");
  const $UnpublishInboxCapability = $link.type("UnpublishInboxCapability");
  const $InboxAuthReference = $referenceTo($Inbox, $entitlementSet("all", [$AccountCapabilities, $Capabilities, $ClaimInboxCapability, $Inbox$2, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $Capabilities$2 = $link.type("Account.Capabilities");
  const $CapabilitiesAuthReference = $referenceTo($Capabilities$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities, $ClaimInboxCapability, $Inbox$2, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $AccountCapabilities$2 = $link.type("Account.AccountCapabilities");
  const $GetAccountCapabilityController = $link.type("GetAccountCapabilityController");
  const $GetStorageCapabilityController = $link.type("GetStorageCapabilityController");
  const $IssueAccountCapabilityController = $link.type("IssueAccountCapabilityController");
  const $IssueStorageCapabilityController = $link.type("IssueStorageCapabilityController");
  const $AccountCapabilitiesAuthReference = $referenceTo($AccountCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities, $ClaimInboxCapability, $GetAccountCapabilityController, $GetStorageCapabilityController, $Inbox$2, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $Account = $link.type("Account");
  const $AccountReference = $referenceTo($Account);
  const $AccountReferenceCapability = $capabilityOf($AccountReference);
  const $Capability = $capabilityOf();
  const $InboxAuthReference$2 = $referenceTo($Inbox, $entitlementSet("all", [$ClaimInboxCapability, $Inbox$2, $PublishInboxCapability, $UnpublishInboxCapability]));
  const $Address = $link.type("Address");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Capabilities, $Inbox$2]));
  const $AccountAuthReference$2 = $referenceTo($Account, $entitlementSet("all", [$Inbox$2]));

  class Transaction extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }
  }
  $link.define($Transaction, { class: Transaction });

  function transaction(giver, taker) {
    const self = new Transaction();
    prepare: {
      giver.target.inbox.publish($convert(giver.target.capabilities.account.issue($AccountReference), $AccountReferenceCapability, $Capability), "gift", taker.target.address);
      $log($box($force($force(taker.target.inbox.claim("gift", giver.target.address, $AccountReference)).$borrowAs($AccountReference)).target.address, $Address));
    }
  }

  return {
    parameters: [],
    signers: [$AccountAuthReference, $AccountAuthReference$2],
    main: transaction,
  };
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
