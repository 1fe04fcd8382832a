import Test

/// Puts an import before the code for each contract that it mentions.
access(all) fun withImports(_ code: String): String {
    var imports = ""
    for name in [
        "Alarm", "Badge", "Burner", "Coin", "EVM", "FlowFees", "FlowServiceAccount", "FlowStorageFees", "FlowToken",
        "FlowTransactionScheduler", "FlowTransactionSchedulerUtils", "FungibleToken", "FungibleTokenSwitchboard",
        "MetadataViews", "NonFungibleToken", "RandomBeaconHistory"
    ] {
        if code.contains("\(name).") {
            imports = imports.concat("import \"\(name)\"\n")
        }
    }
    return imports.concat(code)
}

/// Runs the lines as a transaction, in which `signer` is the account and `flow` its FLOW vault.
access(all) fun attempt(_ signer: Test.TestAccount, _ lines: [String]): Test.TransactionResult {
    let opening = [
        "transaction { prepare(signer: auth(Storage, Capabilities) &Account) {",
        "let flow = signer.storage",
        "    .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!"
    ]
    let code = withImports(String.join(opening.concat(lines).concat(["}}"]), separator: "\n"))
    return Test.executeTransaction(
        Test.Transaction(code: code, authorizers: [signer.address], signers: [signer], arguments: [])
    )
}

access(all) fun send(_ signer: Test.TestAccount, _ lines: [String]) {
    Test.expect(attempt(signer, lines), Test.beSucceeded())
}

access(all) fun query(_ expression: String): Test.ScriptResult {
    return Test.executeScript(withImports("access(all) fun main(): AnyStruct { return \(expression) }"), [])
}

/// The expression's value on the chain as it is now.
access(all) fun evaluate(_ expression: String): AnyStruct {
    let result = query(expression)
    Test.expect(result, Test.beSucceeded())
    return result.returnValue!
}

access(all) fun flowBalance(_ account: Test.TestAccount): UFix64 {
    return evaluate("FlowServiceAccount.defaultTokenBalance(getAccount(\(account.address)))") as! UFix64
}

access(all) fun fund(_ account: Test.TestAccount, _ amount: UFix64) {
    send(Test.serviceAccount(), [
        "getAccount(\(account.address)).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!",
        "    .deposit(from: <-flow.withdraw(amount: \(amount)))"
    ])
}

access(all) fun lastEvent(_ type: Type): AnyStruct {
    let events = Test.eventsOfType(type)
    return events[events.length - 1]
}

access(all) fun deployFixture(_ name: String) {
    Test.expect(Test.deployContract(name: name, path: "fixtures/\(name).cdc", arguments: []), Test.beNil())
}
