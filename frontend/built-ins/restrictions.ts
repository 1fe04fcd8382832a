// What signatures cannot say: the receivers and the type arguments that particular built-ins refuse.

import { accountCapabilitiesType } from "../types/built-in-types.ts";
import { describeType } from "../types/identifiers.ts";
import type { FunctionType, Member, Type } from "../types/model.ts";
import { neverType } from "../types/primitives.ts";
import { isAbstractNumber, isComparable, isEquatable, isInvalid, isResource } from "../types/properties.ts";
import { isSameType } from "../types/subtyping.ts";
import { constantSizedArray, variableSizedArray } from "./language-members.ts";

export interface MemberProblem {
  readonly code:
    | "invalid-resource-array-member"
    | "invalid-resource-dictionary-member"
    | "invalid-resource-optional-member"
    | "not-equatable-type";
  readonly message: string;
}

export interface CallProblem {
  readonly code: "invalid-type-argument";
  readonly message: string;
  /** Where the error is shown. `"type-argument"` falls back to the call if the type argument was inferred. */
  readonly at: "call" | "type-argument";
}

const searchingMembers = ["contains", "firstIndex"];
const copyingMembers = [
  ...searchingMembers,
  ...["appendAll", "concat", "filter", "map", "reverse", "slice", "toConstantSized", "toVariableSized"],
];

/** Why a member that exists cannot be used on this receiver, which may be a reference. */
export function builtInMemberProblem(type: Type, name: string): MemberProblem | undefined {
  switch (type.kind) {
    case "reference":
      return builtInMemberProblem(type.referenced, name);
    case "optional":
      if (name !== "map" || !isResource(type)) return undefined;
      return { code: "invalid-resource-optional-member", message: "`map` would copy the resource in this optional" };
    case "dictionary": {
      const part = name === "values" ? type.value : name === "keys" || name === "forEachKey" ? type.key : undefined;
      return part && isResource(part)
        ? {
            code: "invalid-resource-dictionary-member",
            message: `\`${name}\` would copy the resources in this dictionary`,
          }
        : undefined;
    }
    case "array": {
      const absent = type.size === undefined ? constantSizedArray : variableSizedArray;
      if (!copyingMembers.includes(name) || absent.has(name)) return undefined;
      if (isResource(type)) {
        const message = `an array of resources has no \`${name}\`, because resources cannot be copied or compared`;
        return { code: "invalid-resource-array-member", message };
      }
      if (!searchingMembers.includes(name) || isEquatable(type) || isInvalid(type)) return undefined;
      const message = `\`${name}\` compares elements, but \`${describeType(type.element)}\` has no \`==\``;
      return { code: "not-equatable-type", message };
    }
    default:
      return undefined;
  }
}

interface TypeArgumentRule {
  readonly accepts: (argument: Type) => boolean;
  readonly expectation: string;
  readonly at: CallProblem["at"];
}

/**
 * Keyed by the type of the function, which no other function shares. So after `let f = min`, the rule holds for `f`
 * too.
 */
const rules = new WeakMap<Type, TypeArgumentRule & { readonly name: string }>();

const comparable: TypeArgumentRule = { accepts: isComparable, expectation: "a type that has `<`", at: "call" };

const valueRules = new Map<string, TypeArgumentRule>([
  ["min", comparable],
  ["max", comparable],
  ["clamp", comparable],
  [
    "revertibleRandom",
    {
      accepts: (type) => type !== neverType && !isAbstractNumber(type),
      expectation: "a concrete type such as `UInt64`",
      at: "call",
    },
  ],
  [
    "InclusiveRange",
    { accepts: (type) => !isAbstractNumber(type), expectation: "a concrete type such as `Int`", at: "type-argument" },
  ],
]);

export function restrictValue(name: string, type: Type): void {
  const rule = valueRules.get(name);
  if (rule) rules.set(type, { ...rule, name });
}

/**
 * Records the rule for a member's type argument, if it has one. `element` is the type that reading an array's element
 * gives.
 */
export function restrictMember({ name, type, container }: Member, element: Type | undefined): void {
  if (name === "get" && container === accountCapabilitiesType) {
    rules.set(type, {
      name,
      accepts: (argument) => argument !== neverType,
      expectation: "a reference type",
      at: "call",
    });
  } else if (name === "toConstantSized" && element) {
    rules.set(type, {
      name,
      accepts: (argument) =>
        argument.kind === "array" && argument.size !== undefined && isSameType(argument.element, element),
      expectation: `a type such as \`[${describeType(element)}; 3]\``,
      at: "type-argument",
    });
  }
}

/** `typeArguments` are those of the call, written or inferred, in the order of the type parameters. */
export function checkBuiltInCall(
  callee: FunctionType,
  [argument]: readonly (Type | undefined)[],
): CallProblem | undefined {
  const rule = rules.get(callee);
  if (!rule || !argument || isInvalid(argument) || rule.accepts(argument)) return undefined;
  const message = `\`${rule.name}\` needs ${rule.expectation}, not \`${describeType(argument)}\``;
  return { code: "invalid-type-argument", message, at: rule.at };
}
