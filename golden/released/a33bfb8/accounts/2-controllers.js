function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Function: $Function, Reference: $Reference,
    arrayOf: $arrayOf, box: $box, capabilityOf: $capabilityOf, convert: $convert,
    entitlementSet: $entitlementSet, force: $force, functionOf: $functionOf, journal: $journal,
    optionalOf: $optionalOf, referenceTo: $referenceTo, storableTypes: $storableTypes,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Capabilities = $link.type("Account.Capabilities");
  const $AccountCapabilities = $link.type("AccountCapabilities");
  const $Capabilities$2 = $link.type("Capabilities");
  const $ClaimInboxCapability = $link.type("ClaimInboxCapability");
  const $Inbox = $link.type("Inbox");
  const $PublishInboxCapability = $link.type("PublishInboxCapability");
  const $StorageCapabilities = $link.type("StorageCapabilities");
  const $UnpublishInboxCapability = $link.type("UnpublishInboxCapability");
  const $CapabilitiesAuthReference = $referenceTo($Capabilities, $entitlementSet("all", [$AccountCapabilities, $Capabilities$2, $ClaimInboxCapability, $Inbox, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $StorageCapabilities$2 = $link.type("Account.StorageCapabilities");
  const $GetAccountCapabilityController = $link.type("GetAccountCapabilityController");
  const $GetStorageCapabilityController = $link.type("GetStorageCapabilityController");
  const $IssueAccountCapabilityController = $link.type("IssueAccountCapabilityController");
  const $IssueStorageCapabilityController = $link.type("IssueStorageCapabilityController");
  const $StorageCapabilitiesAuthReference = $referenceTo($StorageCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities$2, $ClaimInboxCapability, $GetAccountCapabilityController, $GetStorageCapabilityController, $Inbox, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $Int = $link.type("Int");
  const $IntReference = $referenceTo($Int);
  const $UInt64 = $link.type("UInt64");
  const $Capability = $capabilityOf();
  const $AnyStruct = $link.type("AnyStruct");
  const $StoragePath = $link.type("StoragePath");
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $StorageCapabilityController = $link.type("StorageCapabilityController");
  const $StorageCapabilityControllerReference = $referenceTo($StorageCapabilityController);
  const $Bool = $link.type("Bool");
  const $orageCapabilityControllerReferenceToBoolFunction = $functionOf([$StorageCapabilityControllerReference], $Bool, false);
  const $StorageCapabilityControllerReferenceArray = $arrayOf($StorageCapabilityControllerReference);
  const $AccountCapabilities$2 = $link.type("Account.AccountCapabilities");
  const $AccountCapabilitiesAuthReference = $referenceTo($AccountCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities$2, $ClaimInboxCapability, $GetAccountCapabilityController, $GetStorageCapabilityController, $Inbox, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $Account = $link.type("Account");
  const $AccountReference = $referenceTo($Account);
  const $AccountCapabilityController = $link.type("AccountCapabilityController");
  const $AccountCapabilityControllerReference = $referenceTo($AccountCapabilityController);
  const $countCapabilityControllerReferenceToBoolFunction = $functionOf([$AccountCapabilityControllerReference], $Bool, false);
  const $AccountCapabilityControllerReferenceArray = $arrayOf($AccountCapabilityControllerReference);
  const $Inbox$2 = $link.type("Account.Inbox");
  const $InboxAuthReference = $referenceTo($Inbox$2, $entitlementSet("all", [$AccountCapabilities, $Capabilities$2, $ClaimInboxCapability, $Inbox, $PublishInboxCapability, $StorageCapabilities, $UnpublishInboxCapability]));
  const $AccountReferenceCapability = $capabilityOf($AccountReference);
  const $InboxAuthReference$2 = $referenceTo($Inbox$2, $entitlementSet("all", [$ClaimInboxCapability, $Inbox, $PublishInboxCapability, $UnpublishInboxCapability]));
  const $OptionalAccountReferenceCapability = $optionalOf($AccountReferenceCapability);
  const $OptionalAccountReferenceCapabilityArray = $arrayOf($OptionalAccountReferenceCapability);
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Capabilities$2, $Inbox]));
  const $AccountAuthReference$2 = $referenceTo($Account, $entitlementSet("all", [$Inbox]));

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
      const stored = new $Reference(giver.target.capabilities.storage, $StorageCapabilitiesAuthReference);
      const first = $force(stored.target.getController(stored.target.issueWithType("/storage/a", $IntReference).id));
      first.target.setTag("first");
      first.target.retarget("/storage/b");
      $log($storableTypes(new $Array($AnyStructArray, [$box(first.target.capabilityID, $UInt64), $convert(first.target.capability, $Capability, $AnyStruct), first.target.borrowType, first.target.tag, $box(first.target.target(), $StoragePath)])));
      stored.target.forEachController("/storage/b", new $Function($orageCapabilityControllerReferenceToBoolFunction, ["each"], each => {
        $log(each.target.tag);
        return true;
      }));
      first.target.delete();
      $log($convert(stored.target.getControllers("/storage/b"), $StorageCapabilityControllerReferenceArray, $AnyStruct));
      const whole = new $Reference(giver.target.capabilities.account, $AccountCapabilitiesAuthReference);
      const second = $force(whole.target.getController(whole.target.issueWithType($AccountReference).id));
      second.target.setTag("second");
      $log($storableTypes(new $Array($AnyStructArray, [$box(second.target.capabilityID, $UInt64), $convert(second.target.capability, $Capability, $AnyStruct), second.target.borrowType, second.target.tag])));
      whole.target.forEachController(new $Function($countCapabilityControllerReferenceToBoolFunction, ["each"], each => {
        $log(each.target.tag);
        return true;
      }));
      second.target.delete();
      $log($convert(whole.target.getControllers(), $AccountCapabilityControllerReferenceArray, $AnyStruct));
      giver.target.inbox.publish($convert(whole.target.issue($AccountReference), $AccountReferenceCapability, $Capability), "kept", taker.target.address);
      giver.target.inbox.publish($convert(whole.target.issue($AccountReference), $AccountReferenceCapability, $Capability), "given", taker.target.address);
      $log($convert(new $Array($OptionalAccountReferenceCapabilityArray, [giver.target.inbox.unpublish("kept", $AccountReference), taker.target.inbox.claim("given", giver.target.address, $AccountReference)]), $OptionalAccountReferenceCapabilityArray, $AnyStruct));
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
  path: "2-controllers.cdc",
  imports: [],
  link,
  anchor,
  source: "// signers: [\"0x01\", \"0x02\"]\ntransaction {\n    prepare(giver: auth(Capabilities, Inbox) &Account, taker: auth(Inbox) &Account) {\n        let stored = giver.capabilities.storage\n        let first = stored.getController(byCapabilityID: stored.issueWithType(/storage/a, type: Type<&Int>()).id)!\n        first.setTag(\"first\")\n        first.retarget(/storage/b)\n        log([first.capabilityID, first.capability, first.borrowType, first.tag, first.target()])\n        stored.forEachController(forPath: /storage/b, fun (each: &StorageCapabilityController): Bool { log(each.tag); return true })\n        first.delete()\n        log(stored.getControllers(forPath: /storage/b))\n\n        let whole = giver.capabilities.account\n        let second = whole.getController(byCapabilityID: whole.issueWithType(Type<&Account>()).id)!\n        second.setTag(\"second\")\n        log([second.capabilityID, second.capability, second.borrowType, second.tag])\n        whole.forEachController(fun (each: &AccountCapabilityController): Bool { log(each.tag); return true })\n        second.delete()\n        log(whole.getControllers())\n\n        giver.inbox.publish(whole.issue<&Account>(), name: \"kept\", recipient: taker.address)\n        giver.inbox.publish(whole.issue<&Account>(), name: \"given\", recipient: taker.address)\n        log([giver.inbox.unpublish<&Account>(\"kept\"), taker.inbox.claim<&Account>(\"given\", provider: giver.address)])\n    }\n}\n",
  positions: {
    names: ["prepare", "prepare.<anonymous>"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAGQA,eAAaA,eAAAA,KAAAA;MACbA,cAAmBA,OAAPA,MAAOA,sBAA8BA,MAAOA,sBAAcA,YAAdA,EAAgCA,aAAhCA,CAAPA,GAA9BA,CAAAA;MACnBA,KAAMA,eAAOA,OAAPA;MACNA,KAAMA,iBAASA,YAATA;MACNA,KAAIA,iDAACA,KAAAA,oBAADA,qBAAqBA,KAAAA,kBAArBA,4BAAuCA,KAAAA,kBAAvCA,EAAyDA,KAAAA,WAAzDA,OAAoEA,KAAMA,gBAA1EA,kBAAJA;MACAA,MAAOA,0BAA2BA,YAA3BA,EAAuCA;QAAiDC,KAAIA,IAAAA,WAAJA;QAAeA,OAAOA;QAA9GD;MACPA,KAAMA;MACNA,cAAIA,MAAOA,uBAAwBA,YAAxBA,CAAXA;MAEAA,cAAYA,eAAAA,KAAAA;MACZA,eAAmBA,OAANA,KAAMA,sBAA8BA,KAAMA,sBAAcA,iBAAdA,CAANA,GAA9BA,CAAAA;MACnBA,MAAOA,eAAOA,QAAPA;MACPA,KAAIA,iDAACA,MAAAA,oBAADA,qBAAsBA,MAAAA,kBAAtBA,4BAAyCA,MAAAA,kBAAzCA,EAA4DA,MAAAA,WAA5DA,GAAJA;MACAA,KAAMA,0BAAkBA;QAAiDC,KAAIA,IAAAA,WAAJA;QAAeA,OAAOA;QAAzFD;MACNA,MAAOA;MACPA,cAAIA,KAAMA,wBAAVA;MAEAA,KAAYA,+BAAQA,KAAMA,gCAAdA,6CAAuCA,MAAvCA,EAA0DA,KAAAA,eAA1DA;MACZA,KAAYA,+BAAQA,KAAMA,gCAAdA,6CAAuCA,OAAvCA,EAA2DA,KAAAA,eAA3DA;MACZA,cAAIA,sDAACA,KAAYA,wBAAoBA,MAApBA,oBAAbA,EAA0CA,KAAYA,oBAAgBA,OAAhBA,EAAmCA,KAAAA,eAAnCA,oBAAtDA,EAAJA",
    anchor: 98,
    length: 7340,
  },
};
