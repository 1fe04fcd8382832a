// What the declarations of a test file mean to `cdc fuzz`.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { LabelledParameter } from "../../../frontend/types/model.ts";
import { boolType, voidType } from "../../../frontend/types/primitives.ts";
import type { TestProblem } from "../../results.ts";
import type { DeclaredTypes } from "../inputs/declared-types.ts";
import type { FunctionCallable } from "./step.ts";

export type Role = "property" | "invariant" | "action";

const PREFIXES: readonly (readonly [string, Role])[] = [
  ["fuzz", "property"],
  ["invariant", "invariant"],
  ["action", "action"],
];

export const EXCLUDE_PRAGMA = "fuzz_exclude";

export function roleOf(name: string): Role | undefined {
  return PREFIXES.find(([prefix]) => name.startsWith(prefix))?.[1];
}

export interface Declarations {
  readonly callables: readonly FunctionCallable[];
  readonly invariants: readonly string[];
  /** The functions that cannot be used, and why. */
  readonly flaws: readonly { readonly name: string; readonly problem: TestProblem }[];
}

export function declarationsOf(program: CheckedProgram, types: DeclaredTypes): Declarations {
  const callables: FunctionCallable[] = [];
  const invariants: string[] = [];
  const flaws: { name: string; problem: TestProblem }[] = [];
  for (const node of program.syntax.declarations) {
    const role = node.kind === "Function" && roleOf(node.name.text);
    if (!role) continue;
    const name = node.name.text;
    const parameters = misdeclared(program, node, role) ?? types.parametersFor(parametersOf(program, node.parameters));
    if ("problem" in parameters) {
      const message = `\`${name}\` cannot be fuzzed: ${parameters.problem}`;
      flaws.push({ name, problem: problemAt(program, node.name, name, { code: "invalid-test", message }) });
    } else if (role === "invariant") invariants.push(name);
    else callables.push({ kind: role, name, parameters });
  }
  return { callables, invariants, flaws };
}

function misdeclared(
  { facts }: CheckedProgram,
  node: Syntax.FunctionDeclaration,
  role: Role,
): { problem: string } | undefined {
  const result = facts.functionTypes.get(node)?.result;
  if (role === "invariant" && node.parameters.length > 0) return { problem: "an invariant takes no parameters" };
  // An action's other results are harmless, but an invariant that gave `false as Bool?` would pass in silence.
  if (role === "action" || result === boolType || result === voidType) return undefined;
  return { problem: "it must return `Bool` or nothing" };
}

/** For one that no run has raised. `name` is that of the function in which it lies. */
export function problemAt(
  { file }: CheckedProgram,
  { start }: Span,
  name: string,
  words: Pick<TestProblem, "code" | "message" | "hint">,
): TestProblem {
  const { path, text } = file;
  const frames = [{ name, path, ...file.positionAt(start) }];
  return { ...words, summary: words.message, frames, diagnostics: [], sources: [{ path, text }] };
}

export function parametersOf({ facts }: CheckedProgram, nodes: readonly Syntax.Parameter[]): LabelledParameter[] {
  return nodes.map(({ name, label }) => ({
    name: name.text,
    label: label?.text,
    type: facts.bindings.get(name)?.type ?? voidType,
  }));
}

export function functionNamed({ syntax }: CheckedProgram, name: string): Syntax.FunctionDeclaration | undefined {
  return syntax.declarations.filter((node) => node.kind === "Function").find((node) => node.name.text === name);
}

/** The arguments of each `#fuzz_exclude("…")`. */
export function exclusionsIn({ declarations }: Syntax.Program): string[] {
  return declarations.flatMap((node) => {
    const call = node.kind === "Pragma" && node.expression.kind === "Invocation" ? node.expression : undefined;
    if (call?.callee.kind !== "Identifier" || call.callee.text !== EXCLUDE_PRAGMA) return [];
    return call.arguments.flatMap(({ value }) => (value.kind === "StringLiteral" ? value.value : []));
  });
}
