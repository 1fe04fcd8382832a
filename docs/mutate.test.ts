// Keeps `mutate.md` true to the command.

import { expect, test } from "vitest";
import { folderWith } from "../cli/test-support/folder.ts";
import { mutantKinds } from "../testing/mutate/mutants/mutant.ts";
import { readPage, rowsOf } from "./support/page.ts";

const page = readPage("mutate.md");

test("every option is described", async () => {
  const options = (await folderWith({}).cdc("mutate", "--help")).stdout.match(/--[a-z-]+/g);
  expect(options.filter((option) => !page.includes(`\`${option}`))).toEqual(["--help"]);
});

test("every kind of mutant is described", () => {
  expect(rowsOf(page, "Kind").map(([kind]) => kind)).toEqual(Object.keys(mutantKinds).map((kind) => `\`${kind}\``));
});
