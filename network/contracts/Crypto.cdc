/// Hashing, and signatures checked against a list of weighted keys.
access(all) contract Crypto {
    access(all) fun hash(_ data: [UInt8], algorithm: HashAlgorithm): [UInt8] {
        return algorithm.hash(data)
    }

    access(all) fun hashWithTag(_ data: [UInt8], tag: String, algorithm: HashAlgorithm): [UInt8] {
        return algorithm.hashWithTag(data, tag: tag)
    }

    access(all) struct KeyListEntry {
        access(all) let keyIndex: Int
        access(all) let publicKey: PublicKey
        access(all) let hashAlgorithm: HashAlgorithm
        access(all) let weight: UFix64
        access(all) let isRevoked: Bool

        init(keyIndex: Int, publicKey: PublicKey, hashAlgorithm: HashAlgorithm, weight: UFix64, isRevoked: Bool) {
            self.keyIndex = keyIndex
            self.publicKey = publicKey
            self.hashAlgorithm = hashAlgorithm
            self.weight = weight
            self.isRevoked = isRevoked
        }
    }

    access(all) struct KeyListSignature {
        access(all) let keyIndex: Int
        access(all) let signature: [UInt8]

        init(keyIndex: Int, signature: [UInt8]) {
            self.keyIndex = keyIndex
            self.signature = signature
        }
    }

    access(all) struct KeyList {
        access(self) let entries: [KeyListEntry]

        init() {
            self.entries = []
        }

        access(all) fun add(_ publicKey: PublicKey, hashAlgorithm: HashAlgorithm, weight: UFix64): KeyListEntry {
            self.entries.append(KeyListEntry(
                keyIndex: self.entries.length,
                publicKey: publicKey,
                hashAlgorithm: hashAlgorithm,
                weight: weight,
                isRevoked: false
            ))
            return self.entries[self.entries.length - 1]
        }

        /// Revoked keys stay in the list, so that indices never change.
        access(all) fun get(keyIndex: Int): KeyListEntry? {
            return keyIndex < self.entries.length ? self.entries[keyIndex] : nil
        }

        access(all) fun revoke(keyIndex: Int) {
            if let key = self.get(keyIndex: keyIndex) {
                self.entries[keyIndex] = KeyListEntry(
                    keyIndex: keyIndex,
                    publicKey: key.publicKey,
                    hashAlgorithm: key.hashAlgorithm,
                    weight: key.weight,
                    isRevoked: true
                )
            }
        }

        /// True if every signature is valid, each is by another live key, and their weights reach 1.
        access(all) fun verify(
            signatureSet: [KeyListSignature],
            signedData: [UInt8],
            domainSeparationTag: String
        ): Bool {
            let signers: [Int] = []
            var weight = 0.0
            for signed in signatureSet {
                let key = self.get(keyIndex: signed.keyIndex)
                let counts = key?.isRevoked == false && !signers.contains(signed.keyIndex) && key!.publicKey.verify(
                    signature: signed.signature,
                    signedData: signedData,
                    domainSeparationTag: domainSeparationTag,
                    hashAlgorithm: key!.hashAlgorithm
                )
                if !counts {
                    return false
                }
                signers.append(signed.keyIndex)
                weight = weight + key!.weight
            }
            return weight >= 1.0
        }
    }
}
