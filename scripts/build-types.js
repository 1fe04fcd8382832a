// Writes into `dist/types/` the declarations that the entries in `exports` need, and no internal ones.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";

const TYPES = "dist/types";

/** `tsc` starts each top-level statement in the first column, after its doc comment. */
const STATEMENT = /^(?:\/\*\*(?:(?!\*\/).)*\*\/\n)?[a-z].*?\n(?=[a-z/]|$(?!.))/gms;
const DECLARATION = /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|const|function) (\w+)/m;
const LIST = /^((?:import|export)(?: type)?) \{ (.*?),? \} from "(\..*)\.ts";/m;

export async function buildTypes() {
  const all = mkdtempSync(join(tmpdir(), "cadence-js-types-"));
  try {
    // `npm run lint` does the checking.
    const flags = "--noCheck --noEmit false --declaration --emitDeclarationOnly --stripInternal --rootDir .".split(" ");
    await promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "--outDir", all]);
    const statementsOf = (file) => readFileSync(join(all, file), "utf8").replaceAll("\r", "").match(STATEMENT);
    const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
    const declared = Object.values(exports).flatMap((entry) => entry.types ?? entry.default?.types ?? []);
    const entries = declared.filter((file) => file.startsWith(`./${TYPES}/`)).map((file) => relative(TYPES, file));
    for (const [file, text] of shake(entries, statementsOf)) {
      mkdirSync(dirname(join(TYPES, file)), { recursive: true });
      writeFileSync(join(TYPES, file), text);
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}

/** Gives the text of each file that is reached, with only the statements that declare or import a reached name. */
function shake(entries, statementsOf) {
  const reached = new Map(entries.map((file) => [file, new Set()]));
  const reach = (file, name) => {
    const names = reached.get(file) ?? new Set();
    if (names.has(name)) return;
    reached.set(file, names.add(name));
    for (const statement of statementsOf(file)) {
      const [, , list, stem] = LIST.exec(statement) ?? [];
      if (list?.split(", ").map(nameOf).includes(name)) reach(join(dirname(file), `${stem}.d.ts`), name);
      else if (DECLARATION.exec(statement)?.[1] === name) reachAllIn(file, statement);
    }
  };
  const reachAllIn = (file, statement) => {
    for (const name of statement.replace(/\/\*.*?\*\/|".*?"|\w+\??(?=[:(])/gs, "").match(/\w+/g)) reach(file, name);
  };
  for (const file of entries) {
    for (const statement of statementsOf(file)) if (!statement.startsWith("import")) reachAllIn(file, statement);
  }
  return Array.from(reached, ([file, names]) => {
    const kept = statementsOf(file).map((statement) => {
      const [, keyword, list, stem] = LIST.exec(statement) ?? [];
      const listed = list?.split(", ").filter((item) => names.has(nameOf(item)));
      if (listed) return listed.length > 0 ? `${keyword} { ${listed.join(", ")} } from "${stem}.js";\n` : "";
      return entries.includes(file) || names.has(DECLARATION.exec(statement)?.[1]) ? statement : "";
    });
    return [file, `${kept.join("")}export {};\n`];
  });
}

function nameOf(item) {
  return item.replace(/^type /, "");
}
