import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contract } from "../test-support/folder.ts";
import { editorWith } from "../test-support/language-client.ts";

const project = {
  "flow.json": { contracts: { Counter: "Counter.cdc" } },
  "Counter.cdc": contract(
    "Counter",
    "/// Adds *all*.\naccess(all) fun add(_ step: Int, times: Int): Int? { return 1 }",
  ),
};

test("members are completed in an unfinished line, after an emoji and CRLF", async () => {
  const editor = await editorWith(project);
  editor.open("a b.cdc", 'import "Counter"\r\naccess(all) fun main() {\r\n  log(["😀", Counter.a\r\n}');
  const [first] = await editor.ask("completion", "a b.cdc", "Counter.a|");
  expect(first).toMatchObject({
    label: "add",
    detail: "access(all) fun add(_ step: Int, times: Int): Int?",
    documentation: { kind: "plaintext", value: "Adds *all*." },
  });
  expect(editor.edited("a b.cdc", [first.textEdit])).toContain('"😀", Counter.add\r\n');
});

test("an import is completed from flow.json", async () => {
  const editor = await editorWith(project);
  editor.open("new.cdc", 'import "');
  expect((await editor.ask("completion", "new.cdc", '"|'))[0].textEdit.newText).toBe('Counter"');
});

test("signature help marks the parameter that is being typed", async () => {
  const editor = await editorWith(project);
  editor.open("new.cdc", 'import "Counter"\naccess(all) fun main() {\n  Counter.add(1, ');
  const { signatures, activeParameter } = await editor.ask("signatureHelp", "new.cdc", "(1, |");
  expect(signatures[0].parameters[activeParameter].label).toBe("times: Int");
});

test("any place in a truncated file gets an answer", async () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const examples = ["contracts/Mug.cdc", "transactions/buy_mug.cdc", "tests/bean_test.cdc"];
  const texts = [...examples.map((path) => `examples/token/${path}`), "network/contracts/FungibleToken.cdc"].map(read);
  const editor = await editorWith({});
  const fraction = fc.nat(1000).map((count) => count / 1000);
  let completed = 0;
  const property = fc.asyncProperty(fc.constantFrom(...texts), fraction, fraction, async (text, kept, place) => {
    const truncated = text.slice(0, text.length * kept);
    editor.open("cut.cdc", truncated);
    // One place anywhere, one where the text ends, and one past it.
    for (const marked of [`${truncated.slice(0, truncated.length * place)}|`, `${truncated}|`, undefined]) {
      const lines = (marked ?? `${truncated}\n\n  |`).split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1).length - 1 };
      const ask = (method) => editor.ask(method, "cut.cdc", undefined, { position });
      const [items] = await Promise.all(["completion", "hover", "signatureHelp"].map(ask));
      if (items.length > 0) completed++;
    }
    await editor.close("cut.cdc");
  });
  await fc.assert(property, { seed: 1224, numRuns: 100 });
  expect(editor.logged).toEqual([]);
  expect(completed).toBeGreaterThan(100);
});
