import "FungibleToken"
import "MetadataViews"
import "ViewResolver"

/// The views of fungible tokens.
access(all) contract FungibleTokenMetadataViews {
    access(all) struct FTDisplay {
        access(all) let name: String
        access(all) let symbol: String
        access(all) let description: String
        access(all) let externalURL: MetadataViews.ExternalURL
        access(all) let logos: MetadataViews.Medias
        access(all) let socials: {String: MetadataViews.ExternalURL}

        view init(
            name: String,
            symbol: String,
            description: String,
            externalURL: MetadataViews.ExternalURL,
            logos: MetadataViews.Medias,
            socials: {String: MetadataViews.ExternalURL}
        ) {
            self.name = name
            self.symbol = symbol
            self.description = description
            self.externalURL = externalURL
            self.logos = logos
            self.socials = socials
        }
    }

    access(all) fun getFTDisplay(_ viewResolver: &{ViewResolver.Resolver}): FTDisplay? {
        return viewResolver.resolveView(Type<FTDisplay>()) as? FTDisplay
    }

    /// All that a transaction needs to set a vault up without importing its contract.
    access(all) struct FTVaultData {
        access(all) let storagePath: StoragePath
        access(all) let receiverPath: PublicPath
        access(all) let metadataPath: PublicPath
        access(all) let receiverLinkedType: Type
        access(all) let metadataLinkedType: Type
        access(all) let createEmptyVault: fun(): @{FungibleToken.Vault}

        view init(
            storagePath: StoragePath,
            receiverPath: PublicPath,
            metadataPath: PublicPath,
            receiverLinkedType: Type,
            metadataLinkedType: Type,
            createEmptyVaultFunction: fun(): @{FungibleToken.Vault}
        ) {
            pre {
                receiverLinkedType.isSubtype(of: Type<&{FungibleToken.Receiver}>()):
                    "receiverLinkedType must be a reference to a receiver, but is \(receiverLinkedType.identifier)"
                metadataLinkedType.isSubtype(of: Type<&{FungibleToken.Vault}>()):
                    "metadataLinkedType must be a reference to a vault, but is \(metadataLinkedType.identifier)"
            }
            self.storagePath = storagePath
            self.receiverPath = receiverPath
            self.metadataPath = metadataPath
            self.receiverLinkedType = receiverLinkedType
            self.metadataLinkedType = metadataLinkedType
            self.createEmptyVault = createEmptyVaultFunction
        }
    }

    access(all) fun getFTVaultData(_ viewResolver: &{ViewResolver.Resolver}): FTVaultData? {
        return viewResolver.resolveView(Type<FTVaultData>()) as? FTVaultData
    }

    access(all) struct FTView {
        access(all) let ftDisplay: FTDisplay?
        access(all) let ftVaultData: FTVaultData?

        view init(ftDisplay: FTDisplay?, ftVaultData: FTVaultData?) {
            self.ftDisplay = ftDisplay
            self.ftVaultData = ftVaultData
        }
    }

    /// The resolver's own `FTView`, or else one put together from its other views.
    access(all) fun getFTView(viewResolver: &{ViewResolver.Resolver}): FTView {
        let offered = viewResolver.resolveView(Type<FTView>()) as! FTView?
        return offered
            ?? FTView(ftDisplay: self.getFTDisplay(viewResolver), ftVaultData: self.getFTVaultData(viewResolver))
    }

    access(all) struct TotalSupply {
        access(all) let supply: UFix64

        view init(totalSupply: UFix64) {
            self.supply = totalSupply
        }
    }
}
