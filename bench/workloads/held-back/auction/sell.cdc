import Auctions, Coin from 0x01

// An agent sells a deed with a capability that lasts for the one sale. The owner bids last, so that the deed comes home.
transaction(reserve: UFix64) {
    prepare(owner: auth(BorrowValue, Capabilities, Inbox) &Account, agent: auth(BorrowValue, Inbox) &Account, rival: auth(BorrowValue) &Account) {
        let mandate = owner.capabilities.storage.issue<auth(Auctions.Sell) &Auctions.House>(/storage/house)
        let controller = owner.capabilities.storage.getController(byCapabilityID: mandate.id)!
        controller.setTag("for the agent at \(agent.address)")
        owner.inbox.publish(mandate, name: "mandate", recipient: agent.address)

        let house = agent.inbox.claim<auth(Auctions.Sell) &Auctions.House>("mandate", provider: owner.address)!.borrow()!
        let id = house.open(reserve: reserve, cuts: [
            Auctions.Cut(label: "owner", share: 0.95, receiver: owner.capabilities.get<&{Coin.Receiver}>(/public/gold)),
            Auctions.Cut(label: "agent", share: 0.05, receiver: agent.capabilities.get<&{Coin.Receiver}>(/public/gold))
        ])

        let lot = getAccount(owner.address).capabilities.borrow<&Auctions.House>(/public/house)!.borrowLot(id)!
        let bidders: [auth(BorrowValue) &Account] = [rival, agent, rival, owner]
        for bidder in bidders {
            let vault = bidder.storage.borrow<auth(Coin.Withdraw) &Coin.Gold>(from: /storage/gold)!
            lot.bid(
                funds: <-vault.withdraw(amount: lot.minimumBid()),
                refund: bidder.capabilities.get<&{Coin.Receiver}>(/public/gold),
                delivery: bidder.capabilities.get<&{Auctions.DeedReceiver}>(/public/house)
            )
        }

        house.close(id)
        controller.delete()
        assert(!mandate.check(), message: "the mandate must have ended")
    }
}
