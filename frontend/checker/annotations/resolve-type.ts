// From a written type to the type that it means.

import type * as Syntax from "../../syntax/tree.ts";
import {
  arrayOf,
  capabilityOf,
  dictionaryOf,
  functionOf,
  optionalOf,
  rangeOf,
  referenceTo,
} from "../../types/constructors.ts";
import type { Authorization, Type } from "../../types/model.ts";
import { anyType, integerType, invalidType, voidType } from "../../types/primitives.ts";
import { isAbstractNumber, isHashable, isInvalid } from "../../types/properties.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { hasUnknownEntitlement, resolveEntitlements } from "./access.ts";
import { resolveAnnotation } from "./annotation.ts";
import { resolveIntersection } from "./intersections.ts";
import { resolveTypeName } from "./type-names.ts";

const largestArraySize = 2n ** 63n - 1n;

export function resolveType(context: Context, node: Syntax.TypeNode): Type {
  const type = typeMeantBy(context, node);
  context.facts.writtenTypes.set(node, type);
  return type;
}

function typeMeantBy(context: Context, node: Syntax.TypeNode): Type {
  switch (node.kind) {
    case "NominalType":
      return resolveTypeName(context, node);
    case "OptionalType":
      return optionalOf(resolveType(context, node.inner));
    case "ArrayType":
      return arrayOf(resolveType(context, node.element), node.size && arraySize(context, node.size));
    case "DictionaryType": {
      const key = resolveType(context, node.key);
      checkKeyType(context, node.key, key);
      return dictionaryOf(key, resolveType(context, node.value));
    }
    case "FunctionType": {
      const parameters = node.parameters.map((parameter) => resolveType(context, parameter.type));
      return functionOf(
        parameters,
        node.returnType ? resolveType(context, node.returnType.type) : voidType,
        node.isView,
      );
    }
    case "ReferenceType": {
      const authorization = resolveAuthorization(context, node.authorization);
      const referenced = resolveType(context, node.referenced);
      const isUnknown = authorization && hasUnknownEntitlement(context, authorization);
      return isUnknown ? invalidType : referenceTo(referenced, authorization);
    }
    case "IntersectionType":
      return resolveIntersection(context, node);
    case "InstantiationType":
      return resolveInstantiation(context, node);
  }
}

export function checkKeyType(context: Context, node: Syntax.TypeNode | Syntax.Expression, key: Type): void {
  if (isHashable(key) || isInvalid(key)) return;
  context.report("invalid-dictionary-key-type", node, `${show(key)} cannot be the key of a dictionary`, {
    hint: "a key is a number, string, character, boolean, address, path, type or enum",
    details: { type: key },
  });
}

function arraySize(context: Context, size: Syntax.IntegerLiteral): number {
  if (size.base !== 10) {
    context.report("invalid-constant-sized-type-base", size, "the size of an array must be written in decimal", {
      hint: `write \`${size.value}\``,
    });
  }
  if (size.value >= 0n && size.value <= largestArraySize) return Number(size.value);
  context.report(
    "invalid-constant-sized-type-size",
    size,
    `the size of an array must be from 0 to ${largestArraySize}`,
  );
  return 0;
}

function resolveAuthorization(context: Context, node: Syntax.ReferenceTypeNode["authorization"]): Authorization {
  if (node?.kind !== "Mapping") return node && resolveEntitlements(context, node);
  context.report("invalid-mapping-authorization", node, "a reference cannot be authorized by a mapping", {
    hint: "name the entitlements, as in `auth(E) &T`; mappings are for `access(mapping M)` on fields",
  });
  return undefined;
}

function resolveInstantiation(context: Context, node: Syntax.InstantiationTypeNode): Type {
  const base = resolveType(context, node.base);
  const typeArguments = node.typeArguments.map((annotation) => resolveAnnotation(context, annotation));
  const span = { start: node.base.end, end: node.end };
  if (base.kind !== "capability" && base.kind !== "range") {
    if (base !== invalidType) {
      context.report("unparameterized-type-instantiation", span, `${show(base)} takes no type arguments`, {
        hint: "only `Capability` and `InclusiveRange` do",
      });
    }
    return base;
  }
  const [argument] = typeArguments;
  const [written] = node.typeArguments;
  const isCapability = base.kind === "capability";
  if (argument && written && !isInvalid(argument)) {
    const bound = isCapability ? referenceTo(anyType) : integerType;
    if (!isSubtype(argument, bound)) {
      const wanted = isCapability ? "a reference type" : "an integer type";
      context.report("type-mismatch", written, `${show(base)} needs ${wanted}, not ${show(argument)}`, {
        hint: isCapability ? "write `&` before it" : undefined,
        details: { expected: bound, actual: argument },
      });
    } else if (isAbstractNumber(argument)) {
      context.report(
        "invalid-type-argument",
        written,
        `a range needs a concrete type such as \`Int\`, not ${show(argument)}`,
      );
    }
  }
  if (typeArguments.length === 1) return isCapability ? capabilityOf(argument) : rangeOf(argument);
  context.report("invalid-type-argument-count", span, `${show(base)} takes one type argument`);
  return base;
}
