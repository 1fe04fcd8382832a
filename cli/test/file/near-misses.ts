// Tests that do not run because of a name. As under `flow test` that is no failure, so it would pass in silence.

import { basename, dirname } from "node:path";
import { SourceFile } from "../../../frontend/source-file.ts";
import { parse } from "../../../frontend/syntax/parser/parse.ts";
import { count } from "../../shell/style.ts";
import { didYouMean, type Warning } from "../../shell/usage-error.ts";

/** How many names a warning lists. */
const MOST_LISTED = 3;
const SUITE_ENDING = /[_.-](tests?|spec)\.cdc$|Tests?\.cdc$/i;

const HOOKS_BY_MISTAKE = new Map([
  ["setup", "setup"],
  ["beforeall", "setup"],
  ["beforeeach", "beforeEach"],
  ["aftereach", "afterEach"],
  ["teardown", "tearDown"],
  ["afterall", "tearDown"],
]);

interface Text {
  readonly path: string;
  readonly text: string;
}

/** Also for a file that has errors. */
export function testNamesIn(source: Text): string[] {
  return functionNamesIn(source).filter((name) => name.startsWith("test"));
}

function functionNamesIn({ text, path }: Text): string[] {
  const { declarations } = parse(new SourceFile(text, path)).program;
  return declarations.filter((node) => node.kind === "Function").map(({ name }) => name.text);
}

/** For a `--name` that none of the tests has. */
export function unmatchedName(name: string, testNames: readonly string[]): Warning {
  const wanted = name.toLowerCase().replace(/^\W+|\W+$/g, "");
  const partial = [...new Set(testNames)].filter((each) => each.toLowerCase().includes(wanted));
  const nearest = partial.sort((left, right) => left.length - right.length).slice(0, MOST_LISTED);
  const calls = nearest.map((each) => `\`--name ${each}\``).join(" or ");
  const guess = calls
    ? `did you mean ${calls}?`
    : (didYouMean(name, testNames) ?? didYouMean(`test${name}`, testNames));
  const rule = "`--name` takes the whole name of a test";
  return { message: `no test is named \`${name}\``, hint: guess ? `${rule}: ${guess}` : rule };
}

/** Spares reading the files that can hardly be suites. */
export function mayBeSuite(path: string): boolean {
  return /test|spec/i.test(path) && !isHelper(path);
}

function isHelper(path: string): boolean {
  return /helper/i.test(basename(path));
}

/** For the files that the search for `*_test.cdc` has passed over. */
export function overlookedSuites(files: readonly Text[]): Warning[] {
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

/** Functions such as `setUp` and `TestMint`, which look like a hook or a test, and which nothing calls. */
export function misnamedFunctions(source: Text): Warning[] {
  const { path, text } = source;
  const declared = Array.from(text.matchAll(/\bfun\s+(\w+)\s*\(\s*\)/g), ([, name = ""]) => name);
  const suspects = declared.filter((name) => meantName(name) !== name && text.split(name).length === 2);
  if (suspects.length === 0 || isHelper(path)) return [];
  const topLevel = functionNamesIn(source);
  return suspects
    .filter((name) => topLevel.includes(name))
    .map((name) => ({ message: `\`${name}\` in ${path} never runs`, hint: `name it \`${meantName(name)}\`` }));
}

function meantName(name: string): string {
  return HOOKS_BY_MISTAKE.get(name.toLowerCase()) ?? name.replace(/^test/i, "test");
}
