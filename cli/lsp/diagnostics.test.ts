import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, script } from "../test-support/folder.ts";
import { editorWith } from "../test-support/language-client.ts";

const project = {
  "flow.json": { contracts: { Counter: { source: "my contracts/Counter.cdc", aliases: { testing: "07" } } } },
  "my contracts/Counter.cdc": contract("Counter", "access(all) fun count(): Int { return 1 }"),
  "read.cdc": script("Counter.count()", 'import "Counter"'),
};
const COUNTER = "my contracts/Counter.cdc";

/** Each as its code and the text that it marks. */
function marked(editor, path) {
  const read = () => editor.diagnosticsOf(path)?.map(({ code, range }) => `${code} ${editor.textOf(path, range)}`);
  return expect.poll(read, { timeout: 30_000, interval: 10 });
}

test("an unsaved edit shows in the file itself and in a closed file that imports it", async () => {
  const editor = await editorWith(project);
  editor.open(COUNTER);
  await marked(editor, COUNTER).toEqual([]);
  editor.type(COUNTER, "count(): Int { return 1", "total(): Int { return true");
  await marked(editor, COUNTER).toEqual(["type-mismatch true"]);
  await marked(editor, "read.cdc").toEqual(["not-declared-member count"]);
  editor.open("read.cdc");
  editor.close(COUNTER);
  await marked(editor, "read.cdc").toEqual([]);
  await marked(editor, COUNTER).toEqual([]);
});

test("an import with an open brace still gives its members, and is not blamed for those that it has lost", async () => {
  const editor = await editorWith(project);
  const members = "  access(all) fun lost(: Int {}\n  access(all) fun open() {\n    if true {\n  }\n";
  editor.open(COUNTER, contract("Counter", `${members}  access(all) fun count(): Int { return 1 }`));
  editor.open("read.cdc", script("[Counter.lost(), Counter.count() && true]", 'import "Counter"'));
  await marked(editor, "read.cdc").toEqual(["invalid-binary-operand Counter.count()"]);
});

test("positions count UTF-16 units, after a byte-order mark, an emoji and CRLF", async () => {
  const editor = await editorWith({});
  editor.open("a.cdc", '\uFEFFaccess(all) let a = b\r\n\r\naccess(all) let c = ["👨‍👩‍👧", d]\r\n');
  await marked(editor, "a.cdc").toEqual(["not-declared b", "not-declared d"]);
  editor.type("a.cdc", "d]", "a, 1 + true]");
  await marked(editor, "a.cdc").toEqual(["not-declared b", "invalid-binary-operand true"]);
});

test("changes on disk are followed, though the editor does not watch", async () => {
  const editor = await editorWith(project);
  editor.open("read.cdc");
  await marked(editor, "read.cdc").toEqual([]);
  rmSync(join(editor.root, COUNTER));
  await marked(editor, "read.cdc").toEqual(['imported-program "Counter"']);
  await marked(editor, "flow.json").toEqual(['usage "my contracts/Counter.cdc"']);
  editor.write("Moved.cdc", project[COUNTER]);
  editor.write("flow.json", { contracts: { Counter: "Moved.cdc" } });
  await marked(editor, "read.cdc").toEqual([]);
  await marked(editor, "flow.json").toEqual([]);
});

test("a mistake in flow.json is marked there, and a half-typed one leaves the project as it was", async () => {
  const editor = await editorWith({ ...project, "other/Counter.cdc": contract("Counter") });
  editor.open("read.cdc");
  editor.open("flow.json");
  await marked(editor, "read.cdc").toEqual([]);
  editor.type("flow.json", '"07"', '"seven"');
  await marked(editor, "flow.json").toEqual(['usage "seven"']);
  editor.type("flow.json", '"seven"', '"07",');
  await marked(editor, "flow.json").toEqual(["usage }"]);
  expect(editor.diagnosticsOf("flow.json")[0].message).toBe("not valid JSON: a comma cannot follow the last entry");
  expect((await editor.ask("hover", "read.cdc", "cou|nt()")).contents.value).toContain("fun count(): Int");
});

