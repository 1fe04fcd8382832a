// What an importer needs of a program that comes with the package: its syntax tree without code. It is written when the
// package is built, since to parse the standard contracts at each start would take longer than most test files.

import type { CheckedProgram, CheckOptions } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import type { SourceFile } from "../../frontend/source-file.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";

/** As JSON. It also lacks private functions, and the imports that only code uses, which then need no check at all. */
export function writeDeclarations(program: Syntax.Program): string {
  const own = write(program.declarations.filter(({ kind }) => kind !== "Import"));
  const isNeeded = (node: Syntax.Declaration) =>
    node.kind !== "Import" || node.names.length > 0 || own.includes(`"text":"${node.origin.text}"`);
  return write({ ...program, declarations: program.declarations.filter(isNeeded) });
}

/** Parses the file where it has no `written` declarations. */
export function checkDeclarations(
  file: SourceFile,
  options: CheckOptions,
  written: string | undefined,
): CheckedProgram {
  const parsed = written === undefined ? undefined : { program: read(written), diagnostics: [] };
  return checkProgram(file, { ...options, declarationsOnly: true }, parsed);
}

function write(tree: unknown): string {
  return JSON.stringify(tree, (key, node) => {
    if (typeof node === "bigint") return { bigint: String(node) };
    if (key === "members") return node.filter((member: Syntax.Declaration) => !isPrivateFunction(member));
    return key === "body" ? withoutCode(node) : node;
  });
}

function isPrivateFunction(node: Syntax.Declaration): boolean {
  return node.kind === "Function" && node.access?.kind === "ScopeAccess" && node.access.scope === "self";
}

/** To look at each node takes several times as long, and few declarations have a number, as `[UInt8; 20]` has. */
function read(written: string): Syntax.Program {
  if (!written.includes('"bigint"')) return JSON.parse(written);
  return JSON.parse(written, (_, node) => (node?.bigint ? BigInt(node.bigint) : node));
}

/** An importer can tell only whether a function has conditions and statements, so one of each stands for them all. */
function withoutCode(body: Syntax.FunctionBody | undefined): Syntax.FunctionBody | undefined {
  if (!body) return undefined;
  const span = { start: body.start, end: body.end };
  const test = { kind: "BooleanLiteral", ...span, value: true } as const;
  const hasConditions = body.preConditions.length + body.postConditions.length > 0;
  return {
    ...span,
    preConditions: hasConditions ? [{ kind: "TestCondition", ...span, test, message: undefined }] : [],
    postConditions: [],
    statements: body.statements.length > 0 ? [{ kind: "Return", ...span, value: undefined }] : [],
  };
}
