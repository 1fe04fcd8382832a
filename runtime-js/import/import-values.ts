// Builds values from JSON-Cadence. The expected type guides containers; without one, their type is inferred.

import { builtInTypeNamed, publicKeyType } from "../../frontend/types/built-in-types.ts";
import { leastCommonSupertype } from "../../frontend/types/common-supertype.ts";
import { arrayOf, dictionaryOf } from "../../frontend/types/constructors.ts";
import { describeApart, describeType, typeId } from "../../frontend/types/identifiers.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import {
  addressType,
  characterType,
  invalidType,
  neverType,
  numberTypes,
  pathType,
} from "../../frontend/types/primitives.ts";
import { isHashable } from "../../frontend/types/properties.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { Capability } from "../accounts/capability.ts";
import { Failure, fail } from "../core/failure.ts";
import { shapeOf } from "../export/composite-shape.ts";
import { PublicKey } from "../library/cryptography.ts";
import { blankComposite } from "../linking/unit.ts";
import type { CadenceNumber } from "../numbers/representation.ts";
import { isCharacter } from "../text/strings.ts";
import { box, fitTo, optional, tag } from "../values/base/forms.ts";
import { Some, typeOf, type Value } from "../values/base/value.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { DictionaryValue } from "../values/collections/dictionary.ts";
import { InclusiveRange } from "../values/collections/range.ts";
import { Composite } from "../values/composites/composite.ts";
import { EnumCase, findEnumValue } from "../values/composites/enum.ts";
import { writeField } from "../values/composites/fields.ts";
import { refer } from "../values/ownership/reference.ts";
import { readAddress, readNumber, readPath, readText } from "./import-scalars.ts";
import { importType, typeOfComposite } from "./import-types.ts";
import { isObject, Place, type Properties } from "./place.ts";

/** An argument may forge nothing. What a chain gave out may also hold events, resources, capabilities and references. */
type Origin = "json" | "plain" | "chain";

/** Gives a value in the form of `type`. */
export function importArgument(json: unknown, type: Type, place: Place, origin: Origin = "json"): Value {
  return readBare(json, type, place) ?? fitTo(checked(read(json, type, place, origin), type, place), type);
}

/** Takes back, tagged, anything but a contract or a function that a chain gave out. `expected` is only a guide. */
export function importValue(json: unknown, expected: Type | undefined): Value {
  return read(json, expected, new Place("value"), "chain");
}

export function refuseImport(what: string, place: Place): never {
  fail("argument-not-importable", place.explain(`a value of type \`${what}\` cannot be passed in`));
}

/** Puts a value into a container. That is no transfer, so a present nil stays. */
function conform(tagged: Value, type: Type, place: Place, role: "content" | "entry" = "content"): Value {
  if (type.kind !== "optional" || !(tagged instanceof Some)) return fitTo(checked(tagged, type, place, role), type);
  return optional(conform(tagged.value, type.inner, place, role), type.inner);
}

function checked(tagged: Value, type: Type, place: Place, role?: "content" | "entry"): Value {
  const actual = typeOf(tagged);
  if (actual !== type && !isSubtype(actual, type)) {
    const [expected, given] = describeApart(type, actual);
    place.refuse(`expected \`${expected}\`, got \`${given}\``, role && { kind: role, expected: type, actual });
  }
  return tagged;
}

/** Most arguments are numbers and addresses of just the expected type, and need no box. Absent for any other. */
function readBare(json: unknown, type: Type, place: Place): Value {
  if (type.kind !== "number" && type !== addressType) return undefined;
  if (!isObject(json) || json.type !== typeId(type) || Object.keys(json).length !== 2) return undefined;
  return type.kind === "number" ? readNumber(json.value, type, place) : readAddress(json.value, place);
}

