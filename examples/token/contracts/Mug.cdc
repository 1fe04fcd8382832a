import "Bean"
import "Burner"
import "MetadataViews"
import "NonFungibleToken"

/// A non-fungible token that anyone can buy by burning beans.
access(all) contract Mug: NonFungibleToken {
    access(all) event Sold(id: UInt64, motto: String)

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath
    access(all) let price: UFix64
    access(all) var sold: UInt64

    access(all) resource NFT: NonFungibleToken.NFT {
        access(all) let id: UInt64
        access(all) let motto: String

        init(id: UInt64, motto: String) {
            self.id = id
            self.motto = motto
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }

        access(all) view fun getViews(): [Type] {
            return [Type<MetadataViews.Display>()]
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            if view != Type<MetadataViews.Display>() {
                return nil
            }
            let thumbnail = MetadataViews.HTTPFile(url: "https://example.com/mugs/\(self.id).png")
            return MetadataViews.Display(name: "Mug \(self.id)", description: self.motto, thumbnail: thumbnail)
        }
    }

    access(all) resource Collection: NonFungibleToken.Collection {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        init() {
            self.ownedNFTs <- {}
        }

        access(NonFungibleToken.Withdraw) fun withdraw(withdrawID: UInt64): @{NonFungibleToken.NFT} {
            return <-(self.ownedNFTs.remove(key: withdrawID) ?? panic("Mug \(withdrawID) is not in this collection"))
        }

        access(all) fun deposit(token: @{NonFungibleToken.NFT}) {
            let mug <- token as! @NFT
            self.ownedNFTs[mug.id] <-! mug
        }

        access(all) view fun getIDs(): [UInt64] {
            return self.ownedNFTs.keys
        }

        access(all) view fun borrowNFT(_ id: UInt64): &{NonFungibleToken.NFT}? {
            return &self.ownedNFTs[id]
        }

        access(all) view fun getSupportedNFTTypes(): {Type: Bool} {
            return {Type<@NFT>(): true}
        }

        access(all) view fun isSupportedNFTType(type: Type): Bool {
            return type == Type<@NFT>()
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) fun buy(motto: String, payment: @Bean.Vault): @NFT {
        pre {
            payment.balance == self.price: "A mug costs \(self.price) beans"
        }
        Burner.burn(<-payment)
        self.sold = self.sold + 1
        emit Sold(id: self.sold, motto: motto)
        return <-create NFT(id: self.sold, motto: motto)
    }

    access(all) fun createEmptyCollection(nftType: Type): @{NonFungibleToken.Collection} {
        return <-create Collection()
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return []
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        return nil
    }

    init(price: UFix64) {
        self.storagePath = /storage/mugs
        self.publicPath = /public/mugs
        self.price = price
        self.sold = 0
    }
}
