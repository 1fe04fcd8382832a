import { describeType } from "../../frontend/types/identifiers.ts";
import type { LabelledParameter } from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import type { Value } from "../values/base/value.ts";
import { ADDRESS_FORM, addressFromPlain, fromPlain } from "./from-plain.ts";
import { importArgument } from "./import-values.ts";
import { describeInput, Place } from "./place.ts";

/** Each value has the form of its parameter's type. */
export function argumentsFromJson(json: readonly unknown[], parameters: readonly LabelledParameter[]): Value[] {
  requireCount(json, parameters);
  return parameters.map(({ name, type }, index) => importArgument(json[index], type, new Place(name)));
}

export function argumentsFromPlain(args: readonly unknown[], parameters: readonly LabelledParameter[]): Value[] {
  requireCount(args, parameters);
  return parameters.map(({ name, type }, index) => {
    const place = new Place(name);
    return importArgument(fromPlain(args[index], type, place), type, place, "plain");
  });
}

/** `what` names the option that holds the address. */
export function parseAddress(value: unknown, what: string): string {
  return (
    addressFromPlain(value) ?? fail("invalid-option", `${what} must be ${ADDRESS_FORM}, got ${describeInput(value)}`)
  );
}

function requireCount(given: readonly unknown[], parameters: readonly LabelledParameter[]): void {
  if (given.length === parameters.length) return;
  const list = parameters.map(({ name, type }) => `${name}: ${describeType(type)}`).join(", ");
  const counts = `expected ${parameters.length}${list && ` (${list})`}, got ${given.length}`;
  fail("invalid-entry-point-parameter-count", `wrong number of arguments: ${counts}`, {
    expected: parameters.length,
    actual: given.length,
  });
}
