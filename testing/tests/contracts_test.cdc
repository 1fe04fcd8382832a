// Each test goes on from the state that the one before has left.

import Test
import "Counter"
import "test_helpers.cdc"

access(all) fun testTypesExistBeforeTheContractDoes() {
    Test.assertEqual("A.0000000000000007.Counter.Reading", Type<Counter.Reading>().identifier)
    Test.expectFailure(fun () { Counter.raise() }, errorMessageSubstring: "failed to load contract")
}

access(all) fun testADeploymentNeedsAnAccount() {
    let unknown = Test.deployContract(name: "Unlisted", path: "fixtures/Counter.cdc", arguments: [])
    Test.assert(unknown!.message.contains("could not resolve address of contract Unlisted"))
    let stranded = Test.deployContract(name: "Stranded", path: "fixtures/Counter.cdc", arguments: [])
    Test.assertEqual("account with address 0000000000000002 not found", stranded!.message)
}

access(all) fun testADeploymentChecksItsArguments() {
    Test.assert(deployCounter("ten")!.message.contains("invalid argument at index 0"))
    Test.expect(deployCounter(10), Test.beNil())
}

access(all) fun testASecondDeploymentIsAnUpdate() {
    raise()
    Test.expect(deployCounter(99), Test.beNil())
    Test.assertEqual(11, count())
}

access(all) fun testDirectCallsWorkOnACopyFromTheirFirstUse() {
    Test.assertEqual(11, Counter.count)
    raise()
    raise()
    Counter.raise()
    Test.assertEqual([12, 13], [Counter.count, count()])
    Test.expect(Test.eventsOfType(Type<Counter.Raised>()), Test.haveElementCount(3))
}

access(all) fun testTheCopyHasTheAccountsStorage() {
    Test.assertEqual("saved", Counter.takeNote()!)
    Test.expect(Counter.takeNote(), Test.beNil())
    Test.assertEqual(true, evaluate("getAccount(0x07).storage.type(at: /storage/note) != nil"))
}

access(all) fun testValuesCrossWithTheirTypes() {
    let echo = "import \"Counter\"\naccess(all) fun main(it: {String: [Counter.Reading?]}): AnyStruct { return it }"
    let sent: {String: [Counter.Reading?]} = {"some": [Counter.Reading(count: 3), nil], "none": []}
    Test.assertEqual(sent, Test.executeScript(echo, [sent]).returnValue!)
    Test.assertEqual([1, 2] as [UInt8], evaluate("&[1, 2] as &[UInt8]"))
    Test.assertEqual([/public/a, Type<Int>()] as [AnyStruct], evaluate("[/public/a, Type<Int>()] as [AnyStruct]"))
}

access(all) fun testAFunctionCannotCross() {
    let result = Test.executeScript("access(all) fun main(): AnyStruct { return fun () {} }", [])
    Test.expect(result, Test.beFailed())
    Test.expect(result.returnValue, Test.beNil())
}

access(all) fun testASyntaxErrorFailsAScriptButEndsTheTestInATransaction() {
    Test.expect(Test.executeScript("access(all) fun main( {", []), Test.beFailed())
    let broken = Test.Transaction(code: "transaction {", authorizers: [], signers: [], arguments: [])
    Test.expectFailure(fun () { Test.executeTransaction(broken) }, errorMessageSubstring: "transaction.cdc:1:")
    raise()
}
