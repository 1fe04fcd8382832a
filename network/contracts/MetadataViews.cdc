import "FungibleToken"
import "NonFungibleToken"
import "ViewResolver"

/// The views that wallets and markets ask tokens for. A view's getter gives nil where the resolver does not offer
/// the view, or answers with a value of another type.
access(all) contract MetadataViews {
    // Files

    access(all) struct interface File {
        access(all) view fun uri(): String
    }

    access(all) struct HTTPFile: File {
        access(all) let url: String

        view init(url: String) {
            self.url = url
        }

        access(all) view fun uri(): String {
            return self.url
        }
    }

    /// `path` names a file inside the directory that `cid` identifies.
    access(all) struct IPFSFile: File {
        access(all) let cid: String
        access(all) let path: String?

        view init(cid: String, path: String?) {
            self.cid = cid
            self.path = path
        }

        access(all) view fun uri(): String {
            let root = "ipfs://".concat(self.cid)
            return self.path == nil ? root : "\(root)/\(self.path!)"
        }
    }

    /// Any URI, given whole or as what follows `baseURI`.
    access(all) struct URI: File {
        access(all) let baseURI: String?
        access(self) let value: String

        init(baseURI: String?, value: String) {
            self.baseURI = baseURI
            self.value = (baseURI ?? "").concat(value)
        }

        access(all) view fun uri(): String {
            return self.value
        }
    }

    /// A file with its MIME type.
    access(all) struct Media {
        access(all) let file: {File}
        access(all) let mediaType: String

        view init(file: {File}, mediaType: String) {
            self.file = file
            self.mediaType = mediaType
        }
    }

    access(all) struct Medias {
        access(all) let items: [Media]

        view init(_ items: [Media]) {
            self.items = items
        }
    }

    access(all) fun getMedias(_ viewResolver: &{ViewResolver.Resolver}): Medias? {
        return viewResolver.resolveView(Type<Medias>()) as? Medias
    }

    // Presentation

    access(all) struct Display {
        access(all) let name: String
        access(all) let description: String
        access(all) let thumbnail: {File}

        view init(name: String, description: String, thumbnail: {File}) {
            self.name = name
            self.description = description
            self.thumbnail = thumbnail
        }
    }

    access(all) fun getDisplay(_ viewResolver: &{ViewResolver.Resolver}): Display? {
        return viewResolver.resolveView(Type<Display>()) as? Display
    }

    access(all) struct ExternalURL {
        access(all) let url: String

        view init(_ url: String) {
            self.url = url
        }
    }

    access(all) fun getExternalURL(_ viewResolver: &{ViewResolver.Resolver}): ExternalURL? {
        return viewResolver.resolveView(Type<ExternalURL>()) as? ExternalURL
    }

    access(all) struct License {
        access(all) let spdxIdentifier: String

        view init(_ identifier: String) {
            self.spdxIdentifier = identifier
        }
    }

    access(all) fun getLicense(_ viewResolver: &{ViewResolver.Resolver}): License? {
        return viewResolver.resolveView(Type<License>()) as? License
    }

    /// What the token's counterpart in the EVM shows.
    access(all) struct EVMBridgedMetadata {
        access(all) let name: String
        access(all) let symbol: String
        access(all) let uri: {File}

        init(name: String, symbol: String, uri: {File}) {
            self.name = name
            self.symbol = symbol
            self.uri = uri
        }
    }

    access(all) fun getEVMBridgedMetadata(_ viewResolver: &{ViewResolver.Resolver}): EVMBridgedMetadata? {
        return viewResolver.resolveView(Type<EVMBridgedMetadata>()) as? EVMBridgedMetadata
    }

    // Royalties

    /// `cut` is the receiver's share of a sale, from 0 to 1.
    access(all) struct Royalty {
        access(all) let receiver: Capability<&{FungibleToken.Receiver}>
        access(all) let cut: UFix64
        access(all) let description: String

        view init(receiver: Capability<&{FungibleToken.Receiver}>, cut: UFix64, description: String) {
            pre {
                cut <= 1.0: "A royalty's cut must lie between 0 and 1, but is \(cut)"
            }
            self.receiver = receiver
            self.cut = cut
            self.description = description
        }
    }

    access(all) struct Royalties {
        access(self) let cutInfos: [Royalty]

        access(all) view init(_ cutInfos: [Royalty]) {
            self.cutInfos = cutInfos
            var sum = 0.0
            for share in cutInfos {
                sum = sum + share.cut
            }
            assert(sum <= 1.0, message: "Royalty cuts may add up to 1 at most, but add up to \(sum)")
        }

        access(all) view fun getRoyalties(): [Royalty] {
            return self.cutInfos
        }
    }

    access(all) fun getRoyalties(_ viewResolver: &{ViewResolver.Resolver}): Royalties? {
        return viewResolver.resolveView(Type<Royalties>()) as? Royalties
    }

    /// Where an account publishes a receiver for tokens of any type.
    access(all) view fun getRoyaltyReceiverPublicPath(): PublicPath {
        return /public/GenericFTReceiver
    }

    // Traits and numbering

    access(all) struct Rarity {
        access(all) let score: UFix64?
        access(all) let max: UFix64?
        access(all) let description: String?

        view init(score: UFix64?, max: UFix64?, description: String?) {
            pre {
                score != nil || description != nil: "A rarity needs a score or a description"
            }
            self.score = score
            self.max = max
            self.description = description
        }
    }

    access(all) fun getRarity(_ viewResolver: &{ViewResolver.Resolver}): Rarity? {
        return viewResolver.resolveView(Type<Rarity>()) as? Rarity
    }

    /// `displayType` hints at how to show the value, for example "Date".
    access(all) struct Trait {
        access(all) let name: String
        access(all) let value: AnyStruct
        access(all) let displayType: String?
        access(all) let rarity: Rarity?

        view init(name: String, value: AnyStruct, displayType: String?, rarity: Rarity?) {
            self.name = name
            self.value = value
            self.displayType = displayType
            self.rarity = rarity
        }
    }

    access(all) struct Traits {
        access(all) let traits: [Trait]

        view init(_ traits: [Trait]) {
            self.traits = traits
        }

        access(all) fun addTrait(_ trait: Trait) {
            self.traits.append(trait)
        }
    }

    access(all) fun getTraits(_ viewResolver: &{ViewResolver.Resolver}): Traits? {
        return viewResolver.resolveView(Type<Traits>()) as? Traits
    }

    /// Makes a plain trait of each entry that is not excluded.
    access(all) fun dictToTraits(dict: {String: AnyStruct}, excludedNames: [String]?): Traits {
        let excluded = excludedNames ?? []
        let kept = Traits([])
        for name in dict.keys {
            if !excluded.contains(name) {
                kept.addTrait(Trait(name: name, value: dict[name]!, displayType: nil, rarity: nil))
            }
        }
        return kept
    }

    /// A token's place in a series; `max` is nil for a series without end.
    access(all) struct Edition {
        access(all) let name: String?
        access(all) let number: UInt64
        access(all) let max: UInt64?

        view init(name: String?, number: UInt64, max: UInt64?) {
            pre {
                number <= (max ?? number): "Edition \(number) lies beyond the end of a series of \(max!)"
            }
            self.name = name
            self.number = number
            self.max = max
        }
    }

    access(all) struct Editions {
        access(all) let infoList: [Edition]

        view init(_ infoList: [Edition]) {
            self.infoList = infoList
        }
    }

    access(all) fun getEditions(_ viewResolver: &{ViewResolver.Resolver}): Editions? {
        return viewResolver.resolveView(Type<Editions>()) as? Editions
    }

    access(all) struct Serial {
        access(all) let number: UInt64

        view init(_ number: UInt64) {
            self.number = number
        }
    }

    access(all) fun getSerial(_ viewResolver: &{ViewResolver.Resolver}): Serial? {
        return viewResolver.resolveView(Type<Serial>()) as? Serial
    }

    // Collections

    /// All that a transaction needs to set a collection up without importing its contract.
    access(all) struct NFTCollectionData {
        access(all) let storagePath: StoragePath
        access(all) let publicPath: PublicPath
        access(all) let publicCollection: Type
        access(all) let publicLinkedType: Type
        access(all) let createEmptyCollection: fun(): @{NonFungibleToken.Collection}

        view init(
            storagePath: StoragePath,
            publicPath: PublicPath,
            publicCollection: Type,
            publicLinkedType: Type,
            createEmptyCollectionFunction: fun(): @{NonFungibleToken.Collection}
        ) {
            pre {
                publicLinkedType.isSubtype(of: Type<&{NonFungibleToken.Collection}>()):
                    "publicLinkedType must be a reference to a collection, but is \(publicLinkedType.identifier)"
            }
            self.storagePath = storagePath
            self.publicPath = publicPath
            self.publicCollection = publicCollection
            self.publicLinkedType = publicLinkedType
            self.createEmptyCollection = createEmptyCollectionFunction
        }
    }

    access(all) fun getNFTCollectionData(_ viewResolver: &{ViewResolver.Resolver}): NFTCollectionData? {
        return viewResolver.resolveView(Type<NFTCollectionData>()) as? NFTCollectionData
    }

    access(all) struct NFTCollectionDisplay {
        access(all) let name: String
        access(all) let description: String
        access(all) let externalURL: ExternalURL
        access(all) let squareImage: Media
        access(all) let bannerImage: Media
        access(all) let socials: {String: ExternalURL}

        view init(
            name: String,
            description: String,
            externalURL: ExternalURL,
            squareImage: Media,
            bannerImage: Media,
            socials: {String: ExternalURL}
        ) {
            self.name = name
            self.description = description
            self.externalURL = externalURL
            self.squareImage = squareImage
            self.bannerImage = bannerImage
            self.socials = socials
        }
    }

    access(all) fun getNFTCollectionDisplay(_ viewResolver: &{ViewResolver.Resolver}): NFTCollectionDisplay? {
        return viewResolver.resolveView(Type<NFTCollectionDisplay>()) as? NFTCollectionDisplay
    }

    // Several views at once

    access(all) struct NFTView {
        access(all) let id: UInt64
        access(all) let uuid: UInt64
        access(all) let display: Display?
        access(all) let externalURL: ExternalURL?
        access(all) let collectionData: NFTCollectionData?
        access(all) let collectionDisplay: NFTCollectionDisplay?
        access(all) let royalties: Royalties?
        access(all) let traits: Traits?

        view init(
            id: UInt64,
            uuid: UInt64,
            display: Display?,
            externalURL: ExternalURL?,
            collectionData: NFTCollectionData?,
            collectionDisplay: NFTCollectionDisplay?,
            royalties: Royalties?,
            traits: Traits?
        ) {
            self.id = id
            self.uuid = uuid
            self.display = display
            self.externalURL = externalURL
            self.collectionData = collectionData
            self.collectionDisplay = collectionDisplay
            self.royalties = royalties
            self.traits = traits
        }
    }

    /// The resolver's own `NFTView`, or else one put together from its other views.
    access(all) fun getNFTView(id: UInt64, viewResolver: &{ViewResolver.Resolver}): NFTView {
        let offered = viewResolver.resolveView(Type<NFTView>()) as! NFTView?
        return offered ?? NFTView(
            id: id,
            uuid: viewResolver.uuid,
            display: self.getDisplay(viewResolver),
            externalURL: self.getExternalURL(viewResolver),
            collectionData: self.getNFTCollectionData(viewResolver),
            collectionDisplay: self.getNFTCollectionDisplay(viewResolver),
            royalties: self.getRoyalties(viewResolver),
            traits: self.getTraits(viewResolver)
        )
    }

    /// Asks the contract that declares the named type; nil if there is no such type or the contract has no views.
    access(all) fun resolveContractViewFromTypeIdentifier(resourceTypeIdentifier: String, viewType: Type): AnyStruct? {
        if let type = CompositeType(resourceTypeIdentifier) {
            let contracts = getAccount(type.address!).contracts
            if let declarer = contracts.borrow<&{ViewResolver}>(name: type.contractName!) {
                return declarer.resolveContractView(resourceType: type, viewType: viewType)
            }
        }
        return nil
    }
}
