import Test
import "Badge"
import "CrossVMMetadataViews"
import "MetadataViews"
import "NonFungibleToken"
import "test_helpers.cdc"

access(all) let owner = Test.createAccount()
access(all) let borrowBadges =
    "let badges = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &Badge.Collection>(from: /storage/badges)!"

access(all) fun setup() {
    deployFixture("Badge")
    send(owner, [
        "signer.storage.save(<-Badge.createEmptyCollection(nftType: Type<@Badge.NFT>()), to: /storage/badges)"
    ])
}

access(all) fun testMovesEmitTheStandardEvents() {
    send(owner, [
        borrowBadges,
        "badges.deposit(token: <-Badge.mint(1))",
        "badges.deposit(token: <-Badge.mint(2))",
        "destroy badges.withdraw(withdrawID: 2)",
        "assert(badges.getLength() == 1 && badges.borrowNFT(2) == nil)"
    ])
    Test.assertEqual(2, Test.eventsOfType(Type<NonFungibleToken.Deposited>()).length)
    let withdrawn = lastEvent(Type<NonFungibleToken.Withdrawn>()) as! NonFungibleToken.Withdrawn
    Test.assertEqual("A.0000000000000007.Badge.NFT", withdrawn.type)
    Test.assertEqual(2 as UInt64, withdrawn.id)
    Test.assertEqual(owner.address, withdrawn.from!)
}

access(all) fun testACollectionMustGiveTheTokenAskedFor() {
    let result = attempt(owner, [borrowBadges, "destroy badges.withdraw(withdrawID: 13)"])
    Test.assertError(result, errorMessage: "token 13 gave token 1")
}

access(all) fun testViewGetters() {
    let badge <- Badge.mint(7)
    let resolver = &badge as &Badge.NFT
    let overview = MetadataViews.getNFTView(id: 7, viewResolver: resolver)
    Test.assertEqual(badge.uuid, overview.uuid)
    Test.assertEqual("ipfs://abc/7.png", overview.display!.thumbnail.uri())
    Test.assert(overview.royalties == nil)
    Test.assert(MetadataViews.getSerial(resolver) == nil)
    Test.assert(CrossVMMetadataViews.getEVMPointer(resolver) == nil)
    destroy badge
}

access(all) fun testFiles() {
    Test.assertEqual("ipfs://abc", MetadataViews.IPFSFile(cid: "abc", path: nil).uri())
    Test.assertEqual("base/7", MetadataViews.URI(baseURI: "base/", value: "7").uri())
    Test.assertEqual("7", MetadataViews.URI(baseURI: nil, value: "7").uri())
}

access(all) fun testDictToTraits() {
    let traits = MetadataViews.dictToTraits(dict: {"size": 3, "secret": true}, excludedNames: ["secret"]).traits
    Test.assertEqual(1, traits.length)
    Test.assertEqual("size", traits[0].name)
}

access(all) fun testViewsRefuseNonsense() {
    Test.expectFailure(fun() {
        MetadataViews.Edition(name: nil, number: 4, max: 3)
    }, errorMessageSubstring: "Edition 4")
    Test.expectFailure(fun() {
        MetadataViews.Rarity(score: nil, max: 1.0, description: nil)
    }, errorMessageSubstring: "a score or a description")
    let receiver = "getAccount(0x01).capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)"
    let share = "MetadataViews.Royalty(receiver: \(receiver), cut: 0.6, description: \"\")"
    Test.assertError(query("MetadataViews.Royalties([\(share), \(share)])"), errorMessage: "add up to 1.20000000")
}
