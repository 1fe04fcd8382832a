// Every verdict is compared with a plain run of the tests on the changed text.

import { expect, test, vi } from "vitest";
import { Loader } from "../../emulator/compiler/loader.ts";
import { runTestFile } from "../runner/run.ts";
import { TestFile } from "../runner/test-file.ts";
import { hostWith } from "../test-support/run-text.ts";
import { Judge } from "./judge.ts";
import { applyEdit } from "./mutants/mutant.ts";

const HELPERS = `
  access(all) fun deploy(_ name: String) {
    Test.expect(Test.deployContract(name: name, path: name.concat(".cdc"), arguments: []), Test.beNil())
  }
  access(all) fun send(_ name: String, _ body: String): Test.TransactionResult {
    let code = "import \\"\\(name)\\" transaction { prepare(signer: auth(SaveValue, LoadValue, BorrowValue) &Account) { \\(body) } }"
    let signer = Test.getAccount(0x07)
    return Test.executeTransaction(Test.Transaction(code: code, authorizers: [0x07], signers: [signer], arguments: []))
  }
  access(all) fun ask(_ name: String, _ question: String): AnyStruct {
    return Test.executeScript("import \\"\\(name)\\" access(all) fun main(): AnyStruct { return \\(question) }", []).returnValue!
  }`;

const chain = { metering: "report", computeLimit: 20_000_000 };

function judgeOf(files, tests, host = hostWith) {
  const contracts = Object.entries(files).map(([path, text]) => ({ path, text }));
  const source = { path: "a_test.cdc", text: `import Test ${tests} ${HELPERS}` };
  const check = (path) => new Loader(undefined).load(files[path], path, "0x07");
  const judge = new Judge({ tests: [source], contracts, host: host(files), chain, check, identify: String });
  expect(judge.failures.map(({ problem }) => problem.message)).toEqual([]);
  const mutants = [...judge.subjects.values()].filter((each) => judge.canJudge(each)).flatMap((each) => each.mutants);
  return { judge, source, mutants };
}

/** Gives the statuses by `original → replacement`. */
function compared(files, tests, host = hostWith) {
  const { judge, source, mutants } = judgeOf(files, tests, host);
  const statuses = {};
  for (const mutant of mutants) {
    const text = files[mutant.path];
    const name = `${text.slice(mutant.start, mutant.end)} → ${mutant.replacement}`.trim();
    const { status, killedBy } = judge.verdictOn(mutant);
    statuses[name] ??= status;
    if (status === "CompileError" || status === "Timeout") continue;
    const plain = runTestFile(source, host({ ...files, [mutant.path]: applyEdit(text, mutant) }), { chain });
    const failed = plain.tests.find(({ problem }) => problem)?.name ?? plain.abort?.stage;
    expect([name, status === "Killed", killedBy?.name]).toEqual([name, failed !== undefined, failed]);
  }
  return statuses;
}

const counter = `access(all) contract Counter {
  access(all) event Added(count: Int)
  access(all) var count: Int
  access(all) fun add(_ n: Int) {
    pre { n > 0: "too small" }
    self.count = self.count + n
    emit Added(count: self.count)
  }
  access(all) fun double(): Int { return self.count * 2 }
  access(all) fun unused(): Int { return 7 }
  init() { self.count = 10 }
}`;

test("tests share their state, and a later one finds what an earlier one did", () => {
  const tests = `import "Counter"
    access(all) var expected = 10
    access(all) let history: [Int] = []
    access(all) fun setup() { deploy("Counter") }
    access(all) fun afterEach() { history.append(expected) }
    access(all) fun testAdd() { send("Counter", "Counter.add(5)"); expected = expected + 5 }
    access(all) fun testDouble() { Test.assertEqual(expected * 2, ask("Counter", "Counter.double()") as! Int) }
    access(all) fun tearDown() {
      Test.assertEqual([15, 15], history)
      Test.assertEqual(1, Test.eventsOfType(Type<Counter.Added>()).length)
    }`;
  expect(compared({ "Counter.cdc": counter }, tests)).toMatchObject({
    "+ → -": "Killed",
    "10 → 11": "Killed",
    "emit Added(count: self.count) →": "Killed",
    "> → >=": "Survived",
    "7 → 8": "NoCoverage",
    "self.count = 10 →": "CompileError",
  });
});

