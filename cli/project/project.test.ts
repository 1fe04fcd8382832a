import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";
import { Project } from "./project.ts";
import { Workspace } from "./workspace.ts";

const at = (digits) => `0x${digits.padStart(16, "0")}`;
const home = "access(all) fun home(): Address { return self.account.address }";

const configuration = {
  contracts: {
    A: { source: "./contracts/A.cdc", aliases: { testing: "07", mainnet: "0x0a" } },
    SecondA: { source: "./contracts/A.cdc", canonical: "A", aliases: { testing: "08" } },
    B: "contracts\\B.cdc",
    Gone: "./contracts/Gone.cdc",
    Remote: { aliases: { mainnet: "0b" } },
    Burner: { source: "./contracts/Burner.cdc", aliases: { emulator: "f8d6e0586b0a20c7" } },
  },
  dependencies: {
    Installed: { source: "mainnet://00000000000000aa.Installed", aliases: { emulator: "bb" } },
    Absent: "mainnet://00000000000000aa.Absent",
    FungibleToken: "mainnet://f233dcee88fe0abe.FungibleToken",
  },
  networks: { emulator: "127.0.0.1:3569", fork: { host: "127.0.0.1:3569", fork: "mainnet" } },
  accounts: { main: { address: "service" }, alice: { address: "$ALICE" }, unused: { address: "$UNSET" } },
  deployments: { emulator: { main: [{ name: "B", args: [{ type: "Int", value: "5" }] }, "Burner"], alice: ["A"] } },
};

const files = {
  "flow.json": configuration,
  ".env": "ALICE=0x0c",
  "contracts/A.cdc": contract("A", home),
  "contracts/B.cdc": contract("B", "init(n: Int) { log(n) }", 'import A from "./A.cdc"'),
  "contracts/Burner.cdc": contract("Burner"),
  "imports/00000000000000aa/Installed.cdc": contract("Installed", home),
  "home.cdc": script("A.home()", 'import "A"'),
};

test("run follows the deployments, imports first, and takes account names", async () => {
  const { json } = folderWith({ ...files, "tx.cdc": "transaction { prepare(a: &Account) {} }" });
  expect((await json("run", "contracts/A.cdc", "tx.cdc", "--signer", "alice")).steps).toMatchObject([
    { name: "A", address: at("c") },
    { name: "B", address: "0xf8d6e0586b0a20c7", logs: ["5"] },
    { signers: [at("c")] },
  ]);
});

test.for([
  ["emulator", "d"],
  ["testing", "7"],
  ["fork", "a"],
  ["testnet", "6"],
])("on %s, a contract is at 0x%s", async ([network, digits]) => {
  const { steps } = await folderWith(files, { env: { ALICE: "0d" } }).json("run", "home.cdc", "-n", network);
  expect(steps.at(-1).result.value).toBe(at(digits));
});

test("an entry with `canonical` is a second copy under another name", async () => {
  const { cdc } = folderWith({
    ...files,
    "a.cdc": script("[A.home(), SecondA.home()]", 'import "A"\nimport "SecondA"'),
  });
  const { stdout, stderr } = await cdc("run", "a.cdc", "-n", "testing");
  expect(stderr + stdout).toContain(`[${at("7")}, ${at("8")}]`);
});

test("dependencies come from `imports`, and standard ones need not be installed", async () => {
  const imports = 'import "Installed"\nimport "FungibleToken"\nimport "Burner"';
  const { cdc } = folderWith({ ...files, "a.cdc": script("[Installed.home(), Burner.burn(nil)]", imports) });
  expect((await cdc("run", "a.cdc")).stdout).toContain(`[${at("bb")}, ()]`);
});

test.for([
  ['import "Absent"', "the dependency `Absent` is not installed", "run `cdc install`"],
  ['import "Gone"', "flow.json has contract `Gone` in contracts/Gone.cdc, but there is no such file", "a.cdc:1:8"],
  ['import "Remote"', "flow.json names no source file for contract `Remote`", "a.cdc:1:8"],
  ["import A from 0x07", `on emulator it is at ${at("c")}`, "--network"],
])("explains %s", async ([imports, message, hint]) => {
  const { code, stdout } = await folderWith({ ...files, "a.cdc": script("1", imports) }).cdc("check", "a.cdc");
  expect(code).toBe(1);
  expect(stdout).toContain(message);
  expect(stdout).toContain(hint);
});

test("`-f` merges files, each with its own paths", async () => {
  const more = { contracts: { A: { source: "../contracts/A.cdc", aliases: { testing: "99" } } } };
  const { cdc } = folderWith({ ...files, "other/more.json": more });
  const { stdout } = await cdc("run", "home.cdc", "-n", "testing", "-f", "flow.json", "-f", "other/more.json");
  expect(stdout).toContain(`Deployed A to ${at("99")}`);
});

test.for([
  ['{\n  "contracts": {},\n}', "flow.json:3:1: not valid JSON"],
  [[], "flow.json: its content must be an object"],
  [{ contracts: { A: 1 } }, "`contracts.A` must be an object"],
  [
    { contracts: { A: { source: "A.cdc", aliases: { emulator: "xyz" } } } },
    "`contracts.A.aliases.emulator` must be an address",
  ],
  [{ dependencies: { A: "mainnet://../A" } }, "`dependencies.A.source` must have the form"],
  [{ deployments: { emulator: { bob: ["A"] } } }, "`deployments.emulator.bob` names an account that is not"],
  [{ ...configuration, contracts: {} }, "deploys `B` on emulator, but does not list it"],
  [
    {
      contracts: { A: "A.cdc" },
      accounts: { bob: { address: "07" } },
      deployments: { emulator: { bob: [{ name: "A", args: [{ type: "Bool", value: true }] }] } },
    },
    "got 1\n  hint: its arguments are the `args` under `deployments` in flow.json",
  ],
  [configuration, "`accounts.alice.address` needs the variable `ALICE`"],
])("names the fault in a flow.json: %#", async ([content, message]) => {
  const result = await folderWith({ ...files, ".env": "", "A.cdc": contract("A"), "flow.json": content }).cdc(
    "run",
    "home.cdc",
  );
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("the import graph reaches through other files", () => {
  const project = new Project({ cwd: folderWith({ ...files, "a.cdc": script("x", 'import "B"') }).root, env: {} });
  const source = project.sources.read("a.cdc");
  const reached = new Workspace(project, { network: "testing", named: [source] }).reachedFrom(source);
  expect(reached.map(({ path }) => path)).toEqual(["a.cdc", "contracts/B.cdc", "contracts/A.cdc"]);
});
