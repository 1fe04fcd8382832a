// A token in the manner of Flow's standard: conditions and events stand in the interfaces.
access(all) contract Coin {
    access(all) entitlement Withdraw

    access(all) event Withdrawn(amount: UFix64, from: Address?, balanceAfter: UFix64)
    access(all) event Deposited(amount: UFix64, to: Address?, balanceAfter: UFix64)

    access(all) resource interface Receiver {
        access(all) fun deposit(from: @{Vault})
    }

    access(all) resource interface Vault: Receiver {
        access(all) var balance: UFix64

        access(Withdraw) fun withdraw(amount: UFix64): @{Vault} {
            pre { self.balance >= amount: "cannot withdraw ".concat(amount.toString()) }
            post {
                result.getType() == self.getType(): "the vault must be of the same type"
                result.balance == amount && self.balance == before(self.balance) - amount: "the balances must add up"
            }
        }

        access(all) fun deposit(from: @{Vault}) {
            pre { from.isInstance(self.getType()): "cannot deposit ".concat(from.getType().identifier) }
            post { self.balance == before(self.balance) + before(from.balance): "the balances must add up" }
        }
    }

    access(all) resource Gold: Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) { self.balance = balance }

        access(Withdraw) fun withdraw(amount: UFix64): @{Vault} {
            self.balance = self.balance - amount
            if let owner = self.owner { emit Withdrawn(amount: amount, from: owner.address, balanceAfter: self.balance) }
            return <-create Gold(balance: amount)
        }

        access(all) fun deposit(from: @{Vault}) {
            let vault <- from as! @Gold
            self.balance = self.balance + vault.balance
            if let owner = self.owner { emit Deposited(amount: vault.balance, to: owner.address, balanceAfter: self.balance) }
            destroy vault
        }
    }

    access(all) resource Silver: Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) { self.balance = balance }

        access(Withdraw) fun withdraw(amount: UFix64): @{Vault} {
            self.balance = self.balance - amount
            return <-create Silver(balance: amount)
        }

        access(all) fun deposit(from: @{Vault}) {
            self.balance = self.balance + from.balance
            destroy from
        }
    }

    access(all) fun mint(_ type: Type, amount: UFix64): @{Vault} {
        switch type {
        case Type<@Gold>(): return <-create Gold(balance: amount)
        case Type<@Silver>(): return <-create Silver(balance: amount)
        }
        panic("unknown token \(type.identifier)")
    }

    access(all) fun setUp(_ account: auth(SaveValue, Capabilities) &Account) {
        account.storage.save(<-create Gold(balance: 10_000_000.0), to: /storage/gold)
        account.storage.save(<-create Silver(balance: 10_000_000.0), to: /storage/silver)
        account.capabilities.publish(account.capabilities.storage.issue<&Gold>(/storage/gold), at: /public/gold)
    }
}
