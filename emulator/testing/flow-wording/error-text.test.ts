import { expect, test } from "vitest";
import { problemOf, runText } from "../test-host.ts";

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
  ["fun f(b: &Safe.Box) { b.size = 1 }", "cannot assign to `size`: field has `all` access"],
  ["Safe.crack()", "value of type `&Safe` has no member `crack`"],
  ["crack()", "cannot find variable in this scope: `crack`"],
  ["let lid: Safe.Lid? = nil", "cannot find type in this scope: `Safe.Lid`"],
  ["let a: [Int?] = true", "mismatched types\nexpected `[Int?]`, got `Bool`"],
  ["let a: Int = nil", "mismatched types\nexpected `Int`, got `Never?`"],
  ["fun f(a: auth(Storage, Contracts) &Account) { a() }", "cannot call type: `auth(Storage, Contracts) &Account`"],
  ["fun f(b: @Safe.Box) {}", "loss of resource"],
  ["let a = 1; var a = 2", "cannot redeclare variable: `a` is already declared"],
  ["struct Pen {}", "cannot declare structure here: `Pen`"],
  ['1 + "a"', "cannot apply binary operation `+` to right-hand type"],
  ["getAccount()", "too few arguments\nexpected at least 1, got 0"],
  ["let if = 1", "expected identifier after start of variable declaration, got keyword if"],
  ["let a = [1 2]", "expected closing bracket (`]`) at end of array expression, got decimal integer"],
  ["var a = 1; a += 1", "unexpected token at start of expression: `=`"],
  ["pub let a = 1", "`pub` is no longer a valid access modifier"],
  ["let a = 0x_1", "invalid hexadecimal integer literal `0x_1`: leading underscore"],
  ['"0g".decodeHex()', "invalid byte in hex string: 67"],
  ["RLP.decodeString([])", "failed to RLP-decode string: input data is empty"],
  ["main()", "call stack limit exceeded: 2000"],
  ['panic("a \\"quoted\\" word")', 'panic: a "quoted" word\n --> script.cdc:3:1'],
])("the text of `%s` starts with Flow's phrase", ([body, phrase]) => {
  expect(errorTextOf("", body, "[]")).toContain(`Execution failed:\nerror: ${phrase}`);
});

test("our message follows Flow's phrase", () => {
  expect(errorTextOf("", "crack()", "[]")).toContain("`crack`\nerror: script.cdc:3:1: cannot find `crack`");
});

test("a contract that is refused is named as one, however it is deployed", () => {
  const files = { "Jar.cdc": "access(all) contract Jar { fun }" };
  const direct = 'panic(Test.deployContract(name: "Jar", path: "Jar.cdc", arguments: [])!.message)';
  const added = `let code = "transaction(code: String) { prepare(a: auth(Contracts) &Account) { a.contracts.add(name: \\"Jar\\", code: code.utf8) } }"
    let sent = Test.Transaction(code: code, authorizers: [0x01], signers: [], arguments: [Test.readFile("Jar.cdc")])
    panic(Test.executeTransaction(sent).error!.message)`;
  for (const body of [direct, added]) {
    expect(problemOf(body, files).message).toContain(
      "error: cannot deploy invalid contract\nerror: expected identifier",
    );
  }
});

test.for([
  ["Test.getAccount(0x77)", "account with address: 0x0000000000000077 was not found"],
  ["RLP.decodeList([0xc1])", "incomplete input! not enough bytes to read"],
])("`expectFailure` finds Flow's phrase for %s", ([body, phrase]) => {
  expect(problemOf(`Test.expectFailure(fun () { ${body} }, errorMessageSubstring: "${phrase}")`)).toBeUndefined();
});
