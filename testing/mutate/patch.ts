import { methodsOf } from "../../codegen/declarations/composites.ts";
import type { PatchedMethod } from "../../codegen/declarations/patch.ts";
import { evaluate } from "../../emulator/compiler/evaluate.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { Refusal } from "../../runtime-js/core/failure.ts";
import { unmetered } from "../../runtime-js/core/meter.ts";
import { Unit } from "../../runtime-js/linking/unit.ts";
import { running } from "../../runtime-js/world/execution.ts";

/** The one function of a contract that a mutant changes, compiled by itself. */
export class Patch {
  readonly #unit: Unit;
  readonly #bound = new Map<Unit, unknown>();

  /** The function starts at `offset` in the mutated `program`. */
  constructor(program: CheckedProgram, offset: number, isMetered: boolean) {
    if (program.diagnostics.length > 0) throw new Refusal(program.diagnostics);
    const description = { kind: "other", imports: [] } as const;
    const module = evaluate(program, description, { isMetered, patch: methodAt(program, offset) });
    this.#unit = new Unit(module, { prefix: "patch" }, [], running().world);
  }

  /** Its code, on the types of this linking of the contract. */
  boundTo(contract: Unit): unknown {
    const { units, world } = running();
    // A stack trace has the frames of the run's units only.
    if (!units.includes(this.#unit)) units.push(this.#unit);
    const { bind } = this.#unit.exports;
    if (typeof bind !== "function") throw new TypeError("a patch exports no `bind`");
    const bound = this.#bound.get(contract) ?? unmetered(() => bind(world.runtime, contract));
    this.#bound.set(contract, bound);
    return bound;
  }
}

function methodAt({ facts }: CheckedProgram, offset: number): PatchedMethod {
  for (const [node, type] of facts.declaredTypes) {
    const method = node.kind === "Composite" && methodsOf(node).find(({ start }) => start === offset);
    if (method && type.kind === "composite") return { type, method };
  }
  throw new Error(`no function starts at offset ${offset}`);
}
