import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Project } from "../project/project.ts";
import { planOf, threadsWorthHaving } from "../test/threads.ts";
import { folderWith } from "../test-support/folder.ts";
import { CDC, installationWith } from "../test-support/installation.ts";

function suite(tests, imports = "") {
  const functions = Object.entries(tests).map(([name, body]) => `access(all) fun ${name}() {\n  ${body}\n}\n`);
  return `import Test\n${imports}\n${functions.join("")}`;
}

const setup = 'Test.expect(Test.deployContract(name: "Till", path: "Till.cdc", arguments: []), Test.beNil())';
const pay = (amount) =>
  `Test.expect(executeTransaction("../pay.cdc", [${amount}], Test.serviceAccount()), Test.beSucceeded())`;
const paying = (amount) => suite({ setup, testPay: pay(amount) }, "import BlockchainHelpers");

const project = {
  "flow.json": { contracts: { Till: { source: "Till.cdc", aliases: { testing: "07" } } } },
  "Till.cdc": `access(all) contract Till {
  access(all) fun take(_ amount: Int) {
    if amount < 0 {
      panic("no refunds")
    }
  }
}`,
  "pay.cdc": `import "Till"
transaction(amount: Int) {
  prepare(signer: &Account) {
    log(amount)
    Till.take(amount)
  }
}`,
};

const mixed = {
  "a_test.cdc": suite({ testGood: 'log("hi")', testBad: 'Test.fail(message: "<&>")' }),
  "deep/b_test.cdc": "oops",
  "deep/c_test.cdc": suite({ testLast: "" }),
  "other_tests.cdc": suite({ testNamed: "" }),
};

const resultLines = ({ stdout }) => stdout.match(/^(Test results|- [A-Z]+):.*/gm);

describe("selection", () => {
  test("finds every *_test.cdc, and one that does not load stops no other", async () => {
    const outcome = await folderWith(mixed).cdc("test");
    expect(resultLines(outcome)).toEqual([
      'Test results: "a_test.cdc"',
      "- PASS: testGood",
      "- FAIL: testBad",
      'Test results: "deep/b_test.cdc"',
      "- ERROR: the file could not be loaded",
      'Test results: "deep/c_test.cdc"',
      "- PASS: testLast",
    ]);
    expect(outcome).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^LOG: "hi"\nwarning: .*other_tests.cdc\n/),
    });
    expect(outcome.stdout).toContain("2 passed, 1 failed, 1 file with an error");
  });

  test.for([
    [["./other_tests.cdc", "--skip-version-check"], ["./other_tests.cdc"]],
    [
      ["--base-dir", "deep"],
      ["deep/b_test.cdc", "deep/c_test.cdc"],
    ],
    [["a_test.cdc", "deep/c_test.cdc", "--name", "testLast"], ["deep/c_test.cdc"]],
    [
      ["--shard", "1/2"],
      ["a_test.cdc", "deep/c_test.cdc"],
    ],
    [["--shard=2/2"], ["deep/b_test.cdc"]],
  ])("%s", async ([words, files]) => {
    expect(Object.keys(await folderWith(mixed).json("test", ...words))).toEqual([...files, "meta"]);
  });

  test("no tests are no failure", async () => {
    expect(await folderWith({}).cdc("test")).toMatchObject({ code: 0, stdout: "No tests found\n" });
  });

  test("`--random` prints the seed that repeats its order", async () => {
    const { cdc } = folderWith({
      "a_test.cdc": suite(Object.fromEntries([..."abcdefgh"].map((n) => [`test${n}`, ""]))),
    });
    const first = await cdc("test", "--random");
    expect(resultLines(await cdc("test", "--seed", /Seed: (\d+)/.exec(first.stdout)[1]))).toEqual(resultLines(first));
    expect(resultLines(await cdc("test", "--seed", "1"))).not.toEqual(resultLines(await cdc("test")));
  });

  test.for([
    ["gone.cdc", "there is no file or folder gone.cdc"],
    ["--shard 3/2", "`--shard` must be `i/n`"],
    ["--jobs many", "`--jobs` must be a whole number"],
    ["--fork", "`--fork` is not supported"],
    ["--reporter tap", "unknown form of report `tap`"],
    ["--save out.txt", "`--save` needs a report"],
    ["--coverprofile a.lcov", "`--coverprofile` needs `--cover`"],
    ["--cover --coverprofile a.txt", "must end in .info, .lcov or .json"],
  ])("refuses %s before it runs anything", async ([words, message]) => {
    const outcome = await folderWith(mixed).cdc("test", ...words.split(" "));
    expect(outcome).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("reports", () => {
  test("a failed transaction shows its message, line, logs and stack", async () => {
    const { stdout } = await folderWith({ ...project, "tests/a_test.cdc": paying(-5) }).cdc("test");
    expect(stdout.slice(0, stdout.indexOf("\n\n"))).toMatchInlineSnapshot(`
      "Test results: "tests/a_test.cdc"
      - FAIL: testPay
          error[assertion]: expected the transaction to have succeeded
            --> tests/a_test.cdc:7:8
             |
           7 |   Test.expect(executeTransaction("../pay.cdc", [-5], Test.serviceAccount()), Test.beSucceeded())
             |        ^^^^^^
          stack:
            at testPay (tests/a_test.cdc:7:8)
          the transaction failed:
            error[panic]: panic: no refunds
              --> Till.cdc:4:7
               |
             4 |       panic("no refunds")
               |       ^^^^^
            logged before the failure:
              -5
            stack:
              at Till.take (Till.cdc:4:7)
              at prepare (pay.cdc:5:10)"
    `);
  });

  test("unequal values show as a diff", async () => {
    const test = "Test.assertEqual([1, 2, 3], [1, 5, 3])";
    const { stdout } = await folderWith({ "a_test.cdc": suite({ test }) }).cdc("test");
    expect(stdout.replace(/^ {4}/gm, "")).toContain("- expected + actual\n  [\n    1,\n-   2,\n+   5,\n    3,\n  ]\n");
  });

  test("JSON has Flow's form, and no logs", async () => {
    const { stdout, code } = await folderWith(mixed).cdc("test", "-o", "json", "--seed", "7");
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      "a_test.cdc": { testGood: "PASS", testBad: expect.stringMatching(/^FAIL: .*failed: <&>\n --> a_test.cdc:7:/s) },
      "deep/b_test.cdc": { load: expect.stringMatching(/^FAIL: /) },
      "deep/c_test.cdc": { testLast: "PASS" },
      meta: { seed: "7" },
    });
  });

  test("JUnit goes to the output, or to a file beside the text", async () => {
    const { cdc, root } = folderWith(mixed);
    const { stdout } = await cdc("test", "--reporter", "junit");
    expect(stdout).toContain('<testsuites name="cdc test" tests="4" failures="1" errors="1"');
    expect(stdout).toContain('<failure message="assertion failed: &lt;&amp;&gt;" type="assertion">');
    expect(stdout).toContain("<system-out>&quot;hi&quot;</system-out>");
    expect((await cdc("test", "--reporter", "junit", "--save", "out/junit.xml")).stdout).toContain("- PASS: testGood");
    const timeless = (xml) => xml.replace(/time="[\d.]+"/g, "");
    expect(timeless(readFileSync(join(root, "out/junit.xml"), "utf8"))).toBe(timeless(stdout));
  });

  test("only a terminal shows progress", async () => {
    expect((await folderWith(mixed, { isTTY: true }).cdc("test")).stdout).toContain("1 of 3 files: 1 passed");
    expect((await folderWith(mixed).cdc("test")).stdout).not.toContain("of 3 files");
  });
});

