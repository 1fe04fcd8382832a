// The type of each catalogue holds the source to it, and this test holds `errors.md` to the catalogues.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commandCodes } from "../cli/shell/codes.ts";
import { checkerCodes } from "../frontend/checker/codes.ts";
import { syntaxCodes } from "../frontend/syntax/errors/codes.ts";
import { failureCodes } from "../runtime-js/core/failure-codes.ts";

const sections = { Syntax: syntaxCodes, Checking: checkerCodes, Running: failureCodes, Commands: commandCodes };

const root = new URL("../", import.meta.url);
const read = (file) => readFileSync(new URL(file, root), "utf8");

/** With even columns, as the formatter wants them. */
function tableOf(catalogue) {
  const entries = Object.entries(catalogue).map(([code, meaning]) => [`\`${code}\``, meaning.replaceAll("|", "\\|")]);
  const rows = [["Code", "Meaning"], ...entries];
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)));
  const ruled = rows.toSpliced(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return ruled.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`).join("\n");
}

test("errors.md lists every code; `npx vitest run docs/errors.test.ts -u` rewrites its tables", async () => {
  const [introduction] = read("docs/errors.md").split(/^## /m);
  const tables = Object.entries(sections).map(([title, catalogue]) => `## ${title}\n\n${tableOf(catalogue)}\n`);
  await expect(introduction + tables.join("\n")).toMatchFileSnapshot("errors.md");
});

test("every listed code is in use", () => {
  const source = ["frontend", "runtime-js", "network", "emulator", "testing", "editor", "cli"]
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".ts") && !/(\.test|codes)\.ts$/.test(file))
    .map(read)
    .join("\n");
  const codes = Object.values(sections).flatMap(Object.keys);
  expect(codes.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
