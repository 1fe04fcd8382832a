// For tests/ of onflow/flow-nft.

import Test
import "NonFungibleToken"
import "test_helpers.cdc"

access(all) let holders = [Test.getAccount(0x0000000000000007).address, Test.createAccount().address, Test.createAccount().address]

access(all) fun setup() {
    deploy("ViewResolver", "../contracts/ViewResolver.cdc")
    deploy("NonFungibleToken", "../contracts/NonFungibleToken.cdc")
    deploy("MetadataViews", "../contracts/MetadataViews.cdc")
    deploy("CrossVMMetadataViews", "../contracts/CrossVMMetadataViews.cdc")
    deploy("ExampleNFT", "../contracts/ExampleNFT.cdc")
    deploy("NFTForwarding", "../contracts/utility/NFTForwarding.cdc")
}

/// Runs the statements for each collection, which is `tokens`, and gives how many tokens there are.
access(all) fun forEachCollection(_ statements: String): Int {
    let script = "import \"ExampleNFT\"\n"
        .concat("access(all) fun main(holders: [Address]): Int {\n")
        .concat("    var count = 0\n")
        .concat("    for holder in holders {\n")
        .concat("        let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage\n")
        .concat("        if let tokens = storage.borrow<&ExampleNFT.Collection>(from: ExampleNFT.CollectionStoragePath) {\n")
        .concat("            count = count + tokens.getLength()\n\(statements)\n")
        .concat("        }\n")
        .concat("    }\n")
        .concat("    return count\n")
        .concat("}")
    let result = Test.executeScript(script, [holders])
    Test.expect(result, Test.beSucceeded())
    return result.returnValue! as! Int
}

access(all) fun invariantNoTokenIsLost() {
    let held = forEachCollection("for id in tokens.getIDs() { assert(tokens.borrowNFT(id)!.id == id) }")
    let deposits = Test.eventsOfType(Type<NonFungibleToken.Deposited>()).length
    Test.assertEqual(deposits - Test.eventsOfType(Type<NonFungibleToken.Withdrawn>()).length, held)
}

/// Of the last token of each collection.
access(all) fun invariantViewsResolve() {
    let statements = "if tokens.getLength() == 0 { continue }\n"
        .concat("let token = tokens.borrowNFT(tokens.getIDs()[tokens.getLength() - 1])!\n")
        .concat("for view in token.getViews() { assert(token.resolveView(view) != nil, message: view.identifier) }")
    forEachCollection(statements)
}
