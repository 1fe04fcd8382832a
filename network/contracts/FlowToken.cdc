import "FungibleToken"
import "FungibleTokenMetadataViews"
import "MetadataViews"

/// FLOW, the network's own token.
access(all) contract FlowToken: FungibleToken {
    access(all) var totalSupply: UFix64

    access(all) event TokensWithdrawn(amount: UFix64, from: Address?)
    access(all) event TokensDeposited(amount: UFix64, to: Address?)
    access(all) event TokensMinted(amount: UFix64)
    access(all) event MinterCreated(allowedAmount: UFix64)
    access(all) event BurnerCreated()

    access(all) resource Vault: FungibleToken.Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) {
            self.balance = balance
        }

        access(FungibleToken.Withdraw) fun withdraw(amount: UFix64): @{FungibleToken.Vault} {
            self.balance = self.balance - amount
            let holder = self.owner?.address
            if !FlowToken.isStakingAccount(holder) {
                emit TokensWithdrawn(amount: amount, from: holder)
            }
            return <-create Vault(balance: amount)
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            let amount = from.balance
            destroy from
            self.balance = self.balance + amount
            let holder = self.owner?.address
            if !FlowToken.isStakingAccount(holder) {
                emit TokensDeposited(amount: amount, to: holder)
            }
        }

        access(contract) fun burnCallback() {
            FlowToken.totalSupply = FlowToken.totalSupply - self.balance
            self.balance = 0.0
        }

        access(all) view fun isAvailableToWithdraw(amount: UFix64): Bool {
            return self.balance >= amount
        }

        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            return {Type<@Vault>(): true}
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return type == Type<@Vault>()
        }

        access(all) view fun getViews(): [Type] {
            return FlowToken.getContractViews(resourceType: nil)
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            return FlowToken.resolveContractView(resourceType: nil, viewType: view)
        }

        access(all) fun createEmptyVault(): @{FungibleToken.Vault} {
            return <-create Vault(balance: 0.0)
        }
    }

    access(all) resource Administrator {
        access(all) fun createNewMinter(allowedAmount: UFix64): @Minter {
            emit MinterCreated(allowedAmount: allowedAmount)
            return <-create Minter(allowedAmount: allowedAmount)
        }
    }

    access(all) resource Minter {
        /// What is left to mint.
        access(all) var allowedAmount: UFix64

        init(allowedAmount: UFix64) {
            self.allowedAmount = allowedAmount
        }

        access(all) fun mintTokens(amount: UFix64): @Vault {
            pre {
                amount != 0.0: "Cannot mint an amount of zero"
                amount <= self.allowedAmount: "Cannot mint \(amount) with an allowance of \(self.allowedAmount)"
            }
            self.allowedAmount = self.allowedAmount - amount
            FlowToken.totalSupply = FlowToken.totalSupply + amount
            emit TokensMinted(amount: amount)
            return <-create Vault(balance: amount)
        }
    }

    /// Turns an EVM balance back into a vault, with no event and no change of supply. The network does this natively,
    /// so its contract has no such resource. The only one is in the service account, for the `EVM` contract.
    access(all) resource EVMGateway {
        access(all) fun release(amount: UFix64): @Vault {
            return <-create Vault(balance: amount)
        }
    }

    access(all) fun createEmptyVault(vaultType: Type): @Vault {
        return <-create Vault(balance: 0.0)
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return [
            Type<FungibleTokenMetadataViews.FTView>(),
            Type<FungibleTokenMetadataViews.FTDisplay>(),
            Type<FungibleTokenMetadataViews.FTVaultData>(),
            Type<FungibleTokenMetadataViews.TotalSupply>()
        ]
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        switch viewType {
        case Type<FungibleTokenMetadataViews.FTView>():
            return FungibleTokenMetadataViews.FTView(ftDisplay: self.display(), ftVaultData: self.vaultData())
        case Type<FungibleTokenMetadataViews.FTDisplay>():
            return self.display()
        case Type<FungibleTokenMetadataViews.FTVaultData>():
            return self.vaultData()
        case Type<FungibleTokenMetadataViews.TotalSupply>():
            return FungibleTokenMetadataViews.TotalSupply(totalSupply: self.totalSupply)
        default:
            return nil
        }
    }

    access(all) view fun getLogoURI(): String {
        return self.account.storage.copy<String>(from: /storage/flowTokenLogoURI) ?? ""
    }

    access(self) view fun display(): FungibleTokenMetadataViews.FTDisplay {
        let logo = MetadataViews.HTTPFile(url: self.getLogoURI())
        return FungibleTokenMetadataViews.FTDisplay(
            name: "FLOW Network Token",
            symbol: "FLOW",
            description: "The token that pays for transactions, storage and staking on Flow",
            externalURL: MetadataViews.ExternalURL("https://flow.com"),
            logos: MetadataViews.Medias([MetadataViews.Media(file: logo, mediaType: "image/svg+xml")]),
            socials: {"twitter": MetadataViews.ExternalURL("https://twitter.com/flow_blockchain")}
        )
    }

    access(self) view fun vaultData(): FungibleTokenMetadataViews.FTVaultData {
        return FungibleTokenMetadataViews.FTVaultData(
            storagePath: /storage/flowTokenVault,
            receiverPath: /public/flowTokenReceiver,
            metadataPath: /public/flowTokenBalance,
            receiverLinkedType: Type<&{FungibleToken.Receiver, FungibleToken.Vault}>(),
            metadataLinkedType: Type<&{FungibleToken.Balance, FungibleToken.Vault}>(),
            createEmptyVaultFunction: fun(): @{FungibleToken.Vault} {
                return <-FlowToken.createEmptyVault(vaultType: Type<@Vault>())
            }
        )
    }

    /// The accounts that pay staking rewards on Flow's networks emit only the `FungibleToken` events.
    access(contract) view fun isStakingAccount(_ address: Address?): Bool {
        return address == 0x8624b52f9ddcd04a
            || address == 0x9eca2b38b18b5dfe
            || address == 0xf4527793ee68aede
            || address == 0xf8d6e0586b0a20c7
    }

    access(self) fun install(_ vault: @Vault, into account: auth(Storage, Capabilities) &Account) {
        account.storage.save(<-vault, to: /storage/flowTokenVault)
        for path in [/public/flowTokenReceiver, /public/flowTokenBalance] {
            account.capabilities.publish(account.capabilities.storage.issue<&Vault>(/storage/flowTokenVault), at: path)
        }
    }

    // Called by the host

    access(self) fun setUpService(_ service: auth(Storage, Capabilities) &Account) {
        self.install(<-create Vault(balance: self.totalSupply), into: service)
        service.storage.save(<-create Administrator(), to: /storage/flowTokenAdmin)
        service.storage.save(<-create Minter(allowedAmount: 1_000_000_000.0), to: /storage/flowTokenMinter)
        service.storage.save(<-create EVMGateway(), to: /storage/flowTokenEVMGateway)
    }

    access(self) fun setUpAccount(_ account: auth(Storage, Capabilities) &Account) {
        self.install(<-create Vault(balance: 0.0), into: account)
    }

    access(self) fun mint(_ amount: UFix64, to address: Address) {
        let receiver = getAccount(address).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
            ?? panic("Account \(address) has no FLOW vault")
        let minter <- create Minter(allowedAmount: amount)
        receiver.deposit(from: <-minter.mintTokens(amount: amount))
        destroy minter
    }

    access(self) view fun balanceOf(_ address: Address): UFix64 {
        return getAccount(address).capabilities.borrow<&Vault>(/public/flowTokenBalance)?.balance ?? 0.0
    }

    init() {
        // `setUpService` hands this to the service account.
        self.totalSupply = 1_000_000_000.0
        self.setUpAccount(self.account)
    }
}
