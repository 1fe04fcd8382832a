import { expect, test } from "vitest";
import { runText } from "../test-support/run-text.ts";

const Counter = `access(all) contract Counter {
  access(all) var count: Int
  access(all) fun raise() { self.count = self.count + 1 }
  access(all) fun keep() { self.account.storage.load<Int>(from: /storage/n); self.account.storage.save(2, to: /storage/n) }
  access(all) fun kept(): Int { return self.account.storage.copy<Int>(from: /storage/n)! }
  init() { self.count = 0; self.account.storage.save(1, to: /storage/n) }
}`;

function hintsOf(...bodies) {
  const { tests } = runText(
    `import "Counter"
    access(all) fun setup() { Test.deployContract(name: "Counter", path: "Counter.cdc", arguments: []) }
    access(all) fun send(_ call: String) {
      let code = "import \\"Counter\\" transaction { execute { Counter.\\(call)() } }"
      Test.executeTransaction(Test.Transaction(code: code, authorizers: [], signers: [], arguments: []))
    }
    ${bodies.map((body, index) => `access(all) fun test${index}() { ${body}; Test.fail() }`).join("\n")}`,
    { "Counter.cdc": Counter },
  );
  return tests.map(({ problem }) => problem.hint);
}

test.for([
  ['Counter.count; send("raise"); Counter.count', "a copy of `Counter`"],
  ['Counter.kept(); send("keep"); Counter.kept()', "a copy of the storage of 0x0000000000000007"],
  ["Test.moveTime(by: 60.0); getCurrentBlock()", "`getCurrentBlock()` stays at the start"],
])("a failure after `%s` says that test code sees a copy", ([body, part]) => {
  expect(hintsOf(body)).toEqual([expect.stringContaining(part)]);
});

test("it says nothing of a copy that is up to date, or that the test has not read", () => {
  expect(hintsOf('send("raise"); Counter.count', 'send("raise")')).toEqual([undefined, undefined]);
});
