// Starts scripts and transactions: finds or links the program, and checks what it is given.

import { describeType } from "../../frontend/types/identifiers.ts";
import type { LabelledParameter } from "../../frontend/types/model.ts";
import { voidType } from "../../frontend/types/primitives.ts";
import { isExportable, isImportable } from "../../frontend/types/storability.ts";
import { accountReference } from "../accounts/account.ts";
import { fail } from "../core/failure.ts";
import { parametersOf } from "../linking/fields.ts";
import type { CadenceModule, EntryPoint } from "../linking/module.ts";
import type { Unit } from "../linking/unit.ts";
import { tag } from "../values/base/forms.ts";
import type { Value } from "../values/base/value.ts";
import type { Execution } from "../world/execution.ts";
import { entryLocations } from "../world/linker.ts";
import type { RunKind } from "../world/metering.ts";
import type { World } from "../world/world.ts";

export type Program = string | CadenceModule;
export type ArgumentSource = (parameters: readonly LabelledParameter[]) => Value[];

/** A script or a transaction that is linked and fit to run. */
export interface Entry extends Omit<EntryPoint, "parameters"> {
  readonly kind: RunKind;
  readonly path: string | undefined;
  readonly unit: Unit;
  readonly expected: readonly LabelledParameter[];
}

const KEPT_ENTRIES = 256;

/** The programs that a chain has run lately, for as long as its contracts stay the same. */
export class Entries {
  readonly #world: World;
  readonly #kept = new Map<Program, Entry>();
  #revision: number | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  get(program: Program, kind: RunKind, path: string | undefined): Entry {
    const { revision } = this.#world.linker;
    if (revision !== this.#revision || this.#kept.size >= KEPT_ENTRIES) this.#kept.clear();
    this.#revision = revision;
    const kept = this.#kept.get(program);
    if (kept?.kind === kind && kept.path === path) return kept;
    const entry = this.#link(program, kind, path);
    this.#kept.set(program, entry);
    return entry;
  }

  #link(program: Program, kind: RunKind, path: string | undefined): Entry {
    const location = entryLocations[kind];
    const module =
      typeof program === "string" ? this.#world.requireCompiler().compile(program, path, location) : program;
    const unit = module.kind === kind ? this.#world.linker.link(module, location) : undefined;
    if (!unit?.entryPoint) {
      if (kind === "script")
        fail("missing-entry-point", `${module.path} is no script: it declares no function \`main\``);
      fail("invalid-transaction-count", `${module.path} must declare exactly one transaction`, {
        source: module.source ?? "",
      });
    }
    const { initialize, parameters, signers, result, main } = unit.entryPoint;
    const entry = { initialize, signers, result, main, kind, path, unit, expected: parametersOf(parameters) };
    if (kind === "script") requireCrossable(entry);
    return entry;
  }
}

function requireCrossable({ expected, result = voidType }: Entry): void {
  for (const { name, type } of expected) {
    if (isImportable(type)) continue;
    const parameter = `\`${name}\` has type \`${describeType(type)}\``;
    fail("script-parameter-type-not-importable", `parameter ${parameter}, which cannot be passed to a script`, {
      type,
    });
  }
  if (!isExportable(result))
    fail("invalid-script-return-type", `a script cannot return \`${describeType(result)}\``, { type: result });
}

/** Gives a script's result, tagged. */
export function start(entry: Entry, execution: Execution, source: ArgumentSource, signers: readonly string[]): Value {
  execution.units.push(entry.unit);
  execution.signers = signers;
  const signerTypes = entry.signers ?? [];
  if (signers.length !== signerTypes.length) {
    const counts = `the transaction needs ${signerTypes.length}, but got ${signers.length}`;
    fail("invalid-transaction-authorizer-count", `wrong number of signers: ${counts}`, {
      expected: signerTypes.length,
      actual: signers.length,
    });
  }
  const values = source(entry.expected);
  signers.forEach((address, index) => {
    const type = signerTypes[index];
    if (type?.kind === "reference") values.push(accountReference(address, type));
  });
  entry.initialize?.();
  return tag(entry.main(...values), entry.result ?? voidType);
}
