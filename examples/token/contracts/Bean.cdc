import "FungibleToken"

/// A fungible token. The contract's account holds the only minter.
access(all) contract Bean: FungibleToken {
    access(all) event Minted(amount: UFix64)

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath
    access(all) let minterPath: StoragePath
    access(all) var totalSupply: UFix64

    access(all) resource Vault: FungibleToken.Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) {
            self.balance = balance
        }

        access(FungibleToken.Withdraw) fun withdraw(amount: UFix64): @{FungibleToken.Vault} {
            self.balance = self.balance - amount
            return <-create Vault(balance: amount)
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            self.balance = self.balance + from.balance
            destroy from
        }

        /// `Burner.burn` calls it before it destroys the vault.
        access(contract) fun burnCallback() {
            Bean.totalSupply = Bean.totalSupply - self.balance
            self.balance = 0.0
        }

        access(all) view fun isAvailableToWithdraw(amount: UFix64): Bool {
            return amount <= self.balance
        }

        access(all) fun createEmptyVault(): @{FungibleToken.Vault} {
            return <-create Vault(balance: 0.0)
        }

        access(all) view fun getViews(): [Type] {
            return []
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            return nil
        }
    }

    access(all) resource Minter {
        access(all) fun mint(amount: UFix64): @Vault {
            Bean.totalSupply = Bean.totalSupply + amount
            emit Minted(amount: amount)
            return <-create Vault(balance: amount)
        }
    }

    access(all) fun createEmptyVault(vaultType: Type): @{FungibleToken.Vault} {
        return <-create Vault(balance: 0.0)
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return []
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        return nil
    }

    init() {
        self.storagePath = /storage/beans
        self.publicPath = /public/beans
        self.minterPath = /storage/beanMinter
        self.totalSupply = 0.0
        self.account.storage.save(<-create Minter(), to: self.minterPath)
    }
}
