import { describeType } from "../../frontend/types/identifiers.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { addressType, anyStructType, characterType, numberTypes, stringType } from "../../frontend/types/primitives.ts";
import { isPath } from "../../frontend/types/properties.ts";
import { canBeNil } from "../../frontend/types/representation.ts";
import { fail } from "../core/failure.ts";
import { allocate, spend } from "../core/meter.ts";
import { formatNumber } from "../numbers/numerals.ts";
import { CapabilityValue } from "../values/base/capability-value.ts";
import { loadable, requireLoadable } from "../values/base/unloadable.ts";
import { Box, CadenceObject, Some, type Value, valid } from "../values/base/value.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { DictionaryValue } from "../values/collections/dictionary.ts";
import { InclusiveRange } from "../values/collections/range.ts";
import { Composite } from "../values/composites/composite.ts";
import { EnumValue } from "../values/composites/enum.ts";
import { isSet } from "../values/composites/fields.ts";
import { FunctionValue } from "../values/operations/function.ts";
import { Reference } from "../values/ownership/reference.ts";
import { shapeOf } from "./composite-shape.ts";
import { exportFunctionType, exportType } from "./export-types.ts";
import type { JsonCadence, JsonComposite, JsonEvent, JsonPart, NumberName } from "./json-cadence.ts";

const VALUE_COST = 16;

/** The references that lead to the value being exported, innermost first. */
type Trail = { readonly reference: Reference; readonly outer: Trail } | undefined;

export function exportValue(tagged: Value): JsonCadence {
  return exportAs(tagged, anyStructType, undefined) ?? { type: "Optional", value: null };
}

/** The values have the forms of the event's fields. */
export function exportEvent(type: CompositeType, values: readonly Value[]): JsonEvent {
  const fields = shapeOf(type).fields.map((field, index) => ({
    name: field.name,
    value: exportAs(values[index], field.type, undefined),
  }));
  return { type: "Event", value: { id: type.id, fields } };
}

/** `value` has the form of `type`, which says what a bare scalar is. */
function exportAs(value: Value, type: Type, trail: Trail): JsonPart {
  spend(VALUE_COST);
  if (value === null) return { type: "Optional", value: null };
  if (type.kind === "optional" && !canBeNil(type.inner)) {
    return { type: "Optional", value: exportAs(value, type.inner, trail) };
  }
  if (typeof value === "string") return type === addressType ? { type: "Address", value } : exportText(value, type);
  if (typeof value === "number" || typeof value === "bigint") {
    // Only an `Int` is bare where its static type is not its own.
    const numberType = type.kind === "number" ? type : numberTypes.Int;
    return { type: numberType.name as NumberName, value: formatNumber(numberType, value) };
  }
  if (typeof value === "boolean") return { type: "Bool", value };
  if (value === undefined) return { type: "Void" };
  if (value instanceof CadenceObject) return exportObject(value, trail);
  requireLoadable(value);
  return { type: "Type", value: { staticType: exportType(value) } };
}

function exportText(value: string, type: Type): JsonCadence {
  allocate(value.length);
  if (type === characterType) return { type: "Character", value };
  if (type === stringType || !isPath(type)) return { type: "String", value };
  const slash = value.indexOf("/", 1);
  return { type: "Path", value: { domain: value.slice(1, slash), identifier: value.slice(slash + 1) } };
}

function exportObject(object: CadenceObject, trail: Trail): JsonPart {
  if (object instanceof Composite) return exportComposite(loadable(object), trail);
  if (object instanceof Box) return exportAs(object.value, object.$type, trail);
  if (object instanceof Some) return { type: "Optional", value: exportAs(object.value, anyStructType, trail) };
  loadable(object);
  if (object instanceof ArrayValue) {
    return { type: "Array", value: object.items.map((item) => exportAs(valid(item), object.form, trail)) };
  }
  if (object instanceof DictionaryValue) {
    const entries = object.entries().map(([key, value]) => ({
      key: exportAs(key, object.$type.key, trail),
      value: exportAs(valid(value), object.form, trail),
    }));
    return { type: "Dictionary", value: entries };
  }
  if (object instanceof Reference) return exportTarget(object, trail);
  if (object instanceof CapabilityValue) {
    const { id, address, $borrowed } = object;
    return { type: "Capability", value: { id: `${id}`, address, borrowType: exportType($borrowed) } };
  }
  if (object instanceof FunctionValue) {
    return { type: "Function", value: { functionType: exportFunctionType(object.$type, object.parameterNames) } };
  }
  if (object instanceof InclusiveRange) {
    const part = (value: Value) => exportAs(value, object.$element, trail);
    const value = { start: part(object.start), end: part(object.end), step: part(object.step) };
    return { type: "InclusiveRange", value };
  }
  return exportComposite(object, trail);
}

/** An oddity of Cadence: a stale reference is null in a field, but an error in an array or a dictionary. */
function exportTarget(reference: Reference, trail: Trail): JsonPart {
  for (let step = trail; step; step = step.outer) if (step.reference === reference) return null;
  const { place } = reference;
  if (reference.isStale || (place && !place.stored.has(place.path))) return null;
  return exportAs(reference.target, anyStructType, { reference, outer: trail });
}

function exportComposite(object: CadenceObject, trail: Trail): JsonCadence {
  const type = object.$type;
  const shape = type.kind === "composite" ? shapeOf(type) : undefined;
  if (type.kind !== "composite" || !shape?.isExportable) {
    fail("value-not-exportable", `a value of type \`${describeType(type)}\` cannot leave the chain`, { type });
  }
  let fields: JsonComposite["fields"];
  if (object instanceof Composite) {
    fields = shape.fields.map((field) => ({
      name: field.name,
      value: isSet(object, field.property) ? exportAs(Reflect.get(object, field.property), field.type, trail) : null,
    }));
    for (const attachment of object.$attachments ?? []) {
      fields.push({ name: "", value: exportComposite(attachment, trail) });
    }
  } else if (object instanceof EnumValue && !object.$case) {
    fields = [{ name: "rawValue", value: null }];
  } else {
    fields = object.$fields().map(([name, value]) => ({ name, value: exportAs(value, anyStructType, trail) }));
  }
  return { type: shape.kind, value: { id: type.id, fields } };
}
