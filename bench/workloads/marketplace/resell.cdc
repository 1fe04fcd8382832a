import Collectibles, Gallery from 0x01

// The buyer picks an item by its traits and sells it back, so that the state is the same each time.
transaction(ink: String) {
    prepare(seller: auth(Storage) &Account, buyer: auth(Storage) &Account) {
        let stock = seller.capabilities.borrow<&Collectibles.Collection>(/public/prints)!
        var chosen: UInt64 = 0
        var id: UInt64 = 1
        while id <= 10 {
            let item = stock.borrow(id)!
            for trait in item.resolveView(Type<[Collectibles.Trait]>())! as! [Collectibles.Trait] {
                if trait.name == "ink" && trait.value as? String == ink && Collectibles.display(of: item)!.thumbnail.uri().contains(".png") {
                    chosen = id
                }
            }
            id = id + 1
        }

        let sell = fun (from: auth(Storage) &Account, to: &Account, price: UFix64) {
            let provider = from.storage.copy<Capability<auth(Collectibles.Withdraw) &Collectibles.Collection>>(from: /storage/provider)!
            Gallery.list(id: chosen, Gallery.Listing(price: price, seller: provider))
            Gallery.buy(id: chosen, into: to.capabilities.borrow<&Collectibles.Collection>(/public/prints)!)
        }
        sell(seller, buyer, 12.5)
        sell(buyer, seller, 14.0)
    }
}
