access(all) entitlement Manage

access(all) entitlement mapping Stocking {
    include Identity
    Manage -> Insert
}

access(all) struct Shop {
    access(mapping Stocking) let shelf: [String]

    init() {
        self.shelf = []
    }
}

access(all) fun main() {
    let shop = Shop()
    let manager = &shop as auth(Manage) &Shop
    manager.shelf.append("tea")
    log(shop.shelf)
}
