// Which files are the project's own transactions.

import { dirname, relative, sep } from "node:path";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { TransactionFile } from "../../testing/fuzz/execution/step.ts";
import { cadenceFilesIn, findUpwards } from "../files/find.ts";
import { kindOf } from "../files/read.ts";
import type { Project } from "../project/project.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { ProjectHost } from "../test/file/project-host.ts";

const IN_TEST_FOLDER = /(^|\/)tests?\//i;
const IN_TRANSACTIONS_FOLDER = /(^|\/)transactions\//i;

/**
 * Those under `named`, if there is any such path. Otherwise those in folders called `transactions`, without those of
 * tests, which often do what no user can. A project that has none there gets what it has elsewhere.
 */
export function transactionsFor(
  testPath: string,
  project: Project,
  host: ProjectHost,
  named: readonly string[],
): TransactionFile[] {
  const testFolder = dirname(project.sources.fileOf(testPath));
  const all = [
    ...new Set(named.length > 0 ? named.flatMap((path) => filesAt(path, project)) : ownFiles(project)),
  ].flatMap((file) => {
    const [pathFromRoot, pathFromTest] = [pathBetween(project.root, file), pathBetween(testFolder, file)];
    const source = host.readFile(pathFromTest, testPath);
    const isWanted =
      "text" in source
        ? isTransaction(source.text, source.path)
        : IN_TRANSACTIONS_FOLDER.test(pathFromRoot) || named.length > 0;
    return isWanted ? { pathFromRoot, pathFromTest, source } : [];
  });
  const outsideTests = all.filter(({ pathFromRoot }) => !IN_TEST_FOLDER.test(pathFromRoot));
  const inFolder = outsideTests.filter(({ pathFromRoot }) => IN_TRANSACTIONS_FOLDER.test(pathFromRoot));
  return (named.length === 0 && [inFolder, outsideTests].find((files) => files.length > 0)) || all;
}

/** A pattern stands for whole names in a path, with or without `.cdc`. `*` is any part of a name, and `**` of a path. */
export function matches(pattern: string, { pathFromRoot }: TransactionFile): boolean {
  const parts = pattern
    .replaceAll("\\", "/")
    .replace(/^(\.\.?\/)+|\/$/g, "")
    .split(/(\*+)/);
  const wildcards = (part: string) => (part === "*" ? "[^/]*" : ".*");
  const expression = parts.map((part, index) =>
    index % 2 ? wildcards(part) : part.replace(/[^\w/]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`),
  );
  return new RegExp(`(^|/)${expression.join("")}(\\.cdc$|/|$)`, "u").test(pathFromRoot);
}

export function filesAt(path: string, { sources }: Project): string[] {
  const file = sources.fileOf(path);
  const kind = kindOf(file);
  if (!kind) throw new UsageError(`there is no file or folder ${path}`);
  return kind === "folder" ? cadenceFilesIn(file) : [file];
}

/** Without those of a project inside this one, such as a git submodule. */
function ownFiles({ root }: Project): string[] {
  const own = findUpwards(root, "flow.json");
  return cadenceFilesIn(root).filter((file) => findUpwards(dirname(file), "flow.json") === own);
}

/** Also one with errors of syntax, so that it is named as left out. */
function isTransaction(text: string, path: string): boolean {
  if (!/\btransaction\s*[({]/.test(text)) return false;
  const { program, diagnostics } = parse(new SourceFile(text, path));
  return (
    program.declarations.some(({ kind }) => kind === "Transaction") ||
    (diagnostics.length > 0 && /^\s*transaction\b/m.test(text))
  );
}

export function pathBetween(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, "/");
}
