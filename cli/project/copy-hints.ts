// A project's copy of a standard contract at another address is a contract of its own. Its types are not those that
// the other standard contracts use, though they have the same names.

import { isStandard } from "../../codegen/analysis/description.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";

/** The errors that mixing up the two contracts can cause. */
const CODES = ["type-mismatch", "invalid-access"];

/** For an error that names such a copy, in a program that also reaches the standard contract. */
export function withCopyHint(diagnostic: Diagnostic, program: CheckedProgram): Diagnostic {
  if (!CODES.includes(diagnostic.code)) return diagnostic;
  const reached = new Set([program]);
  for (const { imports } of reached) for (const each of imports) reached.add(each.program);
  const names = diagnostic.message.split(/\W+/);
  const named = [...reached].filter(({ location }) => location.name && names.includes(location.name));
  for (const { location: standard } of named.filter(isStandard)) {
    const copy = named.find(({ location }) => location.name === standard.name && location.address !== standard.address);
    if (!copy) continue;
    const cause = `${copy.file.path} is a contract of its own at ${copy.location.address}, beside the standard one`;
    const remedy = `import \`${standard.name}\` from ${standard.address}, or give it that alias in flow.json`;
    return { ...diagnostic, hint: `${cause}: to use only the standard one, ${remedy}` };
  }
  return diagnostic;
}
