import "FungibleToken"

/// One receiver for many tokens: a switchboard passes each deposit on to the receiver registered for its type.
access(all) contract FungibleTokenSwitchboard {
    access(all) let StoragePath: StoragePath
    access(all) let PublicPath: PublicPath
    access(all) let ReceiverPublicPath: PublicPath

    access(all) entitlement Owner

    access(all) event VaultCapabilityAdded(type: Type, switchboardOwner: Address?, capabilityOwner: Address?)
    access(all) event VaultCapabilityRemoved(type: Type, switchboardOwner: Address?, capabilityOwner: Address?)
    access(all) event NotCompletedDeposit(type: Type, amount: UFix64, switchboardOwner: Address?)

    access(all) resource interface SwitchboardPublic {
        access(all) view fun getVaultTypesWithAddress(): {Type: Address}
        access(all) view fun getSupportedVaultTypes(): {Type: Bool}
        access(all) view fun isSupportedVaultType(type: Type): Bool
        access(all) fun deposit(from: @{FungibleToken.Vault})
        access(all) fun safeDeposit(from: @{FungibleToken.Vault}): @{FungibleToken.Vault}?
        access(all) view fun safeBorrowByType(type: Type): &{FungibleToken.Receiver}?
    }

    access(all) resource Switchboard: FungibleToken.Receiver, SwitchboardPublic {
        access(contract) var receiverCapabilities: {Type: Capability<&{FungibleToken.Receiver}>}

        init() {
            self.receiverCapabilities = {}
        }

        /// Registers a receiver under its own type, which must not be taken.
        access(Owner) fun addNewVault(capability: Capability<&{FungibleToken.Receiver}>) {
            let type = self.targetType(of: capability)
            if self.receiverCapabilities.containsKey(type) {
                panic("The switchboard already has a receiver for \(type.identifier)")
            }
            self.register(capability, under: type)
        }

        /// Skips paths that hold no receiver, and types that are taken.
        access(Owner) fun addNewVaultsByPath(paths: [PublicPath], address: Address) {
            for path in paths {
                let capability = getAccount(address).capabilities.get<&{FungibleToken.Receiver}>(path)
                if capability.check() && !self.receiverCapabilities.containsKey(self.targetType(of: capability)) {
                    self.addNewVault(capability: capability)
                }
            }
        }

        /// Registers a receiver, such as a forwarder, for another type than its own. Replaces any that was there.
        access(Owner) fun addNewVaultWrapper(capability: Capability<&{FungibleToken.Receiver}>, type: Type) {
            pre {
                capability.check(): "The capability does not lead to a token receiver"
            }
            self.register(capability, under: type)
        }

        /// Skips paths that hold no receiver.
        access(Owner) fun addNewVaultWrappersByPath(paths: [PublicPath], types: [Type], address: Address) {
            pre {
                paths.length == types.length: "Got \(paths.length) paths for \(types.length) types"
            }
            for index, type in types {
                let capability = getAccount(address).capabilities.get<&{FungibleToken.Receiver}>(paths[index])
                if capability.check() {
                    self.register(capability, under: type)
                }
            }
        }

        access(Owner) fun removeVault(capability: Capability<&{FungibleToken.Receiver}>) {
            let type = self.targetType(of: capability)
            self.receiverCapabilities[type] = nil
            emit VaultCapabilityRemoved(
                type: type,
                switchboardOwner: self.owner?.address,
                capabilityOwner: capability.address
            )
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            let receiver = self.safeBorrowByType(type: from.getType())
                ?? panic("The switchboard has no working receiver for \(from.getType().identifier)")
            receiver.deposit(from: <-from)
        }

        /// Hands the tokens back where `deposit` would fail for want of a receiver.
        access(all) fun safeDeposit(from: @{FungibleToken.Vault}): @{FungibleToken.Vault}? {
            if let receiver = self.safeBorrowByType(type: from.getType()) {
                receiver.deposit(from: <-from.withdraw(amount: from.balance))
            }
            if from.balance == 0.0 {
                destroy from
                return nil
            }
            emit NotCompletedDeposit(type: from.getType(), amount: from.balance, switchboardOwner: self.owner?.address)
            return <-from
        }

        access(all) view fun checkReceiverByType(type: Type): Bool {
            return self.safeBorrowByType(type: type) != nil
        }

        access(all) view fun safeBorrowByType(type: Type): &{FungibleToken.Receiver}? {
            return self.receiverCapabilities[type]?.borrow() ?? nil
        }

        /// The account to which each type goes, for the receivers that still work.
        access(all) view fun getVaultTypesWithAddress(): {Type: Address} {
            let destinations: {Type: Address} = {}
            for type in self.receiverCapabilities.keys {
                if self.checkReceiverByType(type: type) {
                    destinations[type] = self.receiverCapabilities[type]!.address
                }
            }
            return destinations
        }

        /// The registered vault types, and those that the registered receivers say they take.
        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            let supported: {Type: Bool} = {}
            for registered in self.getVaultTypesWithAddress().keys {
                var offers: {Type: Bool} = {}
                if registered.isSubtype(of: Type<@{FungibleToken.Receiver}>()) {
                    offers = self.safeBorrowByType(type: registered)!.getSupportedVaultTypes()
                }
                offers[registered] = true
                for type in offers.keys {
                    if offers[type]! && type.isSubtype(of: Type<@{FungibleToken.Vault}>()) {
                        supported[type] = true
                    }
                }
            }
            return supported
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return self.getSupportedVaultTypes().containsKey(type)
        }

        access(self) view fun targetType(of capability: Capability<&{FungibleToken.Receiver}>): Type {
            let receiver = capability.borrow() ?? panic("The capability does not lead to a token receiver")
            return receiver.getType()
        }

        access(self) fun register(_ capability: Capability<&{FungibleToken.Receiver}>, under type: Type) {
            self.receiverCapabilities[type] = capability
            emit VaultCapabilityAdded(
                type: type,
                switchboardOwner: self.owner?.address,
                capabilityOwner: capability.address
            )
        }
    }

    access(all) fun createSwitchboard(): @Switchboard {
        return <-create Switchboard()
    }

    init() {
        self.StoragePath = /storage/fungibleTokenSwitchboard
        self.PublicPath = /public/fungibleTokenSwitchboardPublic
        self.ReceiverPublicPath = /public/GenericFTReceiver
    }
}
