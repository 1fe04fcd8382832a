import Test

access(all) let admin = Test.getAccount(0x0000000000000007)
access(all) let buyer = Test.createAccount()
access(all) let friend = Test.createAccount()

/// Afterwards the buyer has 10 beans, and a mug costs 4.
access(all) fun openShop() {
    Test.expect(Test.deployContract(name: "Bean", path: "../contracts/Bean.cdc", arguments: []), Test.beNil())
    Test.expect(Test.deployContract(name: "Mug", path: "../contracts/Mug.cdc", arguments: [4.0]), Test.beNil())
    for account in [buyer, friend] {
        Test.expect(send("set_up_account", [], account), Test.beSucceeded())
    }
    Test.expect(send("mint_beans", [10.0, buyer.address], admin), Test.beSucceeded())
}

access(all) fun send(_ name: String, _ arguments: [AnyStruct], _ signer: Test.TestAccount): Test.TransactionResult {
    let code = Test.readFile("../transactions/\(name).cdc")
    return Test.executeTransaction(
        Test.Transaction(code: code, authorizers: [signer.address], signers: [signer], arguments: arguments)
    )
}

access(all) fun ask(_ name: String, _ arguments: [AnyStruct]): AnyStruct {
    let result = Test.executeScript(Test.readFile("../scripts/\(name).cdc"), arguments)
    Test.expect(result, Test.beSucceeded())
    return result.returnValue!
}
