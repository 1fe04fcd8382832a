import { describe, expect, test } from "vitest";
import { problemOf, runText } from "../test-support/run-text.ts";

/** Each function logs its name. */
function fileWith(names, failing) {
  const body = (name) => `log("${name}"); assert(${name !== failing})`;
  return names.map((name) => `access(all) fun ${name}() { ${body(name)} }`).join("\n");
}

const whole = ["tearDown", "testB", "afterEach", "other", "testA", "beforeEach", "setup"];
const callsIn = ({ tests, logs }) => [...tests.flatMap((each) => each.logs), ...logs].join(" ").replaceAll('"', "");

describe("order", () => {
  test("hooks surround the tests, which go on after one that fails", () => {
    const result = runText(fileWith(whole, "testB"));
    expect(callsIn(result)).toBe("setup beforeEach testB afterEach beforeEach testA afterEach tearDown");
    expect(result.tests.map(({ problem }) => problem?.code)).toEqual(["assertion", undefined]);
  });

  test.for([
    ["setup", "setup"],
    ["beforeEach", "setup beforeEach"],
    ["afterEach", "setup beforeEach testB afterEach"],
    ["tearDown", "setup beforeEach testB afterEach beforeEach testA afterEach tearDown"],
  ])("a failing %s ends the file", ([hook, calls]) => {
    const result = runText(fileWith(whole, hook));
    expect([result.abort.stage, callsIn(result)]).toEqual([hook, calls]);
  });

  test("a name selects one test exactly", () => {
    expect(callsIn(runText(fileWith(whole), {}, { name: "testA" }))).toBe("setup beforeEach testA afterEach tearDown");
    expect(callsIn(runText(fileWith(whole), {}, { name: "test" }))).toBe("");
  });

  test("a seed gives an order, which other tests do not disturb", () => {
    const names = [..."abcdefgh"].map((letter) => `test${letter}`);
    const order = (some, seed) => runText(fileWith(some), {}, { seed }).tests.map(({ name }) => name);
    expect(order(names, 1).toSorted()).toEqual(names);
    expect(order(names, 1)).not.toEqual(order(names, 2));
    expect(order(names.slice(1), 1)).toEqual(order(names, 1).filter((name) => name !== "testa"));
  });
});

describe("helper files", () => {
  const helper = `access(all) struct Mark {}
    access(all) var calls = 0
    access(all) fun call(): Mark { calls = calls + 1; return Mark() }
    access(all) fun setup() { call() }`;

  test("offer functions, types, live variables and hooks", () => {
    const text = 'import "a_helper.cdc"; access(all) fun test() { let mark: Mark = call(); log(calls) }';
    expect(callsIn(runText(text, { "a_helper.cdc": helper }))).toBe("2");
  });

  test("count as empty where they are missing, and are named once that matters", () => {
    expect(runText('import "a_helper.cdc"').abort).toBeUndefined();
    const { abort } = runText('import "a_helper.cdc"; access(all) fun test() { call() }');
    expect(abort.problem.message).toContain("there is no file a_helper.cdc");
  });

  test("may not import each other in a circle", () => {
    const files = { "a_helper.cdc": 'import "b_helper.cdc"', "b_helper.cdc": 'import "a_helper.cdc"' };
    expect(runText('import "a_helper.cdc"', files).abort.problem.code).toBe("cyclic-imports");
  });
});

test.for([
  ["access(all) fun testA(a: Int) {}", "test functions should have no arguments"],
  ["access(all) fun testA(): Int { return 1 }", "test functions should have no return values"],
  ["access(all) fun setup(a: Int) {}", "hooks should have no arguments"],
  ['access(all) let a: Int = panic("early")', "panic: early"],
  ['import "Remote"\n#test_fork(network: "mainnet", height: nil)', "`#test_fork` is not supported"],
  ['import "FlowIDTableStaking"', "staking contracts, which cadence-js does not include"],
  ['import "FlowEVMBridge"', "bridge contracts, which cadence-js does not include"],
  ['import "Unlisted"', "cannot find contract `Unlisted`: flow.json does not list it"],
  ['import "Broken"', "Broken.cdc:1:"],
])("%s does not load", ([text, message]) => {
  const { abort } = runText(text, { "Broken.cdc": "access(all) contract Broken { access(all) let a: Gone }" });
  expect(abort).toMatchObject({ stage: "load", problem: { message: expect.stringContaining(message) } });
});

test("a project's own staking contract is only not deployed yet", () => {
  const files = { "FlowDKG.cdc": "access(all) contract FlowDKG {}", "a.cdc": 'import "FlowDKG"' };
  const { cause } = problemOf('Test.executeScript(Test.readFile("a.cdc"), []).returnValue!', files);
  expect(cause.message).toContain("no contract `FlowDKG` is deployed at 0x0000000000000007");
});

describe("a failure on the chain", () => {
  const files = { "fail.cdc": 'access(all) fun main() {\n  log(1)\n  panic("no")\n}' };
  const call = 'Test.executeScript(Test.readFile("fail.cdc"), [])';
  const cause = { kind: "script", message: "panic: no", logs: ["1"], frames: [{ path: "fail.cdc", line: 3 }] };

  test.for([`panic(${call}.error!.message)`, `Test.expect(${call}, Test.beSucceeded())`])("is found in %s", (body) => {
    const problem = problemOf(body, files);
    expect(problem.cause).toMatchObject({ ...cause, isQuoted: true });
    expect(problem.summary).not.toContain("Error Code");
  });

  test("may be a result that cannot reach the test", () => {
    const script = "access(all) struct Own {}\naccess(all) fun main(): Own { return Own() }";
    const { cause } = problemOf(`${call}.returnValue!`, { "fail.cdc": script });
    expect(cause.message).toContain("a value cannot pass between the script and the test");
    expect(cause.hint).toContain("must be declared in a contract");
  });

  test("may be a deployment that has no address", () => {
    const body = 'Test.expect(Test.deployContract(name: "Lost", path: "fail.cdc", arguments: []), Test.beNil())';
    expect(problemOf(body, files).cause.message).toContain("give it a `testing` alias in flow.json");
  });

  test("is offered while it is the last call", () => {
    expect(problemOf(`${call}.returnValue!`, files).cause).toMatchObject({ ...cause, isQuoted: false });
    const later = 'Test.executeScript("access(all) fun main() {}", [])';
    expect(problemOf(`${call}; ${later}; Test.fail()`, files).cause).toBeUndefined();
  });
});

test.for([{ computeLimit: 50 }, { depthLimit: 2 }])("the chain starts and makes accounts under %o", (limits) => {
  const text = `import "FlowToken"
    access(all) fun test() { Test.createAccount().address; FlowToken.totalSupply }`;
  const { tests, abort } = runText(text, {}, { chain: limits });
  expect([abort, tests[0].problem]).toEqual([undefined, undefined]);
});
