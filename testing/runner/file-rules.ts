// What the declarations of a test file mean, and which of them are refused.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { Refusal } from "../../runtime-js/core/failure.ts";
import type { Source } from "../host.ts";
import type { Hook } from "../results.ts";

export const HOOKS: readonly string[] = ["setup", "beforeEach", "afterEach", "tearDown"] satisfies Hook[];

export function isTestName(name: string): boolean {
  return name.startsWith("test");
}

/** Those at the top level, in the order of the source. */
export function functionNamesOf({ declarations }: Syntax.Program): string[] {
  return declarations.filter((node) => node.kind === "Function").map(({ name }) => name.text);
}

/** Where the file has `#test_fork`, gives the error for that. */
export function forkIn({ text, path }: Source): Diagnostic | undefined {
  if (!text.includes("test_fork")) return undefined;
  const file = new SourceFile(text, path);
  const pragma = parse(file).program.declarations.find((node) => {
    const callee = node.kind === "Pragma" && node.expression.kind === "Invocation" && node.expression.callee;
    return callee && callee.kind === "Identifier" && callee.text === "test_fork";
  });
  const message = "`#test_fork` is not supported: cdc test runs on its own chain, and never reaches a network";
  const hint = "`cdc test --skip-forks` skips such files";
  return pragma && { ...diagnosticAt(file, pragma, "not-supported", message), hint };
}

/** Call it before following the imports: those of a file with `#test_fork` name contracts that only a network has. */
export function refuseFork(source: Source): void {
  const fork = forkIn(source);
  if (fork) throw new Refusal([fork]);
}

export function requireCallable(program: CheckedProgram): void {
  const diagnostics = uncallableIn(program);
  if (diagnostics.length > 0) throw new Refusal(diagnostics);
}

/** Tests and hooks are called without arguments, and a test gives no result. */
export function uncallableIn({ syntax, file }: CheckedProgram): Diagnostic[] {
  return syntax.declarations.flatMap((node) => {
    if (node.kind !== "Function") return [];
    const isTest = isTestName(node.name.text);
    const complain = (message: string) => [diagnosticAt(file, node.name, "invalid-test", message)];
    if (node.parameters.length > 0 && (isTest || HOOKS.includes(node.name.text))) {
      return complain(`${isTest ? "test functions" : "hooks"} should have no arguments`);
    }
    return isTest && node.returnType ? complain("test functions should have no return values") : [];
  });
}

function diagnosticAt(
  file: SourceFile,
  node: Syntax.Name | Syntax.Declaration,
  code: string,
  message: string,
): Diagnostic {
  const [start, end] = [file.positionAt(node.start), file.positionAt(node.end)];
  return { severity: "error", code, message, path: file.path, start, end };
}
