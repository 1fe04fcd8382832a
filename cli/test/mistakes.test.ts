// Mistakes that would pass in silence, or whose plain error misleads.

import { describe, expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

function suite(names, head = "import Test", body = "") {
  return `${head}\n${names.map((name) => `access(all) fun ${name}() { ${body} }\n`).join("")}`;
}

const timesIn = (text, part) => text.split(part).length - 1;

describe("a name that selects nothing", () => {
  const files = { "a_test.cdc": suite(["testBurnMany", "testBurn", "testPay"]) };

  test.for([
    ["Burn", "did you mean `--name testBurn` or `--name testBurnMany`?"],
    ["testpay", "did you mean `--name testPay`?"],
    ["testPay*", "did you mean `--name testPay`?"],
    ["testBrun", "did you mean `testBurn`?"],
    ["Else", "takes the whole name of a test\n"],
  ])("--name %s", async ([name, hint]) => {
    const { code, stdout, stderr } = await folderWith(files).cdc("test", "--name", name);
    expect([code, stdout]).toEqual([0, "No tests found\n"]);
    expect(stderr).toContain(`warning: no test is named \`${name}\``);
    expect(stderr).toContain(hint);
  });

  test("one that selects a test gets no warning", async () => {
    expect(await folderWith(files).cdc("test", "--name", "testBurn")).toMatchObject({ code: 0, stderr: "" });
  });
});

describe("suites that the search passes over", () => {
  const files = {
    "a_tests.cdc": suite(["testA"]),
    "my specs/b.test.cdc": suite(["testB"]),
    "tests/test_helpers.cdc": suite(["testData"]),
    "tests/TestToken.cdc": contract("TestToken", "access(all) fun testMode() {}"),
  };

  test.for([{}, { "c_test.cdc": suite(["testC"]) }])("are named, with the call that runs them: %#", async (more) => {
    const { code, stderr } = await folderWith({ ...files, ...more }).cdc("test");
    expect(code).toBe(0);
    expect(stderr).toContain("left out 2 files with tests");
    expect(stderr).toContain("`cdc test a_tests.cdc 'my specs/b.test.cdc'`");
  });

  test("many get a pattern", async () => {
    const many = Object.fromEntries([..."abcd"].map((name) => [`test/${name}_tests.cdc`, suite(["testIt"])]));
    expect((await folderWith(many).cdc("test")).stderr).toContain("`cdc test test/*_tests.cdc`");
  });

  test("naming files leaves the others out on purpose", async () => {
    expect(await folderWith(files).cdc("test", "a_tests.cdc")).toMatchObject({ code: 0, stderr: "" });
  });
});

test("a hook or a test in the wrong case is named, unless it is called", async () => {
  const text = `${suite(["setUp", "TestPay", "teardown"])}access(all) fun testIt() { teardown() }`;
  const { code, stderr } = await folderWith({ "a_test.cdc": text }).cdc("test");
  expect(code).toBe(0);
  expect(stderr.match(/`\w+`/g)).toEqual(["`setUp`", "`setup`", "`TestPay`", "`testPay`"]);
});

describe.for(["test", "check"])("imports under `cdc %s`", (command) => {
  test.for([
    ["", "Test.assert(true)", "a test needs `import Test`, with no quotes"],
    ['import "Test"', "Test.assert(true)", "write `import Test`, with no quotes"],
    ["import Test from 0x01", "Test.assert(true)", "write `import Test`"],
    ['import Test\nimport "BlockchainHelpers"', "", "write `import BlockchainHelpers`"],
    ["import Test", "getCurrentBlockHeight()", "add `import BlockchainHelpers`"],
    ['import Test\nimport "ExampleNFT"', "", "take a copy from onflow/flow-nft"],
    ["import Test\nimport StringUtils from 0x01", "", "Flow pre-deploys it"],
  ])("%j", async ([head, body, advice]) => {
    const { code, stdout } = await folderWith({ "a_test.cdc": suite(["testA", "testB"], head, body) }).cdc(command);
    expect([code, timesIn(stdout, advice)]).toEqual([1, 1]);
    expect(stdout).not.toContain('add `import "Test"`');
  });
});

test("a script learns of a pre-deployed contract too", async () => {
  const { stderr } = await folderWith({ "a.cdc": script("1", 'import "NFTStorefrontV2"') }).cdc("run", "a.cdc");
  expect(stderr).toContain("hint: Flow pre-deploys it");
});

describe("files that were never fetched", () => {
  const entry = (source) => ({ source, aliases: { testing: "07", emulator: "07" } });
  const projectIn = (folder) => ({
    ".gitmodules": '[submodule "kit"]\r\n\tpath = lib/kit\r\n\turl = ../kit\r\n',
    "flow.json": { contracts: { Nut: entry(`${folder}/Nut.cdc`), Bolt: entry(`${folder}/deep/Bolt.cdc`) } },
    "a_test.cdc": suite(["testA", "testB"], 'import Test\nimport "Nut"\nimport "Bolt"'),
    "b_test.cdc": suite(["setup", "testC"], "import Test", `Test.readFile("${folder}/Nut.cdc")`),
    "c_test.cdc": suite(["testD"], "import Test", `Test.readFile("${folder}/Nut.cdc")`),
    "d_test.cdc": suite(["testE"]),
    "s.cdc": script("1", `import Nut from 0x07\nimport Bolt from "${folder}/deep/Bolt.cdc"`),
  });

  test.for([
    ["lib/kit", "the git submodule lib/kit is not checked out", "git submodule update --init"],
    ["node_modules/@a/kit", "the npm package `@a/kit` is not installed", "npm install"],
  ])("in %s are told of once", async ([folder, cause, remedy]) => {
    const { cdc, json } = folderWith(projectIn(folder));
    for (const command of ["test", "check"]) {
      const { code, stdout } = await cdc(command);
      expect([code, timesIn(stdout, cause), timesIn(stdout, `run \`${remedy}\``)]).toEqual([1, 1, 1]);
    }
    expect((await cdc("test")).stdout).toContain("1 passed, 1 failed, 2 files with an error, 3 tests did not run");
    expect((await json("test"))["c_test.cdc"].testD).toContain(remedy);
  });

  test("a submodule that is checked out is not blamed", async () => {
    const { stdout } = await folderWith({ ...projectIn("lib/kit"), "lib/kit/README.md": "" }).cdc("test");
    expect(stdout).toContain("but there is no such file");
    expect(stdout).not.toContain("submodule");
  });
});
