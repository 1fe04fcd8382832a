// Apps often send one transaction or script again and again, with other literals in it. Each text is parsed and checked
// in full, so its errors are its own. But those with one outline share their code, which is then neither generated nor
// compiled by the engine again:
//
//     vault.withdraw(amount: 1.5)      vault.target.withdraw(1_50000000)
//     vault.withdraw(amount: 20.0)     vault.target.withdraw($literals[0])
//     vault.withdraw(amount: 0.25)     the same code, with other `$literals`
//
// A literal is left open only once it has been seen to differ, so a program that never does keeps its constants.

import type { Description } from "../../codegen/analysis/description.ts";
import type { Literal } from "../../codegen/analysis/literals.ts";
import type { Functions } from "../../codegen/generate.ts";
import type { CheckedProgram, CheckOptions } from "../../frontend/checker/checked-program.ts";
import type { Token } from "../../frontend/syntax/tokens.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { Compilations } from "./compilations.ts";
import { type Code, codeOf, EvaluatedModule, type EvaluateOptions, generate } from "./evaluate.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { checkAgain, inputsOf, type ProgramInputs } from "./program-inputs.ts";

interface Shared {
  readonly program: ProgramInputs;
  readonly code: Code;
  /** What the code has in place of each literal. Absent where it is open. */
  readonly constants: readonly (Outline["values"][number] | undefined)[];
}

/** The code of scripts and transactions, by their outlines and the contracts that they were checked against. */
export class SharedCode {
  readonly #kept = new Compilations<Shared>();
  readonly #isMetered: boolean;

  constructor(isMetered: boolean) {
    this.#isMetered = isMetered;
  }

  moduleFor(
    program: CheckedProgram,
    tokens: readonly Token[],
    description: Description,
    resolve: CheckOptions["resolveImport"],
  ): CadenceModule {
    const { text, literals, values } = outlineOf(program, tokens);
    const kept = this.#kept.find(text, program.file.path, program.location, resolve);
    const constants = values.map((value, index) => (!kept || kept.constants[index] === value ? value : undefined));
    const isMetered = this.#isMetered;
    const fits = kept?.constants.every((constant, index) => constant === constants[index]);
    const code = kept && fits ? kept.code : forAnyText(codeOf(program, optionsFor(literals, constants, isMetered)));
    const inputs = inputsOf(program);
    if (!fits) this.#kept.keep(text, { program: inputs, code, constants });
    const marked = markedAgain(inputs, constants, isMetered);
    return new EvaluatedModule(program.file, description, code, { isMetered, literals: values }, marked);
  }
}

function optionsFor(literals: readonly Literal[], constants: Shared["constants"], isMetered: boolean): EvaluateOptions {
  const openLiterals = new Map<Literal, number>();
  for (const [index, node] of literals.entries()) if (constants[index] === undefined) openLiterals.set(node, index);
  return { isMetered, openLiterals };
}

function markedAgain(inputs: ProgramInputs, constants: Shared["constants"], isMetered: boolean): () => Functions {
  return () => {
    const { program, tokens } = checkAgain(inputs);
    return generate(program, optionsFor(outlineOf(program, tokens).literals, constants, isMetered), true);
  };
}

/** The positions in one text do not fit another, so a failure works them out from the whole text that has failed. */
function forAnyText({ anchorLine, instantiate }: Code): Code {
  return { anchorLine, instantiate, stretches: [] };
}
