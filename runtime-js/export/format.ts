import { describeAnnotation, formatOptional, typeId } from "../../frontend/types/identifiers.ts";
import type { FunctionType, Type } from "../../frontend/types/model.ts";
import { characterType, metaType, numberTypes, unknownType } from "../../frontend/types/primitives.ts";
import { allocate } from "../core/meter.ts";
import { operationsOf } from "../numbers/index.ts";
import { quote } from "../text/strings.ts";
import { CapabilityValue } from "../values/base/capability-value.ts";
import { Box, type Field, isType, Some, type Value } from "../values/base/value.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { DictionaryValue } from "../values/collections/dictionary.ts";
import { Composite } from "../values/composites/composite.ts";
import { FunctionValue } from "../values/operations/function.ts";
import { Reference } from "../values/ownership/reference.ts";

const PIECE_BYTES = 96;

/** What `log` prints for a tagged value. */
export function format(value: Value, followed: readonly Reference[] = []): string {
  const text = formatParts(value, followed);
  allocate(text.length + 16);
  return text;
}

/** What a string template makes of a tagged value. */
export function interpolate(value: Value): string {
  if (typeof value === "string") return value;
  return value instanceof Box && value.$type === characterType ? String(value.value) : format(value);
}

function formatParts(value: Value, followed: readonly Reference[]): string {
  if (value === undefined) return "()";
  if (value === null) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value === "number" || typeof value === "bigint") return operationsOf(numberTypes.Int).toString(value);
  if (typeof value === "boolean") return String(value);
  if (value === unknownType) return "Type()";
  if (isType(value)) return `Type<${formatType(value)}>()`;
  if (value instanceof Box) return formatScalar(value);
  if (value instanceof FunctionValue) return formatFunction(value.$type, value.parameterNames);
  if (value instanceof Reference) {
    if (value.place) return "StorageReference()";
    return followed.includes(value) ? "..." : format(value.target, [...followed, value]);
  }

  const part = (inner: Value): string => format(inner, followed);
  if (value instanceof Some) return part(value.value);
  if (value instanceof ArrayValue) return `[${value.taggedItems().map(part).join(", ")}]`;
  if (value instanceof DictionaryValue) {
    const entries = value.taggedEntries().map(([key, item]) => `${part(key)}: ${part(item)}`);
    return `{${entries.join(", ")}}`;
  }
  if (value instanceof CapabilityValue) return `${formatType(value.$type)}(address: ${value.address}, id: ${value.id})`;
  const logged = value.$logged();
  if (logged !== undefined) return `${typeId(value.$type)}(${logged})`;
  const attachments = value instanceof Composite ? (value.$attachments ?? []) : [];
  const fields = [...value.$fields(), ...attachments.map((each): Field => [`$${each.$type.id}`, each])];
  return `${typeId(value.$type)}(${fields.map(([name, field]) => `${name}: ${part(field)}`).join(", ")})`;
}

function formatScalar({ $type: type, value }: Box): string {
  if (typeof value === "string") return type === characterType ? quote(value) : value;
  return type.kind === "number" ? operationsOf(type).toString(value) : String(value);
}

/** Here alone, a type goes without the name of its contract. */
function formatFunction(type: FunctionType, names: readonly string[]): string {
  const describe = (part: Type) => describeAnnotation(part, (name) => name.slice(name.lastIndexOf(".") + 1));
  const parameters = type.parameters.map((parameter, index) => {
    return (names[index] ? `${names[index]}: ` : "") + describe(parameter);
  });
  const generics = type.traits?.typeParameters?.map(({ name, bound }) =>
    bound ? `${name}: ${describe(bound)}` : name,
  );
  const opening = `${type.isView ? "view " : ""}fun${generics?.length ? `<${generics.join(", ")}>` : ""}`;
  return `${opening}(${parameters.join(", ")}): ${describe(type.result)}`;
}

/** Between a type's identifier and its description: spaced as in source, but with full names. */
export function formatType(type: Type): string {
  allocate(PIECE_BYTES);
  switch (type.kind) {
    case "optional":
      return formatOptional(type.inner, formatType);
    case "array":
      return `[${formatType(type.element)}${type.size === undefined ? "" : `; ${type.size}`}]`;
    case "dictionary":
      return `{${formatType(type.key)}: ${formatType(type.value)}}`;
    case "intersection":
      return `{${type.interfaces.map(typeId).join(", ")}}`;
    case "capability":
      return type.borrowed ? `Capability<${formatType(type.borrowed)}>` : "Capability";
    case "function":
      return formatFunction(type, []);
    case "reference": {
      const { authorization } = type;
      const entitlements = authorization?.entitlements.map(typeId).join(authorization.needs === "all" ? ", " : " | ");
      return `${entitlements ? `auth(${entitlements}) ` : ""}&${formatType(type.referenced)}`;
    }
    default:
      if (type.kind === "composite" && !type.location) return type.id.replace(".", "_");
      return type === metaType ? "MetaType" : typeId(type);
  }
}