test("each file belongs to its nearest flow.json, and an untitled one to the editor's folder", async () => {
  const editor = await editorWith({
    ...project,
    "inner/flow.json": { contracts: { Counter: "Counter.cdc" } },
    "inner/Counter.cdc": contract("Counter"),
    "inner/read.cdc": project["read.cdc"],
  });
  editor.open("inner/read.cdc");
  editor.open("untitled:Untitled-1", script("[Counter.count(), nothing]", 'import "Counter"'));
  await marked(editor, "inner/read.cdc").toEqual(["not-declared-member count"]);
  await marked(editor, "untitled:Untitled-1").toEqual(["not-declared nothing"]);
  editor.close("untitled:Untitled-1");
  await marked(editor, "untitled:Untitled-1").toEqual([]);
});

test("loose files find each other by their contracts, and the standard ones", async () => {
  const editor = await editorWith({ "deep/Any.cdc": project[COUNTER] });
  const imports = 'import "Counter"\nimport "FlowToken"';
  editor.open("new.cdc", script("Counter.count() + FlowToken.totalSupply", imports));
  await marked(editor, "new.cdc").toEqual(["invalid-binary-operands Counter.count() + FlowToken.totalSupply"]);
});

test("the errors are those of cdc check, in tests and their helpers too", async () => {
  const testOf = (imports, body) => `import Test\n${imports}\naccess(all) fun testIt() { ${body} }`;
  const files = {
    "a_test.cdc": testOf('import "Counter"\nimport "test_helpers.cdc"', "Test.assertEqual(help(1), Counter.cont())"),
    "b_test.cdc": testOf("", "mintFlow(to: Test.createAccount(), amount: 1.0)"),
    "c_test.cdc": "import Test\naccess(all) fun testIt(n: Int) {}",
    "d_test.cdc": `#test_fork(network: "mainnet", height: nil)\n${testOf('import "Remote"', "")}`,
    "e_test.cdc": testOf('import "Unlisted"', ""),
    "test_helpers.cdc": "import BlockchainHelpers\naccess(all) fun help(_ n: Int): Int { return n }",
    "wrong.cdc": script("Countr.count()", 'import "Countr"'),
    "marked.cdc": `\uFEFF${script("1")}`,
  };
  const editor = await editorWith({ ...project, ...files });
  editor.open("read.cdc");
  const { diagnostics } = await editor.json("check");
  expect(diagnostics).toHaveLength(7);
  const expected = diagnostics.map(({ path, start, message, hint }) =>
    [path, start.line, start.column, hint ? `${message}\nhint: ${hint}` : message].join(" "),
  );
  const published = () =>
    Object.keys(files).flatMap((path) =>
      (editor.diagnosticsOf(path) ?? []).map(({ range: { start }, message }) =>
        [path, start.line + 1, start.character + 1, message].join(" "),
      ),
    );
  await expect.poll(() => published().sort(), { timeout: 30_000 }).toEqual(expected.sort());
});

test("a test finds a helper that was never saved", async () => {
  const editor = await editorWith(project);
  editor.open("new_helpers.cdc", "import Test\naccess(all) fun help() {}");
  editor.open("new_test.cdc", 'import "new_helpers.cdc"\naccess(all) fun testIt() { help(1) }');
  await marked(editor, "new_test.cdc").toEqual(["excessive-arguments help(1)"]);
});

test("an error in a dependency, which has no diagnostics of its own, is shown at the import", async () => {
  const editor = await editorWith({
    "flow.json": { dependencies: { Counter: "mainnet://0000000000000009.Counter" } },
    "imports/0000000000000009/Counter.cdc": contract("Counter", "access(all) fun count(): Int { return true }"),
    "read.cdc": project["read.cdc"],
  });
  editor.open("read.cdc");
  await marked(editor, "read.cdc").toEqual(['imported-program "Counter"']);
  expect(editor.diagnosticsOf("read.cdc")[0].message).toMatch(/^imports.0+9.Counter.cdc:3:39: expected `Int`/);
});
