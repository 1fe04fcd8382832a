import Test
import BlockchainHelpers
import "Bean"
import "test_helpers.cdc"

access(all) var start: UInt64 = 0

access(all) fun setup() {
    openShop()
    start = getCurrentBlockHeight()
}

access(all) fun afterEach() {
    Test.reset(to: start)
}

access(all) fun testMintingRaisesTheSupply() {
    Test.expect(send("mint_beans", [2.5, friend.address], admin), Test.beSucceeded())
    Test.assertEqual(12.5, ask("supply", []))
    let minted = Test.eventsOfType(Type<Bean.Minted>()).removeLast() as! Bean.Minted
    Test.assertEqual(2.5, minted.amount)
}

access(all) fun testOnlyTheAdminMints() {
    Test.assertError(send("mint_beans", [1.0, buyer.address], buyer), errorMessage: "The signer has no minter")
}

access(all) fun testSendingMovesBeans() {
    Test.expect(send("send_beans", [3.0, friend.address], buyer), Test.beSucceeded())
    Test.assertEqual(7.0, ask("beans", [buyer.address]))
    Test.assertEqual(3.0, ask("beans", [friend.address]))
}

access(all) fun testNobodySendsMoreThanTheyHave() {
    Test.expect(send("send_beans", [10.1, friend.address], buyer), Test.beFailed())
    Test.assertEqual(10.0, ask("beans", [buyer.address]))
}
