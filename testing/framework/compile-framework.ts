// For the package's build, since to compile the framework at each start would take longer than most test files.

import { generateLeanModule } from "../../codegen/module.ts";
import { writeDeclarations } from "../../emulator/compiler/declarations.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { checkFramework, type FrameworkName } from "./sources.ts";

/** The module needs no positions, since reports leave the framework's frames out. */
export function compileFramework(name: FrameworkName): { code: string; declarations: string } {
  const program = check(name);
  const errors = program.diagnostics.map(({ path, start, message }) => `${path}:${start.line}: ${message}`);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return { code: generateLeanModule(program), declarations: writeDeclarations(program.syntax) };
}

function check(name: FrameworkName): CheckedProgram {
  return checkFramework(name, () => check("Test"));
}
