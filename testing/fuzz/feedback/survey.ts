// Looks through what accounts store, for two things: values to pass as arguments, and states that are new in kind.

import { typeId } from "../../../frontend/types/identifiers.ts";
import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { addressType, anyStructType, characterType, numberTypes } from "../../../frontend/types/primitives.ts";
import { isPath, unwrapOptional } from "../../../frontend/types/properties.ts";
import { propertyName } from "../../../frontend/types/representation.ts";
import { standardAddress } from "../../../network/genesis.ts";
import { unmetered } from "../../../runtime-js/core/meter.ts";
import { CapabilityValue } from "../../../runtime-js/values/base/capability-value.ts";
import { Box, innermost, isType, type Value } from "../../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../../runtime-js/values/collections/dictionary.ts";
import { Composite } from "../../../runtime-js/values/composites/composite.ts";
import { EnumValue } from "../../../runtime-js/values/composites/enum.ts";
import { readIfSet } from "../../../runtime-js/values/composites/fields.ts";
import type { World } from "../../../runtime-js/world/world.ts";
import { numberInput, type Scalar } from "../inputs/input.ts";
import { addWithIdentifier, Pool } from "../inputs/pool.ts";
import { hashOf, mix } from "../inputs/random.ts";
import { canName } from "../inputs/shape.ts";
import { type FeatureVisitor, featureKinds, featureOf, sizeClassOf } from "./features.ts";

/** A survey follows every step, so it looks at a bounded part: so many values of an account, and of a collection. */
const VALUES_PER_ACCOUNT = 400;
const VALUES_PER_COLLECTION = 12;

/** Lengths and integers are told exactly up to this. */
const EXACT_SIZE = 12;
/** How many combinations of its fields are told apart for one type. */
const COMBINATIONS = 128;

/** Where values are kept: a field, or the elements of one. */
interface Place {
  readonly id: number;
  readonly name: string;
  readonly type: Type;
}

const placesByType = new WeakMap<CompositeType, (Place & { readonly property: string })[]>();

export function storedValues(world: World, accounts: readonly string[]): Pool {
  const pool = new Pool();
  new Survey(pool, undefined).visitAccounts(world, accounts);
  return pool;
}

/** They tell how large each field is, and which fields of one value are zero, empty, nil or false together. */
export function visitStateFeatures(world: World, accounts: readonly string[], visit: FeatureVisitor): void {
  new Survey(undefined, visit).visitAccounts(world, accounts);
}

class Survey {
  readonly #pool: Pool | undefined;
  readonly #visit: FeatureVisitor | undefined;
  #valuesLeft = 0;

  constructor(pool: Pool | undefined, visit: FeatureVisitor | undefined) {
    this.#pool = pool;
    this.#visit = visit;
  }

  /** What Flow's own contracts keep in the service account is left out: it depends on which of them are loaded yet. */
  visitAccounts(world: World, accounts: readonly string[]): void {
    const top: Place = { id: 0, name: "", type: anyStructType };
    unmetered(() => {
      for (const address of accounts) {
        const account = world.accounts.get(address);
        const isService = address === world.network.serviceAddress;
        this.#valuesLeft = VALUES_PER_ACCOUNT;
        account?.contracts.visit(({ instance }) => {
          if (isOwn(instance)) this.#value(instance, top, top.type);
        });
        account?.stored.visit((value, path) => {
          if (isService && !isOwn(value)) return;
          if (this.#pool) addWithIdentifier(this.#pool, { kind: "path", value: path }, `${path} path`);
          this.#value(value, top, top.type);
        });
      }
    });
  }

  /** Gives a rough class of the value, which is 0 for one that is zero, empty, nil or false. */
  #value(outer: Value, place: Place, declared: Type): number {
    if (this.#valuesLeft-- <= 0) return 0;
    const value = innermost(outer);
    if (value === null || value === undefined) return 0;
    if (typeof value === "boolean") return this.#case(Number(value), place);
    if (typeof value !== "object") return this.#scalar(value, place, unwrapOptional(declared));
    if (value instanceof Box) return this.#scalar(value.value, place, value.$type);
    if (value instanceof EnumValue) return this.#case(Number(value.$case?.rawValue ?? 0), place);
    if (value instanceof Composite) return this.#composite(value);
    if (value instanceof ArrayValue) return this.#collection(value.items, place, value.form);
    if (value instanceof DictionaryValue) {
      const entries = value.entries();
      const keys = { ...place, name: value.$type.key.kind === "number" ? "id" : "name" };
      if (this.#pool) for (const [key] of bothEnds(entries)) this.#value(key, keys, value.$type.key);
      return this.#collection(
        entries.map(([, item]) => item),
        place,
        value.form,
      );
    }
    if (value instanceof CapabilityValue)
      this.#pool?.add(numberInput(numberTypes.UInt64, BigInt(value.id)), "capability");
    else if (isType(value)) this.#addType(value, place.name);
    return 1;
  }

  #case(number: number, { id }: Place): number {
    this.#visit?.(featureOf(featureKinds.state, id, number), 0);
    return number;
  }

