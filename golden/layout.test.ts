// Holds the source to the arrows and the floors of `layout/design.js`.

import { isBuiltin } from "node:module";
import { expect, test } from "vitest";
import { floors, mayImport, PUBLIC_API, portable, testHelpers } from "./layout/design.js";
import { importsOf, sourceFiles } from "./layout/imports.js";
import { describeImport, faultsInFloors, forbiddenImports, topFolderOf, upwardImports } from "./layout/rules.js";

const isTest = (file) => file.endsWith(".test.ts") || testHelpers.includes(file);
const usesPublicApi = (file) => mayImport[topFolderOf(file)]?.includes(PUBLIC_API);

const files = sourceFiles();
const sources = files.filter((file) => !isTest(file));
const imports = sources.flatMap((file) => importsOf(file));

function importsIn(folder) {
  const found = imports.filter(({ file }) => file.startsWith(`${folder}/`));
  expect(found.length).toBeGreaterThan(0);
  return found;
}

test("each top folder has its row", () => {
  expect(new Set(files.map(topFolderOf))).toEqual(new Set(Object.keys(mayImport)));
});

test.for(Object.keys(mayImport))("%s imports only the folders below it", (folder) => {
  expect(forbiddenImports(importsIn(folder), mayImport)).toEqual([]);
});

// Any other test may reach anywhere.
test("a folder that keeps to the public API does so in its tests too", () => {
  const tests = files.filter((file) => isTest(file) && usesPublicApi(file));
  const theirImports = tests.flatMap((file) => importsOf(file));
  expect(forbiddenImports(theirImports, mayImport)).toEqual([]);
});

test("only tests import what is written for tests", () => {
  expect(imports.filter(({ target }) => isTest(target)).map(describeImport)).toEqual([]);
});

test("the table of floors describes the tree", () => {
  expect(faultsInFloors(sources, floors)).toEqual([]);
});

test("no import points to a higher floor", () => {
  expect(upwardImports(imports, floors)).toEqual([]);
});

test("the generator takes only types from the runtime", () => {
  const runsIt = ({ target, isOfTypes }) => target.startsWith("runtime-js/") && !isOfTypes;
  expect(importsIn("codegen").filter(runsIt).map(describeImport)).toEqual([]);
});

test("the model of types knows nothing else of the frontend", () => {
  const leaves = ({ target, isPackage }) => !isPackage && !target.startsWith("frontend/types/");
  expect(importsIn("frontend/types").filter(leaves).map(describeImport)).toEqual([]);
});

test.for(portable)("%s uses no module of Node", (folder) => {
  const isOfNode = ({ target }) => isBuiltin(target);
  expect(importsIn(folder).filter(isOfNode).map(describeImport)).toEqual([]);
});
