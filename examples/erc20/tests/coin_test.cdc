import Test
import "EVM"

access(all) let alice = Test.createAccount()
access(all) let bob = Test.createAccount()
access(all) var coin = ""

access(all) fun send(_ name: String, _ signer: Test.TestAccount, _ arguments: [AnyStruct]): Test.TransactionResult {
    let code = Test.readFile("../transactions/\(name).cdc")
    return Test.executeTransaction(
        Test.Transaction(code: code, authorizers: [signer.address], signers: [signer], arguments: arguments)
    )
}

access(all) fun balanceOf(_ holder: Test.TestAccount): UInt256 {
    return Test.executeScript(Test.readFile("../scripts/balance.cdc"), [coin, holder.address]).returnValue as! UInt256?
        ?? panic("The script failed")
}

access(all) fun setup() {
    for signer in [alice, bob] {
        Test.expect(send("open_account", signer, []), Test.beSucceeded())
    }
    Test.expect(send("deploy", alice, [Test.readFile("../solidity/Coin.bin"), 1000 as UInt256]), Test.beSucceeded())
    let events = Test.eventsOfType(Type<EVM.TransactionExecuted>())
    coin = (events[events.length - 1] as! EVM.TransactionExecuted).contractAddress
}

access(all) fun testATransferMovesCoins() {
    Test.expect(send("transfer", alice, [coin, bob.address, 300 as UInt256]), Test.beSucceeded())
    Test.assertEqual([700, 300] as [UInt256], [balanceOf(alice), balanceOf(bob)])
}

access(all) fun testNobodySendsMoreThanTheyHold() {
    let before = balanceOf(bob)
    Test.assertError(send("transfer", bob, [coin, alice.address, before + 1]), errorMessage: "The transfer failed")
    Test.assertEqual(before, balanceOf(bob))
}
