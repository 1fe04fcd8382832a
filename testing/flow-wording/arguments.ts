// Flow knows an argument by its index, where we know it by its name. Only the caller has both.

import { typeId } from "../../frontend/types/identifiers.ts";
import type { LabelledParameter, Type } from "../../frontend/types/model.ts";
import { detailsOf, Failure, failAs } from "../../runtime-js/core/failure.ts";
import type { ArgumentFlaw } from "../../runtime-js/core/failure-details.ts";
import { formatType } from "../../runtime-js/export/format.ts";
import { argumentsFromJson } from "../../runtime-js/import/arguments.ts";
import { importValue } from "../../runtime-js/import/import-values.ts";
import { typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { bare, type Phrase, phrase, quoted, write } from "./phrase.ts";

/** Reads JSON-Cadence as the arguments for some parameters. A failure has Flow's phrase before our message. */
export function argumentReader(json: readonly unknown[]): (parameters: readonly LabelledParameter[]) => Value[] {
  return (parameters) => readArguments(json, parameters);
}

function readArguments(json: readonly unknown[], parameters: readonly LabelledParameter[]): Value[] {
  if (json.length !== parameters.length) return argumentsFromJson(json, parameters);
  return parameters.flatMap((parameter, index) => {
    try {
      return argumentsFromJson([json[index]], [parameter]);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const flowPhrase = phraseFor(error, json[index], parameter.type, index);
      if (flowPhrase) failAs(error, `${write(flowPhrase)} (${error.message})`);
      throw error;
    }
  });
}

function phraseFor(error: Failure, json: unknown, type: Type, index: number): Phrase | undefined {
  if (error.code === "argument-not-importable") {
    return `argument type is not importable: ${quoted(formatType(ownTypeOf(json, type)))}`;
  }
  if (error.code !== "invalid-entry-point-argument") return undefined;
  return phrase`invalid argument at index ${index}: ${reasonFor(detailsOf(error, error.code), type)}`;
}

/** The argument's own type where it can be read at all, and else that of its parameter. */
function ownTypeOf(json: unknown, parameter: Type): Type {
  try {
    return typeOf(importValue(json, parameter));
  } catch (error) {
    if (error instanceof Failure) return parameter;
    throw error;
  }
}

function reasonFor(flaw: ArgumentFlaw | undefined, parameter: Type): Phrase {
  switch (flaw?.kind) {
    case "content":
      return `value does not conform to expected type ${quoted(typeId(parameter))}`;
    case "entry":
      return phrase`invalid container update: expected a subtype of ${flaw.expected}, found ${flaw.actual}`;
    case "built-in":
      return phrase`cannot import value of type ${bare(flaw.type)}`;
    case "raw-value":
      return flaw.type.kind === "composite" && flaw.type.location
        ? phrase`cannot import value of type '${bare(flaw.type)}': raw value ${flaw.rawValue} is not a valid enum case`
        : phrase`unknown ${bare(flaw.type)} with rawValue ${flaw.rawValue}`;
    default:
      return phrase`expected value of type ${parameter}`;
  }
}
