// The report as one HTML file, which holds Stryker's viewer. It may load nothing, and run no other script.

import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { MutationTestResult } from "mutation-testing-report-schema";
import { whileWriting, writeText } from "../../files/write.ts";

const START = `
const app = document.querySelector("mutation-test-report-app");
app.addEventListener("theme-changed", () => (document.body.style.backgroundColor = app.themeBackgroundColor));
app.report = JSON.parse(document.getElementById("report").textContent);
`;

/** Fails now, and not after minutes of work, if the file cannot be written. An earlier page stays until then. */
export function openPage(path: string, cwd: string): (report: MutationTestResult) => void {
  const file = resolve(cwd, path);
  whileWriting(path, () => {
    mkdirSync(dirname(file), { recursive: true });
    appendFileSync(file, "");
  });
  return (report) => writeText(file, pageOf(report), path);
}

function pageOf(report: MutationTestResult): string {
  const viewer = readFileSync(createRequire(import.meta.url).resolve("#mutation-viewer"), "utf8");
  // Without a `<`, no text of the user's can end the element or open a comment in it.
  const data = JSON.stringify(report).replaceAll("<", "\\u003c");
  const scripts = [viewer, START].map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  const policy = `default-src 'none'; script-src ${scripts.join(" ")}; style-src 'unsafe-inline'; img-src data:`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Mutants</title>
<script>${viewer}</script>
<body>
<mutation-test-report-app title-postfix="cdc mutate"></mutation-test-report-app>
<script type="application/json" id="report">${data}</script>
<script>${START}</script>
</body>
</html>
`;
}
