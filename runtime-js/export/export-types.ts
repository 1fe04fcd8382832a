import { typeId } from "../../frontend/types/identifiers.ts";
import type { Authorization, CompositeType, FunctionType, Type } from "../../frontend/types/model.ts";
import { unknownType } from "../../frontend/types/primitives.ts";
import { spend } from "../core/meter.ts";
import { isSpelledOut, shapeOf } from "./composite-shape.ts";
import type { JsonType, JsonTypeDescription } from "./json-cadence.ts";

const TYPE_COST = 16;

/** `seen` holds the declared types that have been spelled out already. */
export function exportType(type: Type | undefined, seen = new Set<Type>()): JsonType {
  if (!type || type === unknownType) return "";
  spend(TYPE_COST);
  switch (type.kind) {
    case "optional":
      return { kind: "Optional", type: exportType(type.inner, seen) };
    case "array": {
      const element = exportType(type.element, seen);
      if (type.size === undefined) return { kind: "VariableSizedArray", type: element };
      return { kind: "ConstantSizedArray", type: element, size: type.size };
    }
    case "dictionary":
      return { kind: "Dictionary", key: exportType(type.key, seen), value: exportType(type.value, seen) };
    case "range":
      return { kind: "InclusiveRange", element: exportType(type.element, seen) };
    case "capability":
      return { kind: "Capability", type: exportType(type.borrowed, seen) };
    case "reference": {
      const authorization = exportAuthorization(type.authorization);
      return { kind: "Reference", authorization, type: exportType(type.referenced, seen) };
    }
    case "intersection": {
      const types = type.interfaces.map((each) => exportType(each, seen));
      return { kind: "Intersection", typeID: typeId(type), types };
    }
    case "function":
      return exportFunctionType(type, [], seen);
    case "composite":
      return exportCompositeType(type, seen);
    default:
      return { kind: typeId(type) };
  }
}

/** Only a function value knows the names of its parameters, each as `label name` or `name`. */
export function exportFunctionType(type: FunctionType, names: readonly string[], seen = new Set<Type>()): JsonType {
  return {
    kind: "Function",
    typeID: typeId(type),
    purity: type.isView ? "view" : "",
    typeParameters: (type.traits?.typeParameters ?? []).map(({ name, bound }) => ({
      name,
      typeBound: bound ? exportType(bound, seen) : null,
    })),
    parameters: type.parameters.map((parameter, index) => {
      const [id = "", label = ""] = names[index]?.split(" ").reverse() ?? [];
      return { label, id, type: exportType(parameter, seen) };
    }),
    return: exportType(type.result, seen),
  };
}

function exportCompositeType(type: CompositeType, seen: Set<Type>): JsonType {
  if (!isSpelledOut(type)) return { kind: type.id };
  if (seen.has(type)) return type.id;
  seen.add(type);
  const { kind, fields } = shapeOf(type);
  return {
    kind: type.isInterface ? `${kind}Interface` : kind,
    typeID: type.id,
    fields: fields.map((field) => ({ id: field.name, type: exportType(field.type, seen) })),
    // The network gives no initializers, except an empty one for an event.
    initializers: kind === "Event" ? [[]] : [],
    type: exportType(type.rawType ?? type.base, seen),
  };
}

function exportAuthorization(authorization: Authorization): NonNullable<JsonTypeDescription["authorization"]> {
  if (!authorization) return { kind: "Unauthorized", entitlements: null };
  return {
    kind: authorization.needs === "all" ? "EntitlementConjunctionSet" : "EntitlementDisjunctionSet",
    entitlements: authorization.entitlements.map(({ id }) => ({
      kind: "Entitlement",
      typeID: id,
      type: null,
      fields: null,
      initializers: null,
    })),
  };
}
