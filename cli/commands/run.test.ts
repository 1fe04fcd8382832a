import { describe, expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const at = (digits) => `0x${digits.padStart(16, "0")}`;
const home = "access(all) fun home(): Address { return self.account.address }";
const signing = (count) => {
  const names = ["a", "b"].slice(0, count);
  return `transaction { prepare(${names.map((name) => `${name}: &Account`)}) { log([${names.map((name) => `${name}.address`)}]) } }`;
};

async function echo(type, ...words) {
  const types = `access(all) enum E: UInt8 { access(all) case a; access(all) case b }\naccess(all) struct S {}`;
  return folderWith({ "a.cdc": script("x", types, `x: ${type}`) }).cdc("run", "a.cdc", ...words);
}

describe("arguments", () => {
  test.for([
    ["String", "two words", '"two words"'],
    ["String", '"a\\nb.cdc"', '"a\\nb.cdc"'],
    ["String", "nil", '"nil"'],
    ["String", "", '""'],
    ["String?", "nil", "nil"],
    ["String?", "12", '"12"'],
    ["Character", "é", '"é"'],
    ["Address", "f8d6e0586b0a20c7", "0xf8d6e0586b0a20c7"],
    ["Address", "10", at("10")],
    ["Int", "-12", "-12"],
    ["UInt256", "0xff_ff", "65535"],
    ["Fix64", "-0.05", "-0.05000000"],
    ["UFix64", "10", "10.00000000"],
    ["Bool", "true", "true"],
    ["StoragePath", "/storage/a", "/storage/a"],
    ["Type", "[Int]", "Type<[Int]>()"],
    ["[Address?]", "[0x1, nil]", `[${at("1")}, nil]`],
    ["{String: [Fix64]}", '{"a": [-1.5]}', '{"a": [-1.50000000]}'],
    ["AnyStruct", '[1, 2.5, "a", /public/b]', '[1, 2.50000000, "a", /public/b]'],
    ["E", "b", `s.${"0".repeat(64)}.E(rawValue: 1)`],
  ])("reads a %s from %s", async ([type, word, printed]) => {
    expect(await echo(type, word)).toEqual({
      code: 0,
      stdout: `${printed}\n`,
      stderr: expect.stringMatching(/^ +cost of .*\n$/),
    });
  });

  test.for([
    ["Int", ["one"], "invalid argument `x`: expected a literal of type `Int`, got `one`"],
    ["Int", ["1.0"], "got `1.0`"],
    ["[Int]", ['[1, "2"]'], 'expected a literal of type `Int`, got `"2"`'],
    ["[Address]", ["[10]"], "type `Address`, got `10`"],
    ["UInt8", ["256"], "invalid argument `x`"],
    ["UFix64", ["0.123456789"], "invalid argument `x`"],
    ["S", ["S()"], "hint: pass it with `--args-json`"],
    ["Int", [], "a.cdc: wrong number of arguments: expected 1 (x: Int), got 0"],
    ["Int", ["1", "2"], "expected 1 (x: Int), got 2"],
    ["Int", ["1", "--args-json", "[]"], "not both"],
    ["Int", ["--args-json", "[{type:Int}]"], "use `--args-json @FILE`"],
    ["Int", ["--args-json", "{}"], "must be a list"],
    ["Int", ["--args-json", '[{"type":"String","value":"1"}]'], "invalid argument `x`"],
  ])("refuses for a %s: %j", async ([type, words, message]) => {
    expect(await echo(type, ...words)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("takes a word with a dash after `--`, and JSON-Cadence", async () => {
    expect((await echo("String", "--", "--json")).stdout).toBe('"--json"\n');
    expect((await echo("Int", "--args-json", '[{"type":"Int","value":"7"}]')).stdout).toBe("7\n");
  });

  test("refuses JSON that nests 100,000 deep", async () => {
    const deep = `[${'{"type":"Optional","value":'.repeat(100_000)}null${"}".repeat(100_000)}]`;
    expect(await echo("AnyStruct", "--args-json", deep)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("nests over"),
    });
  });

  test("go to the initializer of a contract that comes last", async () => {
    const { cdc } = folderWith({
      "C.cdc": contract("C", "init(n: Int) { log(n) }"),
      "a.cdc": script("1", 'import "C"'),
    });
    expect((await cdc("run", "C.cdc", "4")).stdout).toBe(`Deployed C to ${at("6")}\n  log: 4\n`);
    expect(await cdc("run", "a.cdc")).toMatchObject({ code: 2, stderr: expect.stringContaining("`deployments`") });
  });
});

describe("signers", () => {
  const files = { "one.cdc": signing(1), "two.cdc": signing(2) };
  const logsOf = ({ steps }) => steps.flatMap(({ logs }) => logs);

  test("count up from 0x06, or are taken from the front of those given", async () => {
    const { json } = folderWith(files);
    expect(logsOf(await json("run", "two.cdc"))).toEqual([`[${at("6")}, ${at("7")}]`]);
    const given = await json("run", "one.cdc", "two.cdc", "--signer", "0x9", "--signer", "a");
    expect(logsOf(given)).toEqual([`[${at("9")}]`, `[${at("9")}, ${at("a")}]`]);
    expect(await json("run", "one.cdc", "two.cdc", "--signer", "0x9,a")).toEqual(given);
  });

  test.for([
    [["two.cdc", "--signer", "1"], "the transaction needs 2, but got 1"],
    [["one.cdc", "--signer", "1", "--signer", "2"], "got 2, but no transaction needs more than 1"],
    [["one.cdc", "--signer", "zoe"], "unknown signer `zoe`"],
  ])("refuses %j", async ([words, message]) => {
    const result = await folderWith(files).cdc("run", ...words);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe("loose files", () => {
  test("a contract goes where any file imports it from, and is deployed once", async () => {
    const { json } = folderWith({
      "lib/first.cdc": contract("A", home),
      "B.cdc": contract("B", "", 'import "A"'),
      "a.cdc": script("A.home()", 'import "B"\nimport A from 0x42'),
    });
    const { steps } = await json("run", "B.cdc", "lib/first.cdc", "a.cdc");
    expect(steps.map(({ path, address }) => [path, address])).toEqual([
      ["lib/first.cdc", at("42")],
      ["B.cdc", at("6")],
      ["a.cdc", undefined],
    ]);
    expect(steps[2].result).toEqual({ type: "Address", value: at("42") });
  });

  test("a path is relative to the importer", async () => {
    const { cdc } = folderWith({
      "c/x.cdc": contract("A", home),
      "s/a.cdc": script("A.home()", 'import A from "../c/x.cdc"'),
    });
    expect((await cdc("run", "s/a.cdc")).stdout).toBe(`Deployed A to ${at("6")}\n${at("6")}\n`);
  });

  test("a file may import what an earlier transaction added", async () => {
    const code = JSON.stringify(contract("Late", home));
    const { cdc } = folderWith({
      "add.cdc": `transaction { prepare(a: auth(Contracts) &Account) { a.contracts.add(name: "Late", code: ${code}.utf8) } }`,
      "a.cdc": script("Late.home()", 'import "Late"'),
    });
    expect((await cdc("run", "add.cdc", "a.cdc", "--signer", "8")).stdout).toMatch(/\n0x0{15}8\n$/);
  });

  test.for([
    [[], "0x0ae53cb6e3f42a79"],
    [["-n", "testing"], at("3")],
    [["-n", "mainnet"], "0x1654653399040a61"],
  ])("standard contracts have the network's addresses: %j", async ([words, address]) => {
    const { cdc } = folderWith({ "a.cdc": script("Type<@FlowToken.Vault>().address", 'import "FlowToken"') });
    expect((await cdc("run", "a.cdc", ...words)).stdout).toBe(`${address}\n`);
  });
});

describe("output", () => {
  test.for([
    '{"a": [1, nil]}',
    "InclusiveRange(1, 9, step: 2)",
    "Type<{String: Int}>().identifier",
    "getAuthAccount<auth(Capabilities) &Account>(0x6).capabilities.storage.issue<&Int>(/storage/a)",
    "HashAlgorithm.SHA3_256",
  ])("a result prints as `log` prints it: %s", async (value) => {
    const { cdc } = folderWith({ "a.cdc": `access(all) fun main(): AnyStruct { let v = ${value}; log(v); return v }` });
    const [logged, result] = (await cdc("run", "a.cdc")).stdout.split("\n");
    expect(`log: ${result}`).toBe(logged);
  });

  const failing = {
    "C.cdc": contract(
      "C",
      'access(all) event E(n: Int)\naccess(all) fun e() { emit E(n: 1) }\naccess(all) struct S { access(all) fun f() { panic("no") } }',
    ),
    "ok.cdc": 'import "C"\ntransaction { execute { C.e() } }',
    "a.cdc": 'import "C"\naccess(all) fun main() {\n  log("before")\n  C.S().f()\n}',
  };

  test("shows events, and for a failure its line, logs and stack", async () => {
    const { code, stdout, stderr } = await folderWith(failing).cdc("run", "ok.cdc", "a.cdc");
    expect(code).toBe(1);
    expect(stdout).toContain("Sent ok.cdc\n  event: A.0000000000000006.C.E(n: 1)\n");
    expect(stderr.split("\n")).toEqual([
      expect.stringContaining("cost of C.cdc"),
      expect.stringContaining("cost of ok.cdc"),
      "error[panic]: panic: no",
      "  --> C.cdc:5:46",
      "   |",
      ' 5 | access(all) struct S { access(all) fun f() { panic("no") } }',
      "   |                                              ^^^^^",
      "logged before the failure:",
      '  "before"',
      "stack:",
      "  at C.S.f (C.cdc:5:46)",
      "  at main (a.cdc:4:9)",
      "",
    ]);
  });

  test("a failure has its hint", async () => {
    const { cdc, json } = folderWith({ "a.cdc": script("getAccount(0x7).capabilities.borrow<&Int>(/public/n)!") });
    const { hint } = (await json("run", "a.cdc")).error;
    expect(hint).toContain("has nothing at /public/n");
    expect((await cdc("run", "a.cdc")).stderr).toContain(`^^^^^^\n  hint: ${hint}\nstack:`);
  });

  test("an import that is not found is one error", async () => {
    const { json } = folderWith({ "a.cdc": script("[Gone.f(), Gone.g()]", 'import "Gone"') });
    expect((await json("run", "a.cdc")).error.diagnostics).toMatchObject([{ message: "cannot find contract `Gone`" }]);
  });

  test("JSON holds the steps that succeeded, and the failure", async () => {
    expect(await folderWith(failing).json("run", "ok.cdc", "a.cdc")).toMatchObject({
      ok: false,
      steps: [{ kind: "deployment", name: "C" }, { events: [{ value: { id: "A.0000000000000006.C.E" } }] }],
      error: { code: "panic", logs: ['"before"'], frames: [{ name: "C.S.f", line: 5 }, { name: "main" }] },
    });
  });
});

test("options set the limits and the seed", async () => {
  const { json } = folderWith({
    "deep.cdc": script("f(50)", "access(all) fun f(_ n: Int): Int { return n == 0 ? 0 : f(n - 1) }"),
    "random.cdc": script("revertibleRandom<UInt64>()"),
  });
  expect((await json("run", "deep.cdc")).ok).toBe(true);
  expect((await json("run", "deep.cdc", "--depth-limit", "10")).error.code).toBe("call-stack-limit-exceeded");
  expect((await json("run", "deep.cdc", "--compute-limit", "10")).error.code).toBe("computation-limit");
  const draw = (seed) => json("run", "random.cdc", "--seed", seed);
  expect(await draw("1")).toEqual(await draw("1"));
  expect(await draw("1")).not.toEqual(await draw("2"));
});
