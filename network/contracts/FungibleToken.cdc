import "Burner"
import "ViewResolver"

/// The standard for tokens that are counted rather than told apart. Its conditions hold every token to the same
/// arithmetic and emit the same events for all of them.
access(all) contract interface FungibleToken: ViewResolver {
    access(all) entitlement Withdraw

    access(all) event Withdrawn(
        type: String,
        amount: UFix64,
        from: Address?,
        fromUUID: UInt64,
        withdrawnUUID: UInt64,
        balanceAfter: UFix64
    )
    access(all) event Deposited(
        type: String,
        amount: UFix64,
        to: Address?,
        toUUID: UInt64,
        depositedUUID: UInt64,
        balanceAfter: UFix64
    )
    access(all) event Burned(type: String, amount: UFix64, fromUUID: UInt64)

    access(all) resource interface Balance: Burner.Burnable {
        access(all) var balance: UFix64

        access(contract) fun burnCallback() {
            self.balance = 0.0
        }
    }

    /// A source of tokens, which need not hold them itself.
    access(all) resource interface Provider {
        access(all) view fun isAvailableToWithdraw(amount: UFix64): Bool

        access(Withdraw) fun withdraw(amount: UFix64): @{Vault} {
            post {
                result.balance == amount: "A withdrawal of \(amount) gave a vault that holds \(result.balance)"
            }
        }
    }

    /// A destination for tokens, which may take several types or pass them on.
    access(all) resource interface Receiver {
        access(all) fun deposit(from: @{Vault})
        access(all) view fun getSupportedVaultTypes(): {Type: Bool}
        access(all) view fun isSupportedVaultType(type: Type): Bool
    }

    /// An amount of one token.
    access(all) resource interface Vault: Receiver, Provider, Balance, ViewResolver.Resolver, Burner.Burnable {
        access(all) var balance: UFix64

        access(contract) fun burnCallback() {
            pre {
                emit Burned(type: self.getType().identifier, amount: self.balance, fromUUID: self.uuid)
            }
            post {
                self.balance == 0.0: "burnCallback must empty the vault, but left \(self.balance) in it"
            }
        }

        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            return {self.getType(): true}
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return self.getSupportedVaultTypes()[type] == true
        }

        access(Withdraw) fun withdraw(amount: UFix64): @{Vault} {
            pre {
                amount <= self.balance:
                    "The withdrawal (\(amount)) is greater than the balance of the `Vault` (\(self.balance))"
            }
            post {
                result.getType() == self.getType():
                    "A withdrawal from \(self.getType().identifier) gave a \(result.getType().identifier)"
                self.balance == before(self.balance) - amount:
                    "A withdrawal of \(amount) took the balance from \(before(self.balance)) to \(self.balance)"
                emit Withdrawn(
                    type: self.getType().identifier,
                    amount: amount,
                    from: self.owner?.address,
                    fromUUID: self.uuid,
                    withdrawnUUID: result.uuid,
                    balanceAfter: self.balance
                )
            }
        }

        access(all) fun deposit(from: @{Vault}) {
            pre {
                from.getType() == self.getType():
                    "Cannot deposit a \(from.getType().identifier) into a \(self.getType().identifier)"
            }
            post {
                self.balance == before(self.balance + from.balance):
                    "A deposit of \(before(from.balance)) left the wrong balance, \(self.balance)"
                emit Deposited(
                    type: self.getType().identifier,
                    amount: before(from.balance),
                    to: self.owner?.address,
                    toUUID: self.uuid,
                    depositedUUID: before(from.uuid),
                    balanceAfter: self.balance
                )
            }
        }

        access(all) fun createEmptyVault(): @{Vault} {
            post {
                result.balance == 0.0: "createEmptyVault gave a vault that holds \(result.balance)"
                result.getType() == self.getType():
                    "createEmptyVault of \(self.getType().identifier) gave a \(result.getType().identifier)"
            }
        }
    }

    access(all) fun createEmptyVault(vaultType: Type): @{Vault} {
        post {
            result.balance == 0.0: "createEmptyVault gave a vault that holds \(result.balance)"
            result.getType() == vaultType:
                "createEmptyVault for \(vaultType.identifier) gave a \(result.getType().identifier)"
        }
    }
}
