import { readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { editorWith } from "../test-support/language-client.ts";

const COUNTER = "my contracts/Counter é.cdc";

const project = {
  "flow.json": JSON.stringify({
    contracts: { Counter: { source: COUNTER, aliases: { testing: "07" } } },
    accounts: { me: { address: "service" } },
    deployments: { emulator: { me: ["Counter"] }, testnet: { me: [{ name: "Counter", args: [] }] } },
  }),
  [COUNTER]: [
    'import "FlowToken"',
    "access(all) contract Counter {",
    "    /// Adds <b>two</b> [numbers](https://example.com), as `a<b` does.",
    "    /// @param left: the first",
    "    access(all) fun add(_ left: Int, _ right: Int): Int {",
    "        log(FlowToken.totalSupply)",
    "        return left + right",
    "    }",
    "}",
    "",
  ].join("\r\n"),
  "read.cdc":
    'import "Counter"\naccess(all) fun main(): Int {\n    log("😀 add"); let sum = Counter.add(1, 2)\n    return sum\n}\n',
  "counter_test.cdc": `import Test
import "Counter"
access(all) fun setup() { Test.deployContract(name: "Counter", path: "${COUNTER}", arguments: []) }
access(all) fun testRight() { log("hello"); Test.assertEqual(3, Counter.add(1, 2)) }
access(all) fun testWrong() { Test.assertEqual(4, Counter.add(1, 2)) }
access(all) fun testEndless() { while true {} }`,
};

const everything = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

test("hover shows the declaration, and the doc comment as text", async () => {
  const editor = await editorWith(project);
  const { contents, range } = await editor.ask("hover", "read.cdc", "Counter.|add");
  expect(editor.textOf("read.cdc", range)).toBe("add");
  expect(contents.value.split("\n")).toEqual([
    "```cadence",
    "access(all) fun add(_ left: Int, _ right: Int): Int",
    "```",
    "",
    "Declared in `Counter`.",
    "",
    "Adds \\<b\\>two\\</b\\> \\[numbers\\](https://example.com), as `a<b` does.",
    "- @param left: the first",
  ]);
  expect((await editor.ask("hover", "counter_test.cdc", "Test.|assertEqual")).contents.value).toContain(
    "Fails the test",
  );
});

test("a definition leads to another file, and to a read-only file for a standard contract", async () => {
  const editor = await editorWith(project);
  const own = await editor.ask("definition", "read.cdc", "Counter.a|dd");
  expect([own.uri, editor.textOf(COUNTER, own.range)]).toEqual([editor.uriOf(COUNTER), "add"]);

  const { uri, range } = await editor.ask("definition", COUNTER, "|totalSupply");
  expect(editor.textOf(uri, range)).toBe("totalSupply");
  expect(statSync(new URL(uri)).mode & 0o222).toBe(0);
  editor.open(uri);
  expect((await editor.ask("definition", uri, "contract FlowToken: |FungibleToken")).uri).toMatch(
    /\/FungibleToken\.cdc$/,
  );
  const uses = await editor.ask("references", uri, "var |totalSupply", { context: { includeDeclaration: false } });
  expect(uses.map((each) => each.uri)).toContain(editor.uriOf(COUNTER));
  await expect(editor.ask("rename", uri, "var |totalSupply", { newName: "x" })).rejects.toThrow("comes with Flow");
});

test("references reach closed files and tests, and highlights stay in the file", async () => {
  const editor = await editorWith(project);
  const found = await editor.ask("references", COUNTER, "fun |add", { context: { includeDeclaration: true } });
  const expected = [COUNTER, "counter_test.cdc", "counter_test.cdc", "read.cdc"].map(editor.uriOf);
  expect(found.map(({ uri }) => uri).sort()).toEqual(expected.sort());
  expect(found.map(({ uri, range }) => editor.textOf(uri, range))).toEqual(Array(4).fill("add"));
  expect(await editor.ask("documentHighlight", "counter_test.cdc", "Counter.|add")).toHaveLength(2);
});

async function renameAndSave(editor, path, marked, newName) {
  const { changes } = await editor.ask("rename", path, marked, { newName });
  for (const file of Object.keys(project)) editor.write(file, editor.edited(file, changes[editor.uriOf(file)] ?? []));
}

test("a rename takes the files as they are on disk now, and reports the strings", async () => {
  const editor = await editorWith(project);
  expect((await editor.ask("prepareRename", "read.cdc", "Counter.|add")).placeholder).toBe("add");
  editor.write("counter_test.cdc", `// A new line.\n${project["counter_test.cdc"]}`);
  await renameAndSave(editor, "read.cdc", "Counter.|add", "plus");
  expect(editor.textOf(COUNTER)).toBe(project[COUNTER].replace("fun add", "fun plus"));
  expect((await editor.json("check")).diagnostics).toEqual([]);
  expect(editor.shown).toEqual([expect.stringMatching(/^`add` still stands in 1 place .*: read\.cdc:3:13$/)]);
});

test("a renamed contract gets its new name in flow.json", async () => {
  const editor = await editorWith(project);
  await renameAndSave(editor, "read.cdc", 'import "Co|unter"', "Adder");
  expect(editor.textOf("flow.json")).toBe(project["flow.json"].replaceAll('"Counter"', '"Adder"'));
  expect((await editor.json("check")).diagnostics).toEqual([]);
  expect(editor.logged[0].split("\n").slice(1)).toEqual([
    "counter_test.cdc:3:54",
    "counter_test.cdc:3:84",
    "flow.json:1:49",
  ]);
});

test("what a dependency or a copy of a standard contract declares is not renamed, nor a test's hook", async () => {
  const editor = await editorWith({
    "flow.json": {
      contracts: { Burner: { source: "Burner.cdc", aliases: { emulator: "f8d6e0586b0a20c7" } } },
      dependencies: { Counter: "mainnet://0000000000000009.Counter" },
    },
    "imports/0000000000000009/Counter.cdc": project[COUNTER],
    "Burner.cdc": "access(all) contract Burner { access(all) fun burn() {} }",
    "read.cdc": project["read.cdc"],
    "a_test.cdc": "import Test\naccess(all) fun setup() {}",
  });
  await expect(editor.ask("prepareRename", "read.cdc", "Counter.|add")).rejects.toThrow("not a file of the project");
  await expect(editor.ask("prepareRename", "Burner.cdc", "fun |burn")).rejects.toThrow(
    "the standard contract `Burner`",
  );
  await expect(editor.ask("prepareRename", "a_test.cdc", "|setup")).rejects.toThrow("is called by this name");
});

test("a rename reaches each project that uses the declaration", async () => {
  const editor = await editorWith({
    ...project,
    "app/flow.json": { contracts: { Counter: `../${COUNTER}` } },
    "app/read.cdc": project["read.cdc"],
  });
  const { changes } = await editor.ask("rename", "app/read.cdc", "|Counter.add", { newName: "Adder" });
  const paths = [...Object.keys(project), "app/flow.json", "app/read.cdc"];
  expect(Object.keys(changes).sort()).toEqual(paths.map(editor.uriOf).sort());
});

test("symbols come as a tree for a file, and by a part of their name for the workspace", async () => {
  const editor = await editorWith(project);
  expect(await editor.ask("documentSymbol", COUNTER)).toMatchObject([
    { name: "Counter", children: [{ name: "add", detail: "(_ left: Int, _ right: Int): Int" }] },
  ]);
  const found = await editor.connection.sendRequest("workspace/symbol", { query: "twr" });
  expect(found.map(({ name, location }) => [name, editor.textOf(location.uri, location.range)])).toEqual([
    ["testWrong", "testWrong"],
  ]);
});

test("inlay hints give inferred types, and the names of parameters without labels", async () => {
  const editor = await editorWith(project);
  const hints = await editor.ask("inlayHint", "read.cdc", undefined, { range: everything });
  const edits = hints.map(({ position, label }) => ({
    range: { start: position, end: position },
    newText: `‹${label}›`,
  }));
  expect(editor.edited("read.cdc", edits)).toContain("let sum‹: Int› = Counter.add(‹left:›1, ‹right:›2)");
});

test("formatting keeps the byte-order mark and CRLF, and leaves a file that does not parse", async () => {
  const editor = await editorWith({});
  editor.open("a.cdc", "\uFEFFaccess(all) let a = 1\r\naccess(all)   let b=2\r\naccess(all) let c = 3\r\n");
  const formatted = editor.edited("a.cdc", await editor.ask("formatting", "a.cdc"));
  expect(formatted).toBe("\uFEFFaccess(all) let a = 1\r\naccess(all) let b = 2\r\naccess(all) let c = 3\r\n");
  editor.type("a.cdc", "3", "(");
  expect(await editor.ask("formatting", "a.cdc")).toEqual([]);
});

test("hints and lint warnings have quick fixes", async () => {
  const editor = await editorWith(project);
  const fixesIn = async (text) => {
    editor.open("a.cdc", text);
    const actions = await editor.ask("codeAction", "a.cdc", undefined, {
      range: everything,
      context: { diagnostics: [] },
    });
    return actions.map(({ edit }) => editor.edited("a.cdc", edit.changes[editor.uriOf("a.cdc")]));
  };
  expect(await fixesIn(project["read.cdc"].replace(".add", ".addd"))).toEqual([project["read.cdc"]]);
  const needless = "access(all) fun main(n: Int): Int {\n    return n!\n}\n";
  expect(await fixesIn(needless)).toEqual([needless.replace("!", ""), expect.stringContaining("//")]);
  const bare = "access(all) fun testIt() { Test.fail() }";
  expect(await fixesIn(bare)).toEqual([`import Test\n${bare}`]);
});

test("each test has a lens that runs it, while the server goes on answering", async () => {
  const editor = await editorWith(project);
  const lenses = await editor.ask("codeLens", "counter_test.cdc");
  expect(lenses.map(({ range }) => range.start.line)).toEqual([3, 4, 5]);
  const [right, wrong, endless] = lenses.map(
    ({ command }) =>
      () =>
        editor.connection.sendRequest("workspace/executeCommand", command),
  );
  const runs = [endless(), endless()];
  expect(await editor.ask("codeLens", "read.cdc")).toEqual([]);
  expect((await Promise.all(runs)).map(({ passed }) => passed)).toEqual([false, false]);
  expect(await wrong()).toMatchObject({ passed: false });
  editor.open("read.cdc", "");
  expect(await right()).toMatchObject({ passed: true, output: expect.stringContaining("hello") });
  expect(editor.shown).toEqual([
    "testEndless was stopped",
    expect.stringMatching(/^testEndless failed: .*limit/),
    expect.stringMatching(/^testWrong failed: .*; expected: 4; actual: 3 \(counter_test\.cdc:5:36\)$/),
    "testRight passed\nThis ran the saved files, without your changes to read.cdc.",
  ]);
});

test("a half-typed file, an unknown document and a position past the end all get answers", async () => {
  const editor = await editorWith(project, { capabilities: {} });
  editor.open("half.cdc", readFileSync(new URL(editor.uriOf(COUNTER)), "utf8").slice(0, -30));
  const position = { line: 999, character: 999 };
  const more = { position, range: { start: position, end: position }, context: { diagnostics: [] }, newName: "x" };
  const methods = ["hover", "definition", "references", "documentHighlight", "inlayHint", "formatting", "codeLens"];
  for (const path of ["half.cdc", "missing/none.cdc", "flow.json", "my contracts", "other:thing", "file://host/%"]) {
    for (const method of methods) expect((await editor.ask(method, path, undefined, more)) ?? []).toEqual([]);
    expect(await editor.ask("codeAction", path, undefined, more)).toEqual([]);
    expect(await editor.ask("documentSymbol", path)).toHaveLength(path === "half.cdc" ? 2 : 0);
    await expect(editor.ask("rename", path, undefined, more)).rejects.toThrow(/there is no|no declaration/);
  }
  expect(editor.logged).toEqual([]);
  await editor.connection.sendRequest("shutdown");
  editor.connection.sendNotification("exit");
  expect(await editor.exited).toBe(0);
});
