// Keeps `serve.md` true to the server.

import * as fcl from "@onflow/fcl";
import { expect, test } from "vitest";
import { serveOptions } from "../cli/serve/options.ts";
import { startServer } from "../server/index.ts";
import { limits } from "../server/model/limits.ts";
import { codeBlocksOf, readPage, rowsOf } from "./support/page.ts";

const page = readPage("serve.md");

test("every option in the help is described", () => {
  const listed = serveOptions.filter(({ isUnlisted }) => !isUnlisted);
  expect(listed.map(({ name }) => name).filter((name) => !page.includes(`\`--${name}`))).toEqual([]);
});

test("every limit is stated", () => {
  const stated = [...rowsOf(page, "Limit"), ...rowsOf(page, "Option")].flat().join(" ");
  const spellings = (limit) => [limit.toLocaleString("en"), `${limit / 1e6} MB`, `${limit / 2 ** 20} MiB`];
  const isStated = (limit) => spellings(limit).some((text) => new RegExp(`(?<![\\d,])${text}(?!,?\\d)`).test(stated));
  expect(Object.entries(limits).filter(([, limit]) => !isStated(limit))).toEqual([]);
});

test("the example gives what it says", async () => {
  const { text } = codeBlocksOf(page).find(({ language }) => language === "js");
  const body = text.replace(/^import .*$/gm, "").replace(/^(.*); \/\/ (".*")$/m, "expect($1).toBe($2);");
  expect.assertions(1);
  await new Function("fcl", "startServer", "expect", `return (async () => { ${body} })()`)(fcl, startServer, expect);
});
