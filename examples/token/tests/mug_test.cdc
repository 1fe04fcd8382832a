import Test
import BlockchainHelpers
import "Mug"
import "test_helpers.cdc"

access(all) var start: UInt64 = 0

access(all) fun setup() {
    openShop()
    start = getCurrentBlockHeight()
}

access(all) fun afterEach() {
    Test.reset(to: start)
}

access(all) fun testBuyingBurnsThePrice() {
    Test.expect(send("buy_mug", ["Fresh", 4.0], buyer), Test.beSucceeded())
    Test.assertEqual({1: "Fresh"} as {UInt64: String}, ask("mottos", [buyer.address]))
    Test.assertEqual(6.0, ask("supply", []))
    Test.expect(Test.eventsOfType(Type<Mug.Sold>()), Test.haveElementCount(1))
}

access(all) fun testThePriceIsFixed() {
    Test.assertError(send("buy_mug", ["Cheap", 3.0], buyer), errorMessage: "A mug costs 4.00000000 beans")
}

access(all) fun testAMugIsGivenOnlyOnce() {
    Test.expect(send("buy_mug", ["For you", 4.0], buyer), Test.beSucceeded())
    Test.expect(send("give_mug", [1 as UInt64, friend.address], buyer), Test.beSucceeded())
    Test.assertEqual({1: "For you"} as {UInt64: String}, ask("mottos", [friend.address]))
    Test.assertError(send("give_mug", [1 as UInt64, friend.address], buyer), errorMessage: "not in this collection")
}