function read(json: unknown, expected: Type | undefined, place: Place, origin: Origin): Value {
  if (origin === "chain" && expected?.kind === "reference") {
    return refer(read(json, expected.referenced, place, origin), expected);
  }
  if (!isObject(json) || Object.keys(json).length !== (json.type === "Void" ? 1 : 2)) {
    return place.expected("JSON-Cadence, an object with only `type` and `value`", json);
  }
  const { type: kind, value } = json;
  switch (kind) {
    case "Void":
      return origin === "chain" ? undefined : refuseImport(kind, place);
    case "Optional":
      if (value === null) return null;
      return new Some(read(value, expected?.kind === "optional" ? expected.inner : undefined, place.field(""), origin));
    case "Bool":
      return typeof value === "boolean" ? value : place.expected("`true` or `false`", value);
    case "String":
      return readText(value, place);
    case "Character": {
      const text = readText(value, place);
      return isCharacter(text) ? box(text, characterType) : place.expected("one character", value);
    }
    case "Address":
      return box(readAddress(value, place), addressType);
    case "Path":
      return box(readPath(place.object(value, "a path"), place), pathType);
    case "Array":
      return readArray(place.list(value, "the elements"), expected, place, origin);
    case "Dictionary":
      return readDictionary(place.list(value, "the entries"), expected, place, origin);
    case "InclusiveRange":
      return readRange(place.object(value, "a range"), place, origin);
    case "Type":
      return importType(place.object(value, "a type").staticType, place);
    case "Capability": {
      const capability = readCapability(place.object(value, "a capability"), place);
      return origin === "chain" ? capability : refuseImport(describeType(capability.$type), place);
    }
    case "Struct":
    case "Resource":
    case "Event":
    case "Enum":
      return readComposite(kind, place.object(value, "a composite"), place, origin);
    default: {
      const type = typeof kind === "string" ? builtInTypeNamed(kind) : undefined;
      if (type?.kind !== "number") return place.expected("a `type` of value that can be passed in", kind);
      return tag(readNumber(value, type, place), type);
    }
  }
}

function readArray(items: readonly unknown[], expected: Type | undefined, place: Place, origin: Origin): Value {
  const known = expected?.kind === "array" ? expected : undefined;
  const tagged = items.map((item, index) => read(item, known?.element, place.item(index), origin));
  const type = known ?? arrayOf(commonType(tagged, place, origin));
  if ((type.size ?? items.length) !== items.length)
    place.refuse(`expected ${type.size} elements, got ${items.length}`, { kind: "content" });
  return new ArrayValue(
    type,
    tagged.map((item, index) => conform(item, type.element, place.item(index))),
  );
}

function readDictionary(pairs: readonly unknown[], expected: Type | undefined, place: Place, origin: Origin): Value {
  const known = expected?.kind === "dictionary" ? expected : undefined;
  const keysPlace = place.field("keys");
  const entries = pairs.map((pair, index) => {
    const json = place.object(pair, "an entry with `key` and `value`");
    const keyPlace = keysPlace.item(index);
    const key = read(json.key, known?.key, keyPlace, origin);
    const valuePlace = place.item(isObject(json.key) ? json.key.value : index);
    return { key, keyPlace, value: read(json.value, known?.value, valuePlace, origin), valuePlace };
  });
  const infer = (part: "key" | "value") =>
    commonType(
      entries.map((entry) => entry[part]),
      place,
      origin,
    );
  const type = known ?? dictionaryOf(infer("key"), infer("value"));
  if (!isHashable(type.key)) place.refuse(`\`${describeType(type.key)}\` cannot be the key of a dictionary`);
  const dictionary = new DictionaryValue(
    type,
    entries.map((entry) => [
      conform(entry.key, type.key, entry.keyPlace, "entry"),
      conform(entry.value, type.value, entry.valuePlace, "entry"),
    ]),
  );
  // The network lets the last of equal keys win. In a Map they looked different, so an entry would be lost unseen.
  if (origin === "plain" && dictionary.length < entries.length) place.refuse("two keys stand for the same value");
  return dictionary;
}

