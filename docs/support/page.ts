// Reads the code blocks and tables of a Markdown page.

import { readFileSync } from "node:fs";

export interface CodeBlock {
  readonly language: string;
  readonly text: string;
}

/** `path` is relative to `docs/`. */
export function readPage(path: string): string {
  return readFileSync(new URL(`../${path}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");
}

export function codeBlocksOf(page: string): CodeBlock[] {
  return Array.from(page.matchAll(/^```(\w*)\n(.*?)^```/gms), ([, language = "", text = ""]) => ({ language, text }));
}

/** The cells of each row, in the table whose first column has this heading. */
export function rowsOf(page: string, heading: string): string[][] {
  const table = page.split("\n\n").find((paragraph) => paragraph.startsWith(`| ${heading} `));
  if (!table) throw new Error(`no table starts with the heading ${heading}`);
  const cellsOf = (row: string): string[] => row.split(/(?<!\\)\|/).slice(1, -1);
  const rows = table.trim().split("\n").slice(2);
  return rows.map((row) => cellsOf(row).map((cell) => cell.trim().replaceAll("\\|", "|")));
}
