import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../test-support/folder.ts";
import { CodeCache } from "./code-cache.ts";

/** Loads the package's one script as a call of `cdc` would, and keeps its code. */
function call(root, build, env = {}) {
  const cache = new CodeCache(join(root, "dist"), build, env);
  const exported = cache.run("answer", readFileSync(join(root, "dist/answer.cjs"), "utf8"), "answer.cjs")(21);
  cache.save();
  return exported;
}

const installed = (files = {}) => folderWith({ "dist/answer.cjs": "(half) => half * 2", ...files }).root;
const keptIn = (folder) => readdirSync(folder, { recursive: true }).filter((path) => path.endsWith("answer"));

test("a new build does not get the code of the last, even with a source of the same length", () => {
  const root = installed();
  expect([call(root, "one"), call(root, "one")]).toEqual([42, 42]);
  writeFileSync(join(root, "dist/answer.cjs"), "(half) => half * 3");
  expect(call(root, "two")).toBe(63);
  expect(keptIn(join(root, "dist/cache"))).toHaveLength(2);
});

test("a package that cannot be written to keeps its code in the user's cache, or nowhere", () => {
  const root = installed({ "dist/cache": "a file in the folder's place" });
  expect(call(root, "one")).toBe(42);
  expect(call(root, "one", { HOME: root })).toBe(42);
  expect(keptIn(join(root, ".cache/cadence-js"))).toHaveLength(1);
  expect(call(root, "one", { HOME: root, XDG_CACHE_HOME: join(root, "other") })).toBe(42);
  expect(keptIn(join(root, "other/cadence-js"))).toHaveLength(1);
});

test("a damaged file is replaced", () => {
  const root = installed();
  const folder = join(root, "dist/cache");
  call(root, "one");
  const file = join(folder, keptIn(folder)[0]);
  writeFileSync(file, "damaged");
  writeFileSync(join(root, "dist/answer.cjs"), "(half) => half + 21");
  expect(call(root, "one")).toBe(42);
  expect(readFileSync(file, "latin1")).not.toBe("damaged");
});

test("only the newest builds are kept, and other files are left alone", () => {
  const root = installed();
  const folder = join(root, "dist/cache");
  for (const [age, name] of ["notes", "code-a", "code-b", "code-c", "code-d", "code-e"].entries()) {
    mkdirSync(join(folder, name), { recursive: true });
    utimesSync(join(folder, name), age, age);
  }
  call(root, "one");
  expect(readdirSync(folder).sort()).toEqual(["code-c", "code-d", "code-e", expect.stringMatching(/-one$/), "notes"]);
});

test("a package that can be written to takes nothing from the user's cache", () => {
  const readOnly = installed({ "dist/cache": "a file in the folder's place" });
  call(readOnly, "one", { HOME: readOnly });
  const writable = installed({ "dist/answer.cjs": "(half) => half * 3" });
  expect(call(writable, "one", { HOME: readOnly })).toBe(63);
});
