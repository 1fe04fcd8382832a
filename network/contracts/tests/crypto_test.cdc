import Test
import Crypto

access(all) let publicKeys = [
    "a99acd3af81287cbae7a1540462ec6729347ef8abc2ec623fed75c539ec58eb9"
        .concat("6cd5a99980461914b375585601c145ba68f499952efd8408edcf2af5b8d1ff13"),
    "7ee59729bb5f6e885791890b3766e567974cf13ac247055c51fb8bc780d20fb1"
        .concat("e37b848a1665124e9df12f94472944d6d9861000531e4eb18c9e2ad2cb23a1b4")
]
/// Of "message" with the tag "test", by the keys above.
access(all) let signatures = [
    "c83a55c580da0d4b50d415301a5610feed144198073baa9fbf551f0685cbbfac"
        .concat("7641fc7bba1e4e6571cafcac838830c4d50647c952a28fc3d3fccf4d1bb0f0bf"),
    "57b8273bdba00d3c5cd47c9cfd84b45dfe5f0ed185a384925fb6c2ef639b33c9"
        .concat("59f46309d364b359b09c76b3c9d4e2d4f0de637fc067e54ad1437ea768398446")
]

access(all) fun twoHalves(): Crypto.KeyList {
    let keys = Crypto.KeyList()
    for digits in publicKeys {
        let key = PublicKey(publicKey: digits.decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
        keys.add(key, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 0.5)
    }
    return keys
}

access(all) fun accepts(_ keys: Crypto.KeyList, signers: [Int], _ text: String): Bool {
    let signed = signers.map(fun(index: Int): Crypto.KeyListSignature {
        return Crypto.KeyListSignature(keyIndex: index, signature: signatures[index % 2].decodeHex())
    })
    return keys.verify(signatureSet: signed, signedData: text.utf8, domainSeparationTag: "test")
}

access(all) fun testHash() {
    let digest = Crypto.hash("abc".utf8, algorithm: HashAlgorithm.SHA2_256)
    Test.assertEqual("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", String.encodeHex(digest))
}

access(all) fun testWeightsMustReachOne() {
    Test.assert(accepts(twoHalves(), signers: [1, 0], "message"))
    Test.assert(!accepts(twoHalves(), signers: [0], "message"))
    Test.assert(!accepts(twoHalves(), signers: [0, 0], "message"))
}

access(all) fun testOneBadSignatureSpoilsTheSet() {
    Test.assert(!accepts(twoHalves(), signers: [0, 1], "another message"))
    Test.assert(!accepts(twoHalves(), signers: [0, 1, 2], "message"))
}

access(all) fun testARevokedKeyStaysButNoLongerSigns() {
    let keys = twoHalves()
    keys.revoke(keyIndex: 1)
    Test.assert(keys.get(keyIndex: 1)!.isRevoked)
    Test.assert(!accepts(keys, signers: [0, 1], "message"))
}
