access(all) struct Order {
    access(all) var size: Int

    init(size: Int) {
        self.size = size
    }

    access(all) fun fill() {
        self.size = 0
    }
}

access(all) resource Book {
    access(self) let orders: [Order]
    access(self) var total: Int

    init() {
        self.orders = [Order(size: 2), Order(size: 3)]
        self.total = 0
    }

    // Nothing here can change an order, so none is copied.
    access(all) fun measure(): Int {
        for order in self.orders {
            self.total = self.total + order.size
        }
        let first = self.orders[0]
        return self.total + first.size
    }

    // `first` is read after the order has changed, so it is a copy.
    access(all) fun fillFirst(): Int {
        let first = self.orders[0]
        self.orders[0].fill()
        return first.size
    }
}

access(all) fun main(): [Int] {
    let book <- create Book()
    let sizes = [book.measure(), book.fillFirst()]
    destroy book
    return sizes
}
