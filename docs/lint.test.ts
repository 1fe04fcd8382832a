// Keeps `lint.md` true to the rules.

import { expect, test } from "vitest";
import { folderWith } from "../cli/test-support/folder.ts";
import { allRules } from "../editor/lint/all-rules.ts";
import { codeBlocksOf, readPage, rowsOf } from "./support/page.ts";

const page = readPage("lint.md");
const sectionOf = (heading) => page.split(/^#+ /m).find((section) => section.startsWith(`${heading}\n`)) ?? "";
const codesIn = async ({ text }) =>
  (await folderWith({ "example.cdc": text }).json("lint")).diagnostics.map(({ code }) => code);

test("the table has every rule", () => {
  const rows = allRules.map(({ code, category, skipsTests }) => [
    `[\`${code}\`](#${code})`,
    `\`${category}\``,
    skipsTests ? "no" : "yes",
  ]);
  expect(
    rowsOf(page, "Rule")
      .map((row) => row.slice(0, 3))
      .sort(),
  ).toEqual(rows.sort());
});

test.for(allRules.map(({ code }) => code))("%s warns of its bad example, and no rule of its good one", async (code) => {
  const [bad, good] = codeBlocksOf(sectionOf(code));
  expect(await codesIn(bad)).toEqual([code]);
  expect(await codesIn(good)).toEqual([]);
});

test("the comments silence what would be warnings", async () => {
  const [example] = codeBlocksOf(sectionOf("Silence a warning"));
  expect(await codesIn(example)).toEqual([]);
  expect(await codesIn({ text: example.text.replaceAll("lint-disable", "") })).toHaveLength(2);
});
