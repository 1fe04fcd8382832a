// Files with tests that the search for `*_test.cdc` passes over. `flow test` leaves them out in silence; we warn.

import { dirname } from "node:path";
import type { Source } from "../../testing/host.ts";
import { count } from "../shell/text.ts";
import type { Warning } from "../shell/warning.ts";
import { isHelper, testNamesIn } from "./file/declared-names.ts";

/** How many paths the warning lists. */
const MOST_LISTED = 3;
const SUITE_ENDING = /[_.-](tests?|spec)\.cdc$|Tests?\.cdc$/i;

/** Judges by the path alone, so that most files need not be read. */
export function mayBeSuite(path: string): boolean {
  return /test|spec/i.test(path) && !isHelper(path);
}

export function overlookedSuites(files: readonly Source[]): Warning[] {
  const suites = files.filter((file) => /\bfun\s+test/.test(file.text) && testNamesIn(file).length > 0);
  const paths = suites.map(({ path }) => path);
  if (paths.length === 0) return [];
  const listed = [...paths.slice(0, MOST_LISTED), ...(paths.length > MOST_LISTED ? ["…"] : [])].join(", ");
  const words = paths.length > MOST_LISTED ? [...new Set(paths.map(patternFor))] : paths.map(shellWord);
  const message = `left out ${count(paths.length, "file")} with tests, since only *_test.cdc is looked for: ${listed}`;
  return [{ message, hint: `a file that you name may be called anything: \`cdc test ${words.join(" ")}\`` }];
}

function patternFor(path: string): string {
  const [ending] = SUITE_ENDING.exec(path) ?? [];
  const folder = dirname(path) === "." ? "" : shellWord(`${dirname(path)}/`);
  return ending ? `${folder}*${ending}` : shellWord(path);
}

function shellWord(path: string): string {
  return /^[\p{L}\d_./-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
