import Test

access(all) let owner = Test.getAccount(0x07)

access(all) fun deployCounter(_ start: AnyStruct): Test.Error? {
    return Test.deployContract(name: "Counter", path: "fixtures/Counter.cdc", arguments: [start])
}

access(all) fun raising(succeeds: Bool): Test.Transaction {
    let code = Test.readFile("fixtures/raise.cdc")
    return Test.Transaction(code: code, authorizers: [owner.address], signers: [owner], arguments: [succeeds])
}

access(all) fun raise() {
    Test.expect(Test.executeTransaction(raising(succeeds: true)), Test.beSucceeded())
}

access(all) fun count(): Int {
    return Test.executeScript(Test.readFile("fixtures/count.cdc"), []).returnValue! as! Int
}

access(all) fun evaluate(_ expression: String): AnyStruct {
    let result = Test.executeScript("access(all) fun main(): AnyStruct { return \(expression) }", [])
    return result.returnValue ?? panic(result.error!.message)
}

access(all) fun height(): UInt64 {
    return evaluate("getCurrentBlock().height") as! UInt64
}

access(all) fun now(): UFix64 {
    return evaluate("getCurrentBlock().timestamp") as! UFix64
}