describe("files that a test reads", () => {
  async function reading(path) {
    const files = {
      "secret.txt": "secret",
      "project/flow.json": { dependencies: { Far: "mainnet://0000000000000abc.Far" } },
      "project/both.txt": "root",
      "project/only.txt": "root",
      "project/tests/both.txt": "beside",
      "project/tests/a_test.cdc": suite({ test: `log(Test.readFile("${path}"))` }),
    };
    const { cdc, root } = folderWith(files, { cwd: "project" });
    symlinkSync(root, join(root, "project/link"), "junction");
    const { stdout, stderr } = await cdc("test");
    return stderr + stdout;
  }

  test.for([
    ["both.txt", 'LOG: "beside"'],
    ["only.txt", 'LOG: "root"'],
    ["none.txt", "there is no file tests/none.txt or none.txt"],
    ["../../secret.txt", "../secret.txt lies outside the project"],
    ["link/secret.txt", "link/secret.txt lies outside the project"],
    [
      "../imports/0000000000000abc/Far.cdc",
      "`Far` is not installed at imports/0000000000000abc/Far.cdc: run `cdc install",
    ],
  ])("%s", async ([path, text]) => {
    expect(await reading(path)).toContain(text);
  });
});

describe("coverage", () => {
  const files = { ...project, "tests/a_test.cdc": paying(1), "tests/b_test.cdc": paying(2) };
  const linesIn = (root, path) => readFileSync(join(root, path), "utf8").match(/^(SF|DA|BRDA):.*/gm);
  const till = ["SF:Till.cdc", "BRDA:3,0,0,0", "BRDA:3,0,1,2", "DA:2,2", "DA:3,2", "DA:4,0"];

  test("adds up the files, and counts transactions under their paths", async () => {
    const { cdc, root } = folderWith(files);
    expect((await cdc("test", "--cover")).stdout).toContain("Coverage: 75.0% of statements");
    expect(linesIn(root, "lcov.info")).toEqual([...till, "SF:pay.cdc", "DA:3,2", "DA:4,2", "DA:5,2"]);
  });

  test("keeps to contracts, as JSON and as pages", async () => {
    const { json, root } = folderWith(files);
    const words = ["--cover", "--covercode=contracts", "--coverprofile=out/c.json", "--coverhtml=pages"];
    expect((await json("test", ...words)).meta).toEqual({ coverage: "50.0%" });
    expect(JSON.parse(readFileSync(join(root, "out/c.json"), "utf8")).coverage).toEqual({
      "Till.cdc": { line_hits: { 3: 2, 4: 0 }, missed_lines: [4], statements: 2, percentage: "50.0%" },
    });
    expect(readFileSync(join(root, "pages/Till.cdc.html"), "utf8")).toMatch(/statement not covered.*no refunds/);
  });

  test("counts direct calls, and a contract that a transaction adds", async () => {
    const { cdc, root } = folderWith({
      ...project,
      "add.cdc": `transaction(code: String) {
        prepare(signer: auth(AddContract) &Account) { signer.contracts.add(name: "Till", code: code.utf8) }
      }`,
      "a_test.cdc": suite(
        {
          setup: 'executeTransaction("add.cdc", [Test.readFile("Till.cdc")], Test.getAccount(0x07))',
          test: 'Till.take(1); executeTransaction("pay.cdc", [1], Test.serviceAccount())',
        },
        'import BlockchainHelpers\nimport "Till"',
      ),
    });
    await cdc("test", "--cover", "--covercode", "contracts");
    expect(linesIn(root, "lcov.info")).toEqual(till);
  });

  test("is written only on request", async () => {
    const { cdc, root } = folderWith(files);
    expect((await cdc("test")).code).toBe(0);
    expect(existsSync(join(root, "lcov.info"))).toBe(false);
  });

  test("is the same from several threads", async () => {
    const many = Array.from({ length: 8 }, (_, n) => [`tests/${n}_test.cdc`, paying(n === 7 ? -1 : n)]);
    const { node, read } = installationWith({ ...project, ...Object.fromEntries(many) });
    const outcomeWith = async (jobs) => {
      const { code, output } = await node(CDC, "test", "--cover", "--jobs", jobs);
      return { code, lines: resultLines({ stdout: output }).sort(), profile: read("lcov.info") };
    };
    const alone = await outcomeWith("1");
    expect(alone).toMatchObject({ code: 1, profile: expect.stringContaining("DA:3,8") });
    expect(await outcomeWith("3")).toEqual(alone);
  });
});

