import Bank from 0x01

access(all) contract Savings {
    access(all) resource Vault: Bank.Provider {
        access(all) fun withdraw(amount: UFix64) { log(amount) }
    }

    access(all) fun spend(_ amount: UFix64) {
        let vault <- create Vault()
        vault.withdraw(amount: amount)
        destroy vault
    }
}
