import Test
import BlockchainHelpers
import "FlowTransactionScheduler"
import "FlowTransactionSchedulerUtils"
import "test_helpers.cdc"

access(all) let owner = Test.getAccount(0x07)
access(all) let high: UInt8 = 0
access(all) let medium: UInt8 = 1
access(all) let low: UInt8 = 2
access(all) var startHeight: UInt64 = 0
/// A slot far enough ahead that only `moveTime` reaches it.
access(all) var slot = 0.0

access(all) struct Booking {
    access(all) let id: UInt64
    access(all) let timestamp: UFix64

    init(id: UInt64, timestamp: UFix64) {
        self.id = id
        self.timestamp = timestamp
    }
}

access(all) fun setup() {
    deployFixture("Alarm")
    fund(owner, 10.0)
    startHeight = getCurrentBlockHeight()
    slot = (evaluate("getCurrentBlock().timestamp") as! UFix64) + 1000.0
}

access(all) fun beforeEach() {
    if getCurrentBlockHeight() > startHeight {
        Test.reset(to: startHeight)
    }
}

access(all) fun set(_ label: String, priority: UInt8, effort: UInt64): Test.TransactionResult {
    return attempt(owner, ["Alarm.set(\"\(label)\", at: \(slot), priority: \(priority), effort: \(effort))"])
}

access(all) fun schedule(_ label: String, priority: UInt8, effort: UInt64): Booking {
    Test.expect(set(label, priority: priority, effort: effort), Test.beSucceeded())
    let scheduled = lastEvent(Type<FlowTransactionScheduler.Scheduled>()) as! FlowTransactionScheduler.Scheduled
    return Booking(id: scheduled.id, timestamp: scheduled.timestamp)
}

access(all) fun expectStatus(_ id: UInt64, _ status: FlowTransactionScheduler.Status) {
    Test.assertEqual(status.rawValue, evaluate("FlowTransactionScheduler.getStatus(id: \(id))!.rawValue"))
}

access(all) fun testDueTransactionsRunByPriority() {
    let first = schedule("low", priority: low, effort: 100)
    schedule("high", priority: high, effort: 100)
    expectStatus(first.id, FlowTransactionScheduler.Status.Scheduled)
    Test.assertEqual(0, evaluate("Alarm.rung.length"))
    Test.moveTime(by: 2000.0)
    Test.commitBlock()
    Test.assertEqual("high low", evaluate("String.join(*Alarm.rung, separator: \" \")"))
    expectStatus(first.id, FlowTransactionScheduler.Status.Executed)
    Test.commitBlock()
    Test.assertEqual(2.0, evaluate("FlowFees.getFeeBalance()"))
    Test.assertEqual(true, evaluate("FlowTransactionScheduler.getTransactionData(id: \(first.id)) == nil"))
}

access(all) fun testAFailingHandlerUndoesOnlyItself() {
    let failing = schedule("fail", priority: high, effort: 100)
    schedule("after", priority: low, effort: 100)
    Test.moveTime(by: 2000.0)
    Test.commitBlock()
    Test.assertEqual("after", evaluate("String.join(*Alarm.rung, separator: \" \")"))
    Test.assertEqual(2, Test.eventsOfType(Type<FlowTransactionScheduler.PendingExecution>()).length)
    Test.assertEqual(1, Test.eventsOfType(Type<FlowTransactionScheduler.Executed>()).length)
    expectStatus(failing.id, FlowTransactionScheduler.Status.Executed)
}

access(all) fun testAFullSlot() {
    Test.assertEqual(slot, schedule("fits", priority: medium, effort: 7000).timestamp)
    Test.assertEqual(slot + 1.0, schedule("moves", priority: medium, effort: 7000).timestamp)
    schedule("fits", priority: high, effort: 9000)
    Test.assertError(set("refused", priority: high, effort: 9000), errorMessage: "Invalid execution effort")
}

access(all) fun testCancellingRefundsHalfAndFreesTheSlot() {
    let id = schedule("never", priority: low, effort: 2500).id
    send(owner, ["flow.deposit(from: <-Alarm.manager().cancel(id: \(id)))"])
    Test.assertEqual(9.5, flowBalance(owner))
    expectStatus(id, FlowTransactionScheduler.Status.Canceled)
    Test.assertEqual(slot, schedule("instead", priority: low, effort: 2500).timestamp)
    Test.expect(attempt(owner, ["destroy Alarm.manager().cancel(id: \(id))"]), Test.beFailed())
}