test("a mutant runs from the first test that reaches it to the first failure, on the chain that is set up", () => {
  const tests = `
    access(all) fun setup() { deploy("Counter") }
    access(all) fun testA() { send("Counter", "Counter.add(5)") }
    access(all) fun testB() { Test.assertEqual(30, ask("Counter", "Counter.double()") as! Int) }
    access(all) fun testC() {}`;
  const { judge, mutants } = judgeOf({ "Counter.cdc": counter }, tests);
  const [load, call] = [vi.spyOn(TestFile.prototype, "load"), vi.spyOn(TestFile.prototype, "call")];
  const verdict = judge.verdictOn(mutants.find(({ replacement }) => replacement === "/"));
  const testB = { file: "a_test.cdc", name: "testB" };
  expect(verdict).toMatchObject({ status: "Killed", killedBy: testB, coveredBy: [testB] });
  expect([load.mock.calls, call.mock.calls]).toEqual([[], [["beforeEach"], ["testB"]]]);
  vi.restoreAllMocks();
});

test.for([
  ["`Test.reset`", "height = getCurrentBlockHeight()", "Test.commitBlock(); Test.reset(to: height)"],
  ["snapshots", 'Test.createSnapshot(name: "start")', 'Test.loadSnapshot(name: "start")'],
  ["an update", "", 'send("Counter", "Counter.count"); deploy("Counter")'],
])("a mutant stays in force after %s", ([, mark, goBack]) => {
  const tests = `import BlockchainHelpers
    access(all) var height: UInt64 = 0
    access(all) fun setup() { deploy("Counter"); ${mark} }
    access(all) fun beforeEach() { ${goBack} }
    access(all) fun testA() { Test.expect(send("Counter", "Counter.add(5)"), Test.beSucceeded()) }
    access(all) fun testB() { Test.expect(send("Counter", "Counter.add(0)"), Test.beFailed()) }`;
  expect(compared({ "Counter.cdc": counter }, tests)).toMatchObject({ "> → >=": "Killed", "+ → -": "Survived" });
});

test("test code's own copy of a contract is mutated too, and is taken anew for each mutant", () => {
  const tests = `import "Counter"
    access(all) let deployed = Test.deployContract(name: "Counter", path: "Counter.cdc", arguments: [])
    access(all) fun testA() { send("Counter", "Counter.add(1)") }
    access(all) fun testB() { Counter.add(2) }
    access(all) fun testC() { Test.assertEqual(26, Counter.double()) }`;
  expect(compared({ "Counter.cdc": counter }, tests)).toMatchObject({ "2 → 3": "Killed", "10 → 0": "Killed" });
});

test("a file whose closure keeps state runs from its start", () => {
  const tests = `
    access(all) fun counter(): fun(): Int { var n = 0; return fun(): Int { n = n + 1; return n } }
    access(all) let next = counter()
    access(all) fun setup() { deploy("Counter") }
    access(all) fun testA() { send("Counter", "Counter.add(1)"); Test.assertEqual(1, next()) }`;
  expect(compared({ "Counter.cdc": counter }, tests)).toMatchObject({ "+ → -": "Survived" });
});

const rules = `access(all) contract interface Rules {
  access(all) entitlement Take
  access(all) resource interface Purse {
    access(all) var coins: Int
    access(Take) fun take(_ n: Int): Int {
      pre { n <= self.coins: "too many" }
      post { self.coins == before(self.coins - n): "miscounted" }
    }
    access(all) fun isRich(): Bool { return self.coins > 4 }
    access(all) fun greet() { self.isRich() }
  }
}`;
const bank = `import "Rules"
access(all) contract Bank {
  access(all) entitlement Fill
  access(all) enum Size: UInt8 { access(all) case small  access(all) case large }
  access(all) struct Note { access(all) let size: Size  init(_ n: Int) { self.size = n < 3 ? Size.small : Size.large } }
  access(all) resource Purse: Rules.Purse {
    access(all) var coins: Int
    access(Rules.Take) fun take(_ n: Int): Int { self.coins = self.coins - n; return n }
    access(Fill) fun fill() { self.coins = 9 }
    init() { self.coins = 5 }
  }
  access(account) fun secret(): Int { return 1 }
  access(contract) fun untried() {}
  access(all) fun notes(_ counts: [Int]): [Note] { return counts.map(fun(n: Int): Note { return Note(n + 2) }) }
  access(all) fun open(_ account: auth(SaveValue, LoadValue) &Account) { account.storage.save(<-create Purse(), to: /storage/p) }
}`;

