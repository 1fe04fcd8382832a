import Test
import "Counter"
import "test_helpers.cdc"

access(all) var start: UInt64 = 0

access(all) fun setup() {
    Test.assertEqual(41 as UInt64, height())
    Test.assertEqual(0.0, now() % 3600.0)
    Test.expect(deployCounter(0), Test.beNil())
    start = height()
}

access(all) fun afterEach() {
    Test.reset(to: start)
}

access(all) fun testEachCallTakesItsBlocks() {
    Test.assertEqual(42 as UInt64, start)
    Test.createAccount()
    Test.assertEqual(start + 2, height())
    Test.executeTransaction(raising(succeeds: false))
    Test.executeTransactions([raising(succeeds: true), raising(succeeds: true)])
    Test.commitBlock()
    Test.moveTime(by: 1.0)
    Test.assertEqual(start + 6, height())
}

access(all) fun testAFailureUndoesOnlyItsOwnTransaction() {
    let results = Test.executeTransactions([raising(succeeds: true), raising(succeeds: false), raising(succeeds: true)])
    Test.assertError(results[1], errorMessage: "asked to fail")
    Test.expect(results[2], Test.beSucceeded())
    Test.expect(results[2].computationUsed, Test.beGreaterThan(0 as UInt64))
    Test.assertEqual(2, count())
}

access(all) fun testABlockIsBuiltStepByStep() {
    Test.expect(Test.executeNextTransaction(), Test.beNil())
    Test.addTransaction(raising(succeeds: true))
    Test.addTransaction(raising(succeeds: true))
    Test.expectFailure(fun () { Test.commitBlock() }, errorMessageSubstring: "cannot be committed before execution")
    Test.expect(Test.executeNextTransaction()!, Test.beSucceeded())
    Test.expectFailure(fun () { Test.commitBlock() }, errorMessageSubstring: "is currently being executed")
    Test.expect(Test.executeNextTransaction()!, Test.beSucceeded())
    Test.commitBlock()
    Test.assertEqual(2, count())
}

access(all) fun testAScriptSeesOnlyCommittedBlocks() {
    Test.addTransaction(raising(succeeds: true))
    Test.executeNextTransaction()
    Test.assertEqual(0, count())
    Test.commitBlock()
    Test.assertEqual(1, count())
    Test.expect(Test.eventsOfType(Type<Counter.Raised>()), Test.haveElementCount(1))
}

access(all) fun testEventsComeFromWhatSucceededAndStands() {
    raise()
    let afterFirst = height()
    Test.executeTransaction(raising(succeeds: false))
    raise()
    let events = Test.eventsOfType(Type<Counter.Raised>())
    Test.assertEqual([1, 2], events.map(fun (each: AnyStruct): Int { return (each as! Counter.Raised).to }))
    Test.assertEqual(Type<Counter.Raised>(), Test.events().removeLast().getType())
    Test.reset(to: afterFirst)
    Test.expect(Test.eventsOfType(Type<Counter.Raised>()), Test.haveElementCount(1))
    Test.assertEqual(1, count())
}

access(all) fun testLogsHoldThoseOfFailuresAndOfTheTest() {
    let earlier = Test.logs().length
    Test.executeTransaction(raising(succeeds: false))
    log(42)
    Test.assertEqual(["raised", "42"], Test.logs().slice(from: earlier, upTo: earlier + 2))
}

access(all) fun testASnapshotCanBeLoadedAgainAndAgain() {
    raise()
    Test.createSnapshot(name: "one")
    for _ in [1, 2] {
        raise()
        Test.loadSnapshot(name: "one")
        Test.assertEqual(1, count())
    }
    Test.expectFailure(fun () { Test.loadSnapshot(name: "two") }, errorMessageSubstring: "does not exist")
}

access(all) fun testMovingTheClockAndResettingIt() {
    let earlier = now()
    Test.moveTime(by: 1000.0)
    Test.assert(now() >= earlier + 1000.0 && now() < earlier + 1005.0)
    Test.reset(to: start)
    Test.commitBlock()
    Test.assert(now() < earlier + 5.0)
}

access(all) fun secondsOfThirtyTransactions(): UFix64 {
    Test.commitBlock()
    let earlier = now()
    for _ in InclusiveRange(1, 30) { raise() }
    return now() - earlier
}

access(all) fun testRunsTakeTimeUnlessItIsFrozen() {
    Test.freezeTime()
    Test.assertEqual(0.0, secondsOfThirtyTransactions())
    Test.unfreezeTime()
    Test.expect(secondsOfThirtyTransactions(), Test.beGreaterThan(0.0))
}
