import Test
import BlockchainHelpers
import "test_helpers.cdc"

access(all) fun sourceAt(_ height: UInt64): String {
    return "RandomBeaconHistory.sourceOfRandomness(atBlockHeight: \(height)).value"
}

access(all) fun testEveryPastBlockKeepsItsOwnSource() {
    let height = getCurrentBlockHeight() - 1
    let source = evaluate(sourceAt(height)) as! [UInt8]
    Test.assertEqual(32, source.length)
    Test.commitBlock()
    Test.assertEqual(source, evaluate(sourceAt(height)))
    Test.assert(source != evaluate(sourceAt(height + 1)) as! [UInt8])
}

access(all) fun testOnlyRecordedBlocksCanBeRead() {
    Test.assertEqual(1 as UInt64, evaluate("RandomBeaconHistory.getLowestHeight()"))
    Test.assertError(query(sourceAt(0)), errorMessage: "precedes recorded history")
    Test.assertError(query(sourceAt(getCurrentBlockHeight())), errorMessage: "not yet recorded")
}

access(all) fun testPages() {
    let page = "RandomBeaconHistory.getRandomSourceHistoryPage(2, perPage: 5)"
    Test.assertEqual(5, evaluate("\(page).values.length"))
    Test.assertEqual(11 as UInt64, evaluate("\(page).values[0].blockHeight"))
    Test.assertEqual(getCurrentBlockHeight(), evaluate("\(page).totalLength"))
    Test.assertEqual(0, evaluate("RandomBeaconHistory.getRandomSourceHistoryPage(1000, perPage: 5).values.length"))
}