function commonType(values: readonly Value[], place: Place, origin: Origin): Type {
  if (values.length === 0 && origin === "chain") return neverType;
  const type = leastCommonSupertype(values.map(typeOf));
  if (type !== invalidType) return type;
  return place.refuse(`cannot infer a type for ${values.length > 0 ? "these elements" : "an empty container"}`);
}

function readRange(json: Properties, place: Place, origin: Origin): Value {
  const element = typeOf(read(json.start, undefined, place.field("start"), origin));
  if (element.kind !== "number" || element.scale > 0) return place.refuse("a range holds only integers");
  const part = (name: string) => asNumber(importArgument(json[name], element, place.field(name)));
  const [start, end, step] = [part("start"), part("end"), part("step")];
  return constructAt(place, () => new InclusiveRange(start, end, step, element));
}

function readCapability({ id, address, borrowType }: Properties, place: Place): Capability {
  const borrowed = importType(borrowType, place.field("borrowType"));
  if (borrowed.kind !== "reference") return place.expected("a reference type to borrow", typeId(borrowed));
  const number = Number(readNumber(id, numberTypes.UInt64, place.field("id")));
  return new Capability(readAddress(address, place.field("address")), number, borrowed);
}

function readComposite(kind: string, json: Properties, place: Place, origin: Origin): Value {
  const type = typeOfComposite(json.id, place);
  const shape = shapeOf(type);
  const isAllowed = origin === "chain" || shape.isImportable;
  if (!isAllowed && type.location) refuseImport(describeType(type), place);
  if (kind !== shape.kind && type.location) place.expected(`"${shape.kind}" for \`${describeType(type)}\``, kind);
  const given = new Map<string, unknown>();
  for (const field of place.list(json.fields, "`fields`")) {
    const { name, value } = place.object(field, "a field with `name` and `value`");
    given.set(place.text(name, "a field's name"), value);
  }
  const values = shape.fields.map((field) => {
    const value = given.get(field.name);
    if (!given.delete(field.name)) place.refuse(`field \`${field.name}\` of \`${describeType(type)}\` is missing`);
    const inner = place.field(field.name);
    return conform(read(value, field.type, inner, origin), field.type, inner);
  });
  for (const name of given.keys()) place.expected(`only fields of \`${describeType(type)}\``, name);
  return assemble(type, values, place);
}

/** No initializer runs, so only built-in types check their fields. */
function assemble(type: CompositeType, values: readonly Value[], place: Place): Value {
  const [first, second] = values;
  if (type.keyword === "enum") {
    const value = findEnumValue(type, asNumber(first));
    return (
      value ??
      place.expected(`the raw value of a \`${type.name}\``, first, {
        kind: "raw-value",
        type,
        rawValue: String(asNumber(first)),
      })
    );
  }
  if (type === publicKeyType && first instanceof ArrayValue && second instanceof EnumCase) {
    return constructAt(place, () => PublicKey.validated(first, second));
  }
  const composite = blankComposite(type) ?? (type.keyword === "event" && new EventValue(type));
  if (!composite)
    return place.refuse(`a value of type \`${describeType(type)}\` cannot be passed in`, { kind: "built-in", type });
  for (const [index, { name }] of shapeOf(type).fields.entries()) writeField(composite, name, values[index]);
  return composite;
}

/** Programs only emit events, so no module has a class for them. */
class EventValue extends Composite {
  override readonly $type: CompositeType;

  constructor(type: CompositeType) {
    super();
    this.$type = type;
  }
}

function asNumber(value: Value): CadenceNumber {
  return typeof value === "bigint" ? value : Number(value);
}

/** A constructor's refusal is the argument's fault. */
function constructAt(place: Place, construct: () => Value): Value {
  try {
    return construct();
  } catch (error) {
    if (!(error instanceof Failure && /^(invalid-public-key|inclusive-range)/.test(error.code))) throw error;
    return place.refuse(error.message);
  }
}
