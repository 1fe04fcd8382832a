import Test

access(all) let admin = Test.getAccount(0x0000000000000007)
access(all) let alice = Test.createAccount()
access(all) let bob = Test.createAccount()
access(all) let carol = Test.createAccount()

access(all) fun deploy(_ name: String) {
    Test.expect(Test.deployContract(name: name, path: "../contracts/\(name).cdc", arguments: []), Test.beNil())
}

/// Gives whether it succeeded.
access(all) fun send(_ name: String, _ arguments: [AnyStruct], _ signer: Test.TestAccount): Bool {
    let code = Test.readFile("../transactions/\(name).cdc")
    let sent = Test.Transaction(code: code, authorizers: [signer.address], signers: [signer], arguments: arguments)
    return Test.executeTransaction(sent).status == Test.ResultStatus.succeeded
}

access(all) fun ask(_ name: String, _ expression: String): AnyStruct {
    let result = Test.executeScript("import \"\(name)\"\naccess(all) fun main(): AnyStruct { return \(expression) }", [])
    Test.expect(result, Test.beSucceeded())
    return result.returnValue!
}
