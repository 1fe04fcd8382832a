import Coin, Lending from 0x01

// Puts up gold, borrows silver, and a minute later pays it back and takes the gold out.
transaction(collateral: UFix64, loan: UFix64) {
    let position: auth(Lending.Manage) &Lending.Position
    let gold: auth(Coin.Withdraw) &{Coin.Vault}
    let silver: auth(Coin.Withdraw) &{Coin.Vault}

    prepare(signer: auth(BorrowValue) &Account) {
        self.position = signer.storage.borrow<auth(Lending.Manage) &Lending.Position>(from: /storage/position)
            ?? panic("no position in \(signer.address)")
        self.gold = signer.storage.borrow<auth(Coin.Withdraw) &{Coin.Vault}>(from: /storage/gold)!
        self.silver = signer.storage.borrow<auth(Coin.Withdraw) &{Coin.Vault}>(from: /storage/silver)!
    }

    execute {
        self.position.supply(from: <-self.gold.withdraw(amount: collateral))
        self.silver.deposit(from: <-self.position.draw(Type<@Coin.Silver>(), amount: loan))
        Lending.wait(seconds: 60)
        self.position.supply(from: <-self.silver.withdraw(amount: loan * 1.0001))
        self.gold.deposit(from: <-self.position.draw(Type<@Coin.Gold>(), amount: collateral))
    }

    post { self.position.health() > 1.5: "the loan must be repaid" }
}
