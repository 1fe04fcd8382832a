// Turns plain JavaScript into JSON-Cadence by the type that is expected. Importing that does the rest of the checking.

import { arrayOf, dictionaryOf } from "../../frontend/types/constructors.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { CompositeType, DictionaryType, NumberType, Type } from "../../frontend/types/model.ts";
import {
  addressType,
  anyStructType,
  boolType,
  characterType,
  hashableStructType,
  metaType,
  numberTypes,
  stringType,
} from "../../frontend/types/primitives.ts";
import { isAbstractNumber, isPath } from "../../frontend/types/properties.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { shapeOf } from "../export/composite-shape.ts";
import { exportType } from "../export/export-types.ts";
import { parseJsonNumber } from "../numbers/numerals.ts";
import { isCanonicalAddress } from "../text/addresses.ts";
import { describeNumbers } from "./import-scalars.ts";
import { parseTypeId } from "./import-types.ts";
import { refuseImport } from "./import-values.ts";
import { classOf, isObject, type Place } from "./place.ts";

export const ADDRESS_FORM = "an address of up to 16 hexadecimal digits";

const JSON_KINDS =
  /^(Void|Optional|Bool|String|Character|Address|Path|Array|Dictionary|InclusiveRange|Type|Capability|Function|Struct|Resource|Event|Enum|Contract|(U?Int|Word|U?Fix)\d*)$/;

export function fromPlain(given: unknown, type: Type, place: Place): unknown {
  switch (type.kind) {
    case "number": {
      const value = numeralOf(given, type);
      if (value !== undefined) return { type: type.name, value };
      const isRounded = typeof given === "number" && Number.isFinite(given) && !isExact(given);
      return place.expected(isRounded ? `an exact \`${type.name}\`, such as a string` : describeNumbers(type), given);
    }
    case "optional": {
      const isNil = given === null || given === undefined;
      return { type: "Optional", value: isNil ? null : fromPlain(given, type.inner, place) };
    }
    case "array": {
      const items = place.list(isBytes(given) ? [...given] : given, `\`${describeType(type)}\``);
      return { type: "Array", value: items.map((item, index) => fromPlain(item, type.element, place.item(index))) };
    }
    case "dictionary":
      return { type: "Dictionary", value: entriesFrom(given, type, place) };
    case "range": {
      const range = place.object(given, "a range with `start`, `end` and `step`");
      const part = (name: string) => fromPlain(range[name], type.element ?? numberTypes.Int, place.field(name));
      return { type: "InclusiveRange", value: { start: part("start"), end: part("end"), step: part("step") } };
    }
    case "composite":
      return type.isInterface ? inferred(given, type, place) : compositeFrom(given, type, place);
    case "simple":
      return simpleFrom(given, type, place);
    case "intersection":
      return inferred(given, type, place);
    default:
      return refuseImport(describeType(type), place);
  }
}

/** The canonical form of an address that may be short, may lack its `0x`, or is a number. */
export function addressFromPlain(given: unknown): string | undefined {
  if (typeof given === "string" && isCanonicalAddress(given)) return given;
  const isInteger = typeof given === "bigint" || (typeof given === "number" && Number.isSafeInteger(given));
  const text = isInteger ? given.toString(16) : given;
  const digits = typeof text === "string" ? /^(?:0x)?([\da-f]{1,16})$/i.exec(text)?.[1] : undefined;
  return digits && `0x${digits.toLowerCase().padStart(16, "0")}`;
}

function simpleFrom(given: unknown, type: Type, place: Place): unknown {
  if (type === addressType) {
    return { type: "Address", value: addressFromPlain(given) ?? place.expected(ADDRESS_FORM, given) };
  }
  if (type === stringType || type === characterType || type === boolType) {
    return { type: describeType(type), value: given };
  }
  if (type === metaType) {
    const staticType = exportType(parseTypeId(place.text(given, "the identifier of a type"), place));
    return { type: "Type", value: { staticType } };
  }
  if (!isPath(type)) return inferred(given, type, place);
  const [, domain, identifier] = /^\/(\w+)\/(.*)$/s.exec(place.text(given, "a path")) ?? [];
  return domain
    ? { type: "Path", value: { domain, identifier } }
    : place.expected('a path such as "/public/name"', given);
}

/** A `number` with more digits than a double keeps has probably been rounded on its way here. */
function isExact(value: number): boolean {
  if (Number.isInteger(value)) return Number.isSafeInteger(value);
  return Number.isFinite(value) && Number(value.toPrecision(15)) === value;
}

