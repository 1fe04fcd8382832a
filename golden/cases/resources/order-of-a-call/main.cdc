access(all) resource Vault {
    access(all) var balance: Int

    init(balance: Int) {
        self.balance = balance
    }

    access(all) fun withdraw(amount: Int): @Vault {
        self.balance = self.balance - amount
        return <-create Vault(balance: amount)
    }

    access(all) fun deposit(from: @Vault) {
        self.balance = self.balance + from.balance
        destroy from
    }
}

// The argument could move the receiver, so the receiver is looked at before it and again after it.
access(all) fun pay(vault: &Vault, receiver: &Vault) {
    receiver.deposit(from: <-vault.withdraw(amount: 3))
}

access(all) fun main() {
    let vaults <- [<-create Vault(balance: 10), <-create Vault(balance: 0)]
    pay(vault: &vaults[0] as &Vault, receiver: &vaults[1] as &Vault)
    vaults[0].deposit(from: <-vaults.removeLast())
    log(vaults[0].balance)
    destroy vaults
}
