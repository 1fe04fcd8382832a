import "FlowToken"

/// The price of storage: an account may store in proportion to the FLOW that it holds. Capacities are in megabytes.
access(all) contract FlowStorageFees {
    access(all) event StorageMegaBytesPerReservedFLOWChanged(_ storageMegaBytesPerReservedFLOW: UFix64)
    access(all) event MinimumStorageReservationChanged(_ minimumStorageReservation: UFix64)

    /// Zero, as at the start, makes storage free.
    access(all) var storageMegaBytesPerReservedFLOW: UFix64
    /// An account that holds less has no capacity at all.
    access(all) var minimumStorageReservation: UFix64

    access(all) resource Administrator {
        access(contract) init() {}

        access(all) fun setStorageMegaBytesPerReservedFLOW(_ megabytes: UFix64) {
            if megabytes != FlowStorageFees.storageMegaBytesPerReservedFLOW {
                FlowStorageFees.storageMegaBytesPerReservedFLOW = megabytes
                emit StorageMegaBytesPerReservedFLOWChanged(megabytes)
            }
        }

        access(all) fun setMinimumStorageReservation(_ amount: UFix64) {
            if amount != FlowStorageFees.minimumStorageReservation {
                FlowStorageFees.minimumStorageReservation = amount
                emit MinimumStorageReservationChanged(amount)
            }
        }
    }

    access(all) view fun flowToStorageCapacity(_ amount: UFix64): UFix64 {
        return self.storageMegaBytesPerReservedFLOW.saturatingMultiply(amount)
    }

    access(all) view fun storageCapacityToFlow(_ amount: UFix64): UFix64 {
        return self.storageMegaBytesPerReservedFLOW == 0.0 ? 0.0 : amount / self.storageMegaBytesPerReservedFLOW
    }

    access(all) view fun convertUInt64StorageBytesToUFix64Megabytes(_ storage: UInt64): UFix64 {
        let megabytes = storage / 1_000_000
        if megabytes > UInt64(UFix64.max) {
            return UFix64.max
        }
        return UFix64(megabytes).saturatingAdd(UFix64(storage % 1_000_000) / 1_000_000.0)
    }

    access(all) view fun accountBalanceToAccountStorageCapacity(_ balance: UFix64): UFix64 {
        return balance >= self.minimumStorageReservation ? self.flowToStorageCapacity(balance) : 0.0
    }

    access(all) fun calculateAccountCapacity(_ accountAddress: Address): UFix64 {
        return self.accountBalanceToAccountStorageCapacity(self.balanceOf(accountAddress))
    }

    access(all) fun calculateAccountsCapacity(_ accountAddresses: [Address]): [UFix64] {
        return accountAddresses.map(fun(address: Address): UFix64 {
            return FlowStorageFees.calculateAccountCapacity(address)
        })
    }

    /// The capacities that remain once the payer has paid `maxTxFees`.
    access(all) fun getAccountsCapacityForTransactionStorageCheck(
        accountAddresses: [Address],
        payer: Address,
        maxTxFees: UFix64
    ): [UFix64] {
        return accountAddresses.map(fun(address: Address): UFix64 {
            let balance = FlowStorageFees.balanceOf(address).saturatingSubtract(address == payer ? maxTxFees : 0.0)
            return FlowStorageFees.accountBalanceToAccountStorageCapacity(balance)
        })
    }

    /// The FLOW that the account's storage ties up.
    access(all) view fun defaultTokenReservedBalance(_ accountAddress: Address): UFix64 {
        // Measuring an account is slow, and pointless while storage is free.
        let bytes = self.storageMegaBytesPerReservedFLOW == 0.0 ? 0 as UInt64 : getAccount(accountAddress).storage.used
        let price = self.storageCapacityToFlow(self.convertUInt64StorageBytesToUFix64Megabytes(bytes))
        return price > self.minimumStorageReservation ? price : self.minimumStorageReservation
    }

    access(all) fun defaultTokenAvailableBalance(_ accountAddress: Address): UFix64 {
        return self.balanceOf(accountAddress).saturatingSubtract(self.defaultTokenReservedBalance(accountAddress))
    }

    access(self) view fun balanceOf(_ address: Address): UFix64 {
        return getAccount(address).capabilities.borrow<&FlowToken.Vault>(/public/flowTokenBalance)?.balance ?? 0.0
    }

    init() {
        self.storageMegaBytesPerReservedFLOW = 0.0
        self.minimumStorageReservation = 0.0
        self.account.storage.save(<-create Administrator(), to: /storage/storageFeesAdmin)
    }
}
