/// A token whose whole supply starts in the account that deploys it.
access(all) contract Token {
    /// Lets a reference take tokens out of a vault.
    access(all) entitlement Withdraw

    /// Tokens have left one account for another.
    access(all) event Transferred(amount: UFix64, from: Address?, to: Address)

    /// How many tokens exist.
    access(all) let totalSupply: UFix64

    /// What each account has been sent.
    access(self) let received: @{Address: Vault}

    access(all) resource Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) {
            self.balance = balance
        }

        access(Withdraw) fun transfer(amount: UFix64, to: Address) {
            pre {
                amount <= self.balance: "cannot send \(amount) out of \(self.balance)"
            }
            self.balance = self.balance - amount
            Token.deliver(<-create Vault(balance: amount), to: to)
            emit Transferred(amount: amount, from: self.owner?.address, to: to)
        }

        access(contract) fun deposit(_ other: @Vault) {
            self.balance = self.balance + other.balance
            destroy other
        }
    }

    access(contract) fun deliver(_ vault: @Vault, to: Address) {
        if let earlier <- self.received.remove(key: to) {
            vault.deposit(<-earlier)
        }
        self.received[to] <-! vault
    }

    /// The sum of what has been sent to an account.
    access(all) view fun receivedBy(_ address: Address): UFix64 {
        return self.received[address]?.balance ?? 0.0
    }

    init() {
        self.totalSupply = 1000.0
        self.received <- {}
        self.account.storage.save(<-create Vault(balance: self.totalSupply), to: /storage/token)
    }
}
