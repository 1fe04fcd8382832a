import { expect, test } from "vitest";
import { runText } from "../test-host.ts";

const Safe = `access(all) contract Safe {
  access(all) entitlement Open
  access(all) resource Box {
    access(all) var size: Int
    access(Open) fun open() {}
    access(contract) fun mend() {}
    init() { self.size = 0 }
  }
}`;

function errorTextOf(parameters, body, values) {
  const { tests } = runText(
    `access(all) fun test() {
      Test.deployContract(name: "Safe", path: "Safe.cdc", arguments: [])
      panic(Test.executeScript(Test.readFile("script.cdc"), ${values}).error!.message)
    }`,
    { "Safe.cdc": Safe, "script.cdc": `import "Safe"\naccess(all) fun main(${parameters}) {\n${body}\n}` },
  );
  return tests[0].problem.message;
}

test.for([
  ["[1, -1.0]", "invalid argument at index 1: expected value of type `UFix64`"],
  ["[1]", "entry point parameter count mismatch: expected 2, got 1"],
])("the arguments %s", ([values, phrase]) => {
  expect(errorTextOf("a: Int, b: UFix64", "", values)).toContain(phrase);
});

test.for([
  [
    "fun f(b: &Safe.Box) { b.open() }",
    "access denied: cannot access `open` because it requires `Safe.Open` authorization",
  ],
  ["fun f(b: &Safe.Box) { b.mend() }", "access denied: cannot access `mend` because it requires `contract`"],
  ["fun f(b: &Safe.Box) { b.size = 1 }", "cannot assign to `size`"],
  ["Safe.crack()", "value of type `&Safe` has no member `crack`"],
  ["crack()", "in this scope: `crack`"],
  ["let a: Int = true", "mismatched types"],
  ["fun f(b: @Safe.Box) {}", "loss of resource"],
  ["InclusiveRange(1, 2, step: 0)", "InclusiveRange construction failed"],
  ['panic("a \\"quoted\\" word")', 'error: panic: a "quoted" word\n --> script.cdc:3:1'],
])("%s", ([body, phrase]) => {
  expect(errorTextOf("", body, "[]")).toContain(phrase);
});
