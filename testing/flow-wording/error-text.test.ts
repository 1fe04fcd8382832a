import { expect, test } from "vitest";
import { problemOf, runText } from "../test-support/run-text.ts";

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
  ["[[1], 1.0]", "invalid argument at index 0: expected value of type `Int`"],
  ["[1]", "entry point parameter count mismatch: expected 2, got 1"],
])("the arguments %s", ([values, phrase]) => {
  expect(errorTextOf("a: Int, b: UFix64", "", values)).toContain(phrase);
});

test.for([
  ["fun f(b: &Safe.Box) { b.size = 1 }", "cannot assign to `size`: field has `all` access"],
  [
    "fun f(b: &Safe.Box) { b.open() }",
    "access denied: cannot access `open` because function requires `Open` authorization, but reference is unauthorized",
  ],
  [
    "fun f(b: &Safe.Box) { b.mend() }",
    "access denied: cannot access `mend` because function requires `contract` authorization",
  ],
  [
    "fun f(a: auth(Keys, Inbox) &Account) { a.storage.save(1, to: /storage/a) }",
    "access denied: cannot access `save` because function requires `Storage | SaveValue` authorization",
  ],
  [
    "fun f(a: &[Int]) { a.append(1) }",
    "access denied: cannot access `append` because function requires `Insert | Mutate` authorization",
  ],
  ["break", "invalid control statement placement: `break`"],
  [
    "InclusiveRange(1, 5, step: -1)",
    "InclusiveRange construction failed: sequence is moving away from end: 5 due to the value of step: -1 and start: 1",
  ],
  [
    "let a: [AnyStruct] = [1] as [Int]; a[0] = fun (by n: Int) {}",
    "invalid container update: expected a subtype of `Int`, found `fun(by n: Int): Void`",
  ],
  ["let a: AnyStruct = &7 as &Int; &a as &AnyStruct", "cannot create a nested reference to 7"],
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

test.for([
  ["[Int]", '[1, "a"]', "invalid argument at index 0: value does not conform to expected type `[Int]`"],
  ["{String: Bool}", '{"a": 1}', "invalid container update: expected a subtype of `Bool`, found `Int`"],
  ["AnyStruct", "[getAccount(0x06).capabilities.get<&Int>(/public/a)]", "is not importable: `[Capability<&Int>]`"],
])("a parameter %s that is given %s", ([type, value, phrase]) => {
  expect(errorTextOf(`a: ${type}`, "", `[${value}]`)).toContain(phrase);
});

test("each reason against an update has Flow's phrase", () => {
  const version = (members) => `access(all) contract Jar { ${members} }`;
  const files = {
    "Jar.cdc": version("access(all) let size: Int; access(all) struct Lid {} init() { self.size = 1 }"),
    "next.cdc": version(
      'access(all) let size: Bool; access(all) let label: String; init() { self.size = true; self.label = "" }',
    ),
  };
  const deploy = (path) => `Test.deployContract(name: "Jar", path: "${path}", arguments: [])`;
  const phrases = [
    "cannot deploy invalid contract",
    "mismatching field `size` in `Jar`",
    "found new field `label` in `Jar`",
    "missing structure declaration `Lid`",
  ];
  expect(problemOf(`${deploy("Jar.cdc")}; panic(${deploy("next.cdc")}!.message)`, files).message).toContain(
    phrases.join("\nerror: "),
  );
});

test("a contract that is not deployed yet is missing from its account", () => {
  const body = 'panic(Test.executeScript("import \\"Safe\\" access(all) fun main() {}", []).error!.message)';
  expect(problemOf(body, { "Safe.cdc": Safe }).message).toContain(
    "cannot find declaration `Safe` in `0000000000000007.Safe`",
  );
});