/** Fixed point gets all of its decimal places. */
function numeralOf(given: unknown, { scale }: NumberType): string | undefined {
  const isNumber = typeof given === "bigint" || (typeof given === "number" && isExact(given));
  const text = isNumber ? withoutExponent(`${given}`) : given;
  const match = typeof text === "string" && /^(-?\d+)(?:\.(\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, whole, fraction = ""] = match;
  if (fraction.length > scale && /[1-9]/.test(fraction.slice(scale))) return undefined;
  return scale === 0 ? whole : `${whole}.${fraction.slice(0, scale).padEnd(scale, "0")}`;
}

function withoutExponent(text: string): string {
  if (!text.includes("e")) return text;
  return text.replace(/(\d)\.?(\d*)e-(\d+)/, (_, first, rest, power) => `0.${"0".repeat(power - 1)}${first}${rest}`);
}

function entriesFrom(given: unknown, type: DictionaryType, place: Place): unknown[] {
  const entries = isMap(given)
    ? [...given]
    : Object.entries(place.object(given, `\`${describeType(type)}\` as a Map or an object`));
  const keysPlace = place.field("keys");
  return entries.map(([key, value], index) => {
    // An object's keys are always strings.
    const isBoolean = type.key === boolType && (key === "true" || key === "false");
    return {
      key: fromPlain(isBoolean ? key === "true" : key, type.key, keysPlace.item(index)),
      value: fromPlain(value, type.value, place.item(key)),
    };
  });
}

function compositeFrom(given: unknown, type: CompositeType, place: Place): unknown {
  const { kind, fields: declared, isImportable } = shapeOf(type);
  if (!isImportable) refuseImport(describeType(type), place);
  const object =
    kind === "Enum" && !isObject(given)
      ? { rawValue: rawValueFrom(given, type, place) }
      : place.object(given, `\`${describeType(type)}\` as an object`);
  const types = new Map(declared.map((field) => [field.name, field.type]));
  const fields = Object.entries(object).map(([name, value]) => {
    const fieldType = types.get(name) ?? place.expected(`only fields of \`${describeType(type)}\``, name);
    return { name, value: fromPlain(value, fieldType, place.field(name)) };
  });
  return { type: kind, value: { id: type.id, fields } };
}

/** Declared enums count from 0, built-in ones from 1. */
function rawValueFrom(given: unknown, { cases, location }: CompositeType, place: Place): unknown {
  if (typeof given !== "string" || /^-?\d/.test(given)) return given;
  if (!cases.includes(given)) place.expected(`one of the cases ${cases.join(", ")}`, given);
  return cases.indexOf(given) + (location ? 0 : 1);
}

/** Where the parameter leaves the type open, a value gets the one that it would have as a literal in Cadence. */
function inferred(given: unknown, type: Type, place: Place): unknown {
  if (isJsonCadence(given)) return given;
  const fits = (candidate: Type) =>
    isSubtype(candidate, type) && (candidate.kind !== "number" || holds(candidate, given));
  if (type === anyStructType && (given === null || given === undefined)) return { type: "Optional", value: null };
  const found = candidatesFor(given, type).find(fits);
  return found ? fromPlain(given, found, place) : place.expected(`\`${describeType(type)}\` in JSON-Cadence`, given);
}

function candidatesFor(given: unknown, type: Type): readonly Type[] {
  const { Int, UInt8, UInt64, UInt256, UFix64, Fix64, UFix128, Fix128 } = numberTypes;
  if (typeof given === "number" || typeof given === "bigint" || isAbstractNumber(type)) {
    return [Int, UInt64, UInt256, UFix64, Fix64, UFix128, Fix128].filter(
      ({ scale }) => scale > 0 || typeof given !== "string" || !given.includes("."),
    );
  }
  if (typeof given === "string") return [stringType];
  if (typeof given === "boolean") return [boolType];
  if (Array.isArray(given) || isBytes(given)) return [arrayOf(isBytes(given) ? UInt8 : anyStructType)];
  return isMap(given) || isObject(given) ? [dictionaryOf(hashableStructType, anyStructType)] : [];
}

function holds(type: NumberType, given: unknown): boolean {
  return parseJsonNumber(type, numeralOf(given, type) ?? "") !== undefined;
}

function isJsonCadence(given: unknown): boolean {
  if (!isObject(given) || typeof given.type !== "string" || !JSON_KINDS.test(given.type)) return false;
  return Object.keys(given).every((key) => key === "type" || key === "value");
}

function isMap(given: unknown): given is ReadonlyMap<unknown, unknown> {
  return classOf(given) === "Map";
}

function isBytes(given: unknown): given is Uint8Array {
  return classOf(given) === "Uint8Array";
}
