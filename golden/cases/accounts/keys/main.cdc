transaction {
    prepare(payer: auth(BorrowValue) &Account) {
        // The generator of the curve, which is the public key of the private key 1.
        let x = "6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296"
        let y = "4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5"
        let key = PublicKey(publicKey: x.concat(y).decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
        log(key.verify(signature: [1], signedData: [], domainSeparationTag: "", hashAlgorithm: HashAlgorithm.SHA2_256))

        let account = Account(payer: payer)
        account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 1000.0)
        log(account.keys.revoke(keyIndex: 0)?.isRevoked)
        log(account.keys.get(keyIndex: 1)?.weight)
    }
}
