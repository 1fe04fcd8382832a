// Each version of a contract has types and classes of its own, while Cadence knows a stored value's type only by name.
// So when the code changes, what is stored moves on to the types that now have those names. That is a change of state
// like any other, and a rollback undoes it.

import { mapDeclaredTypes } from "../../frontend/types/constructors.ts";
import type { CompositeType, NominalType, Type } from "../../frontend/types/model.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { change } from "../core/journal.ts";
import { unmetered } from "../core/meter.ts";
import type { DestructionEvent } from "../linking/composition.ts";
import { definitionOf } from "../linking/unit.ts";
import { CapabilityValue } from "../values/base/capability-value.ts";
import { fitTo } from "../values/base/forms.ts";
import { requireContractChecks } from "../values/base/unloadable.ts";
import { type Field, isType, Some, typeOf, type Value } from "../values/base/value.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { DictionaryValue, type Entry } from "../values/collections/dictionary.ts";
import { Composite } from "../values/composites/composite.ts";
import { EnumValue, enumCase } from "../values/composites/enum.ts";
import { isSet, readField, writeField } from "../values/composites/fields.ts";
import { isIrregular, makeIrregular } from "../values/composites/irregular.ts";
import { canStandAs } from "../values/operations/casts.ts";
import { Container } from "../values/ownership/container.ts";
import type { AccountState } from "./account-state.ts";

/** Gives the type that has a type's name now, if any does. */
export type Successor = (type: NominalType) => NominalType | undefined;

/** Gives the types in storage that have no successor. The network does no such work, so it costs nothing. */
export function migrate(accounts: readonly AccountState[], successor: Successor): ReadonlySet<NominalType> {
  const migration = new Migration(successor);
  for (const account of accounts) unmetered(() => migration.account(account));
  while (unmetered(() => migration.nextContainer()));
  return migration.withoutSuccessor;
}

class Migration {
  readonly withoutSuccessor = new Set<NominalType>();
  readonly #successor: Successor;
  readonly #types = new Map<Type, Type>();
  /** Values nest deeper than the stack allows. */
  readonly #pending: Container[] = [];

  constructor(successor: Successor) {
    this.#successor = successor;
  }

  account({ stored, contracts, controllers, inbox }: AccountState): void {
    for (const [path, value] of stored.entries()) {
      const next = this.#value(value);
      if (next !== value) stored.set(path, next);
    }
    for (const { instance } of contracts.values()) this.#value(instance);
    for (const [, controller] of controllers.entries()) {
      const borrowed = this.#type(controller.$borrowed);
      if (borrowed !== controller.$borrowed) change(controller).$borrowed = borrowed;
    }
    for (const [name, published] of inbox.entries()) {
      const capability = this.#capability(published.capability);
      if (capability !== published.capability) inbox.set(name, { ...published, capability });
    }
  }

  /** False once none is left. */
  nextContainer(): boolean {
    const next = this.#pending.pop();
    if (next instanceof ArrayValue) this.#array(next);
    else if (next instanceof DictionaryValue) this.#dictionary(next);
    else if (next instanceof Composite) this.#composite(next);
    return next !== undefined;
  }

