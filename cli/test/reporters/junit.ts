import type { TestProblem } from "../../../testing/results.ts";
import { Style } from "../../shell/style.ts";
import type { FileReport } from "../file/run-file.ts";
import { renderProblem } from "./problem.ts";
import { type Outcome, WHY_SKIPPED } from "./reporter.ts";

type Attributes = Readonly<Record<string, string | number>>;

/** A file is a suite. What ended it early is a case with an error, since many readers show only cases. */
export function junitReport({ files, seed, keySeed, milliseconds }: Outcome): string {
  const suites = files.map((file) => suiteOf(file, seed ?? keySeed));
  const root = element("testsuites", { name: "cdc test", ...countsOf(files), time: milliseconds / 1000 }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

function suiteOf(file: FileReport, seed: number | undefined): string {
  const { path, tests, abort, milliseconds } = file;
  const testCase = (name: string, time: number, children: readonly string[]) =>
    element("testcase", { name, classname: path, file: path, time: time / 1000 }, children);
  const cases = tests.map(({ name, milliseconds, problem, logs }) =>
    testCase(name, milliseconds, [...(problem ? [problemOf("failure", problem)] : []), ...outputOf(logs)]),
  );
  return element("testsuite", { name: path, ...countsOf([file]), time: milliseconds / 1000 }, [
    ...(seed ? [element("properties", {}, [element("property", { name: "seed", value: seed }, [])])] : []),
    ...cases,
    ...skippedIn(file).map((name) => testCase(name, 0, [element("skipped", { message: WHY_SKIPPED }, [])])),
    ...(abort ? [testCase(abort.stage, 0, [problemOf("error", abort.problem)])] : []),
    ...outputOf(file.logs),
  ]);
}

function countsOf(files: readonly FileReport[]): Attributes {
  const tests = files.flatMap((file) => file.tests);
  const errors = files.filter(({ abort }) => abort).length;
  const failures = tests.filter(({ problem }) => problem).length;
  const skipped = files.flatMap(skippedIn).length;
  return { tests: tests.length + errors + skipped, failures, errors, ...(skipped > 0 && { skipped }) };
}

function skippedIn({ isSkipped, notRun }: FileReport): readonly string[] {
  return isSkipped ? notRun : [];
}

function problemOf(name: "failure" | "error", problem: TestProblem): string {
  return element(name, { message: problem.summary, type: problem.code }, renderProblem(problem, new Style(false)));
}

function outputOf(logs: readonly string[]): string[] {
  return logs.length > 0 ? [element("system-out", {}, logs.join("\n"))] : [];
}

/** The content is text, or elements. */
function element(name: string, attributes: Attributes, content: string | readonly string[]): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value)).replaceAll("\n", "&#10;")}"`,
  );
  const opening = name + pairs.join("");
  if (content.length === 0) return `<${opening}/>`;
  return `<${opening}>${typeof content === "string" ? escaped(content) : `\n${content.join("\n")}\n`}</${name}>`;
}

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write most control characters. */
function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cs}\uFFFE\uFFFF]|[^\P{Cc}\n\t]/gu, (character) => entities[character] ?? "\uFFFD");
}
