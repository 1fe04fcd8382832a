// Checks what JavaScript passes to a chain, since callers may have no types.

import { RUNTIME_VERSION } from "../../frontend/types/representation.ts";
import { Failure, fail } from "../core/failure.ts";
import { CadenceError, type Entrance, withCallerStack } from "../errors/error.ts";
import { argumentsFromJson, argumentsFromPlain } from "../import/arguments.ts";
import { describeInput } from "../import/place.ts";
import type { CadenceModule } from "../linking/module.ts";
import type { Terms } from "../world/metering.ts";
import type { ArgumentSource, Program } from "./entry.ts";
import type { Module, ScriptOptions, TransactionOptions } from "./typed-modules.ts";

/** For a public function that runs no Cadence: a failure becomes an error that points at its caller. */
export function forCaller<Result>(entrance: Entrance, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Failure ? withCallerStack(new CadenceError(error.code, error.message), entrance) : error;
  }
}

export function argumentsIn({ args, jsonArgs }: ScriptOptions): ArgumentSource {
  if (args && jsonArgs) fail("invalid-option", "give either `args` or `jsonArgs`, not both");
  if (jsonArgs) return (parameters) => argumentsFromJson(requireList(jsonArgs, "jsonArgs"), parameters);
  return (parameters) => argumentsFromPlain(requireList(args, "args"), parameters);
}

export function requireOptions<Options extends object>(options: Options): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    fail("invalid-option", `options must be an object, got ${describeInput(options)}`);
  }
  if ("path" in options && options.path !== undefined && typeof options.path !== "string") {
    fail("invalid-option", `\`path\` must be a string, got ${describeInput(options.path)}`);
  }
  return options;
}

export function requireList<Item>(list: readonly Item[] | undefined, option: string): readonly Item[] {
  if (list !== undefined && !Array.isArray(list)) fail("invalid-option", `\`${option}\` must be an array`);
  return list ?? [];
}

function isBuilt(module: Module): module is CadenceModule {
  return typeof module === "object" && module !== null && "link" in module && typeof module.link === "function";
}

/** Of a module for another version, nothing but `runtime` and `path` can be relied on. */
function requireServable(module: Module): void {
  if (typeof module !== "object" || module === null || !("runtime" in module)) return;
  if (typeof module.runtime !== "number" || module.runtime <= RUNTIME_VERSION) return;
  const versions = `version ${module.runtime} of the runtime interface, but this cadence-js has ${RUNTIME_VERSION}`;
  fail("runtime-version", `${module.path} was built for ${versions}: upgrade cadence-js or build it again`);
}

export function requireProgram(program: string | Module): Program {
  if (typeof program === "string") return program;
  requireServable(program);
  if (isBuilt(program)) return program;
  fail("invalid-option", `expected a string or the default export of a built module, got ${describeInput(program)}`);
}

export function requireWhole(name: string, value: number, least = -Infinity): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  const range = least === -Infinity ? "" : ` from ${least} up`;
  fail("invalid-option", `\`${name}\` must be a whole number${range}, got ${describeInput(value)}`);
}

export function requireChoice<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  const list = choices.map((each) => `"${each}"`).join(", ");
  fail("invalid-option", `\`${name}\` must be one of ${list}, got ${describeInput(value)}`);
}

export function termsIn({ gasLimit, payer }: TransactionOptions): Terms {
  return { payer, gasLimit: gasLimit === undefined ? undefined : requireWhole("gasLimit", gasLimit, 1) };
}
