import Collectibles from 0x01

// An NFT, and the shop that sells it.
access(all) contract Gallery {
    access(all) event Sold(id: UInt64, name: String, price: UFix64)

    access(self) let credit: {Address: UFix64}
    access(self) let listings: {UInt64: Listing}

    access(all) resource Print: Collectibles.Item {
        access(all) let id: UInt64
        access(self) let attributes: {String: AnyStruct}

        init(id: UInt64) {
            self.id = id
            self.attributes = {"edition": id % 50, "framed": id % 3 == 0, "ink": ["sepia", "indigo", "carmine"][id % 3]}
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            switch view {
                case Type<Collectibles.Display>():
                    return Collectibles.Display(
                        name: "Print #\(self.id)",
                        thumbnail: Collectibles.HostedFile(host: "example.com", path: self.id.toString().concat(".png"))
                    )
                case Type<[Collectibles.Royalty]>():
                    return [Collectibles.Royalty(receiver: 0x01, cut: 0.025), Collectibles.Royalty(receiver: 0x04, cut: 0.05)]
                case Type<[Collectibles.Trait]>():
                    let traits: [Collectibles.Trait] = []
                    for name in self.attributes.keys {
                        traits.append(Collectibles.Trait(name: name, value: self.attributes[name]!))
                    }
                    return traits
            }
            return nil
        }
    }

    access(all) struct Listing {
        access(all) let price: UFix64
        access(contract) let seller: Capability<auth(Collectibles.Withdraw) &Collectibles.Collection>

        init(price: UFix64, seller: Capability<auth(Collectibles.Withdraw) &Collectibles.Collection>) {
            pre { seller.check(): "the seller's collection is gone" }
            self.price = price
            self.seller = seller
        }
    }

    access(all) fun list(id: UInt64, _ listing: Listing) { self.listings[id] = listing }

    access(all) fun buy(id: UInt64, into: &Collectibles.Collection) {
        let listing = self.listings.remove(key: id) ?? panic("item \(id) is not for sale")
        let item <- listing.seller.borrow()!.withdraw(id)
        var rest = listing.price
        for royalty in item.resolveView(Type<[Collectibles.Royalty]>())! as! [Collectibles.Royalty] {
            self.pay(royalty.receiver, listing.price * royalty.cut)
            rest = rest - listing.price * royalty.cut
        }
        self.pay(listing.seller.address, rest)
        emit Sold(id: id, name: Collectibles.display(of: &item as &{Collectibles.Item})?.name ?? "", price: listing.price)
        into.deposit(<-item)
    }

    access(self) fun pay(_ receiver: Address, _ amount: UFix64) {
        self.credit[receiver] = (self.credit[receiver] ?? 0.0) + amount
    }

    access(all) fun setUp(_ account: auth(Storage, Capabilities) &Account, firstID: UInt64, count: UInt64) {
        let collection <- Collectibles.createCollection()
        for id in InclusiveRange(firstID, firstID + count - 1) {
            collection.deposit(<-create Print(id: id))
        }
        account.storage.save(<-collection, to: /storage/prints)
        let issuer = account.capabilities.storage
        account.capabilities.publish(issuer.issue<&Collectibles.Collection>(/storage/prints), at: /public/prints)
        account.storage.save(issuer.issue<auth(Collectibles.Withdraw) &Collectibles.Collection>(/storage/prints), to: /storage/provider)
    }

    init() {
        self.credit = {}
        self.listings = {}
    }
}
