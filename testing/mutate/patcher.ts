import { type Detours, detourProbes } from "../../codegen/mutation/probes.ts";
import { Compilations } from "../../emulator/compiler/compilations.ts";
import type { Instrumentation, ProgramCounters } from "../../emulator/compiler/instrumentation.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import { Patch } from "./patch.ts";
import type { Rechecker } from "./rechecker.ts";
import type { Subject } from "./subject.ts";

/** Hears what an unmutated run does. */
export interface Listener {
  program(program: CheckedProgram): void;
  /** `trigger` is the offset of a statement or a function. */
  reach(subject: Subject, trigger: number): void;
}

/** Has chains compile the subjects with detours, and sends the calls of one function at a time to its mutant. */
export class Patcher implements Instrumentation {
  readonly compilations = new Compilations();
  listener: Listener | undefined;
  readonly #subjects: readonly Subject[];
  readonly #withDetours = new WeakSet<CheckedProgram>();
  /** The mutant that is in force, and its patch for each version of the contract that has called it. */
  #active: { readonly change: Rechecker; readonly patches: Map<CheckedProgram, Patch> } | undefined;

  constructor(subjects: readonly Subject[]) {
    this.#subjects = subjects;
  }

  canPatch(program: CheckedProgram): boolean {
    return this.#withDetours.has(program);
  }

  /** The mutant must have a site. */
  during<Result>(change: Rechecker, action: () => Result): Result {
    this.#active = { change, patches: new Map() };
    try {
      return action();
    } finally {
      this.#active = undefined;
    }
  }

  /** An error quotes the lines that it passes through, and tests match on its text. */
  readonly quoted = (text: string): string => {
    const change = this.#active?.change;
    return change ? change.subject.mutated(text, change.mutant) : text;
  };

  noteProgram(program: CheckedProgram): void {
    this.listener?.program(program);
  }

  countersFor(program: CheckedProgram): (ProgramCounters & Detours<Unit>) | undefined {
    const subject = program.location.address ? this.#subjects.find((each) => each.isOriginOf(program)) : undefined;
    const shift = subject?.shiftIn(program.file.text);
    if (!subject || shift === undefined) return undefined;
    this.#withDetours.add(program);
    return {
      probes: detourProbes(shift),
      reach: (statement) => this.listener?.reach(subject, statement),
      isPatched: (method) => {
        this.listener?.reach(subject, method);
        const change = this.#active?.change;
        return change?.subject === subject && change.mutant.site?.method === method;
      },
      patch: (unit) => this.#patchOf(program, shift, unit.module.isMetered === true).boundTo(unit),
    };
  }

  #patchOf(program: CheckedProgram, shift: number, isMetered: boolean): Patch {
    const site = this.#active?.change.mutant.site;
    if (!this.#active || !site) throw new Error("no mutant of a function is in force");
    const { change, patches } = this.#active;
    const patch = patches.get(program) ?? new Patch(change.recheck(program), site.method + shift, isMetered);
    patches.set(program, patch);
    return patch;
  }
}
