import {
  ArrayType,
  type Authorization,
  CapabilityType,
  type CompositeType,
  DictionaryType,
  type EntitlementSet,
  type EntitlementType,
  type FunctionTraits,
  FunctionType,
  IntersectionType,
  type NominalType,
  OptionalType,
  RangeType,
  ReferenceType,
  type Type,
} from "./model.ts";

/**
 * Interns types: a trie over their components. Every edge is weak, so an entry is collected as soon as one of its
 * components is.
 */
class InternTable<Value> {
  value: Value | undefined = undefined;
  #next: WeakMap<object, InternTable<Value>> | undefined = undefined;

  at(component: object | undefined): InternTable<Value> {
    if (!component) return this;
    this.#next ??= new WeakMap();
    let table = this.#next.get(component);
    if (!table) {
      table = new InternTable();
      this.#next.set(component, table);
    }
    return table;
  }

  along(components: readonly object[]): InternTable<Value> {
    let table: InternTable<Value> = this;
    for (const component of components) table = table.at(component);
    return table;
  }
}

const constantSizedArrays = new InternTable<Map<number, ArrayType>>();
const dictionaries = new InternTable<DictionaryType>();
const references = new InternTable<ReferenceType>();
const intersections = new InternTable<IntersectionType>();
const capabilities = new InternTable<CapabilityType>();
const ranges = new InternTable<RangeType>();
const functions = new InternTable<FunctionType>();
const viewFunctions = new InternTable<FunctionType>();
const entitlementSets = { all: new InternTable<EntitlementSet>(), any: new InternTable<EntitlementSet>() };

export function optionalOf(inner: Type): OptionalType {
  inner.optional ??= new OptionalType(inner);
  return inner.optional;
}

export function arrayOf(element: Type, size?: number): ArrayType {
  if (size === undefined) {
    element.array ??= new ArrayType(element, undefined);
    return element.array;
  }
  const entry = constantSizedArrays.at(element);
  entry.value ??= new Map();
  let type = entry.value.get(size);
  if (!type) {
    type = new ArrayType(element, size);
    entry.value.set(size, type);
  }
  return type;
}

export function dictionaryOf(key: Type, value: Type): DictionaryType {
  const entry = dictionaries.at(key).at(value);
  entry.value ??= new DictionaryType(key, value);
  return entry.value;
}

export function referenceTo(referenced: Type, authorization?: Authorization): ReferenceType {
  if (!authorization) {
    referenced.reference ??= new ReferenceType(referenced, undefined);
    return referenced.reference;
  }
  const entry = references.at(referenced).at(authorization);
  entry.value ??= new ReferenceType(referenced, authorization);
  return entry.value;
}

/** The interfaces are kept once each and in the order of their identifiers, however they were written. */
export function intersectionOf(interfaces: readonly CompositeType[]): IntersectionType {
  const ordered = inCanonicalOrder(interfaces);
  const entry = intersections.along(ordered);
  entry.value ??= new IntersectionType(ordered);
  return entry.value;
}

export function capabilityOf(borrowed?: Type): CapabilityType {
  const entry = capabilities.at(borrowed);
  entry.value ??= new CapabilityType(borrowed);
  return entry.value;
}

export function rangeOf(element?: Type): RangeType {
  const entry = ranges.at(element);
  entry.value ??= new RangeType(element);
  return entry.value;
}

/** With `traits`, the type is a new one each time. */
export function functionOf(
  parameters: readonly Type[],
  result: Type,
  isView = false,
  traits?: FunctionTraits,
): FunctionType {
  if (traits) return new FunctionType(isView, parameters, result, traits);
  const entry = (isView ? viewFunctions : functions).at(result).along(parameters);
  entry.value ??= new FunctionType(isView, [...parameters], result);
  return entry.value;
}

/** Ordered as an intersection's interfaces are. Use `authorizationOf` where there may be no entitlement. */
export function entitlementSet(
  needs: EntitlementSet["needs"],
  entitlements: readonly EntitlementType[],
): EntitlementSet {
  const ordered = inCanonicalOrder(entitlements);
  const entry = entitlementSets[needs].along(ordered);
  entry.value ??= { kind: "entitlements", needs, entitlements: ordered };
  return entry.value;
}

export function authorizationOf(
  needs: EntitlementSet["needs"],
  entitlements: readonly EntitlementType[],
): Authorization {
  return entitlements.length > 0 ? entitlementSet(needs, entitlements) : undefined;
}

function inCanonicalOrder<Item extends NominalType>(types: readonly Item[]): Item[] {
  if (types.length < 2) return [...types];
  return [...new Set(types)].sort((left, right) => (left.id < right.id ? -1 : left.id > right.id ? 1 : 0));
}

/** The types that a structural type is built from. Interfaces and entitlements are names, not components. */
export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "optional":
      return [type.inner];
    case "array":
    case "range":
      return type.element ? [type.element] : [];
    case "dictionary":
      return [type.key, type.value];
    case "reference":
      return [type.referenced];
    case "capability":
      return type.borrowed ? [type.borrowed] : [];
    case "function":
      return [...type.parameters, type.result];
    default:
      return [];
  }
}

/** The same structure over other components. */
export function mapComponents(type: Type, change: (component: Type) => Type): Type {
  switch (type.kind) {
    case "optional":
      return optionalOf(change(type.inner));
    case "array":
      return arrayOf(change(type.element), type.size);
    case "range":
      return rangeOf(type.element && change(type.element));
    case "dictionary":
      return dictionaryOf(change(type.key), change(type.value));
    case "reference":
      return referenceTo(change(type.referenced), type.authorization);
    case "capability":
      return capabilityOf(type.borrowed && change(type.borrowed));
    case "function": {
      const parameters = type.parameters.map((parameter) => change(parameter));
      return withSignature(type, parameters, change(type.result));
    }
    default:
      return type;
  }
}

/** Gives `type` itself where nothing differs, since one with traits is not interned. */
export function withSignature(type: FunctionType, parameters: readonly Type[], result: Type): FunctionType {
  const isUnchanged = result === type.result && parameters.every((each, index) => each === type.parameters[index]);
  return isUnchanged ? type : functionOf(parameters, result, type.isView, type.traits);
}

/** The same structure over other declared types: composites, the interfaces of intersections, and entitlements. */
export function mapDeclaredTypes(type: Type, change: <Declared extends NominalType>(type: Declared) => Declared): Type {
  if (type.kind === "composite") return change(type);
  if (type.kind === "intersection") return intersectionOf(type.interfaces.map(change));
  if (type.kind !== "reference") return mapComponents(type, (component) => mapDeclaredTypes(component, change));
  const [referenced, set] = [mapDeclaredTypes(type.referenced, change), type.authorization];
  return referenceTo(referenced, set && entitlementSet(set.needs, set.entitlements.map(change)));
}
