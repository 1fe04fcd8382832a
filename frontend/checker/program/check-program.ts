import type { SourceFile } from "../../source-file.ts";
import { type Parsed, parse } from "../../syntax/parser/parse.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { NominalType } from "../../types/model.ts";
import type { Binding, CheckedProgram, CheckOptions } from "../checked-program.ts";
import { Context } from "../state/context.ts";
import { checkTopLevel } from "./top-level.ts";

/** Parses and checks a program. If it has syntax errors, checking is skipped and they are its only diagnostics. */
export function checkProgram(file: SourceFile, options: CheckOptions, parsed: Parsed = parse(file)): CheckedProgram {
  const { program: syntax, diagnostics: syntaxDiagnostics } = parsed;
  const context = new Context(file, options);
  if (!syntaxDiagnostics.some(({ severity }) => severity === "error")) checkWithinStack(context, syntax);
  const diagnostics = [...syntaxDiagnostics, ...context.diagnostics.items].sort(
    (left, right) => left.start.line - right.start.line || left.start.column - right.start.column,
  );
  const { location, imports, facts } = context;
  const warnings = context.warnings.items;
  const { values, types } = topLevelNames(context, syntax);
  return { file, syntax, location, diagnostics, warnings, imports, facts, values, types };
}

/**
 * Turns a stack overflow into a diagnostic. The parser bounds the depth of the tree, but thousands of declarations can
 * still each depend on the next.
 */
function checkWithinStack(context: Context, syntax: Syntax.Program): void {
  try {
    checkTopLevel(context, syntax);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    context.report(
      "too-deeply-nested",
      { start: 0, end: 0 },
      "the types of this program are nested too deeply to check",
    );
  }
}

function topLevelNames({ facts }: Context, syntax: Syntax.Program): Pick<CheckedProgram, "values" | "types"> {
  const values = new Map<string, Binding>();
  const types = new Map<string, NominalType>();
  for (const declaration of syntax.declarations) {
    if (!("name" in declaration)) continue;
    const binding = facts.bindings.get(declaration.name);
    const type = facts.declaredTypes.get(declaration);
    if (binding) values.set(declaration.name.text, binding);
    if (type) types.set(declaration.name.text, type);
  }
  return { values, types };
}
