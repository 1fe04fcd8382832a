// Where the values of a type may go: into storage, into a script as an argument, out of one as its result, into an event.
// Each answer depends on all that the type holds, the fields of composites included.

import { accountType, deploymentResultType, isOpaque, publicKeyType } from "./built-in-types.ts";
import { componentsOf } from "./constructors.ts";
import { type CompositeType, type Member, type Type, TypeBase } from "./model.ts";
import { anyResourceType, anyStructType, anyType, hashableStructType, storableType, voidType } from "./primitives.ts";
import { fieldsOf, isAttachment, isScalar } from "./properties.ts";

/** Decides for one type, or lists the types and fields on which the answer depends. */
type Rule = (type: Type) => boolean | readonly (Type | Member)[];

/**
 * Whether a rule holds for a type and all that it leads to. Types may contain themselves, so each field is looked at
 * once: depth first, under whichever rule reaches it first.
 */
function holdsThroughout(type: Type, rule: Rule): boolean {
  const seen = new Set<Member>();
  const pending: [Type | Member, Rule][] = [[type, rule]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, current] = next;
    if (part instanceof TypeBase) {
      const verdict = current(part);
      if (verdict === false) return false;
      if (verdict !== true) for (const each of verdict.toReversed()) pending.push([each, ruleWithin(part, current)]);
    } else if (!seen.has(part)) {
      seen.add(part);
      pending.push([part.type, current]);
    }
  }
  return true;
}

/** An oddity of Cadence: a constant-sized array may be returned if it could be stored. */
function ruleWithin(type: Type, rule: Rule): Rule {
  return rule === exportable && type.kind === "array" && type.size !== undefined ? storable : rule;
}

function holdsData({ keyword }: CompositeType): boolean {
  return keyword === "struct" || keyword === "resource" || keyword === "enum" || keyword === "attachment";
}

/**
 * Types such as `AnyStruct`, for which only the value can tell. The rules below let them pass, and the runtime checks
 * the value.
 */
function isCheckedAtRunTime(type: Type): boolean {
  return type === anyStructType || type === hashableStructType || type === anyResourceType || isAttachment(type);
}

const storable: Rule = (type) => {
  switch (type.kind) {
    case "optional":
    case "array":
    case "dictionary":
      return componentsOf(type);
    case "intersection":
      return type.interfaces;
    case "capability":
      return true;
    case "composite":
      return (type.isInterface || (holdsData(type) && type.location !== undefined)) && fieldsOf(type);
    default:
      return isScalar(type) || isCheckedAtRunTime(type) || type === anyType || type === storableType;
  }
};

const importable: Rule = (type) => {
  switch (type.kind) {
    case "optional":
    case "array":
    case "dictionary":
    case "range":
      return componentsOf(type);
    case "intersection":
      return type.interfaces;
    case "capability":
      return true;
    case "composite":
      if (!type.location) return type.isInterface || type.keyword === "enum" || type === publicKeyType;
      return (type.keyword === "struct" || type.keyword === "enum") && fieldsOf(type);
    default:
      return isScalar(type) || type === anyStructType || type === hashableStructType;
  }
};

const exportable: Rule = (type) => {
  switch (type.kind) {
    case "array":
    case "optional":
    case "dictionary":
    case "range":
      return componentsOf(type);
    case "intersection":
      return type.interfaces;
    case "capability":
    case "reference":
    case "function":
      return true;
    case "composite":
      if (isOpaque(type) || type === deploymentResultType) return false;
      return (type.isInterface ? type.keyword === "struct" : holdsData(type)) && fieldsOf(type);
    default:
      return isScalar(type) || isCheckedAtRunTime(type) || type === voidType;
  }
};

const eventParameter: Rule = (type) => {
  switch (type.kind) {
    case "optional":
    case "array":
    case "dictionary":
    case "reference":
      return componentsOf(type);
    case "composite":
      // The other built-in structs are opaque or hold an enum.
      if (!type.location) return (type.container ?? type) === accountType;
      return type.keyword === "struct" && !type.isInterface && fieldsOf(type);
    default:
      return isScalar(type);
  }
};

export const isStorable = (type: Type): boolean => holdsThroughout(type, storable);

/** Whether a script or a transaction may take it as an argument. */
export const isImportable = (type: Type): boolean => holdsThroughout(type, importable);

/** Whether a script may return it. */
export const isExportable = (type: Type): boolean => holdsThroughout(type, exportable);

export const isValidEventParameter = (type: Type): boolean => holdsThroughout(type, eventParameter);
