import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const places = ({ diagnostics }) => diagnostics.map(({ path, start, code }) => `${path}:${start.line} ${code}`);

test("checks the whole project from any folder, less what is installed or hidden", async () => {
  const broken = script("x");
  const { cdc, json } = folderWith(
    {
      "flow.json": {},
      "a/a.cdc": script("1"),
      "b/b.cdc": script("2"),
      "imports/01/X.cdc": broken,
      "node_modules/x.cdc": broken,
      ".cache/x.cdc": broken,
    },
    { cwd: "a" },
  );
  expect(await json("check")).toEqual({ ok: true, files: ["a.cdc", "../b/b.cdc"], diagnostics: [] });
  expect(await cdc("check", "../b")).toEqual({ code: 0, stdout: "Checked 1 file: no errors\n", stderr: "" });
});

test("shows an error in an imported file once, in that file", async () => {
  const { cdc, json } = folderWith({
    "A.cdc": contract("A", "access(all) fun f(): Int { return true }"),
    "B.cdc": contract("B", "", 'import "A"'),
    "a.cdc": script("A.f()", 'import A from 0x01\nimport "B"'),
    "b.cdc": script("A.f()", "import A from 0x02"),
  });
  expect(places(await json("check"))).toEqual(["A.cdc:3 type-mismatch"]);
  expect(places((await json("run", "a.cdc")).error)).toEqual(["A.cdc:3 type-mismatch"]);
  expect((await cdc("check", "b.cdc")).code).toBe(1);
});

test("reports a contract that many files miss once", async () => {
  const importer = script("Gone.f()", 'import "Gone"');
  const { json } = folderWith({ "a.cdc": importer, "b.cdc": importer });
  expect(places(await json("check"))).toEqual(["a.cdc:1 imported-program"]);
});

test("reports a cycle once", async () => {
  const { json } = folderWith({ "A.cdc": contract("A", "", 'import "B"'), "B.cdc": contract("B", "", 'import "A"') });
  const message = "these files import each other: A.cdc → B.cdc → A.cdc";
  expect((await json("check")).diagnostics).toMatchObject([{ code: "cyclic-imports", message }]);
});

test.for([
  ['import "Nope"', "cannot find contract `Nope`\n", "save it as Nope.cdc"],
  ['import "Tokn"', "cannot find contract `Tokn`\n", "did you mean `Token`?"],
  ['import Token from "./gone.cdc"', "cannot import gone.cdc: there is no such file", "1 error"],
  ['import FlowToken from "./gone/FlowToken.cdc"', "Checked", "no errors"],
  ['import "FlowTokn"', "cannot find contract `FlowTokn`\n", "did you mean `FlowToken`?"],
  ['import "Old"', "Old.cdc declares the contract `New`, not `Old`", "import it by that name"],
  ['import "FlowEpoch"', "run `cdc install mainnet://8624b52f9ddcd04a.FlowEpoch`", "1 error"],
  ['import "Twin"', "`Twin` is declared in each of x/Twin.cdc and y/Twin.cdc", "by its path"],
])("explains %s", async ([imports, message, hint]) => {
  const others = { "Old.cdc": contract("New"), "x/Twin.cdc": contract("Twin"), "y/Twin.cdc": contract("Twin") };
  const { stdout } = await folderWith({ ...others, "Token.cdc": contract("Token"), "a.cdc": script("1", imports) }).cdc(
    "check",
  );
  expect(stdout).toContain(message);
  expect(stdout).toContain(hint);
});

test("checks tests and their helpers by the rules of `cdc test`, and runs neither", async () => {
  const { cdc, json } = folderWith({
    "flow.json": { contracts: { A: { source: "A.cdc", aliases: { testing: "07" } } } },
    "A.cdc": contract("A"),
    "good_helper.cdc": 'import Test\naccess(all) let never: Int = panic("ran")',
    "good_test.cdc": 'import "A"\nimport "good_helper.cdc"\naccess(all) fun testA() { log(never) }',
    "bad_test.cdc": "import Test\naccess(all) fun testA() { Test.assert(1) }",
    "fork_test.cdc": '#test_fork(network: "mainnet", height: nil)\nimport Test\nimport "Remote"',
  });
  const result = await json("check");
  expect(result.files).toHaveLength(5);
  expect(places(result)).toEqual(["bad_test.cdc:2 type-mismatch", "fork_test.cdc:1 not-supported"]);
  expect((await cdc("check", "good_test.cdc", "fork_test.cdc")).code).toBe(0);
  expect(await cdc("run", "good_test.cdc")).toMatchObject({ code: 2, stderr: expect.stringContaining("`cdc test") });
});

test.for([
  ["a function", "access(account) fun open() {}", "Safe.open()"],
  ["a nested field", "access(all) struct S { access(account) let n: Int; init() { self.n = 1 } }", "Safe.S().n"],
])("`access(account)` on %s names both addresses, and the network that works", async ([, members, use]) => {
  const { cdc } = folderWith({
    "flow.json": {
      contracts: {
        Safe: { source: "Safe.cdc", aliases: { testing: "07", testnet: "09" } },
        Clerk: { source: "Clerk.cdc", aliases: { emulator: "0a", testing: "08", testnet: "09" } },
      },
    },
    "Safe.cdc": `access(all) contract Safe { ${members} }`,
    "Clerk.cdc": `import "Safe"\naccess(all) contract Clerk { init() { ${use} } }`,
  });
  const { code, stdout } = await cdc("check");
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /on emulator, `Clerk` is at 0x0+a and `Safe` is at 0x0+6 \(flow.json gives it no .*`-n testnet`/,
  );
  expect((await cdc("check", "-n", "testnet")).code).toBe(0);
});

test("`run` shows the checker's warnings as `check` does, once, and goes on", async () => {
  const text = "transaction {\n  var n: Int\n  prepare() { self.n = 1 }\n  post { before(self.n) == 1 }\n}";
  const { cdc, json } = folderWith({ "tx.cdc": text });
  const checked = await cdc("check");
  const ran = await cdc("run", "--metering", "off", "tx.cdc", "tx.cdc");
  expect(ran).toEqual({ code: 0, stdout: "Sent tx.cdc\nSent tx.cdc\n", stderr: expect.stringMatching(/^warning\[/) });
  expect(checked).toMatchObject({ code: 0, stdout: `${ran.stderr}Checked 1 file: no errors, 1 warning\n` });
  expect((await json("run", "tx.cdc")).warnings).toEqual((await json("check")).diagnostics);
});
