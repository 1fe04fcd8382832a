import "ViewResolver"

/// The standard for tokens that each have an ID, and for the collections that hold them.
access(all) contract interface NonFungibleToken: ViewResolver {
    access(all) entitlement Withdraw
    access(all) entitlement Update

    access(all) event Updated(type: String, id: UInt64, uuid: UInt64, owner: Address?)
    access(all) event Withdrawn(type: String, id: UInt64, uuid: UInt64, from: Address?, providerUUID: UInt64)
    access(all) event Deposited(type: String, id: UInt64, uuid: UInt64, to: Address?, collectionUUID: UInt64)

    access(all) resource interface NFT: ViewResolver.Resolver {
        access(all) let id: UInt64

        access(all) event ResourceDestroyed(id: UInt64 = self.id, uuid: UInt64 = self.uuid)

        /// Gives a collection that can hold this token.
        access(all) fun createEmptyCollection(): @{Collection} {
            post {
                result.getLength() == 0: "createEmptyCollection gave a collection that holds tokens"
                result.isSupportedNFTType(type: self.getType()):
                    "createEmptyCollection gave a collection that refuses \(self.getType().identifier)"
            }
        }

        /// The IDs, by type, of the tokens that this one holds.
        access(all) view fun getAvailableSubNFTS(): {Type: [UInt64]} {
            return {}
        }

        access(all) fun getSubNFT(type: Type, id: UInt64): &{NFT}? {
            return nil
        }
    }

    access(all) resource interface Provider {
        access(Withdraw) fun withdraw(withdrawID: UInt64): @{NFT} {
            post {
                result.id == withdrawID: "A withdrawal of token \(withdrawID) gave token \(result.id)"
                emit Withdrawn(
                    type: result.getType().identifier,
                    id: withdrawID,
                    uuid: result.uuid,
                    from: self.owner?.address,
                    providerUUID: self.uuid
                )
            }
        }
    }

    access(all) resource interface Receiver {
        access(all) fun deposit(token: @{NFT})
        access(all) view fun getSupportedNFTTypes(): {Type: Bool}
        access(all) view fun isSupportedNFTType(type: Type): Bool
    }

    /// What anyone may do with a collection.
    access(all) resource interface CollectionPublic {
        access(all) fun deposit(token: @{NFT})
        access(all) view fun getLength(): Int
        access(all) view fun getIDs(): [UInt64]
        access(all) fun forEachID(_ f: fun(UInt64): Bool)
        access(all) view fun borrowNFT(_ id: UInt64): &{NFT}?
    }

    access(all) resource interface Collection: Provider, Receiver, CollectionPublic, ViewResolver.ResolverCollection {
        access(all) var ownedNFTs: @{UInt64: {NFT}}

        access(all) fun deposit(token: @{NFT}) {
            pre {
                emit Deposited(
                    type: token.getType().identifier,
                    id: token.id,
                    uuid: token.uuid,
                    to: self.owner?.address,
                    collectionUUID: self.uuid
                )
            }
        }

        access(all) view fun getLength(): Int {
            return self.ownedNFTs.length
        }

        /// Stops once `f` returns false.
        access(all) fun forEachID(_ f: fun(UInt64): Bool) {
            self.ownedNFTs.forEachKey(f)
        }

        access(all) view fun borrowNFT(_ id: UInt64): &{NFT}? {
            post {
                (result?.id ?? id) == id: "borrowNFT for token \(id) gave token \(result!.id)"
            }
        }

        access(all) fun createEmptyCollection(): @{Collection} {
            post {
                result.getType() == self.getType():
                    "createEmptyCollection of \(self.getType().identifier) gave a \(result.getType().identifier)"
                result.getLength() == 0: "createEmptyCollection gave a collection that holds tokens"
            }
        }
    }

    /// Tells observers that a token's metadata changed.
    access(all) view fun emitNFTUpdated(_ nftRef: auth(Update) &{NFT}) {
        emit Updated(type: nftRef.getType().identifier, id: nftRef.id, uuid: nftRef.uuid, owner: nftRef.owner?.address)
    }

    access(all) fun createEmptyCollection(nftType: Type): @{Collection} {
        post {
            result.getIDs().length == 0: "createEmptyCollection gave a collection that holds tokens"
        }
    }
}
