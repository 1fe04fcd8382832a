function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Function: $Function, Reference: $Reference,
    arrayOf: $arrayOf, box: $box, capabilityOf: $capabilityOf, convert: $convert,
    entitlementSet: $entitlementSet, force: $force, functionOf: $functionOf, journal: $journal,
    optionalOf: $optionalOf, referenceTo: $referenceTo, storableTypes: $storableTypes, tag: $tag,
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
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $UFix64 = $link.type("UFix64");
  const $StoragePath = $link.type("StoragePath");
  const $StoragePathArray = $arrayOf($StoragePath);
  const $StoragePathArrayReference = $referenceTo($StoragePathArray);
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $Type = $link.type("Type");
  const $OptionalType = $optionalOf($Type);
  const $OptionalIntArray = $optionalOf($IntArray);
  const $Capabilities$2 = $link.type("Account.Capabilities");
  const $CapabilitiesAuthReference = $referenceTo($Capabilities$2, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities, $CopyValue, $LoadValue, $SaveValue, $Storage$2, $StorageCapabilities]));
  const $StorageCapabilities$2 = $link.type("Account.StorageCapabilities");
  const $GetAccountCapabilityController = $link.type("GetAccountCapabilityController");
  const $GetStorageCapabilityController = $link.type("GetStorageCapabilityController");
  const $IssueAccountCapabilityController = $link.type("IssueAccountCapabilityController");
  const $IssueStorageCapabilityController = $link.type("IssueStorageCapabilityController");
  const $StorageCapabilitiesAuthReference = $referenceTo($StorageCapabilities$2, $entitlementSet("all", [$AccountCapabilities, $BorrowValue, $Capabilities, $CopyValue, $GetAccountCapabilityController, $GetStorageCapabilityController, $IssueAccountCapabilityController, $IssueStorageCapabilityController, $LoadValue, $SaveValue, $Storage$2, $StorageCapabilities]));
  const $IntArrayReference = $referenceTo($IntArray);
  const $IntArrayReferenceCapability = $capabilityOf($IntArrayReference);
  const $Capability = $capabilityOf();
  const $PublicPath = $link.type("PublicPath");
  const $PublicPathArray = $arrayOf($PublicPath);
  const $PublicPathArrayReference = $referenceTo($PublicPathArray);
  const $Bool = $link.type("Bool");
  const $PublicPathToTypeToBoolFunction = $functionOf([$PublicPath, $Type], $Bool, false);
  const $StoragePathToTypeToBoolFunction = $functionOf([$StoragePath, $Type], $Bool, false);
  const $Address = $link.type("Address");
  const $UInt64 = $link.type("UInt64");
  const $HashableStruct = $link.type("HashableStruct");
  const $HashableStructArray = $arrayOf($HashableStruct);
  const $OptionalIntArrayReference = $optionalOf($IntArrayReference);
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
      const storage = new $Reference(signer.target.storage, $StorageAuthReference);
      storage.target.save(new $Array($IntArray, [1]), "/storage/list", $IntArray);
      $log(new $Array($AnyStructArray, [$box(signer.target.balance, $UFix64), $box(signer.target.availableBalance, $UFix64), storage.target.used >= 0, storage.target.capacity >= 0, $convert(new $Reference(storage.target.storagePaths, $StoragePathArrayReference), $StoragePathArrayReference, $AnyStruct)]));
      $log($storableTypes(new $Array($AnyStructArray, [$tag(storage.target.type("/storage/list"), $OptionalType), storage.target.check("/storage/list", $IntArray), $tag(storage.target.copy("/storage/list", $IntArray), $OptionalIntArray)])));
      signer.target.capabilities.publish($convert(signer.target.capabilities.storage.issue("/storage/list", $IntArrayReference), $IntArrayReferenceCapability, $Capability), "/public/list");
      $log($convert(new $Reference(storage.target.publicPaths, $PublicPathArrayReference), $PublicPathArrayReference, $AnyStruct));
      storage.target.forEachPublic(new $Function($PublicPathToTypeToBoolFunction, ["path", "type"], (path, type) => {
        $log($box(path, $PublicPath));
        return true;
      }));
      storage.target.forEachStored(new $Function($StoragePathToTypeToBoolFunction, ["path", "type"], (path, type) => {
        $log(type);
        return true;
      }));
      const typed = signer.target.capabilities.get("/public/list", $IntArrayReference);
      $log(new $Array($HashableStructArray, [$box(typed.address, $Address), $box(typed.id, $UInt64), typed.check(), $force(typed.$borrowAs($IntArrayReference)).target.length, signer.target.capabilities.exists("/public/list")]));
      $log($convert(signer.target.capabilities.borrow("/public/list", $IntArrayReference), $OptionalIntArrayReference, $AnyStruct));
      const untyped = $force(signer.target.capabilities.unpublish("/public/list"));
      $log(new $Array($HashableStructArray, [untyped.check($IntArrayReference), $force(untyped.borrow($IntArrayReference)).target.length]));
      $log($tag(storage.target.load("/storage/list", $IntArray), $OptionalIntArray));
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "1-storage.cdc",
  imports: [],
  link,
  anchor,
  source: "transaction {\n    prepare(signer: auth(Storage, Capabilities) &Account) {\n        let storage = signer.storage\n        storage.save([1], to: /storage/list)\n        log([signer.balance, signer.availableBalance, storage.used >= 0, storage.capacity >= 0, storage.storagePaths])\n        log([storage.type(at: /storage/list), storage.check<[Int]>(from: /storage/list), storage.copy<[Int]>(from: /storage/list)])\n        signer.capabilities.publish(signer.capabilities.storage.issue<&[Int]>(/storage/list), at: /public/list)\n        log(storage.publicPaths)\n        storage.forEachPublic(fun (path: PublicPath, type: Type): Bool { log(path); return true })\n        storage.forEachStored(fun (path: StoragePath, type: Type): Bool { log(type); return true })\n\n        let typed = signer.capabilities.get<&[Int]>(/public/list)\n        log([typed.address, typed.id, typed.check(), typed.borrow()!.length, signer.capabilities.exists(/public/list)])\n        log(signer.capabilities.borrow<&[Int]>(/public/list))\n        let untyped = signer.capabilities.unpublish(/public/list)!\n        log([untyped.check<&[Int]>(), untyped.borrow<&[Int]>()!.length])\n        log(storage.load<[Int]>(from: /storage/list))\n    }\n}\n",
  positions: {
    names: ["prepare", "prepare.<anonymous>"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAEQA,gBAAcA,eAAAA,MAAAA;MACdA,OAAQA,aAAKA,uBAACA,CAADA,EAALA,EAAcA,eAAdA;MACRA,KAAIA,kCAACA,MAAAA,eAADA,iBAAiBA,MAAAA,wBAAjBA,YAA0CA,OAAAA,YAAAA,IAAgBA,CAA1DA,EAA6DA,OAAAA,gBAAAA,IAAoBA,CAAjFA,WAAoFA,eAAAA,OAAAA,iDAApFA,2CAAJA;MACAA,KAAIA,iDAACA,OAAQA,aAASA,eAATA,CAATA,kBAAkCA,OAAQA,cAAmBA,eAAnBA,YAA1CA,OAA6EA,OAAQA,aAAkBA,eAAlBA,YAArFA,uBAAJA;MACAA,MAAoBA,sCAAQA,MAA4BA,mCAAcA,eAAdA,qBAApCA,8CAAsEA,cAAtEA;MACpBA,cAAIA,eAAAA,OAAAA,+CAAJA;MACAA,OAAQA,sBAAcA;QAA2CC,UAAIA,IAAJA;QAAWA,OAAOA;QAA3ED;MACRA,OAAQA,sBAAcA;QAA4CC,KAAIA,IAAJA;QAAWA,OAAOA;QAA5ED;MAERA,cAAYA,MAAoBA,yBAAYA,cAAZA;MAChCA,KAAIA,uCAACA,KAAAA,QAADA,kBAAgBA,KAAAA,GAAhBA,YAA0BA,KAAMA,QAAhCA,EAA+CA,OAANA,KAAMA,8BAAAA,CAANA,cAAzCA,EAAiEA,MAAoBA,4BAAOA,cAAPA,CAArFA,EAAJA;MACAA,cAAIA,MAAoBA,4BAAeA,cAAfA,qBAAxBA;MACAA,gBAAkCA,OAApBA,MAAoBA,+BAAUA,cAAVA,CAAAA;MAClCA,KAAIA,kCAACA,OAAQA,0BAATA,EAAkCA,OAARA,OAAQA,2BAAAA,CAARA,cAA1BA,EAAJA;MACAA,UAAIA,OAAQA,aAAkBA,eAAlBA,YAAZA",
    anchor: 92,
    length: 6271,
  },
};
