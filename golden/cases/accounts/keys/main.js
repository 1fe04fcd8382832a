import $cryptography from "cadence-js/cryptography";
function link($runtime) {
  const { $Account, $Array, $Bool, $BorrowValue, $HashAlgorithm, $SignatureAlgorithm, $Storage, $Strings,
    $UFix64, $UInt8, $arrayOf, $convert, $entitlementSet, $enumValue, $optionalOf, $referenceTo, $tag,
    Account, PublicKey, log } = $runtime;
  const SignatureAlgorithm$ECDSA_P256 = $enumValue($SignatureAlgorithm, 1);
  const $UInt8Array = $arrayOf($UInt8);
  const HashAlgorithm$SHA2_256 = $enumValue($HashAlgorithm, 1);
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$BorrowValue]));
  const $AccountAuthReference$2 = $referenceTo($Account, $entitlementSet("any", [$BorrowValue, $Storage]));
  const HashAlgorithm$SHA3_256 = $enumValue($HashAlgorithm, 3);

  function transaction(payer) {
    prepare: {
      const x = "6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296";
      const y = "4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";
      const key = PublicKey($Strings.decodeHex($Strings.concat(x, y)), SignatureAlgorithm$ECDSA_P256);
      log(key.verify(new $Array($UInt8Array, [1]), new $Array($UInt8Array, []), "", HashAlgorithm$SHA2_256));
      const account = Account($convert(payer, $AccountAuthReference, $AccountAuthReference$2));
      account.target.keys.add(key, HashAlgorithm$SHA3_256, 1000_00000000);
      const $accountKey = account.target.keys.revoke(0);
      log($tag($accountKey === null ? null : $accountKey.isRevoked, $optionalOf($Bool)));
      const $accountKey$2 = account.target.keys.get(1);
      log($tag($accountKey$2 === null ? null : $accountKey$2.weight, $optionalOf($UFix64)));
    }
  }

  return { parameters: [], signers: [$AccountAuthReference], main: transaction };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "main.cdc",
  imports: [],
  link,
  cryptography: $cryptography,
  anchor,
  source: …,
  positions: …,
};
