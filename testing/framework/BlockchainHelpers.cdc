import Test

access(all) fun executeScript(_ path: String, _ arguments: [AnyStruct]): Test.ScriptResult {
    return Test.executeScript(Test.readFile(path), arguments)
}

access(all) fun executeTransaction(
    _ path: String,
    _ arguments: [AnyStruct],
    _ account: Test.TestAccount
): Test.TransactionResult {
    return send(Test.readFile(path), arguments, account)
}

access(all) fun getCurrentBlockHeight(): UInt64 {
    return ask("access(all) fun main(): UInt64 { return getCurrentBlock().height }", []) as! UInt64
}

access(all) fun getFlowBalance(account: Test.TestAccount): UFix64 {
    let script = "import \"FlowToken\"\n"
        .concat("access(all) fun main(owner: Address): UFix64 {\n")
        .concat("    return getAccount(owner).capabilities.borrow<&FlowToken.Vault>(/public/flowTokenBalance)?.balance\n")
        .concat("        ?? panic(\"Account \\(owner) publishes no FLOW balance\")\n")
        .concat("}")
    return ask(script, [account.address]) as! UFix64
}

/// The service account pays, so the total supply stays.
access(all) fun mintFlow(to receiver: Test.TestAccount, amount: UFix64): Test.TransactionResult {
    let deposit = "let receiver = getAccount(to).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)\n"
        .concat("            ?? panic(\"Account \\(to) publishes no FLOW receiver\")\n")
        .concat("        receiver.deposit(from: <-tokens)")
    return send(withdrawal("amount: UFix64, to: Address", deposit), [amount, receiver.address], Test.serviceAccount())
}

/// The tokens are destroyed without `Burner`, so the total supply stays.
access(all) fun burnFlow(from account: Test.TestAccount, amount: UFix64): Test.TransactionResult {
    return send(withdrawal("amount: UFix64", "destroy tokens"), [amount], account)
}

/// A transaction that takes `amount` out of the signer's vault, and leaves `tokens` to the last step.
access(self) fun withdrawal(_ parameters: String, _ lastStep: String): String {
    return "import \"FlowToken\"\nimport \"FungibleToken\"\ntransaction(\(parameters)) {\n"
        .concat("    prepare(signer: auth(BorrowValue) &Account) {\n")
        .concat("        let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)\n")
        .concat("            ?? panic(\"Account \\(signer.address) stores no FLOW vault\")\n")
        .concat("        let tokens <- vault.withdraw(amount: amount)\n")
        .concat("        \(lastStep)\n    }\n}")
}

access(self) fun send(_ code: String, _ arguments: [AnyStruct], _ signer: Test.TestAccount): Test.TransactionResult {
    return Test.executeTransaction(
        Test.Transaction(code: code, authorizers: [signer.address], signers: [signer], arguments: arguments)
    )
}

access(self) fun ask(_ script: String, _ arguments: [AnyStruct]): AnyStruct {
    let answer = Test.executeScript(script, arguments)
    return answer.returnValue ?? panic(answer.error!.message)
}
