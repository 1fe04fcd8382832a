import { expect, test } from "vitest";
import { quote } from "../../runtime-js/text/strings.ts";
import { folderWith, script } from "../test-support/folder.ts";
import { readable } from "./readable.ts";

test.for(["Café", "日本語", "Ελλάδα – €5", "हिन्दी", "🇨🇭", "👩🏽‍🚀", "❤️"])("shows %s as it is", (text) => {
  expect(readable(quote(text))).toBe(`"${text}"`);
});

test.for([
  ["an escape sequence", "\x1b[2J"],
  ["control characters", "\x07\x7f\x9b\r\n\0"],
  ["a change of direction", "\u202eabc\u2066"],
  ["odd spaces", "a\u00a0b\u2028\u200b\u3164\ufeff"],
  ["a joiner between letters", "a\u200db"],
  ["hidden tags and private characters", "\u{e0041}\ue000"],
  ["a backslash before what looks like an escape", "\\u{e9}"],
])("keeps the escapes of %s", ([, text]) => {
  expect(readable(quote(text))).toBe(quote(text));
});

test("leaves alone what is no printed string", () => {
  const others = String.raw`\u{e9} "\u{22}\u{d800}\u{110000}"`;
  expect(readable(String.raw`${others} "\"\u{e9}\u{1b}"`)).toBe(String.raw`${others} "\"é\u{1b}"`);
});

test("`run` shows letters to people, and Flow's form to programs", async () => {
  const { cdc, json } = folderWith({ "a.cdc": script('[log("Zoë"), {"ü": "Zoë"}][1]') });
  expect((await cdc("run", "a.cdc")).stdout).toBe('log: "Zoë"\n{"ü": "Zoë"}\n');
  expect((await json("run", "a.cdc")).steps[0].logs).toEqual(['"Zo\\u{eb}"']);
});

test("so does `test`", async () => {
  const body = 'log("Zoë"); Test.assertEqual("Zoë", "Zoé")';
  const { cdc } = folderWith({ "a_test.cdc": `import Test\naccess(all) fun testName() { ${body} }` });
  const { stdout, stderr } = await cdc("test");
  expect([stdout, stderr]).toEqual([expect.stringMatching(/expected: "Zoë"\n +actual: "Zoé"/), 'LOG: "Zoë"\n']);
  expect((await cdc("test", "--json")).stderr).toBe('LOG: "Zo\\u{eb}"\n');
});
