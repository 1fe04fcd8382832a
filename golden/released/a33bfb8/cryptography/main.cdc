transaction {
    prepare(payer: auth(BorrowValue) &Account) {
        // The generator of the curve, which is the public key of the private key 1.
        let x = "6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296"
        let y = "4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5"
        let key = PublicKey(publicKey: x.concat(y).decodeHex(), signatureAlgorithm: SignatureAlgorithm(rawValue: 1)!)
        let algorithm = HashAlgorithm.SHA3_256
        log([key.publicKey.length, key.signatureAlgorithm.rawValue, algorithm.rawValue])
        log(key.verify(signature: [1], signedData: [], domainSeparationTag: "", hashAlgorithm: algorithm))
        log([String.encodeHex(algorithm.hash([1])), String.encodeHex(algorithm.hashWithTag([1], tag: "tag"))])
        log([RLP.decodeString([0x81, 0xff]), RLP.decodeList([0xc1, 0x01])])
        log([BLS.aggregateSignatures([]), BLS.aggregatePublicKeys([])])

        let keys = Account(payer: payer).keys
        let added = keys.add(publicKey: key, hashAlgorithm: algorithm, weight: 1000.0)
        log([added.keyIndex, added.publicKey.publicKey.length, added.hashAlgorithm.rawValue, added.weight])
        keys.forEach(fun (each: AccountKey): Bool { log(each.isRevoked); return true })
        log([keys.revoke(keyIndex: 0)?.isRevoked, keys.get(keyIndex: 1)?.weight, keys.count])
        log(key.verifyPoP([1]))
    }
}
