// Runs test files from memory, for the tests of this folder.

import type { TestHost } from "../host.ts";
import type { FileResult } from "../results.ts";
import { type RunOptions, runTestFile } from "../runner/run.ts";

/** A file `X.cdc` with a capital is the contract `X` at 0x07. */
export function hostWith(files: Record<string, string>): TestHost {
  const names = Object.keys(files).flatMap((path) => /^([A-Z]\w*)\.cdc$/.exec(path)?.[1] ?? []);
  const read = (path: string) => {
    const found = files[path];
    return found === undefined ? { problem: `there is no file ${path}`, isMissing: true } : { path, text: found };
  };
  return {
    aliases: new Map(names.map((name) => [name, "0x0000000000000007"])),
    readContract: (name) => (names.includes(name) ? read(`${name}.cdc`) : undefined),
    readFile: read,
  };
}

/** The text follows `import Test` on its first line. */
export function runText(text: string, files: Record<string, string> = {}, options?: RunOptions): FileResult {
  return runTestFile({ path: "a_test.cdc", text: `import Test ${text}` }, hostWith(files), options);
}

/** Of a file with one test, which has this body. */
export function problemOf(body: string, files?: Record<string, string>) {
  const { tests, abort } = runText(`access(all) fun test() { ${body} }`, files);
  if (abort) throw new Error(abort.problem.message);
  return tests[0]?.problem;
}