test("unasked, threads start only for work that pays for them", () => {
  expect(threadsWorthHaving([500, 50], 10, 8)).toBe(1);
  expect(threadsWorthHaving([900, 500], 5, 8)).toBe(3);
  expect(threadsWorthHaving([900, 5000], 50, 8)).toBe(8);
  expect(threadsWorthHaving([9000], 1, 8)).toBe(1);
});

test("several threads begin with the longest files, and a short suite keeps its order", () => {
  const { root } = folderWith({ "a.cdc": "//", "b.cdc": "// the longest", "c.cdc": "// long" });
  const plan = (jobs) => planOf(new Project({ cwd: root, env: {} }), ["a.cdc", "b.cdc", "c.cdc"], jobs);
  expect(plan(8)).toEqual({ paths: ["b.cdc", "c.cdc", "a.cdc"], threadCount: 3 });
  for (const jobs of [1, undefined]) expect(plan(jobs)).toEqual({ paths: ["a.cdc", "b.cdc", "c.cdc"], threadCount: 1 });
});

test("`--watch` reruns the files that a change reaches", async () => {
  const { start, write } = installationWith({
    ...project,
    "tests/a_test.cdc": paying(1),
    "b_test.cdc": suite({ testApart: "" }),
  });
  const { next, answerTo } = start(CDC, "test", "--watch");
  const round = /\n\d+ passed.*\(/;
  expect(await next(round)).toContain("2 passed");
  const afterWriting = (path, content, pattern = round) => answerTo(() => write(path, content), pattern);
  expect(await afterWriting("Till.cdc", project["Till.cdc"].replace("< 0", "> 0"))).toContain("0 passed, 1 failed");
  expect(await afterWriting("c_test.cdc", suite({ testNew: "" }))).toContain("1 passed (");
  await afterWriting("flow.json", "{", /error: .*flow\.json/);
  expect(await afterWriting("flow.json", project["flow.json"])).toContain("2 passed, 1 failed");
});

test("--compute-limit and --depth-limit hold for test code and for the chain", async () => {
  const sink = "access(all) fun sink(_ n: Int) { if n > 0 { sink(n - 1) } }";
  const script = `${sink} access(all) fun main() { sink(100) }`;
  const tests = {
    testLoop: "var i = 0; while i < 1000000 { i = i + 1 }",
    testDepth: `Test.expect(Test.executeScript("${script}", []), Test.beSucceeded())`,
  };
  const { cdc } = folderWith({ "limits_test.cdc": suite(tests) });
  expect((await cdc("test")).code).toBe(0);
  const { stdout } = await cdc("test", "--compute-limit", "500000", "--depth-limit", "50");
  expect(stdout).toMatch(/FAIL: testLoop.*computation exceeds limit \(500000\).*FAIL: testDepth.*over 50 deep/s);
});
