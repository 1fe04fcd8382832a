import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startServer } from "../editor/server.js";
import { CDC, environment } from "../harness/command.js";
import { median, timeRounds } from "../harness/timing.js";

const EDITS = 10_000;
const EDITS_BETWEEN_SEARCHES = 1000;
const MEGABYTE = 2 ** 20;

export const needs = ["flow-core-contracts"];

export const columns = ["What", "Figure", "Of `check`"];

export async function measure({ "flow-core-contracts": root }) {
  const { warm: check, result } = timeRounds(() =>
    spawnSync(process.execPath, [CDC, "check"], { cwd: root, env: environment }),
  );
  assert.match(String(result.stdout), /Checked \d{3} files/);
  const server = await startServer(root);
  const editor = await openLargestContract(server.connection, root);
  const [times, searches, heaps] = [[], [], []];
  for (const edit of typing(editor.line)) {
    times.push(await editor.change(edit));
    if (times.length % EDITS_BETWEEN_SEARCHES !== 0) continue;
    searches.push(await editor.checkImporters());
    heaps.push((await server.heapUsed()) / MEGABYTE);
    if (times.length === EDITS) break;
  }
  await server.stop();
  const timed = (name, time) => [name, time, time / check];
  return [
    timed("ms of a warm `cdc check` of the project", check),
    timed("ms from a keystroke in the largest contract to its diagnostics", median(times)),
    timed("the same, at the 95th percentile", times.toSorted((left, right) => left - right)[EDITS * 0.95]),
    timed("ms to check all its importers again, and find its references", median(searches)),
    [`MB of heap after ${EDITS_BETWEEN_SEARCHES.toLocaleString("en")} edits`, heaps[0], ""],
    [`MB of heap after ${EDITS.toLocaleString("en")} edits`, heaps.at(-1), ""],
  ];
}

/** Types statements into an empty line, and clears it after each. Each has new names and types, and errors on its way. */
function* typing(line) {
  const at = (character) => ({ line, character });
  for (let count = 0; ; count++) {
    const statement = `let n${count}: {Int: [String; ${count}]} = {}; log(n${count}.keys.length)`;
    for (const [index, text] of [...statement].entries()) yield { range: { start: at(index), end: at(index) }, text };
    yield { range: { start: at(0), end: at(statement.length) }, text: "" };
  }
}

async function openLargestContract(connection, root) {
  const paths = readdirSync(join(root, "contracts"), { recursive: true }).filter((path) => path.endsWith(".cdc"));
  const [file] = paths.map((path) => join(root, "contracts", path)).sort((a, b) => statSync(b).size - statSync(a).size);
  const lines = readFileSync(file, "utf8").split("\n");
  const line = lines.findIndex((text, index) => index > lines.length / 2 && /^ +let \w+ = /.test(text));
  const uri = pathToFileURL(file).href;
  let onDiagnostics;
  connection.onNotification("textDocument/publishDiagnostics", (params) => params.uri === uri && onDiagnostics());
  const timeUntilDiagnostics = async (method, params) => {
    const start = performance.now();
    await new Promise((resolve) => {
      onDiagnostics = resolve;
      connection.sendNotification(method, params);
    });
    return performance.now() - start;
  };
  let version = 0;
  const text = lines.toSpliced(line, 0, "").join("\n");
  await timeUntilDiagnostics("textDocument/didOpen", { textDocument: { uri, languageId: "cadence", version, text } });
  const change = (edit) =>
    timeUntilDiagnostics("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [edit],
    });
  const position = { line: lines.findIndex((each) => each.startsWith("access(all) contract ")), character: 22 };
  /** To find the contract's references, the server checks each file that imports it. */
  const checkImporters = async () => {
    const start = performance.now();
    const found = await connection.sendRequest("textDocument/references", {
      textDocument: { uri },
      position,
      context: {},
    });
    assert.ok(new Set(found.map((each) => each.uri)).size > 1);
    return performance.now() - start;
  };
  return { line, change, checkImporters };
}