test("interfaces, nested types, closures and access", () => {
  const purse = (type) => `signer.storage.borrow<${type}Bank.Purse>(from: /storage/p)!`;
  const tests = `import "Bank"
    access(all) fun setup() { deploy("Rules"); deploy("Bank"); send("Bank", "Bank.open(signer)") }
    access(all) fun use(_ body: String): Test.TransactionResult { return send("Bank\\" import \\"Rules", body) }
    access(all) fun testRich() { Test.expect(use("assert(${purse("&")}.isRich())"), Test.beSucceeded()) }
    access(all) fun testTake() { Test.expect(use("${purse("auth(Rules.Take) &")}.take(2)"), Test.beSucceeded()) }
    access(all) fun testTooMany() { Test.assertError(use("${purse("auth(Rules.Take) &")}.take(4)"), errorMessage: "too many") }
    access(all) fun testFill() { Test.expect(use("${purse("&")}.fill()"), Test.beFailed()) }
    access(all) fun testSecret() { Test.expect(use("Bank.secret()"), Test.beFailed()) }
    access(all) fun testNotes() { Test.assertEqual(Bank.Size.small, (ask("Bank", "Bank.notes([0])[0]") as! Bank.Note).size) }`;
  expect(compared({ "Rules.cdc": rules, "Bank.cdc": bank }, tests)).toMatchObject({
    'n <= self.coins: "too many" → true': "Killed",
    'self.coins == before(self.coins - n): "miscounted" → true': "Survived",
    "4 → 5": "Killed",
    "2 → 3": "Killed",
    "access(Fill) → access(all)": "Killed",
    "access(account) → access(all)": "Killed",
    "access(contract) → access(all)": "Survived",
    "auth(SaveValue, LoadValue)  → auth(SaveValue)": "Survived",
    // Each would leave `Bank` without conforming.
    "access(Take) → access(all)": "CompileError",
    "access(Rules.Take) → access(all)": "CompileError",
    "self.isRich() →": "CompileError",
  });
});

test("an entitlement that no member needs any more is gone from an attachment's reference", () => {
  const box = `access(all) contract Box {
    access(all) entitlement Open
    access(all) struct Lid { access(Open) fun open() {} }
    access(all) attachment Label for Lid {}
  }`;
  const tests = `
    access(all) fun setup() { deploy("Box") }
    access(all) fun test() { Test.assert(ask("Box", "(attach Box.Label() to Box.Lid())[Box.Label] as? auth(Box.Open) &Box.Label != nil") as! Bool) }`;
  expect(compared({ "Box.cdc": box }, tests)).toEqual({ "access(Open) → access(all)": "Killed" });
});

test.for([
  ["as it is", "text", "Counter"],
  ["with other imports", 'text.replaceAll(of: "import Crypto", with: "import  \\n Crypto")', "Counter"],
  ["under another name", 'text.replaceAll(of: "Counter", with: "Other")', "Other"],
])("a contract that a transaction adds %s", ([, code, name]) => {
  const tests = `
    access(all) fun setup() {
      let text = Test.readFile("Counter.cdc")
      let add = "transaction(code: String) { prepare(a: auth(Contracts) &Account) { a.contracts.add(name: \\"${name}\\", code: code.utf8) } }"
      for account in [Test.getAccount(0x08), Test.getAccount(0x09)] {
        Test.executeTransaction(Test.Transaction(code: add, authorizers: [account.address], signers: [account], arguments: [${code}]))
      }
    }
    access(all) fun test() {
      let script = "import ${name} from 0x09 access(all) fun main(): Int { return ${name}.double() }"
      Test.assertEqual(20, Test.executeScript(script, []).returnValue! as! Int)
    }`;
  expect(compared({ "Counter.cdc": `import Crypto\n${counter}` }, tests)).toMatchObject({ "* → /": "Killed" });
});