  #scalar(value: number | bigint | string, { id, name }: Place, type: Type): number {
    this.#pool?.add(scalarOf(value, type), name);
    if (typeof value === "string") return Number(value !== "");
    const size = Math.abs(Number(value));
    const isCount = type.kind !== "number" || type.scale === 0;
    const sizeClass = isCount && size < 256 ? sizeClassOf(size, EXACT_SIZE) : 32 + Math.ceil(Math.log10(1 + size) / 2);
    if (name !== "uuid") this.#visit?.(featureOf(featureKinds.state, id, value < 0 ? -sizeClass : sizeClass), 0);
    return Number(size !== 0);
  }

  /** Its class also says how many of its values are not blank, up to two. */
  #collection(items: readonly Value[], place: Place, form: Type): number {
    const inner = { ...place, id: place.id + 1 };
    let filled = 0;
    for (const item of bothEnds(items)) if (this.#value(item, inner, form) !== 0) filled++;
    this.#visit?.(featureOf(featureKinds.state, place.id, sizeClassOf(items.length, EXACT_SIZE)), 0);
    return Math.min(items.length, 2) + 3 * Math.min(filled, 2);
  }

  #composite(value: Composite): number {
    const places = placesOf(value.$type);
    let combination = 0;
    for (const place of places)
      combination = mix(combination, this.#value(readIfSet(value, place.property), place, place.type));
    this.#visit?.(featureOf(featureKinds.state, ~(places[0]?.id ?? 0), (combination >>> 0) % COMBINATIONS), 0);
    if (value.$type.keyword === "resource") this.#addType(value.$type, `${value.$type.qualifiedName} type`);
    return 1;
  }

  #addType(type: Type, name: string): void {
    if (this.#pool && canName(typeId(type))) addWithIdentifier(this.#pool, { kind: "type", value: typeId(type) }, name);
  }
}

function isOwn(value: Value): boolean {
  const { address, name = "" } = (value instanceof Composite && value.$type.location) || {};
  return address !== undefined && address !== standardAddress("testing", name);
}

function placesOf(type: CompositeType): readonly (Place & { readonly property: string })[] {
  const known = placesByType.get(type);
  if (known) return known;
  const places = Array.from(type.members.values(), ({ name, type: declared }) => {
    return { id: hashOf(`${type.id}.${name}`), name, type: declared, property: propertyName(name) };
  });
  placesByType.set(type, places);
  return places;
}

/** The oldest and the newest. */
function bothEnds<Item>(items: readonly Item[]): readonly Item[] {
  const half = VALUES_PER_COLLECTION / 2;
  return items.length > VALUES_PER_COLLECTION ? [...items.slice(0, half), ...items.slice(-half)] : items;
}

/** Only an `Int` and a `String` are bare where the static type is not their own. */
export function scalarOf(value: number | bigint | string, type: Type): Scalar {
  if (typeof value !== "string") return numberInput(type.kind === "number" ? type : numberTypes.Int, BigInt(value));
  if (type === addressType) return { kind: "address", value };
  return { kind: type === characterType ? "character" : isPath(type) ? "path" : "string", value };
}
