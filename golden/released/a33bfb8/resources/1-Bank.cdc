// args: [100]
access(all) contract Bank {
    access(all) event Merged(total: Int)

    access(all) resource Coin {
        access(all) event ResourceDestroyed(value: Int = self.value)
        access(all) var value: Int
        access(all) var notes: [String]

        init(_ value: Int) {
            self.value = value
            self.notes = []
        }

        access(all) fun merge(_ other: @Coin) {
            let more = other.value
            Bank.melt(<-other)
            self.value = self.value + more
            emit Merged(total: self.value)
        }
    }

    access(all) resource Receipt {
        access(all) let coin: &Coin
        init(_ coin: &Coin) { self.coin = coin }
    }

    access(all) attachment Stamp for Coin {
        access(all) let year: Int
        init(year: Int) { self.year = year }
        access(all) fun describe(): String { return "\(base.value) of \(self.year)" }
    }

    access(all) var reserve: @Coin

    access(all) fun mint(_ value: Int): @Coin { return <-create Coin(value) }
    access(all) fun receipt(_ coin: &Coin): @Receipt { return <-create Receipt(coin) }
    access(all) view fun isOpen(): Bool { return true }
    access(all) fun melt(_ coin: @Coin) { destroy coin }

    access(all) fun exchange(_ coin: @Coin): @Coin {
        let old <- self.reserve <- coin
        return <-old
    }

    init(reserve: Int) {
        self.reserve <- create Coin(reserve)
        log(self.account.address)
    }
}
