import "FlowFees"
import "FlowStorageFees"
import "FlowToken"
import "FungibleToken"

/// Who may create accounts, what that costs, and the FLOW vault that every account starts with.
access(all) contract FlowServiceAccount {
    access(all) event TransactionFeeUpdated(newFee: UFix64)
    access(all) event AccountCreationFeeUpdated(newFee: UFix64)
    access(all) event AccountCreatorAdded(accountCreator: Address)
    access(all) event AccountCreatorRemoved(accountCreator: Address)
    access(all) event IsAccountCreationRestrictedUpdated(isRestricted: Bool)

    access(all) var transactionFee: UFix64
    access(all) var accountCreationFee: UFix64
    access(contract) var accountCreators: {Address: Bool}

    access(all) resource Administrator {
        access(all) fun setTransactionFee(_ newFee: UFix64) {
            if FlowServiceAccount.transactionFee != newFee {
                FlowServiceAccount.transactionFee = newFee
                emit TransactionFeeUpdated(newFee: newFee)
            }
        }

        access(all) fun setAccountCreationFee(_ newFee: UFix64) {
            if FlowServiceAccount.accountCreationFee != newFee {
                FlowServiceAccount.accountCreationFee = newFee
                emit AccountCreationFeeUpdated(newFee: newFee)
            }
        }

        access(all) fun addAccountCreator(_ accountCreator: Address) {
            if FlowServiceAccount.accountCreators.insert(key: accountCreator, true) == nil {
                emit AccountCreatorAdded(accountCreator: accountCreator)
            }
        }

        access(all) fun removeAccountCreator(_ accountCreator: Address) {
            if FlowServiceAccount.accountCreators.remove(key: accountCreator) != nil {
                emit AccountCreatorRemoved(accountCreator: accountCreator)
            }
        }

        access(all) fun setIsAccountCreationRestricted(_ enabled: Bool) {
            if FlowServiceAccount.isAccountCreationRestricted() != enabled {
                FlowServiceAccount.account.storage.load<Bool>(from: /storage/isAccountCreationRestricted)
                FlowServiceAccount.account.storage.save(enabled, to: /storage/isAccountCreationRestricted)
                emit IsAccountCreationRestrictedUpdated(isRestricted: enabled)
            }
        }
    }

    /// Charges the payer and gives the new account its vault, which receives the minimum reservation out of the fee.
    /// The host calls this for every `Account(payer:)`. Amounts of zero move too, so the events are always the same.
    access(all) fun setupNewAccount(
        newAccount: auth(SaveValue, BorrowValue, Capabilities) &Account,
        payer: auth(BorrowValue) &Account
    ) {
        pre {
            self.isAccountCreator(payer.address): "Account \(payer.address) may not create accounts"
            self.accountCreationFee >= FlowStorageFees.minimumStorageReservation:
                "The account creation fee does not cover the minimum storage reservation"
        }
        let fee <- self.defaultTokenVault(payer).withdraw(amount: self.accountCreationFee)
        let reservation <- fee.withdraw(amount: FlowStorageFees.minimumStorageReservation)
        FlowFees.deposit(from: <-fee)
        self.initDefaultToken(newAccount)
        self.defaultTokenVault(newAccount).deposit(from: <-reservation)
    }

    access(all) fun initDefaultToken(_ acct: auth(SaveValue, Capabilities) &Account) {
        let home = /storage/flowTokenVault
        acct.storage.save(<-FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>()), to: home)
        for path in [/public/flowTokenReceiver, /public/flowTokenBalance] {
            acct.capabilities.publish(acct.capabilities.storage.issue<&FlowToken.Vault>(home), at: path)
        }
    }

    access(all) view fun defaultTokenBalance(_ acct: &Account): UFix64 {
        return acct.capabilities.borrow<&FlowToken.Vault>(/public/flowTokenBalance)?.balance ?? 0.0
    }

    access(all) view fun defaultTokenVault(
        _ acct: auth(BorrowValue) &Account
    ): auth(FungibleToken.Withdraw) &FlowToken.Vault {
        return acct.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("Account \(acct.address) has no FLOW vault")
    }

    /// Takes the flat `transactionFee`, or all that the account has if that is less.
    access(all) fun deductTransactionFee(_ acct: auth(BorrowValue) &Account) {
        if self.transactionFee > 0.0 {
            let source = self.defaultTokenVault(acct)
            let amount = source.balance < self.transactionFee ? source.balance : self.transactionFee
            FlowFees.deposit(from: <-source.withdraw(amount: amount))
        }
    }

    access(all) view fun isAccountCreationRestricted(): Bool {
        return self.account.storage.copy<Bool>(from: /storage/isAccountCreationRestricted) == true
    }

    access(all) view fun isAccountCreator(_ address: Address): Bool {
        return self.accountCreators.containsKey(address) || !self.isAccountCreationRestricted()
    }

    access(all) view fun getAccountCreators(): [Address] {
        return self.accountCreators.keys
    }

    access(all) view fun getExecutionEffortWeights(): {UInt64: UInt64} {
        panic("Reading the network's execution effort weights is not supported by cadence-js")
    }

    access(all) view fun getExecutionMemoryWeights(): {UInt64: UInt64} {
        panic("Reading the network's execution memory weights is not supported by cadence-js")
    }

    access(all) view fun getExecutionMemoryLimit(): UInt64 {
        return UInt64(UInt32.max)
    }

    init() {
        self.transactionFee = 0.0
        self.accountCreationFee = 0.0
        self.accountCreators = {self.account.address: true}
        self.account.storage.save(<-create Administrator(), to: /storage/flowServiceAdmin)
    }
}
