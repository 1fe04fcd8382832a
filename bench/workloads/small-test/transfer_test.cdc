import Test
import BlockchainHelpers

access(all) fun testTransfer() {
    let sender = Test.createAccount()
    let recipient = Test.createAccount()
    Test.expect(mintFlow(to: sender, amount: 10.0), Test.beSucceeded())
    let earlier = getFlowBalance(account: recipient)

    Test.expect(executeTransaction("transfer.cdc", [2.5, recipient.address], sender), Test.beSucceeded())
    Test.assertEqual(earlier + 2.5, getFlowBalance(account: recipient))
}
