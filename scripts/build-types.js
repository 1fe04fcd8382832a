// Writes the declarations that `exports` names, and those that they import, into `dist/types/`.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";

const TYPES = "dist/types";

export async function buildTypes() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const reached = new Set(Object.values(exports).flatMap(({ types }) => (types ? relative(TYPES, types) : [])));
  const all = mkdtempSync(join(tmpdir(), "cadence-js-types-"));
  try {
    // `npm run lint` does the checking.
    const flags = "--noCheck --noEmit false --declaration --emitDeclarationOnly --stripInternal --rootDir .".split(" ");
    await promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "--outDir", all]);
    for (const file of reached) {
      const text = readFileSync(join(all, file), "utf8").replace(/"(\.\.?\/[^"]*)\.ts"/g, (_, stem) => {
        reached.add(join(dirname(file), `${stem}.d.ts`));
        return `"${stem}.js"`;
      });
      mkdirSync(dirname(join(TYPES, file)), { recursive: true });
      writeFileSync(join(TYPES, file), text);
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}
