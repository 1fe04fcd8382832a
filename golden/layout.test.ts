// Holds the arrows of the architecture: which folder may import which.

import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { expect, test } from "vitest";

const mayImport = {
  frontend: [],
  codegen: ["frontend/", "runtime-js/interface/runtime-interface.ts"],
  "runtime-js": ["frontend/types/"],
  network: ["frontend/types/", "runtime-js/"],
  emulator: ["frontend/", "codegen/", "runtime-js/", "network/"],
  testing: ["frontend/", "codegen/", "runtime-js/", "network/", "emulator/"],
  cli: ["frontend/", "codegen/", "runtime-js/", "network/", "emulator/", "testing/", "package.json"],
  golden: [],
  differential: [],
};

/** They do no I/O, so that they run in a browser. */
const portable = ["frontend", "codegen", "runtime-js", "network", "emulator", "testing"];

const root = new URL("../", import.meta.url);

/** Imports of types count too. A unit test may reach anywhere, but those of `golden` and `differential` stay with the public API. */
function importsIn(folder) {
  return readdirSync(new URL(folder, root), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => /\.[jt]s$/.test(file) && !/^golden\/(cases|released)\//.test(file))
    .filter((file) => ["golden", "differential"].includes(folder) || !file.endsWith(".test.ts"))
    .flatMap((file) => {
      const text = readFileSync(new URL(file, root), "utf8");
      const found = text.matchAll(/^(?:import|(?:import|export|\}) [^"`\n]*?from) "(.+?)"|\bimport\("(.+?)"\)/gm);
      return Array.from(found, ([statement, from, loaded, specifier = from ?? loaded]) => ({
        file,
        isOfTypes: /^(import|export) type /.test(statement),
        isOurs: specifier.startsWith("."),
        target: specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier,
      }));
    });
}

function offenders(imports, isForbidden) {
  expect(imports.length).toBeGreaterThan(0);
  return imports.filter(isForbidden).map(({ file, target }) => `${file} imports ${target}`);
}

test.for(Object.entries(mayImport))("%s imports only what lies below it", ([folder, others]) => {
  const allowed = [`${folder}/`, ...others];
  const leaves = ({ isOurs, target }) => isOurs && !allowed.some((prefix) => target.startsWith(prefix));
  expect(offenders(importsIn(folder), leaves)).toEqual([]);
});

test("the generator takes only types from the runtime", () => {
  const runsIt = ({ target, isOfTypes }) => target.startsWith("runtime-js/") && !isOfTypes;
  expect(offenders(importsIn("codegen"), runsIt)).toEqual([]);
});

test("the model of types knows nothing else of the frontend", () => {
  const leaves = ({ isOurs, target }) => isOurs && !target.startsWith("frontend/types/");
  expect(offenders(importsIn("frontend/types"), leaves)).toEqual([]);
});

test.for(portable)("%s uses no module of Node", (folder) => {
  expect(offenders(importsIn(folder), ({ target }) => isBuiltin(target))).toEqual([]);
});
