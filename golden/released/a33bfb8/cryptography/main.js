import $cryptography from "cadence-js/cryptography";
function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Function: $Function, HashAlgorithms: $HashAlgorithms,
    Reference: $Reference, Strings: $Strings, arrayOf: $arrayOf, box: $box, convert: $convert,
    entitlementSet: $entitlementSet, enumValue: $enumValue, findEnumValue: $findEnumValue,
    force: $force, functionOf: $functionOf, journal: $journal, optionalOf: $optionalOf,
    referenceTo: $referenceTo, tag: $tag,
  } = $runtime;
  const { Account: $Account, BLS: $BLS, PublicKey: $PublicKey, RLP: $RLP, log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $SignatureAlgorithm = $link.type("SignatureAlgorithm");
  const $HashAlgorithm = $link.type("HashAlgorithm");
  const HashAlgorithm$SHA3_256 = $enumValue($HashAlgorithm, 3);
  const $UInt8 = $link.type("UInt8");
  const $Integer = $link.type("Integer");
  const $IntegerArray = $arrayOf($Integer);
  const $UInt8Array = $arrayOf($UInt8);
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $AnyStructArrayArray = $arrayOf($AnyStructArray);
  const $UInt8ArrayArray = $arrayOf($UInt8Array);
  const $OptionalUInt8Array = $optionalOf($UInt8Array);
  const $PublicKey$2 = $link.type("PublicKey");
  const $PublicKeyArray = $arrayOf($PublicKey$2);
  const $OptionalPublicKey = $optionalOf($PublicKey$2);
  const $Account$2 = $link.type("Account");
  const $BorrowValue = $link.type("BorrowValue");
  const $AccountAuthReference = $referenceTo($Account$2, $entitlementSet("all", [$BorrowValue]));
  const $Storage = $link.type("Storage");
  const $AccountAuthReference$2 = $referenceTo($Account$2, $entitlementSet("any", [$BorrowValue, $Storage]));
  const $Keys = $link.type("Account.Keys");
  const $AccountCapabilities = $link.type("AccountCapabilities");
  const $AddContract = $link.type("AddContract");
  const $AddKey = $link.type("AddKey");
  const $Capabilities = $link.type("Capabilities");
  const $ClaimInboxCapability = $link.type("ClaimInboxCapability");
  const $Contracts = $link.type("Contracts");
  const $CopyValue = $link.type("CopyValue");
  const $Inbox = $link.type("Inbox");
  const $Keys$2 = $link.type("Keys");
  const $LoadValue = $link.type("LoadValue");
  const $PublishInboxCapability = $link.type("PublishInboxCapability");
  const $RemoveContract = $link.type("RemoveContract");
  const $RevokeKey = $link.type("RevokeKey");
  const $SaveValue = $link.type("SaveValue");
  const $StorageCapabilities = $link.type("StorageCapabilities");
  const $UnpublishInboxCapability = $link.type("UnpublishInboxCapability");
  const $UpdateContract = $link.type("UpdateContract");
  const $KeysAuthReference = $referenceTo($Keys, $entitlementSet("all", [$AccountCapabilities, $AddContract, $AddKey, $BorrowValue, $Capabilities, $ClaimInboxCapability, $Contracts, $CopyValue, $Inbox, $Keys$2, $LoadValue, $PublishInboxCapability, $RemoveContract, $RevokeKey, $SaveValue, $Storage, $StorageCapabilities, $UnpublishInboxCapability, $UpdateContract]));
  const $UFix64 = $link.type("UFix64");
  const $Number = $link.type("Number");
  const $NumberArray = $arrayOf($Number);
  const $AccountKey = $link.type("AccountKey");
  const $Bool = $link.type("Bool");
  const $AccountKeyToBoolFunction = $functionOf([$AccountKey], $Bool, false);
  const $OptionalUFix64 = $optionalOf($UFix64);
  const $HashableStruct = $link.type("HashableStruct");
  const $OptionalHashableStruct = $optionalOf($HashableStruct);
  const $UInt64 = $link.type("UInt64");
  const $OptionalHashableStructArray = $arrayOf($OptionalHashableStruct);

  class Transaction extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }
  }
  $link.define($Transaction, { class: Transaction });

  function transaction(payer) {
    let $1;
    let $2;
    const self = new Transaction();
    prepare: {
      const x = "6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296";
      const y = "4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";
      const key = $PublicKey($Strings.decodeHex($Strings.concat(x, y)), $force($findEnumValue($SignatureAlgorithm, 1)));
      const algorithm = HashAlgorithm$SHA3_256;
      $log(new $Array($IntegerArray, [key.publicKey.length, $box(key.signatureAlgorithm.rawValue, $UInt8), $box($HashAlgorithms.rawValue(algorithm), $UInt8)]));
      $log(key.verify(new $Array($UInt8Array, [1]), new $Array($UInt8Array, []), "", algorithm));
      $log(new $Array($StringArray, [$Strings.encodeHex($HashAlgorithms.hash(algorithm, new $Array($UInt8Array, [1]))), $Strings.encodeHex($HashAlgorithms.hashWithTag(algorithm, new $Array($UInt8Array, [1]), "tag"))]));
      $log(new $Array($AnyStructArrayArray, [$RLP.decodeString(new $Array($UInt8Array, [129, 255])), $RLP.decodeList(new $Array($UInt8Array, [193, 1]))]));
      $log(new $Array($AnyStructArray, [$tag($BLS.aggregateSignatures(new $Array($UInt8ArrayArray, [])), $OptionalUInt8Array), $tag($BLS.aggregatePublicKeys(new $Array($PublicKeyArray, [])), $OptionalPublicKey)]));
      const keys = new $Reference($Account($convert(payer, $AccountAuthReference, $AccountAuthReference$2)).target.keys, $KeysAuthReference);
      const added = keys.target.add(key, algorithm, 1000_00000000);
      $log(new $Array($NumberArray, [added.keyIndex, added.publicKey.publicKey.length, $box($HashAlgorithms.rawValue(added.hashAlgorithm), $UInt8), $box(added.weight, $UFix64)]));
      keys.target.forEach(new $Function($AccountKeyToBoolFunction, ["each"], each => {
        $log(each.isRevoked);
        return true;
      }));
      $log(new $Array($OptionalHashableStructArray, [($1 = keys.target.revoke(0)) === null ? null : $1.isRevoked, $convert(($2 = keys.target.get(1)) === null ? null : $2.weight, $OptionalUFix64, $OptionalHashableStruct), $box(keys.target.count, $UInt64)]));
      $log(key.verifyPoP(new $Array($UInt8Array, [1])));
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
  cryptography: $cryptography,
  source: "transaction {\n    prepare(payer: auth(BorrowValue) &Account) {\n        // The generator of the curve, which is the public key of the private key 1.\n        let x = \"6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296\"\n        let y = \"4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5\"\n        let key = PublicKey(publicKey: x.concat(y).decodeHex(), signatureAlgorithm: SignatureAlgorithm(rawValue: 1)!)\n        let algorithm = HashAlgorithm.SHA3_256\n        log([key.publicKey.length, key.signatureAlgorithm.rawValue, algorithm.rawValue])\n        log(key.verify(signature: [1], signedData: [], domainSeparationTag: \"\", hashAlgorithm: algorithm))\n        log([String.encodeHex(algorithm.hash([1])), String.encodeHex(algorithm.hashWithTag([1], tag: \"tag\"))])\n        log([RLP.decodeString([0x81, 0xff]), RLP.decodeList([0xc1, 0x01])])\n        log([BLS.aggregateSignatures([]), BLS.aggregatePublicKeys([])])\n\n        let keys = Account(payer: payer).keys\n        let added = keys.add(publicKey: key, hashAlgorithm: algorithm, weight: 1000.0)\n        log([added.keyIndex, added.publicKey.publicKey.length, added.hashAlgorithm.rawValue, added.weight])\n        keys.forEach(fun (each: AccountKey): Bool { log(each.isRevoked); return true })\n        log([keys.revoke(keyIndex: 0)?.isRevoked, keys.get(keyIndex: 1)?.weight, keys.count])\n        log(key.verifyPoP([1]))\n    }\n}\n",
  positions: {
    names: ["prepare", "prepare.<anonymous>"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAGQA,UAAQA;MACRA,UAAQA;MACRA,YAAUA,WAAiCA,mBAAVA,gBAAFA,CAAEA,EAAOA,CAAPA,CAAUA,CAAjCA,EAAkEA,OAAAA,oCAA6BA,CAA7BA,CAAAA,CAAlEA;MACVA,kBAAgBA;MAChBA,KAAIA,2BAACA,GAAAA,UAAAA,OAADA,OAAuBA,GAAAA,mBAAAA,SAAvBA,gBAAwDA,yBAAAA,SAAAA,CAAxDA,WAAJA;MACAA,KAAIA,GAAIA,QAAkBA,yBAACA,CAADA,EAAlBA,EAAmCA,2BAAnCA,EAA4DA,EAA5DA,EAA+EA,SAA/EA,CAARA;MACAA,KAAIA,0BAACA,mBAA2BA,qBAAVA,SAAUA,EAAKA,yBAACA,CAADA,EAALA,CAA3BA,CAADA,EAAwCA,mBAA2BA,4BAAVA,SAAUA,EAAYA,yBAACA,CAADA,EAAZA,EAAsBA,KAAtBA,CAA3BA,CAAxCA,EAAJA;MACAA,KAAIA,kCAACA,IAAIA,cAAaA,yBAACA,GAADA,EAAOA,GAAPA,EAAbA,CAALA,EAAiCA,IAAIA,YAAWA,yBAACA,GAADA,EAAOA,CAAPA,EAAXA,CAArCA,EAAJA;MACAA,KAAIA,kCAACA,IAAIA,qBAAoBA,gCAApBA,CAALA,6BAA8BA,IAAIA,qBAAoBA,+BAApBA,CAAlCA,uBAAJA;MAEAA,aAAWA,eAAAA,kBAAeA,KAAfA,kDAAAA;MACXA,cAAYA,IAAKA,YAAeA,GAAfA,EAAmCA,SAAnCA,EAAsDA,aAAtDA;MACjBA,KAAIA,0BAACA,KAAAA,SAADA,EAAiBA,KAAAA,UAAAA,UAAAA,OAAjBA,OAAmDA,yBAAAA,KAAAA,cAAAA,CAAnDA,gBAAiFA,KAAAA,OAAjFA,YAAJA;MACAA,IAAKA,gBAAQA;QAA+BC,KAAIA,IAAAA,UAAJA;QAAqBA,OAAOA;QAAnED;MACLA,KAAIA,0CAACA,MAAAA,IAAKA,eAAiBA,CAAjBA,CAALA,gCAADA,WAAsCA,MAAAA,IAAKA,YAAcA,CAAdA,CAALA,6BAAtCA,kDAAqEA,IAAAA,aAArEA,YAAJA;MACAA,KAAIA,GAAIA,WAAUA,yBAACA,CAADA,EAAVA,CAARA",
    anchor: 100,
    length: 6135,
  },
};
