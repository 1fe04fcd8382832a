import Test
import "EVM"
import "test_helpers.cdc"

access(all) let owner = Test.createAccount()
access(all) let stranger = "00000000000000000000000011223344556677ff"
access(all) let borrowAccount =
    "let coa = signer.storage.borrow<auth(EVM.Owner) &EVM.CadenceOwnedAccount>(from: /storage/evm)!"

access(all) fun setup() {
    fund(owner, 10.0)
    send(owner, ["signer.storage.save(<-EVM.createCadenceOwnedAccount(), to: /storage/evm)"])
}

access(all) fun testAddresses() {
    Test.assertEqual(stranger, EVM.addressFromString("0x\(stranger)").toString())
    Test.assert(EVM.addressFromString(stranger).equals(EVM.addressFromString("0x\(stranger)")))
    Test.expectFailure(fun() {
        EVM.addressFromString("1234")
    }, errorMessageSubstring: "The provided string is 4, but the length must be 40 or 42.")
    Test.expectFailure(fun() {
        EVM.addressFromString("00\(stranger)")
    }, errorMessageSubstring: "must start with 0x")
}

access(all) fun testBalanceConversions() {
    let balance = EVM.Balance(attoflow: 1_500_000_019_999_999_999)
    Test.assertEqual(1.50000001, balance.inFLOW())
    balance.setFLOW(flow: UFix64.max)
    Test.assertEqual(184467440737_095516150000000000 as UInt, balance.attoflow)
    Test.assertEqual(UFix64.max, balance.inFLOW())
}

access(all) fun testASignatureAddsItsSelector() {
    let signature = "transfer(address,uint256)"
    let values: [AnyStruct] = [EVM.addressFromString(stranger), 5 as UInt256]
    let data = EVM.encodeABIWithSignature(signature, values)
    Test.assertEqual("a9059cbb".decodeHex().concat(EVM.encodeABI(values)), data)
    Test.expectFailure(fun() {
        EVM.decodeABIWithSignature("other()", types: [], data: data)
    }, errorMessageSubstring: "selector of other()")
}

access(all) fun testFlowMovesInAndOut() {
    send(owner, [
        borrowAccount,
        "coa.deposit(from: <-(flow.withdraw(amount: 6.0) as! @FlowToken.Vault))",
        "flow.deposit(from: <-coa.withdraw(balance: EVM.Balance(attoflow: 1_000_000_000_000_000_001)))"
    ])
    let withdrawn = lastEvent(Type<EVM.FLOWTokensWithdrawn>()) as! EVM.FLOWTokensWithdrawn
    Test.assertEqual("000000000000000000000002", withdrawn.address.slice(from: 0, upTo: 24))
    Test.assertEqual(5_000_000_000_000_000_000 as UInt, withdrawn.balanceAfterInAttoFlow)
    Test.assertEqual(5.0, flowBalance(owner))
    Test.assertEqual(1_000_000_000.0, evaluate("FlowToken.totalSupply"))
    let excess = "destroy coa.withdraw(balance: EVM.Balance(attoflow: 6_000_000_000_000_000_000))"
    let result = attempt(owner, [borrowAccount, excess])
    Test.assertError(result, errorMessage: "have 5000000000000000000 want 6000000000000000000")
}

access(all) fun call(data: String, attoflow: UInt): String {
    let value = "EVM.Balance(attoflow: \(attoflow))"
    return "coa.call(to: EVM.addressFromString(\"\(stranger)\"), data: \(data), gasLimit: 21000, value: \(value))"
}

access(all) fun testAPlainTransfer() {
    let affordable = call(data: "[]", attoflow: 7)
    let excessive = call(data: "[]", attoflow: 1 << 100)
    send(owner, [
        borrowAccount,
        "coa.deposit(from: <-(flow.withdraw(amount: 1.0) as! @FlowToken.Vault))",
        "assert(\(affordable).status == EVM.Status.successful)",
        "assert(\(excessive).status == EVM.Status.invalid)"
    ])
    Test.assertEqual(7 as UInt, evaluate("EVM.addressFromString(\"\(stranger)\").balance().attoflow"))
}
