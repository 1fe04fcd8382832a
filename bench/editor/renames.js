// Renames symbols, picked by a seed, in copies of projects, and sees whether those still check and pass their tests.
//
//     node bench/editor/renames.js [--count 200] [--seed 1] PROJECT…
//
// Each rename gives a name of its own, so no later one can mend what an earlier one broke, and a project is verified
// only after each ten. Those whose old name also stands in a string come last, and only the check must still pass.

import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CDC, inFolder } from "../harness/command.js";
import { formatTable } from "../harness/print.js";
import { startServer } from "./server.js";

const BATCH = 10;
/** A name, unless the first group is empty: then it is a comment or a string. */
const WORD = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|\b([A-Za-z_]\w*)/g;

const { values: options, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: { count: { type: "string", default: "200" }, seed: { type: "string", default: "1" } },
});
const numbers = fc.sample(fc.noBias(fc.nat()), { seed: Number(options.seed), numRuns: 100_000 });
const pick = (items) => items[numbers.pop() % items.length];

const rows = [];
for (const [index, project] of projects.entries()) {
  const share = Math.floor((Number(options.count) + index) / projects.length);
  await inFolder(async (root) => {
    cpSync(project, root, { recursive: true, filter: (path) => basename(path) !== ".git" });
    rows.push([basename(project), ...(await tryRenames(root, share))]);
  });
}
const columns = ["Project", "Renamed", "With strings", "Edits", "Refused", "Tests", "Pass at the end", "Faults"];
process.stdout.write(formatTable(columns, rows));

async function tryRenames(root, count) {
  const paths = readdirSync(root, { recursive: true }).filter((path) => /^(?!imports|lib|modules).*\.cdc$/.test(path));
  const tests = paths.filter((path) => /_tests?\.cdc$/.test(path));
  const server = await startServer(root);
  const renamer = renamerOver(server.connection);
  const [errors, passing] = [errorsIn(root), passingIn(root, tests)];
  const [done, deferred] = [[], []];
  let [refused, faults] = [0, 0];
  const verify = (withTests) => {
    const added = errorsIn(root).filter((error) => !errors.includes(error));
    const lost = withTests ? passing - passingIn(root, tests) : 0;
    if (added.length === 0 && lost === 0) return;
    faults++;
    process.exitCode = 1;
    console.error({ added, lost, after: done.slice(-BATCH).map(({ symbol }) => symbol) });
  };
  const apply = (renaming, withTests, isLast) => {
    done.push(renaming);
    applyEdits(renaming.changes);
    if (done.length % BATCH === 0 || isLast) verify(withTests);
  };

  const seen = new Set();
  while (done.length + deferred.length < count) {
    // Most files are transactions, whose names are all local.
    const path = pick(pick([paths, paths.filter((each) => each.includes("contracts/"))]));
    const symbol = await renamer.symbolAt(join(root, path));
    const key = symbol && `${symbol.uri} ${symbol.line} ${symbol.name}`;
    if (!symbol || seen.has(key) || /^(test)?Fresh\d/.test(symbol.name)) continue;
    seen.add(key);
    const renaming = await renamer.rename(symbol);
    if (renaming.refusal) {
      refused++;
      console.error(`${relative(root, fileURLToPath(symbol.uri))}: ${renaming.refusal}`);
    } else if (renaming.isInStrings) deferred.push(symbol);
    else apply(renaming, true);
  }
  if (done.length % BATCH !== 0) verify(true);
  for (const symbol of deferred) {
    const renaming = await renamer.rename(symbol);
    if (renaming.refusal) throw new Error(renaming.refusal);
    apply(renaming, false, symbol === deferred.at(-1));
  }
  await server.stop();
  const edits = done.flatMap(({ changes }) => Object.values(changes).flat()).length;
  return [done.length, deferred.length, edits, refused, passing, passingIn(root, tests), faults];
}

function renamerOver(connection) {
  let serial = 0;
  let isInStrings = false;
  connection.onNotification("window/showMessage", () => {
    isInStrings = true;
  });
  const documentAt = (uri) => TextDocument.create(uri, "cadence", 0, readFileSync(new URL(uri), "utf8"));
  const wordsOf = (document) => [...document.getText().matchAll(WORD)].filter(([, name]) => name);
  return {
    /** The declaration of a word of the file, if the project has one. */
    async symbolAt(file) {
      const document = documentAt(pathToFileURL(file).href);
      const word = pick(wordsOf(document));
      if (!word) return undefined;
      await connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
      const params = { textDocument: { uri: document.uri }, position: document.positionAt(word.index) };
      const found = await connection.sendRequest("textDocument/definition", params);
      if (!found || found.uri.includes("/cadence-js/source-")) return undefined;
      const home = documentAt(found.uri);
      if (home.getText(found.range) !== word[0]) return undefined;
      // Other renames may move it within its line.
      const { line } = found.range.start;
      const namesakes = wordsOf(home).filter(
        ({ 0: name, index }) => name === word[0] && home.positionAt(index).line === line,
      );
      const rank = namesakes.findIndex(({ index }) => index === home.offsetAt(found.range.start));
      return { uri: found.uri, line, name: word[0], rank };
    },
    async rename(symbol) {
      const { uri, line, name, rank } = symbol;
      const document = documentAt(uri);
      const positions = wordsOf(document).flatMap(({ 0: word, index }) =>
        word === name ? document.positionAt(index) : [],
      );
      const position = positions.filter((each) => each.line === line)[rank];
      const newName = `${name.startsWith("test") ? "test" : ""}Fresh${serial++}`;
      isInStrings = false;
      try {
        const { changes } = await connection.sendRequest("textDocument/rename", {
          textDocument: { uri },
          position,
          newName,
        });
        return { symbol, changes, isInStrings };
      } catch (error) {
        return { refusal: error.message };
      }
    },
  };
}

function applyEdits(changes) {
  for (const [uri, edits] of Object.entries(changes)) {
    const document = TextDocument.create(uri, "cadence", 0, readFileSync(new URL(uri), "utf8"));
    writeFileSync(new URL(uri), TextDocument.applyEdits(document, edits));
  }
}

function cdc(root, ...words) {
  return JSON.parse(spawnSync(process.execPath, [CDC, ...words], { cwd: root, maxBuffer: 2 ** 28 }).stdout);
}

/** Public projects have some already. */
function errorsIn(root) {
  return cdc(root, "check", "--json").diagnostics.map(({ path, start, code }) => `${path}:${start.line} ${code}`);
}

function passingIn(root, tests) {
  const files = Object.values(cdc(root, "test", "--jobs", "1", "--output", "json", ...tests));
  return files.flatMap(Object.values).filter((status) => status === "PASS").length;
}
