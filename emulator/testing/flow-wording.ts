// Suites match on the text of errors. Where ours are worded otherwise than Flow's, test code sees Flow's phrase too.

import type { CheckerCode } from "../../frontend/checker/codes.ts";
import type { LabelledParameter } from "../../frontend/types/model.ts";
import type { CadenceError } from "../../runtime-js/chain/error.ts";
import { Failure, fail, failAs } from "../../runtime-js/failure.ts";
import type { FailureCode } from "../../runtime-js/failure-codes.ts";
import { argumentsFromJson } from "../../runtime-js/interchange/arguments.ts";
import { formatType } from "../../runtime-js/values/format.ts";
import type { Value } from "../../runtime-js/values/value.ts";

/** A function takes what our message has in backquotes, with them. */
type Phrase = string | ((...quoted: string[]) => string);

const whenRunning: Readonly<Record<string, Phrase>> = {
  "attachment-iteration-mutation": "attachments while iterating over them",
  "container-mutated-during-iteration": "resource container modified during iteration",
  "duplicate-attachment": "cannot attach it, as it already exists on that value",
  "duplicate-key-in-resource-dictionary": "duplicate key in resource dictionary",
  "entitled-capability-publishing": "cannot publish capability of type",
  "inclusive-range-construction": "InclusiveRange construction failed",
  "invalid-contract-argument": "invalid argument at index",
  "invalid-transaction-authorizer-count": "authorizer count mismatch for transaction",
  "invalidated-resource": "resource is invalidated and cannot be used anymore",
  "nested-reference": "cannot create a nested reference",
  "recursive-transfer": "recursive transfer of value",
  "referenced-value-changed": "referenced value has been changed after taking the reference",
  "resource-loss": "resource loss: attempting to assign to non-nil resource-typed value",
} satisfies Partial<Record<FailureCode, Phrase>>;

const whenChecking: Readonly<Record<string, Phrase>> = {
  "assignment-to-constant-member": (name) => `cannot assign to constant member: ${name}`,
  "invalid-access": (name, needed = "") => {
    const access = needed.replace(/^`(?:auth|access)\((.*)\)`$/, "`$1`");
    return `access denied: cannot access ${name} because it requires ${access} authorization`;
  },
  "invalid-assignment-access": (name) => `cannot assign to ${name}`,
  "invalid-resource-creation": "cannot create resource type outside of containing contract",
  "not-declared": (name) => `cannot find it in this scope: ${name}`,
  "not-declared-member": (type, name) => `value of type ${type} has no member ${name}`,
  "not-exported": (name) => `cannot find declaration ${name}`,
  purity: "impure operation performed in view context",
  "resource-loss": "loss of resource",
  "type-mismatch": "mismatched types",
} satisfies Partial<Record<CheckerCode, Phrase>>;

type Failed = Pick<CadenceError, "code" | "message"> & { readonly diagnostics?: CadenceError["diagnostics"] };

/** The text that `Test.Error` holds and `Test.expectFailure` searches, up to the places. */
export function flowWordingOf(error: Failed): string {
  const { diagnostics = [] } = error;
  const [phrases, faults] = diagnostics.length > 0 ? [whenChecking, diagnostics] : [whenRunning, [error]];
  const lines = faults.flatMap(({ code, message }) => {
    const phrase = phrases[code];
    return typeof phrase === "function" ? phrase(...(message.match(/`[^`]*`/g) ?? [])) : (phrase ?? []);
  });
  return `Execution failed:${[...lines, error.message].map((line) => `\nerror: ${line}`).join("")}`;
}

/** Flow knows an argument by its index, where we know it by its name. */
export function argumentsAsFlowTakesThem(json: readonly unknown[], parameters: readonly LabelledParameter[]): Value[] {
  if (json.length !== parameters.length) {
    const counts = `expected ${parameters.length}, got ${json.length}`;
    fail("invalid-entry-point-parameter-count", `entry point parameter count mismatch: ${counts}`);
  }
  return parameters.flatMap((parameter, index) => {
    try {
      return argumentsFromJson([json[index]], [parameter]);
    } catch (error) {
      if (!(error instanceof Failure) || error.code !== "invalid-entry-point-argument") throw error;
      const phrase = `invalid argument at index ${index}: expected value of type \`${formatType(parameter.type)}\``;
      return failAs(error, `${phrase} (${error.message})`);
    }
  });
}
