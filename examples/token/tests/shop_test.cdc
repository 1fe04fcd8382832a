// `cdc fuzz` sends the project's transactions in any order, and checks each invariant after each of them.

import Test
import "Bean"
import "Mug"
import "test_helpers.cdc"

access(all) fun setup() {
    openShop()
}

access(all) fun invariantEveryBeanHasAnOwner(): Bool {
    var held = 0.0
    for account in [admin, buyer, friend] {
        let result = Test.executeScript(Test.readFile("../scripts/beans.cdc"), [account.address])
        // The script fails for an account without a vault.
        held = held + (result.returnValue as? UFix64 ?? 0.0)
    }
    return held == ask("supply", []) as! UFix64
}

access(all) fun invariantEveryMugWasPaidFor(): Bool {
    var minted = 0.0 as UFix128
    for each in Test.eventsOfType(Type<Bean.Minted>()) {
        minted = minted + UFix128((each as! Bean.Minted).amount)
    }
    let mugs = Test.eventsOfType(Type<Mug.Sold>()).length
    return minted - UFix128(ask("supply", []) as! UFix64) == UFix128(mugs * 4)
}

access(all) fun fuzzSendingMovesTheAmount(amount: UFix64) {
    pre {
        amount <= 10.0
    }
    Test.expect(send("send_beans", [amount, friend.address], buyer), Test.beSucceeded())
    Test.assertEqual(10.0 - amount, ask("beans", [buyer.address]))
    Test.assertEqual(amount, ask("beans", [friend.address]))
}

access(all) fun fuzzAMugKeepsItsMotto(motto: String) {
    Test.expect(send("buy_mug", [motto, 4.0], buyer), Test.beSucceeded())
    Test.assertEqual({1: motto} as {UInt64: String}, ask("mottos", [buyer.address]))
}

access(all) fun testTheShopOpensInOrder() {
    Test.assert(invariantEveryBeanHasAnOwner() && invariantEveryMugWasPaidFor())
}
