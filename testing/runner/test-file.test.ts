import { expect, test } from "vitest";
import { hostWith } from "../test-support/run-text.ts";
import { TestFile } from "./test-file.ts";
import { keepsStateInClosures } from "./variables.ts";

const files = {
  "Tally.cdc": `access(all) contract Tally {
    access(all) var count: Int
    access(all) fun add() { self.count = self.count + 1; log("added") }
    init() { self.count = 0; self.account.storage.save(1, to: /storage/one) }
  }`,
  "a_helper.cdc": "access(all) var calls = 0  access(all) fun call(): Int { calls = calls + 1; return calls }",
};

function loaded(text: string): TestFile {
  const file = new TestFile({ path: "a_test.cdc", text: `import Test ${text}` }, hostWith(files));
  expect(file.load()).toBeUndefined();
  return file;
}

test("from a snapshot, a file goes on as it did the first time, whatever has run since", () => {
  const file = loaded(`
    import "Tally"
    import "a_helper.cdc"
    access(all) var list = [0]
    access(all) var other = [9]
    access(all) let table: {Int: [Int]} = {}
    access(all) let first = &list as &[Int]
    access(all) fun setup() { Test.deployContract(name: "Tally", path: "Tally.cdc", arguments: []) }
    access(all) fun step() {
      list.append(call())
      list <-> other
      other = other.concat([7])
      table[calls] = list
      let account = Test.createAccount()
      let code = "import \\"Tally\\" transaction { execute { Tally.add() } }"
      Test.executeTransaction(Test.Transaction(code: code, authorizers: [], signers: [], arguments: []))
      Tally.add()
      let script = "import \\"Tally\\" access(all) fun main(): [Int] { return [Tally.count, Int(getCurrentBlock().timestamp)] }"
      let seen: [AnyStruct] = [list, other, table, account.address, Tally.count, Test.logs().length]
      log(seen.concat([Test.executeScript(script, []).returnValue, getAccount(0x07).storage.storagePaths.length]))
      Test.createSnapshot(name: calls.toString())
      if calls == 2 { panic("a failed step keeps its changes") }
      if calls == 4 { Test.loadSnapshot(name: "3") }
    }`);
  file.call("setup");
  const step = () => [file.call("step")?.code, ...file.logs.takeNew()];
  const history = Array.from({ length: 6 }, () => ({ state: file.snapshot(), output: step() }));
  expect(new Set(history.map(({ output }) => output.join())).size).toBe(6);
  for (const start of [0, 5, 2, 4, 1, 0, 3]) {
    file.restore(history[start].state);
    for (const { output } of history.slice(start, start + 3)) expect(step()).toEqual(output);
  }
});

test.for([
  ["var n = 0; let add = fun() { n = n + 1 }", true],
  ["var n = 0; var m = 1; fun swap() { n <-> m }", true],
  ["var n = 0; n = 1; let add = fun() { var m = n; m = m + 1; total = m }", false],
])("state in closures: %s", ([body, keeps]) => {
  const file = loaded(`access(all) var total = 0  access(all) fun test() { ${body} }`);
  expect(file.programs.some(keepsStateInClosures)).toBe(keeps);
});