test.for([
  [
    "the text of a line that an error quotes",
    'Test.assertError(send("Counter", "Counter.add(-1)"), errorMessage: "n > 0")',
  ],
  [
    "the size of the code",
    `Test.assertEqual(${counter.length}, ask("Counter", "getAccount(0x07).contracts.get(name: \\"Counter\\")!.code.length") as! Int)`,
  ],
])("a test may depend on %s", ([, body]) => {
  const tests = `access(all) fun test() { deploy("Counter"); ${body} }`;
  expect(compared({ "Counter.cdc": counter }, tests)).toMatchObject({ "> → >=": "Killed" });
});

test("a patch counts computation as the changed contract would", () => {
  const files = {
    "Work.cdc": `access(all) contract Work {
      access(all) enum Kind: UInt8 { access(all) case a  access(all) case b }
      access(all) fun work() { var kinds: [Kind] = []; for i in InclusiveRange(1, 100) { kinds.append(Kind.a); kinds.length > 2 } }
    }`,
  };
  const tests = (cost) =>
    `access(all) fun test() { deploy("Work"); let cost = send("Work", "Work.work()").computationUsed; ${cost} }`;
  const source = { path: "a_test.cdc", text: `import Test ${tests("log(cost)")} ${HELPERS}` };
  const [cost] = runTestFile(source, hostWith(files), { chain }).tests[0].logs;
  expect(compared(files, tests(`Test.assert(cost == ${cost})`))).toMatchObject({
    "100 → 0": "Killed",
    "2 → 3": "Survived",
  });
});

test("a contract that the chain pre-deploys is set up anew where that runs the mutant", () => {
  const files = {
    "StringUtils.cdc": `access(all) contract StringUtils {
      access(all) let start: Int
      access(all) view fun next(_ n: Int): Int { return n + 1 }
      access(all) fun last(): Int { return 9 }
      init() { self.start = 3 }
    }`,
  };
  const host = (given) => {
    const sourceOf = (name) => ({ path: `${name}.cdc`, text: given[`${name}.cdc`] });
    return { ...hostWith({}), supplies: { has: (name) => name === "StringUtils", sourceOf } };
  };
  const tests = `
    access(all) fun of(_ question: String): Int {
      let script = "import StringUtils from 0x01 access(all) fun main(): Int { return StringUtils.\\(question) }"
      return Test.executeScript(script, []).returnValue! as! Int
    }
    access(all) fun testA() { Test.assertEqual(3, of("start")) }
    access(all) fun testB() { Test.assertEqual(2, of("next(1)")) }`;
  expect(compared(files, tests, host)).toMatchObject({ "3 → 4": "Killed", "+ → -": "Killed", "9 → 0": "NoCoverage" });
});

const loop = `access(all) contract Loop {
  access(all) fun upTo(_ n: Int): Int { var i = 0; while i < n { i = i + 1 }; return i }
}`;

test.for([
  ["in the contract", 'Test.expect(send("Loop", "Loop.upTo(3)"), Test.beSucceeded())', "i = i + 1 →", "Timeout"],
  ["in test code", 'while ask("Loop", "Loop.upTo(3)") as! Int != 3 {}', "< → >=", "Timeout"],
  ["that the test overlooks", 'send("Loop", "Loop.upTo(3)")', "i = i + 1 →", "Survived"],
])("fuel ends a runaway loop %s", ([, body, name, status]) => {
  const { judge, mutants } = judgeOf({ "Loop.cdc": loop }, `access(all) fun test() { deploy("Loop"); ${body} }`);
  const mutant = mutants.find((each) => `${loop.slice(each.start, each.end)} → ${each.replacement}`.trim() === name);
  expect(judge.verdictOn(mutant).status).toBe(status);
});
