import type { CheckedProgram, ImportFailure, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import type { Mutant } from "./mutants/mutant.ts";
import type { Subject } from "./subject.ts";

/** Says how programs that were checked against the original contract check with one mutant in its place. */
export class Rechecker {
  readonly subject: Subject;
  readonly mutant: Mutant;
  readonly #rechecked = new Map<CheckedProgram, CheckedProgram>();

  constructor(subject: Subject, mutant: Mutant) {
    this.subject = subject;
    this.mutant = mutant;
  }

  /** A program that neither is the contract nor imports it, directly or not, comes back as it is. */
  recheck(program: CheckedProgram): CheckedProgram {
    const rechecked = this.#rechecked.get(program) ?? this.#check(program);
    this.#rechecked.set(program, rechecked);
    return rechecked;
  }

  isBroken(program: CheckedProgram): boolean {
    return program.diagnostics.length === 0 && this.recheck(program).diagnostics.length > 0;
  }

  /** Access is no part of the emitted code. So a program behaves as before unless its errors or its types change. */
  isAffected(program: CheckedProgram): boolean {
    const rechecked = this.recheck(program);
    return rechecked !== program && meaningOf(rechecked) !== meaningOf(program);
  }

  #check(program: CheckedProgram): CheckedProgram {
    const { file, location, syntax, imports } = program;
    const text = this.subject.isOriginOf(program) ? this.subject.mutated(file.text, this.mutant) : file.text;
    if (text === file.text && imports.every((each) => this.recheck(each.program) === each.program)) return program;
    const resolveImport = ({ origin, name }: ImportRequest): CheckedProgram | ImportFailure => {
      const found = imports.find(({ request }) => request.origin.text === origin.text && request.name === name);
      return found ? this.recheck(found.program) : { failure: "not-found", message: "it was not found before either" };
    };
    const options = { location, resolveImport };
    // It has got as far as its imports, so it has no syntax errors.
    if (text === file.text) return checkProgram(file, options, { program: syntax, diagnostics: [] });
    return checkProgram(new SourceFile(text, file.path), options);
  }
}

const meanings = new WeakMap<CheckedProgram, string>();

function meaningOf(program: CheckedProgram): string {
  const known = meanings.get(program);
  if (known !== undefined) return known;
  const { diagnostics, facts } = program;
  const types = [...facts.expressionTypes.values(), ...facts.writtenTypes.values()];
  const meaning = [...diagnostics.map(({ message }) => message), ...types.map(typeId)].join("\n");
  meanings.set(program, meaning);
  return meaning;
}
