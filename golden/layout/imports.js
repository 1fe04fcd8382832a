// Reads the project's source files and their imports.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parseSync, Visitor } from "vite";

const root = new URL("../../", import.meta.url);

/** Folders that hold other people's code, generated code, users' projects, or the build itself. */
const OUTSIDE_THE_DESIGN =
  /^(\..*|(vscode\/)?(node_modules|dist)|coverage|docs|examples|scripts|golden\/(cases|released))$/;

/** The `imports` of `package.json` that the source uses, each with the file that declares it. */
const aliases = {
  "#standard-library": "network/standard-library.d.ts",
  "#test-framework": "testing/framework/built.d.ts",
};

/** The paths of the JavaScript and TypeScript files in the project's folders, tests included. */
export function sourceFiles(folder = "") {
  return readdirSync(new URL(folder, root), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (entry.isDirectory()) return OUTSIDE_THE_DESIGN.test(path) ? [] : sourceFiles(`${path}/`);
    return folder && /\.[cm]?[jt]s$/.test(path) ? [path] : [];
  });
}

/**
 * Each is `{ file, target, isPackage, isOfTypes }`, where `target` is a path from the root unless it names a package.
 * Re-exports, `import(…)` and imports of types all count.
 */
export function importsOf(file, text = readFileSync(new URL(file, root), "utf8")) {
  const { program, errors } = parseSync(file, text);
  if (errors.length > 0) throw new Error(`cannot parse ${file}: ${errors[0].message}`);
  const imports = [];
  const add = (source, isOfTypes) => {
    // The start of `./tables/${name}.js` is enough to tell the folder.
    const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
    if (specifier) imports.push({ file, ...resolve(specifier, file), isOfTypes });
  };
  new Visitor({
    ImportDeclaration: ({ source, importKind }) => add(source, importKind === "type"),
    ExportNamedDeclaration: ({ source, exportKind }) => add(source, exportKind === "type"),
    ExportAllDeclaration: ({ source, exportKind }) => add(source, exportKind === "type"),
    ImportExpression: ({ source }) => add(source, false),
    TSImportType: ({ source }) => add(source, true),
  }).visit(program);
  return imports;
}

function resolve(specifier, file) {
  if (specifier.startsWith(".")) return { target: posix.join(posix.dirname(file), specifier), isPackage: false };
  if (specifier.startsWith("#")) return { target: aliases[specifier] ?? specifier, isPackage: false };
  return { target: specifier, isPackage: true };
}