access(all) fun estimate(at: UFix64, effort: UInt64): String {
    let priority = "FlowTransactionScheduler.Priority.High"
    return "FlowTransactionScheduler"
        .concat(".estimate(data: nil, timestamp: \(at), priority: \(priority), executionEffort: \(effort))")
}

access(all) fun testEstimates() {
    let offer = estimate(at: slot + 0.7, effort: 1000)
    Test.assertEqual(0.00011, evaluate("\(offer).flowFee!"))
    Test.assertEqual(slot, evaluate("\(offer).timestamp!"))
    let past = estimate(at: 1.0, effort: 1000)
    for refused in [past, estimate(at: slot, effort: 99), estimate(at: slot, effort: 10000)] {
        Test.assertEqual(true, evaluate("\(refused).error != nil && \(refused).flowFee == nil"))
    }
}

access(all) fun testTheManagerReusesAHandlerAndCleansUp() {
    let first = schedule("first", priority: high, effort: 100)
    Test.moveTime(by: 2000.0)
    Test.commitBlock()
    let handler = "handlerTypeIdentifier: \"A.0000000000000007.Alarm.Handler\", handlerUUID: nil"
    send(owner, [
        "Alarm.manager().scheduleByHandler(\(handler), data: \"second\", timestamp: \(slot + 5000.0),",
        "    priority: FlowTransactionScheduler.Priority.Low, executionEffort: 100, fees: <-Alarm.pay(1.0))"
    ])
    Test.assertEqual([first.id + 1], evaluate("Alarm.manager().getTransactionIDs()"))
    Test.assertEqual([first.id + 1], evaluate("Alarm.manager().getTransactionIDsByHandler(\(handler))"))
}

access(all) fun testTheCOAHandlerReportsAStepThatFails() {
    let handlerType = "auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}"
    send(owner, [
        "let capabilities = signer.capabilities.storage",
        "signer.storage.save(<-EVM.createCadenceOwnedAccount(), to: /storage/evm)",
        "let handler <- FlowTransactionSchedulerUtils.createCOATransactionHandler(",
        "    coaCapability: capabilities.issue<auth(EVM.Owner) &EVM.CadenceOwnedAccount>(/storage/evm),",
        "    flowTokenVaultCapability:",
        "        capabilities.issue<auth(FungibleToken.Withdraw) &FlowToken.Vault>(/storage/flowTokenVault))",
        "signer.storage.save(<-handler, to: /storage/coaHandler)",
        "let deposits = [100.0, 2.0].map(fun(amount: UFix64): FlowTransactionSchedulerUtils.COAHandlerParams {",
        "    return FlowTransactionSchedulerUtils.COAHandlerParams(txType: 0, revertOnFailure: false,",
        "        amount: amount, callToEVMAddress: nil, data: nil, gasLimit: nil, value: nil)",
        "})",
        "Alarm.manager().schedule(handlerCap: capabilities.issue<\(handlerType)>(/storage/coaHandler),",
        "    data: deposits, timestamp: \(slot), priority: FlowTransactionScheduler.Priority.High,",
        "    executionEffort: 1000, fees: <-Alarm.pay(1.0))"
    ])
    Test.moveTime(by: 2000.0)
    Test.commitBlock()
    Test.assertEqual(1, Test.eventsOfType(Type<FlowTransactionSchedulerUtils.COAHandlerExecutionError>()).length)
    Test.assertEqual(7.0, flowBalance(owner))
}

access(all) fun testSortedTimestamps() {
    let sorted = FlowTransactionScheduler.SortedTimestamps()
    for timestamp in [3.0, 1.0, 4.0, 1.0, 5.0, 9.0, 2.0] {
        sorted.add(timestamp: timestamp)
    }
    sorted.remove(timestamp: 4.0)
    sorted.remove(timestamp: 7.0)
    Test.assertEqual([1.0, 2.0, 3.0, 5.0, 9.0], sorted.getAll())
    Test.assertEqual([1.0, 2.0, 3.0], sorted.getBefore(current: 3.0))
    Test.assert(!sorted.hasBefore(current: 0.5))
}
