import { fail } from "../core/failure.ts";
import { spend } from "../core/meter.ts";
import { format } from "../export/format.ts";
import { loadable } from "../values/base/unloadable.ts";
import type { Value } from "../values/base/value.ts";
import { running } from "../world/execution.ts";

const LOG_COST = 64;

export function panic(message: string): never {
  fail("panic", `panic: ${message}`);
}

export function assert(condition: boolean, message?: string): void {
  if (!condition) fail("assertion", withMessage("assertion failed", message));
}

export function failCondition(kind: "pre" | "post", message?: string): never {
  fail("condition", withMessage(`${kind}-condition failed`, message));
}

export function failOutOfReach(name: string): never {
  fail(
    "use-before-initialization",
    `an interface's post-condition cannot use \`${name}\`, a variable of the function's body`,
  );
}

export function log(value: Value): void {
  spend(LOG_COST);
  running().logs.push(format(loadable(value)));
}

function withMessage(phrase: string, message: string | undefined): string {
  return message ? `${phrase}: ${message}` : phrase;
}