  #type<Kind extends Type>(type: Kind): Kind {
    const next = this.#types.get(type) ?? mapDeclaredTypes(type, (declared) => this.#declared(declared));
    this.#types.set(type, next);
    return isSameKind(next, type) ? next : type;
  }

  #declared<Kind extends NominalType>(type: Kind): Kind {
    const next = this.#successor(type);
    if (next && isSameKind(next, type)) return next;
    this.withoutSuccessor.add(type);
    return type;
  }

  /** A container changes in place, since references may point at it. */
  #value(value: Value): Value {
    if (typeof value !== "object" || value === null) return value;
    if (isType(value)) return this.#type(value);
    if (value instanceof CapabilityValue) return this.#capability(value);
    if (value instanceof Some) {
      const content = this.#value(value.value);
      return content === value.value ? value : new Some(content);
    }
    if (value instanceof EnumValue) {
      const type = this.#type(value.$type);
      return type === value.$type ? value : new EnumValue(type, value.$case && enumCase(type, value.rawValue));
    }
    if (value instanceof Container) this.#pending.push(value);
    return value;
  }

  #capability(capability: CapabilityValue): CapabilityValue {
    const borrowed = this.#type(capability.$borrowed);
    return borrowed === capability.$borrowed ? capability : capability.$retyped(borrowed);
  }

  #array(array: ArrayValue): void {
    if (array.form.kind === "number") return;
    const [type, items] = [this.#type(array.$type), array.items.map((item) => this.#value(item))];
    const isSame = type === array.$type && items.every((item, index) => item === array.items[index]);
    if (!isSame) array.refill(type, this.#type(array.form), items);
  }

  #dictionary(dictionary: DictionaryValue): void {
    const [type, before] = [this.#type(dictionary.$type), dictionary.entries()];
    const entries = before.map(([key, value]): Entry => [this.#value(key), this.#value(value)]);
    const isKept = ([key, value]: Entry, index: number) => key === before[index]?.[0] && value === before[index]?.[1];
    if (type !== dictionary.$type || !entries.every(isKept))
      dictionary.refill(type, this.#type(dictionary.form), entries);
  }

  #composite(composite: Composite): void {
    const earlier = composite.$type;
    // The host's own values have no class of a module, and nothing to migrate.
    if (!definitionOf(earlier).class) return;
    const type = this.#type(earlier);
    const isDeclared = type !== earlier || this.#successor(type) === type;
    const former: Field[] = [];
    for (const [name, tagged] of composite.$fields()) {
      if (name === "uuid" && earlier.keyword === "resource") continue;
      if (isDeclared && this.#keepField(composite, type, name, tagged)) continue;
      Reflect.deleteProperty(change(composite), propertyName(name));
      former.push([name, this.#value(tagged)]);
    }
    for (const attachment of composite.$attachments ?? []) this.#value(attachment);
    if (former.length > 0 || composite.$formerFields) change(composite).$formerFields = former;
    if (type === earlier && isDeclared) return;

    // A value that has once been without its type may have lost members that others still expect of it.
    const wasIrregular = isIrregular(composite);
    Object.setPrototypeOf(change(composite), isDeclared ? prototypeOf(type) : prototypeWithoutCode(type));
    const isComplete = [...type.members.keys()].every((name) => isSet(composite, propertyName(name)));
    if (wasIrregular || !isDeclared || !isComplete || former.length > 0) makeIrregular(composite);
  }

  /** Tells whether the field's value has a place in the composite's new type. */
  #keepField(composite: Composite, type: CompositeType, name: string, tagged: Value): boolean {
    const declared = type.members.get(name)?.type;
    if (!declared) return false;
    const earlier = isSet(composite, propertyName(name)) ? composite.$type.members.get(name)?.type : undefined;
    if (earlier && this.#type(earlier) === declared) {
      const value = readField(composite, name);
      const next = this.#value(value);
      if (next !== value) writeField(composite, name, next);
      return true;
    }
    if (!canStandAs(this.#type(typeOf(tagged)), declared)) return false;
    writeField(composite, name, this.#value(fitTo(tagged, declared)));
    return true;
  }
}

function isSameKind<Kind extends Type>(next: Type, type: Kind): next is Kind {
  if (next.kind !== "composite" || type.kind !== "composite") return next.kind === type.kind;
  return next.keyword === type.keyword && next.isInterface === type.isInterface;
}

function prototypeOf(type: CompositeType): object {
  return definitionOf(type).class?.prototype;
}

const withoutCode = new WeakMap<CompositeType, object>();

/** For the values of a type that is no longer declared. They are destroyed without events, unless their contract is broken. */
function prototypeWithoutCode(type: CompositeType): object {
  const events = (): DestructionEvent[] => {
    requireContractChecks(type);
    return [];
  };
  const base: object = Object.getPrototypeOf(prototypeOf(type));
  const prototype =
    withoutCode.get(type) ?? Object.create(base, { $type: { value: type }, $destructionEvents: { get: events } });
  withoutCode.set(type, prototype);
  return prototype;
}
