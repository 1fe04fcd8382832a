// A program's tree and facts are many times the size of its code. A script or a transaction needs them again only to
// find the positions of a failure, so they are dropped before a collection of garbage has to copy them.

import type { CheckedProgram, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { Token } from "../../frontend/syntax/tokens.ts";

/** All that a checked program follows from. */
export type ProgramInputs = Pick<CheckedProgram, "file" | "location" | "imports">;

export function inputsOf({ file, location, imports }: CheckedProgram): ProgramInputs {
  return { file, location, imports };
}

/** Against the same versions of its imports, whatever a chain has by now. */
export function checkAgain({ file, location, imports }: ProgramInputs): {
  program: CheckedProgram;
  tokens: readonly Token[];
} {
  const resolveImport = ({ origin, name }: ImportRequest): CheckedProgram => {
    const found = imports.find(({ request }) => request.origin.start === origin.start && request.name === name);
    if (!found) throw new Error(`${file.path} did not import \`${name ?? origin.text}\` when it was first checked`);
    return found.program;
  };
  const parsed = parse(file);
  return { program: checkProgram(file, { location, resolveImport }, parsed), tokens: parsed.tokens };
}
