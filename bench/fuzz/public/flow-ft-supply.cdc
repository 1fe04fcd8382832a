// For tests/ of onflow/flow-ft.

import Test

access(all) let holders = [Test.getAccount(0x0000000000000007).address, Test.createAccount().address, Test.createAccount().address]

access(all) fun deploy(_ name: String, _ folder: String) {
    Test.expect(Test.deployContract(name: name, path: "../contracts/\(folder)\(name).cdc", arguments: []), Test.beNil())
}

access(all) fun setup() {
    deploy("Burner", "utility/")
    deploy("FungibleToken", "")
    deploy("FungibleTokenMetadataViews", "")
    deploy("ExampleToken", "")
}

access(all) let supplyIsHeld = "import \"ExampleToken\"\n"
    .concat("access(all) fun main(holders: [Address]): Bool {\n")
    .concat("    var sum = 0.0\n")
    .concat("    for holder in holders {\n")
    .concat("        let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage\n")
    .concat("        sum = sum + (storage.borrow<&ExampleToken.Vault>(from: ExampleToken.VaultStoragePath)?.balance ?? 0.0)\n")
    .concat("    }\n")
    .concat("    return sum == ExampleToken.totalSupply\n")
    .concat("}")

access(all) fun invariantSupply(): Bool {
    return Test.executeScript(supplyIsHeld, [holders]).returnValue! as! Bool
}
