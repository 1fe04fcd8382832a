// Interfaces and views in the manner of Flow's NFT standards.
access(all) contract Collectibles {
    access(all) entitlement Withdraw

    access(all) event Moved(type: String, id: UInt64, to: Address?)

    access(all) struct interface File {
        access(all) view fun uri(): String
    }

    access(all) struct HostedFile: File {
        access(all) let host: String
        access(all) let path: String

        view init(host: String, path: String) {
            self.host = host
            self.path = path
        }

        access(all) view fun uri(): String { return "https://\(self.host)/\(self.path)" }
    }

    access(all) struct Display {
        access(all) let name: String
        access(all) let thumbnail: {File}

        view init(name: String, thumbnail: {File}) {
            self.name = name
            self.thumbnail = thumbnail
        }
    }

    access(all) struct Royalty {
        access(all) let receiver: Address
        access(all) let cut: UFix64

        view init(receiver: Address, cut: UFix64) {
            pre { cut <= 1.0: "a cut cannot exceed the price" }
            self.receiver = receiver
            self.cut = cut
        }
    }

    access(all) struct Trait {
        access(all) let name: String
        access(all) let value: AnyStruct

        view init(name: String, value: AnyStruct) {
            self.name = name
            self.value = value
        }
    }

    access(all) resource interface Item {
        access(all) let id: UInt64
        access(all) fun resolveView(_ view: Type): AnyStruct?
    }

    access(all) resource Collection {
        access(self) let items: @{UInt64: {Item}}

        init() { self.items <- {} }

        access(all) view fun borrow(_ id: UInt64): &{Item}? { return &self.items[id] }

        access(all) fun deposit(_ item: @{Item}) {
            emit Moved(type: item.getType().identifier, id: item.id, to: self.owner?.address)
            self.items[item.id] <-! item
        }

        access(Withdraw) fun withdraw(_ id: UInt64): @{Item} {
            post { result.id == id: "the wrong item was withdrawn" }
            return <-(self.items.remove(key: id) ?? panic("no item \(id)"))
        }
    }

    access(all) fun createCollection(): @Collection { return <-create Collection() }

    access(all) fun display(of item: &{Item}): Display? {
        if let view = item.resolveView(Type<Display>()) {
            return view as? Display
        }
        return nil
    }
}
