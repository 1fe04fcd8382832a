import "FlowStorageFees"
import "FlowToken"
import "FungibleToken"

/// Prices transactions, and keeps the fees that were paid.
access(all) contract FlowFees {
    access(all) event TokensDeposited(amount: UFix64)
    access(all) event TokensWithdrawn(amount: UFix64)
    access(all) event FeesDeducted(amount: UFix64, inclusionEffort: UFix64, executionEffort: UFix64)
    access(all) event FeeParametersChanged(
        surgeFactor: UFix64,
        inclusionEffortCost: UFix64,
        executionEffortCost: UFix64
    )
    access(all) event ChildFeeAccountsChanged(addresses: [Address])

    access(self) var vault: @FlowToken.Vault
    access(self) var parameters: FeeParameters
    /// The network spreads fees over these so that transactions can run in parallel. Here every fee goes to `vault`,
    /// but what is sent to a child still counts.
    access(self) let children: [Capability<auth(BorrowValue) &Account>]

    access(all) struct FeeParameters {
        access(all) var surgeFactor: UFix64
        access(all) var inclusionEffortCost: UFix64
        access(all) var executionEffortCost: UFix64

        init(surgeFactor: UFix64, inclusionEffortCost: UFix64, executionEffortCost: UFix64) {
            self.surgeFactor = surgeFactor
            self.inclusionEffortCost = inclusionEffortCost
            self.executionEffortCost = executionEffortCost
        }
    }

    access(all) struct VerifyPayerBalanceResult {
        access(all) let canExecuteTransaction: Bool
        access(all) let requiredBalance: UFix64
        access(all) let maximumTransactionFees: UFix64

        init(canExecuteTransaction: Bool, requiredBalance: UFix64, maximumTransactionFees: UFix64) {
            self.canExecuteTransaction = canExecuteTransaction
            self.requiredBalance = requiredBalance
            self.maximumTransactionFees = maximumTransactionFees
        }
    }

    access(all) resource Administrator {
        access(all) fun withdrawTokensFromFeeVault(amount: UFix64): @{FungibleToken.Vault} {
            let tokens <- FlowFees.vault.withdraw(amount: FlowFees.smaller(amount, FlowFees.vault.balance))
            for capability in FlowFees.children {
                if tokens.balance < amount {
                    let child = capability.borrow()!
                    let share = FlowFees.smaller(amount - tokens.balance, child.availableBalance)
                    tokens.deposit(from: <-FlowFees.vaultOf(child).withdraw(amount: share))
                }
            }
            assert(tokens.balance == amount, message: "Cannot withdraw \(amount) from fees of \(tokens.balance)")
            emit TokensWithdrawn(amount: amount)
            return <-tokens
        }

        access(all) fun setFeeParameters(
            surgeFactor: UFix64,
            inclusionEffortCost: UFix64,
            executionEffortCost: UFix64
        ) {
            FlowFees.parameters = FeeParameters(
                surgeFactor: surgeFactor,
                inclusionEffortCost: inclusionEffortCost,
                executionEffortCost: executionEffortCost
            )
            emit FeeParametersChanged(
                surgeFactor: surgeFactor,
                inclusionEffortCost: inclusionEffortCost,
                executionEffortCost: executionEffortCost
            )
        }

        access(all) fun setFeeSurgeFactor(_ surgeFactor: UFix64) {
            self.setFeeParameters(
                surgeFactor: surgeFactor,
                inclusionEffortCost: FlowFees.parameters.inclusionEffortCost,
                executionEffortCost: FlowFees.parameters.executionEffortCost
            )
        }

        access(all) fun createChildFeeAccounts(count: Int, payer: auth(BorrowValue | Storage) &Account) {
            pre {
                count > 0: "Cannot create \(count) child fee accounts"
            }
            let total = FlowFees.children.length + count
            while FlowFees.children.length < total {
                let child = Account(payer: payer)
                FlowFees.children.append(child.capabilities.account.issue<auth(BorrowValue) &Account>())
            }
            emit ChildFeeAccountsChanged(addresses: FlowFees.childAddresses())
        }
    }

    access(all) view fun getFeeParameters(): FeeParameters {
        return self.parameters
    }

    access(all) view fun computeFees(inclusionEffort: UFix64, executionEffort: UFix64): UFix64 {
        let inclusion = inclusionEffort * self.parameters.inclusionEffortCost
        let execution = executionEffort * self.parameters.executionEffortCost
        return (inclusion + execution) * self.parameters.surgeFactor
    }

    access(all) fun deposit(from: @{FungibleToken.Vault}) {
        let amount = from.balance
        self.vault.deposit(from: <-from)
        emit TokensDeposited(amount: amount)
    }

    access(all) fun getFeeBalance(): UFix64 {
        var total = self.vault.balance
        for address in self.childAddresses() {
            total = total + getAccount(address).availableBalance
        }
        return total
    }

    access(all) fun getFeeReceiverAddresses(): [Address] {
        return [self.account.address].concat(self.childAddresses())
    }

    /// A payer may send a transaction as long as it covers its own storage, whatever the fee.
    access(all) fun verifyPayersBalanceForTransactionExecution(
        _ payerAcct: auth(BorrowValue) &Account,
        inclusionEffort: UFix64,
        maxExecutionEffort: UFix64
    ): VerifyPayerBalanceResult {
        let reserved = FlowStorageFees.defaultTokenReservedBalance(payerAcct.address)
        let balance = payerAcct.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)?.balance ?? 0.0
        let fees = self.computeFees(inclusionEffort: inclusionEffort, executionEffort: maxExecutionEffort)
        return VerifyPayerBalanceResult(
            canExecuteTransaction: balance >= reserved,
            requiredBalance: reserved,
            maximumTransactionFees: fees
        )
    }

    /// Takes the fee, or all that the account has if that is less.
    access(all) fun deductTransactionFee(
        _ acct: auth(BorrowValue) &Account,
        inclusionEffort: UFix64,
        executionEffort: UFix64
    ) {
        let fee = self.computeFees(inclusionEffort: inclusionEffort, executionEffort: executionEffort)
        if fee > 0.0 {
            let source = self.vaultOf(acct)
            let amount = self.smaller(fee, source.balance)
            self.vault.deposit(from: <-source.withdraw(amount: amount))
            emit FeesDeducted(amount: amount, inclusionEffort: inclusionEffort, executionEffort: executionEffort)
        }
    }

    access(self) fun childAddresses(): [Address] {
        return self.children.map(fun(child: Capability<auth(BorrowValue) &Account>): Address {
            return child.address
        })
    }

    access(self) view fun vaultOf(_ acct: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault {
        return acct.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("Account \(acct.address) has no FLOW vault")
    }

    access(self) view fun smaller(_ first: UFix64, _ second: UFix64): UFix64 {
        return first < second ? first : second
    }

    // Called by the host

    access(self) fun setUpService(_ service: auth(Storage, Capabilities) &Account) {
        service.storage.save(<-create Administrator(), to: /storage/flowFeesAdmin)
    }

    init() {
        self.vault <- FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>())
        self.parameters = FeeParameters(surgeFactor: 1.0, inclusionEffortCost: 0.00001, executionEffortCost: 0.0)
        self.children = []
    }
}
