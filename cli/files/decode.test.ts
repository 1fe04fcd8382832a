import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

const ways = {
  "a byte-order mark": [(text) => `\uFEFF${text}`, true],
  "UTF-16LE": [utf16, true],
  "UTF-16BE": [(text) => utf16(text).swap16(), true],
  CRLF: [(text) => text.replaceAll("\n", "\r\n"), false],
  "CR alone": [(text) => text.replaceAll("\n", "\r"), true],
  "no final newline": [(text) => text.trimEnd(), false],
};

const clean = {
  "flow.json": '{\n\t"contracts": { "A": "mes contrats/é.cdc" }\n}\n',
  "mes contrats/é.cdc": contract("A", '\taccess(all) fun f(_ s: String) { log("é🙂\uFFFD"); panic(s) }'),
  "a.cdc": script("A.f(s)", 'import "A"', "s: String"),
  "args.json": '[\n{"type": "String", "value": "ü"}\n]\n',
};

test.for(Object.entries(ways))("%s changes no result and no position", async ([, [save, isRefusedByFlow]]) => {
  const argv = ["run", "a.cdc", "--args-json", "@args.json"];
  const expected = await folderWith(clean).cdc(...argv);
  expect(expected.stderr).toContain("panic: ü\n  --> mes contrats/é.cdc:3:");
  const { cdc, json } = folderWith(Object.fromEntries(Object.entries(clean).map(([path, text]) => [path, save(text)])));
  expect(await cdc(...argv)).toEqual(expected);
  const warning = { severity: "warning", code: "unportable-encoding" };
  expect(await json("check")).toMatchObject({ ok: true, diagnostics: isRefusedByFlow ? [warning, warning] : [] });
});

test.for([
  [Buffer.concat([Buffer.from("// \uFFFD\r\n// caf"), Buffer.from([0xe9, 10])]), ":2:7", "byte 0xE9 is not UTF-8"],
  [utf16("\n\nab\uD800c"), ":3:3", "half of a UTF-16 pair"],
  [utf16("\nab").subarray(0, -1), ":2:2", "ends in the middle"],
  [Buffer.from("{  }", "utf16le"), ":1:1", "UTF-16 without a byte-order mark"],
  [Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), ":1:1", "UTF-32"],
])("text that is not Unicode is refused with its place and cause: %#", async ([bytes, place, cause]) => {
  const { cdc } = folderWith({ "A.cdc": bytes, "bad.json": bytes, "a.cdc": script("1", 'import "A"') });
  for (const [code, path, ...options] of [
    [1, "A.cdc"],
    [2, "bad.json", "-f", "bad.json"],
    [2, "bad.json", "--args-json", "@bad.json"],
  ]) {
    const result = await cdc("run", "a.cdc", ...options);
    expect(result).toMatchObject({ code, stderr: expect.stringContaining(path + place) });
    expect(result.stderr).toContain(cause);
    expect(result.stderr.match(/^error/gm)).toHaveLength(1);
  }
});

test.for(["NFC", "NFD"])("a path finds a file whose accents are stored as %s", async (form) => {
  const other = "é.cdc".normalize(form === "NFC" ? "NFD" : "NFC");
  const { cdc } = folderWith({
    "flow.json": { contracts: { A: other } },
    ["é.cdc".normalize(form)]: contract("A"),
    "a.cdc": script("1", 'import "A"'),
    "b.cdc": script("2", `import A from "./${other}"`),
  });
  expect(await cdc("run", "--metering", "off", "a.cdc", "b.cdc")).toMatchObject({ code: 0, stderr: "" });
});

test.for([
  ['[\n  {"type": "Bool", "value": true},\n]', "3:1: not valid JSON: a comma cannot follow the last entry"],
  ["[\n  // none\n]", "2:3: not valid JSON: it cannot hold comments"],
  ['[\n  {"type": Bool}\n]', "2:12: not valid JSON: Unexpected token 'B'"],
  ['[\n  {"type": "Bo', "2:15: not valid JSON: it ends too early"],
  ["", "1:1: not valid JSON: it is empty"],
])("broken JSON is refused with its place and cause: %#", async ([text, message]) => {
  const { cdc } = folderWith({ "a.cdc": script("1"), "args.json": text });
  expect((await cdc("run", "a.cdc", "--args-json", "@args.json")).stderr).toBe(`error: args.json:${message}\n`);
});

test("a file of 100 MB is refused unread", async () => {
  const { cdc, root } = folderWith({ "a.cdc": "" });
  truncateSync(join(root, "a.cdc"), 100_000_000);
  const stderr = expect.stringContaining("the file has 100 MB, and the limit is 16 MB");
  expect(await cdc("run", "a.cdc")).toMatchObject({ code: 1, stderr });
});
