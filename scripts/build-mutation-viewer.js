// Copies the script of Stryker's report page, so that users need not install its package.

import { readFileSync, writeFileSync } from "node:fs";

const FOLDER = "node_modules/mutation-testing-elements";

export function buildMutationViewer() {
  const script = readFileSync(`${FOLDER}/dist/mutation-test-elements.js`, "utf8");
  const notice = `/*! mutation-testing-elements\n\n${readFileSync(`${FOLDER}/LICENSE`, "utf8")}*/\n`;
  if (/<\/?script/i.test(script + notice)) throw new Error("the viewer cannot stand inside a page's <script>");
  writeFileSync("dist/mutation-viewer.js", `${script}\n${notice}`);
}
