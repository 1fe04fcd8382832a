// For tests/ of onflow/flow-ft.

import Test
import "test_helpers.cdc"

access(all) let holders = [Test.getAccount(0x0000000000000007).address, Test.createAccount().address, Test.createAccount().address]

access(all) fun setup() {
    deploy("Burner", "../contracts/utility/Burner.cdc")
    deploy("FungibleToken", "../contracts/FungibleToken.cdc")
    deploy("FungibleTokenMetadataViews", "../contracts/FungibleTokenMetadataViews.cdc")
    deploy("ExampleToken", "../contracts/ExampleToken.cdc")
    deploy("FungibleTokenSwitchboard", "../contracts/FungibleTokenSwitchboard.cdc")
    deploy("TokenForwarding", "../contracts/utility/TokenForwarding.cdc")
    let paths: [AnyStruct] = [/storage/privateSender, /storage/privateReceiver, /public/privateReceiver]
    deployWithArgs("PrivateReceiverForwarder", "../contracts/utility/PrivateReceiverForwarder.cdc", args: paths)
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
