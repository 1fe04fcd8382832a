// `flow.json` as Flow's own tools read it.

import { describe, expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";
import { Project } from "./project.ts";

const at = (digits) => `0x${digits.padStart(16, "0")}`;
const box = contract("Box", "access(all) fun home(): Address { return self.account.address }");
const accounts = { a: { address: "0a" }, b: { address: "0b" } };

function projectOf(...configurations) {
  const files = Object.fromEntries(configurations.map((content, index) => [`${index}.json`, content]));
  return new Project({ cwd: folderWith(files).root, env: {}, configPaths: Object.keys(files) });
}

describe("several files", () => {
  test("deployments merge account by account", () => {
    const project = projectOf(
      { accounts, deployments: { emulator: { a: ["A"], b: ["B", "C"] }, testnet: { a: ["T"] } } },
      { deployments: { emulator: { b: ["D"] } } },
    );
    expect(project.deploymentsOn("emulator").map(({ name }) => name)).toEqual(["A", "D"]);
    expect(project.addressOf("T", "testnet")).toBe(at("a"));
  });

  test("a contract comes before a dependency of its own file, but not before that of a later one", () => {
    const [own, far] = [{ contracts: { A: "A.cdc" } }, { dependencies: { A: "mainnet://cc.A" } }];
    expect(projectOf({ ...own, ...far }).contracts.get("A").file).not.toContain("imports");
    expect(projectOf(own, far).contracts.get("A").file).toContain("imports");
  });
});

describe("a file in another folder", () => {
  const files = {
    "ci/flow.json": {
      contracts: { Box: { source: "src/Box.cdc", aliases: { testing: "07" } } },
      dependencies: { Far: "mainnet://cc.Far" },
      accounts: { a: { address: "$A" } },
      deployments: { emulator: { a: ["Box"] } },
    },
    ".env": "A=0a",
    "src/Box.cdc": box,
    "imports/00000000000000cc/Far.cdc": contract("Far"),
    "home.cdc": script("Box.home()", 'import "Box"\nimport "Far"'),
    "tests/box_test.cdc": `import Test\nimport "Box"\naccess(all) fun testBox() {
      Test.expect(Test.deployContract(name: "Box", path: "src/Box.cdc", arguments: []), Test.beNil())
      Test.readFile("home.cdc")
    }`,
  };

  test.for([
    ["run home.cdc", at("a")],
    ["test", "1 passed"],
    ["check", "no errors"],
  ])("`cdc %s` falls back on the current folder", async ([line, text]) => {
    const outcome = await folderWith(files).cdc(...line.split(" "), "-f", "ci/flow.json");
    expect(outcome).toMatchObject({ code: 0, stdout: expect.stringContaining(text) });
  });

  test("its own folder comes first", async () => {
    const { json } = folderWith({ ...files, "ci/src/Box.cdc": box });
    expect((await json("run", "home.cdc", "-f", "ci/flow.json")).steps[0].path).toBe("ci/src/Box.cdc");
  });
});

describe("the address of a dependency", () => {
  const configuration = {
    dependencies: {
      Plain: "mainnet://ab.Plain",
      Tested: { source: "testnet://0xAB.Tested", aliases: { testing: "07" } },
      Moved: { source: "mainnet://ab.Moved", aliases: { mainnet: "cd" } },
      Local: "testing://08.Local",
      Burner: "mainnet://ab.Burner",
      FlowToken: { source: "mainnet://1654653399040a61.FlowToken", aliases: { emulator: "07", testing: "09" } },
    },
    networks: { fork: { fork: "mainnet" } },
  };

  test.for([
    ["Plain", "mainnet", "ab"],
    ["Plain", "fork", "ab"],
    ["Plain", "testnet", undefined],
    ["Tested", "testnet", "ab"],
    ["Moved", "mainnet", "cd"],
    ["Burner", "mainnet", "ab"],
    ["FlowToken", "emulator", "0ae53cb6e3f42a79"],
    ["FlowToken", "testing", "9"],
  ])("%s on %s is %s", ([name, network, digits]) => {
    expect(projectOf(configuration).addressOf(name, network)).toBe(digits && at(digits));
  });

  test("serves tests as an alias", () => {
    expect(projectOf(configuration).aliasOf("Local", "testing")).toBe(at("8"));
  });
});

test("the format's keys are read in any case, and the user's names only as they are", () => {
  const project = projectOf({
    contracts: { Overridden: "Overridden.cdc" },
    CONTRACTS: {
      A: { source: "A.cdc", Source: "Wrong.cdc", Aliases: { mainnet: "07", Testnet: "08" }, Canonical: "Z" },
    },
    Dependencies: { D: { SOURCE: "mainnet://dd.D" } },
    Networks: { fork: { Fork: "mainnet" } },
    Accounts: { a: { Address: "0a" } },
    Deployments: { emulator: { a: [{ Name: "A", ARGS: [1] }] } },
  });
  expect([...project.contracts.keys()]).toEqual(["D", "A"]);
  expect(project.contracts.get("A")).toMatchObject({ file: expect.stringMatching(/A\.cdc$/), canonical: "Z" });
  expect(["fork", "testnet", "emulator"].map((on) => project.addressOf("A", on))).toEqual([
    at("7"),
    undefined,
    at("a"),
  ]);
  expect(project.deploymentsOn("emulator")).toEqual([{ name: "A", account: "a", args: [1] }]);
});

test.for([
  [{ a: ["Box"], b: ["Box"] }, "under the accounts `a` and `b`"],
  [{ a: ["Box", "Box"] }, "more than once under the account `a`"],
])("a contract that is deployed twice gets a warning: %j", async ([emulator, where]) => {
  const { cdc, json } = folderWith({
    "flow.json": { contracts: { Box: "Box.cdc" }, accounts, deployments: { emulator } },
    "Box.cdc": box,
    "a.cdc": script("1"),
  });
  const message = `the deployments on emulator list \`Box\` ${where}, which Flow refuses`;
  expect(await cdc("run", "a.cdc")).toEqual({
    code: 0,
    stdout: `Deployed Box to ${at("a")}\n1\n`,
    stderr: expect.stringContaining(`warning: ${message}`),
  });
  expect((await json("run", "a.cdc")).notes).toEqual([expect.stringContaining(message)]);
});

test("the first of two deployments gives the arguments as well as the address", async () => {
  const given = (value) => [{ name: "Box", args: [{ type: "Int", value }] }];
  const { json } = folderWith({
    "flow.json": {
      contracts: { Box: "Box.cdc" },
      accounts,
      deployments: { emulator: { a: given("1"), b: given("2") } },
    },
    "Box.cdc": contract("Box", "init(n: Int) { log(n) }"),
  });
  expect((await json("run", "Box.cdc")).steps).toMatchObject([{ address: at("a"), logs: ["1"] }]);
});

test.for([
  ["testing", "05"],
  ["emulator", "01cf0e2f2f715450"],
  ["testnet", "9275945e651650bd"],
  ["mainnet", "45df3724e7c13957"],
])("on %s, the scheduler's executor is 0x%s", async ([network, digits]) => {
  const account = "getAuthAccount<auth(Storage) &Account>(address)";
  const holds = `${account}.storage.type(at: /storage/executeScheduledTransactionsCapability) != nil`;
  const { cdc } = folderWith({ "a.cdc": script(holds, "", "address: Address") });
  expect((await cdc("run", "a.cdc", digits, "-n", network)).stdout).toBe("true\n");
});

describe("a copy of a standard contract beside its importer", () => {
  const copy = "access(all) contract interface FungibleToken { access(all) resource interface Vault {} }";
  const using = (token, flowToken) => ({
    "FungibleToken.cdc": copy,
    "tx.cdc": `import FungibleToken from ${token}\nimport FlowToken from ${flowToken}
      transaction { prepare(signer: auth(Storage) &Account) {
        let vault: &{FungibleToken.Receiver} = signer.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)!
      } }`,
  });

  test.for([
    ["0xf233dcee88fe0abe", "0x1654653399040a61", "emulator"],
    ["0x9a0766d93b6608b7", "0x7e60df042a9c0868", "mainnet"],
    ["0xee82856bf20e2aa6", "0x0ae53cb6e3f42a79", "testing"],
    ["0x02", "0x03", "emulator"],
  ])("is not what %s means, beside %s on %s", async ([token, flowToken, network]) => {
    const { cdc } = folderWith(using(token, flowToken));
    expect((await cdc("check", "-n", network)).stdout).toBe("Checked 2 files: no errors\n");
    const { stdout } = await cdc("run", "FungibleToken.cdc", "tx.cdc", "-n", network);
    expect(stdout).toMatch(/^Left out FungibleToken.cdc.*\nSent tx.cdc/);
  });

  test("that is imported by its name is named in the errors that it causes", async () => {
    const files = using('"FungibleToken"', '"FlowToken"');
    const { stdout } = await folderWith({ ...files, "tx.cdc": files["tx.cdc"].replace("Receiver", "Vault") }).cdc(
      "check",
    );
    expect(stdout).toMatch(/hint: FungibleToken.cdc is a contract of its own at 0x0+6.* from 0xee82856bf20e2aa6/);
  });

  test("is a contract of its own at a tutorial's address", async () => {
    const { cdc } = folderWith({ "FungibleToken.cdc": copy, "a.cdc": script("1", "import FungibleToken from 0x02") });
    expect((await cdc("run", "a.cdc")).stdout).toContain(`Deployed FungibleToken to ${at("2")}`);
  });
});
