// Tests may deploy a contract from its path, by its name, or as text that they have read and perhaps rewritten. So
// they are given its text with a comment at the end, by which every program that stems from it is known.

import { contractsOf } from "../../codegen/analysis/description.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { Source } from "../host.ts";
import { findMutants } from "./mutants/find.ts";
import { applyEdit, type Mutant } from "./mutants/mutant.ts";

/** A contract's file that is to be mutated. */
export class Subject implements Source {
  readonly path: string;
  readonly text: string;
  readonly markedText: string;
  /** Also those that do not type-check. */
  readonly mutants: readonly Mutant[];
  readonly #mark: string;
  /** The marked text from the start of the contract on. */
  readonly #tail: string;

  /** Each subject has its own `number`. */
  constructor({ path, text }: Source, number: number) {
    const file = new SourceFile(text, path);
    const [contract] = contractsOf(parse(file).program);
    this.path = path;
    this.text = file.text;
    this.mutants = contract ? findMutants(file, contract) : [];
    this.#mark = `\n// cdc mutate: file ${number}.\n`;
    this.markedText = this.text + this.#mark;
    this.#tail = this.markedText.slice(contract?.start);
  }

  isOriginOf({ file }: CheckedProgram): boolean {
    return file.text.includes(this.#mark) || (file.path === this.path && file.text === this.text);
  }

  /** How much later the contract starts in `text`, whose imports may have been rewritten. Absent if more has been. */
  shiftIn(text: string): number | undefined {
    if (text === this.text) return 0;
    return text.endsWith(this.#tail) ? text.length - this.markedText.length : undefined;
  }

  /** Any text but a version of this contract comes back as it is. */
  mutated(text: string, mutant: Mutant): string {
    const shift = this.shiftIn(text);
    return shift === undefined ? text : applyEdit(text, mutant, shift);
  }
}
