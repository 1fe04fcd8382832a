import $cryptography from "cadence-js/cryptography";
function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Reference: $Reference, Strings: $Strings, arrayOf: $arrayOf,
    convert: $convert, entitlementSet: $entitlementSet, enumValue: $enumValue, journal: $journal,
    optionalOf: $optionalOf, referenceTo: $referenceTo, tag: $tag,
  } = $runtime;
  const { Account: $Account, PublicKey: $PublicKey, log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $SignatureAlgorithm = $link.type("SignatureAlgorithm");
  const SignatureAlgorithm$ECDSA_P256 = $enumValue($SignatureAlgorithm, 1);
  const $UInt8 = $link.type("UInt8");
  const $UInt8Array = $arrayOf($UInt8);
  const $HashAlgorithm = $link.type("HashAlgorithm");
  const HashAlgorithm$SHA2_256 = $enumValue($HashAlgorithm, 1);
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
  const HashAlgorithm$SHA3_256 = $enumValue($HashAlgorithm, 3);
  const $Bool = $link.type("Bool");
  const $OptionalBool = $optionalOf($Bool);
  const $UFix64 = $link.type("UFix64");
  const $OptionalUFix64 = $optionalOf($UFix64);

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
      const key = $PublicKey($Strings.decodeHex($Strings.concat(x, y)), SignatureAlgorithm$ECDSA_P256);
      $log(key.verify(new $Array($UInt8Array, [1]), new $Array($UInt8Array, []), "", HashAlgorithm$SHA2_256));
      const account = $Account($convert(payer, $AccountAuthReference, $AccountAuthReference$2));
      account.target.keys.add(key, HashAlgorithm$SHA3_256, 1000_00000000);
      $log($tag(($1 = account.target.keys.revoke(0)) === null ? null : $1.isRevoked, $OptionalBool));
      $log($tag(($2 = account.target.keys.get(1)) === null ? null : $2.weight, $OptionalUFix64));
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
  source: …,
  positions: …,
};
