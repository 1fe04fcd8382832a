import Coin from 0x01

// English auctions. The item and the leading bid wait in escrow, and capabilities say where each goes afterwards.
access(all) contract Auctions {
    access(all) entitlement Sell

    access(all) event Opened(id: UInt64, title: String, reserve: UFix64)
    access(all) event BidPlaced(id: UInt64, bidder: Address, amount: UFix64)
    access(all) event Settled(id: UInt64, winner: Address?, price: UFix64, payouts: {String: UFix64})

    access(all) resource Deed {
        access(all) let title: String

        init(title: String) { self.title = title }
    }

    access(all) resource interface DeedReceiver {
        access(all) fun accept(_ deed: @Deed)
    }

    access(all) struct Cut {
        access(all) let label: String
        access(all) let share: UFix64
        access(all) let receiver: Capability<&{Coin.Receiver}>

        init(label: String, share: UFix64, receiver: Capability<&{Coin.Receiver}>) {
            pre { receiver.check(): "the receiver of \(label) cannot be borrowed" }
            self.label = label
            self.share = share
            self.receiver = receiver
        }
    }

    access(all) resource Bid {
        access(all) event ResourceDestroyed(amount: UFix64 = self.amount)

        access(all) let amount: UFix64
        access(all) let refund: Capability<&{Coin.Receiver}>
        access(all) let delivery: Capability<&{DeedReceiver}>
        access(self) let funds: @{Coin.Vault}

        init(funds: @{Coin.Vault}, refund: Capability<&{Coin.Receiver}>, delivery: Capability<&{DeedReceiver}>) {
            pre { refund.check() && delivery.check(): "the bidder must be able to receive" }
            self.amount = funds.balance
            self.refund = refund
            self.delivery = delivery
            self.funds <- funds
        }

        access(contract) fun pay(_ amount: UFix64, to receiver: Capability<&{Coin.Receiver}>) {
            receiver.borrow()!.deposit(from: <-self.funds.withdraw(amount: amount))
        }
    }

    access(all) resource Lot {
        access(all) let id: UInt64
        access(all) let reserve: UFix64
        access(all) let cuts: [Cut]
        access(all) let bidders: [Address]
        access(self) var deed: @Deed?
        access(self) var leading: @Bid?

        init(deed: @Deed, reserve: UFix64, cuts: [Cut]) {
            Auctions.opened = Auctions.opened + 1
            self.id = Auctions.opened
            emit Opened(id: self.id, title: deed.title, reserve: reserve)
            self.reserve = reserve
            self.cuts = cuts
            self.bidders = []
            self.deed <- deed
            self.leading <- nil
        }

        access(all) view fun minimumBid(): UFix64 {
            if let amount = self.leading?.amount { return amount * 1.05 }
            return self.reserve
        }

        access(all) fun bid(funds: @{Coin.Vault}, refund: Capability<&{Coin.Receiver}>, delivery: Capability<&{DeedReceiver}>) {
            pre { funds.balance >= self.minimumBid(): "bid at least \(self.minimumBid())" }
            emit BidPlaced(id: self.id, bidder: refund.address, amount: funds.balance)
            if !self.bidders.contains(refund.address) { self.bidders.append(refund.address) }
            if let beaten <- self.leading <- create Bid(funds: <-funds, refund: refund, delivery: delivery) {
                beaten.pay(beaten.amount, to: beaten.refund)
                destroy beaten
            }
        }

        access(contract) fun settle() {
            let leading <- self.leading <- nil
            let winner <- leading ?? panic("lot \(self.id) has no bid")
            let payouts: {String: UFix64} = {}
            for cut in self.cuts {
                payouts[cut.label] = winner.amount * cut.share
                winner.pay(payouts[cut.label]!, to: cut.receiver)
            }
            let deed <- self.deed <- nil
            winner.delivery.borrow()!.accept(<-deed!)
            emit Settled(id: self.id, winner: winner.delivery.address, price: winner.amount, payouts: payouts)
            destroy winner
        }
    }

    access(all) resource House: DeedReceiver {
        access(self) let deeds: @[Deed]
        access(self) let lots: @{UInt64: Lot}

        init(deeds: @[Deed]) {
            self.deeds <- deeds
            self.lots <- {}
        }

        access(all) fun accept(_ deed: @Deed) { self.deeds.append(<-deed) }

        access(all) view fun borrowLot(_ id: UInt64): &Lot? { return &self.lots[id] }

        access(Sell) fun open(reserve: UFix64, cuts: [Cut]): UInt64 {
            let lot <- create Lot(deed: <-self.deeds.removeFirst(), reserve: reserve, cuts: cuts)
            let id = lot.id
            self.lots[id] <-! lot
            return id
        }

        access(Sell) fun close(_ id: UInt64) {
            let lot <- self.lots.remove(key: id) ?? panic("no lot \(id)")
            lot.settle()
            destroy lot
        }
    }

    access(contract) var opened: UInt64

    access(all) fun setUp(_ account: auth(SaveValue, Capabilities) &Account) {
        let deeds: @[Deed] <- []
        for plot in InclusiveRange(1, 20) { deeds.append(<-create Deed(title: "Plot \(plot)")) }
        account.storage.save(<-create House(deeds: <-deeds), to: /storage/house)
        account.capabilities.publish(account.capabilities.storage.issue<&House>(/storage/house), at: /public/house)
    }

    init() { self.opened = 0 }
}
