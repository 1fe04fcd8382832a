// For tests/ of onflow/nft-storefront.

import Test
import "test_helpers.cdc"

access(all) let users = [Test.createAccount(), Test.createAccount(), Test.createAccount()]
access(all) let homes: [Address] = [0x0000000000000007, 0x0000000000000008, 0x0000000000000009]

access(all) fun send(_ path: String, _ arguments: [AnyStruct], _ signer: Test.TestAccount) {
    let code = Test.readFile(path)
    let sent = Test.Transaction(code: code, authorizers: [signer.address], signers: [signer], arguments: arguments)
    Test.expect(Test.executeTransaction(sent), Test.beSucceeded())
}

access(all) fun setup() {
    send("transactions/update_contract.cdc", ["MetadataViews", Test.readFile("transactions/MVbytes")], Test.serviceAccount())
    deploy("NFTStorefrontV2", "../contracts/NFTStorefrontV2.cdc")
    deploy("ExampleNFT", "../contracts/utility/ExampleNFT.cdc")
    deploy("ExampleToken", "../contracts/utility/ExampleToken.cdc")
    for user in users {
        send("../transactions/example-token/setup_account.cdc", [], user)
        send("../transactions/example-nft/setup_account.cdc", [], user)
        send("../transactions/example-token/mint_tokens.cdc", [user.address, 500.0], Test.getAccount(homes[2]))
    }
}

access(all) fun expectOfAll(_ statements: String, then last: String) {
    let script = "import \"ExampleToken\"\nimport \"NFTStorefrontV2\"\n"
        .concat("access(all) fun main(holders: [Address]) {\n    var sum = 0.0\n    for holder in holders {\n")
        .concat("        let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage\n")
        .concat("\(statements)\n    }\n\(last)\n}")
    let holders = homes.concat(users.map(fun (user: Test.TestAccount): Address { return user.address }))
    Test.expect(Test.executeScript(script, [holders]), Test.beSucceeded())
}

access(all) fun invariantSalesLoseNoTokens() {
    expectOfAll(
        "sum = sum + (storage.borrow<&ExampleToken.Vault>(from: /storage/exampleTokenVault)?.balance ?? 0.0)",
        then: "assert(sum == ExampleToken.totalSupply, message: \"the balances are not the supply\")"
    )
}

access(all) fun invariantIndexMatchesListings() {
    let statements = "if let shop = storage.borrow<&NFTStorefrontV2.Storefront>(from: NFTStorefrontV2.StorefrontStoragePath) {\n"
        .concat("    for id in shop.getListingIDs() {\n")
        .concat("        let details = shop.borrowListing(listingResourceID: id)!.getDetails()\n")
        .concat("        let indexed = shop.getExistingListingIDs(nftType: details.nftType, nftID: details.nftID)\n")
        .concat("        assert(indexed.contains(id), message: \"a listing is not in the index\")\n")
        .concat("        for each in indexed { assert(shop.borrowListing(listingResourceID: each) != nil, message: \"the index has a dead listing\") }\n")
        .concat("    }\n")
        .concat("}")
    expectOfAll(statements, then: "")
}
