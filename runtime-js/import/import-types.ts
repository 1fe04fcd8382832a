import {
  arrayOf,
  authorizationOf,
  capabilityOf,
  dictionaryOf,
  intersectionOf,
  optionalOf,
  rangeOf,
  referenceTo,
} from "../../frontend/types/constructors.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import type { Authorization, CompositeType, EntitlementSet, Type } from "../../frontend/types/model.ts";
import { isSpelledOut } from "../export/composite-shape.ts";
import { running } from "../world/execution.ts";
import type { Place } from "./place.ts";

/** Reads a type in JSON-Cadence. Of a declared type only the identifier counts: the chain knows the rest. */
export function importType(json: unknown, place: Place): Type {
  const given = place.object(json, "a type in JSON-Cadence");
  const inner = (part: unknown, name: string) => {
    const repeated = typeof part === "string" && namedType(part, place);
    return repeated && isSpelledOut(repeated) ? repeated : importType(part, place.field(name));
  };
  const kind = place.text(given.kind, "`kind`");
  switch (kind) {
    case "Optional":
      return optionalOf(inner(given.type, "type"));
    case "VariableSizedArray":
      return arrayOf(inner(given.type, "type"));
    case "ConstantSizedArray":
      return arrayOf(inner(given.type, "type"), sizeOf(given.size, place));
    case "Dictionary":
      return dictionaryOf(inner(given.key, "key"), inner(given.value, "value"));
    case "InclusiveRange":
      return rangeOf(inner(given.element, "element"));
    case "Capability":
      return capabilityOf(given.type === "" ? undefined : inner(given.type, "type"));
    case "Reference":
      return referenceTo(inner(given.type, "type"), importAuthorization(given.authorization, place));
    case "Intersection":
      return intersect(
        place.list(given.types, "`types`").map((each) => inner(each, "types")),
        place,
      );
    case "Function":
      return place.refuse("a function type cannot be passed in");
  }
  if (!/^((Struct|Resource|Contract)(Interface)?|Event|Enum|Attachment)$/.test(kind)) {
    const type = namedType(kind, place);
    return isSpelledOut(type) ? place.expected("a `kind` of type", kind) : type;
  }
  place.list(given.fields, "`fields`");
  place.list(given.initializers, "`initializers`");
  return namedComposite(given.typeID, kind.endsWith("Interface"), place);
}

function importAuthorization(json: unknown, place: Place): Authorization {
  const { kind, entitlements } = place.object(json, "an authorization");
  if (kind === "Unauthorized") return undefined;
  const isConjunction = kind === "EntitlementConjunctionSet";
  if (!isConjunction && kind !== "EntitlementDisjunctionSet") place.expected("a kind of authorization", kind);
  const ids = place.list(entitlements, "`entitlements`").map((each) => place.object(each, "an entitlement").typeID);
  return authorize(isConjunction ? "all" : "any", ids, place);
}

/** Reads what `Type.identifier` gives. */
export function parseTypeId(id: string, start: Place): Type {
  const tokens = (id.match(/[\w.]+|\S/g) ?? []).reverse();
  const malformed = () => start.expected("the identifier of a type", id);
  const accept = (token: string) => tokens.at(-1) === token && tokens.pop();
  const closed = <Result>(result: Result, token: string) => (accept(token) ? result : malformed());
  const parse = (outer: Place): Type => {
    const place = outer.field("");
    let type = parseWithoutOptional(place);
    for (let level = place; accept("?"); level = level.field("")) type = optionalOf(type);
    return type;
  };
  const parseWithoutOptional = (place: Place): Type => {
    if (accept("(")) return closed(parse(place), ")");
    if (accept("&")) return referenceTo(parse(place));
    if (accept("["))
      return closed(arrayOf(parse(place), accept(";") ? sizeOf(Number(tokens.pop()), place) : undefined), "]");
    if (accept("{")) {
      const first = parse(place);
      if (accept(":")) return closed(dictionaryOf(first, parse(place)), "}");
      const types = [first];
      while (accept(",")) types.push(parse(place));
      return closed(intersect(types, place), "}");
    }
    const name = tokens.pop() ?? malformed();
    if (name === "auth" && accept("(")) {
      const ids = [tokens.pop()];
      const needs = tokens.at(-1) === "|" ? "any" : "all";
      while (accept(needs === "any" ? "|" : ",")) ids.push(tokens.pop());
      const authorization = closed(closed(authorize(needs, ids, place), ")"), "&");
      return referenceTo(parse(place), authorization);
    }
    if (name === "Capability" && accept("<")) return closed(capabilityOf(parse(place)), ">");
    if (name === "InclusiveRange" && accept("<")) return closed(rangeOf(parse(place)), ">");
    return namedType(name, place);
  };
  const type = parse(start);
  return tokens.length === 0 ? type : malformed();
}

/** A value may place its type in `I.Crypto`, which means what `import Crypto` does. The Go SDK sends keys in this way. */
export function typeOfComposite(id: unknown, place: Place): CompositeType {
  const name = typeof id === "string" && /^I\.Crypto\.(.+)/.exec(id)?.[1];
  const home = name && running().world.network.standardContract("Crypto", undefined)?.address;
  return namedComposite(home ? `A.${home.slice(2)}.${name}` : id, false, place);
}

function namedComposite(id: unknown, isInterface: boolean, place: Place): CompositeType {
  const type = namedType(id, place);
  if (type.kind === "composite" && type.isInterface === isInterface) return type;
  return place.expected(`the identifier of ${isInterface ? "an interface" : "a composite type"}`, id);
}

function namedType(id: unknown, place: Place): Type {
  const type = running().world.linker.findType(place.text(id, "the identifier of a type"));
  return type ?? place.expected("a type that this chain knows", id);
}

function sizeOf(size: unknown, place: Place): number {
  return typeof size === "number" && Number.isSafeInteger(size) && size >= 0 ? size : place.expected("a size", size);
}

function intersect(types: readonly Type[], place: Place): Type {
  if (types.length === 0) place.refuse("an intersection needs an interface");
  return intersectionOf(
    types.map((type) =>
      type.kind === "composite" && type.isInterface ? type : place.expected("an interface", typeId(type)),
    ),
  );
}

function authorize(needs: EntitlementSet["needs"], ids: readonly unknown[], place: Place): Authorization {
  const entitlements = ids.map((id) => {
    const type = namedType(id, place);
    return type.kind === "entitlement" ? type : place.expected("an entitlement", id);
  });
  return authorizationOf(needs, entitlements);
}
