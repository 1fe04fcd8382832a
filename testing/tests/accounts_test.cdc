import Test
import BlockchainHelpers
import "FlowToken"
import "test_helpers.cdc"

access(all) fun signedBy(_ signers: [Test.TestAccount], authorizer: Address): Test.TransactionResult {
    let code = "transaction { prepare(signer: &Account) {} }"
    return Test.executeTransaction(Test.Transaction(code: code, authorizers: [authorizer], signers: signers, arguments: []))
}

access(all) fun testAccountsFollowTheTwentyThatAreGiven() {
    let account = Test.createAccount()
    Test.assertEqual(0x1a as Address, account.address)
    Test.assertEqual(account.address, Test.getAccount(0x1a).address)
    Test.assertEqual(account.publicKey.publicKey, evaluate("getAccount(0x1a).keys.get(keyIndex: 0)!.publicKey.publicKey"))
    Test.assertEqual(0x01 as Address, Test.serviceAccount().address)
    Test.expectFailure(fun () { Test.getAccount(0x02) }, errorMessageSubstring: "address 0000000000000002 not found")
}

access(all) fun testEveryAuthorizerButTheServiceAccountMustSign() {
    Test.expect(signedBy([Test.getAccount(0x08), owner], authorizer: owner.address), Test.beSucceeded())
    Test.expect(signedBy([], authorizer: 0x01), Test.beSucceeded())
    Test.assertError(signedBy([Test.getAccount(0x08)], authorizer: owner.address), errorMessage: "[Error Code: 1055]")
}

access(all) fun testMintingAndBurningFlowLeaveTheSupply() {
    let account = Test.createAccount()
    Test.assertEqual(0.0, getFlowBalance(account: account))
    Test.expect(mintFlow(to: account, amount: 10.0), Test.beSucceeded())
    Test.expect(burnFlow(from: account, amount: 2.5), Test.beSucceeded())
    Test.expect(burnFlow(from: account, amount: 8.0), Test.beFailed())
    Test.assertEqual(7.5, getFlowBalance(account: account))
    Test.assertEqual(1_000_000_000.0, FlowToken.totalSupply)
}

access(all) fun testTheHelpersRunFiles() {
    Test.expect(deployCounter(4), Test.beNil())
    Test.expect(executeTransaction("fixtures/raise.cdc", [true], owner), Test.beSucceeded())
    Test.assertEqual(5, executeScript("fixtures/count.cdc", []).returnValue!)
    Test.assertEqual(height(), getCurrentBlockHeight())
}
