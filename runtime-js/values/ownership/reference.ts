import { referenceTo } from "../../../frontend/types/constructors.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { ReferenceType, Type } from "../../../frontend/types/model.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import { fail } from "../../core/failure.ts";
import type { Table } from "../../core/table.ts";
import { withEntitlementsOf } from "../base/entitlements.ts";
import { fitTo, optional } from "../base/forms.ts";
import { loadable, unloadable } from "../base/unloadable.ts";
import { Box, CadenceObject, identical, innermost, Some, storedVoid, typeOf, type Value } from "../base/value.ts";
import { Container, clock, failStaleReference, hasMovedSince } from "./container.ts";
import { markAliased } from "./emptied-values.ts";
import { tracking } from "./tracking.ts";
import { requirePresent, requireReferable } from "./vacancy.ts";

/** A path of an account's storage. */
export interface StoragePlace {
  readonly stored: Pick<Table<string, Value>, "get" | "has">;
  readonly path: string;
}

/** Before any time on the clock, so that the first use checks. */
const UNCHECKED = -1;

/** Points at a value, or at whatever a storage path holds. It looks at its target anew only after the clock has moved. */
export class Reference extends CadenceObject {
  /** The type that it was taken or last transferred as. */
  readonly type: ReferenceType;
  readonly place: StoragePlace | undefined;
  private value: Value;
  private checkedAt: number;

  /** With a `place`, any `value` is what that holds now, and is known to fit the type. */
  constructor(value: Value, type: ReferenceType, place?: StoragePlace) {
    super();
    this.type = type;
    this.place = place;
    this.value = value;
    this.checkedAt = clock.now;
    if (!isMovedResource(value) || unloadable.types !== undefined) this.admit();
  }

  override get $isReference(): boolean {
    return true;
  }

  /** Tagged. The engine is sure to inline only a getter as short as this. */
  get target(): Value {
    if (!this.isChecked) this.check();
    return this.value;
  }

  private get isChecked(): boolean {
    return this.checkedAt === clock.now;
  }

  /** The target without any check, for a look that must not fail. */
  peek(): Value {
    return this.place ? this.place.stored.get(this.place.path) : this.value;
  }

  /** A cast may narrow a reference to what it really points at, except in storage, where that can change. */
  get $type(): Type {
    if (this.place) return this.type;
    return referenceTo(withEntitlementsOf(typeOf(this.target), this.type.referenced), this.type.authorization);
  }

  override $as(view: Type): Reference {
    const type = view.kind === "reference" ? view : withEntitlementsOf(this.type, view);
    return type === this.type || type.kind !== "reference" ? this : this.retyped(type);
  }

  retyped(type: ReferenceType): Reference {
    if (this.place) return new Reference(undefined, type, this.place);
    const result = new Reference(this.value, type);
    result.checkedAt = this.checkedAt;
    return result;
  }

  /** A storage reference fails only when used. */
  override $validate(): void {
    if (!this.isChecked && !this.place) this.check();
  }

  override $equals(other: CadenceObject): boolean {
    if (!(other instanceof Reference) || this.type !== other.type) return false;
    if (this.place || other.place) {
      return this.place?.stored === other.place?.stored && this.place?.path === other.place?.path;
    }
    if (this.isStale || other.isStale) return this.isStale && other.isStale;
    return this.target === other.target || (this.target instanceof Box && identical(this.target, other.target));
  }

  override $refersTo(target: Value): boolean {
    return !this.place && this.value === target;
  }

  get isStale(): boolean {
    return !this.place && this.value instanceof Container && hasMovedSince(this.value, this.checkedAt);
  }

  /** For the call of a function that was looked up through this earlier. */
  requireStored(): this {
    if (this.place && !this.place.stored.has(this.place.path)) failChanged();
    return this;
  }

  /** Only modules of version 1 use this name. */
  recalled(): this {
    return this.requireStored();
  }

  private admit(): void {
    if (this.place) {
      this.value = undefined;
      this.checkedAt = UNCHECKED;
    } else {
      requireReferable(this.value);
      markAliased(loadable(this.value));
    }
  }

  private check(): void {
    if (this.place) {
      const found = this.place.stored.get(this.place.path);
      // What was fit to be the target before still is.
      if (found instanceof Container && found === this.value) markAliased(found);
      else {
        const stored = storedTarget(found, this.place.path, this.type.referenced);
        this.value = withoutExtraEntitlements(markAliased(stored), this.type.referenced);
        if (this.value !== stored) return;
      }
    } else if (this.isStale) failStaleReference(this.value);
    this.checkedAt = clock.now;
  }
}

/** Most references point at one. It needs no mark, since it is never emptied, and has no entitlements to lose. */
function isMovedResource(value: Value): boolean {
  return value instanceof Container && value.$movedAt > 0;
}

/** A stored value with more entitlements than were borrowed is converted anew at each use, so changes to it are lost. */
function withoutExtraEntitlements(stored: Value, view: Type): Value {
  if (!(stored instanceof CadenceObject)) return stored;
  return withEntitlementsOf(stored.$type, view) === stored.$type ? stored : stored.$copy().$as(view);
}

function failChanged(): never {
  fail("referenced-value-changed", "the referenced value has been changed after taking the reference");
}

function storedTarget(value: Value, path: string, expected: Type): Value {
  if (value === undefined) fail("dereference", `dereference failed: no value is stored at ${path}`);
  const target = targetFor(value);
  if (!isSubtype(typeOf(target), expected)) {
    const types = `\`${describeType(expected)}\`, but ${path} holds \`${describeType(typeOf(target))}\``;
    fail("dereference", `dereference failed: expected ${types}`);
  }
  return target;
}

/** What a reference to this value points at. */
export function targetFor(value: Value): Value {
  if (value instanceof Reference)
    fail("nested-reference", "cannot create a reference to a reference", { reference: value });
  return value === storedVoid ? undefined : value;
}

/** `&value as type`. A reference to an optional is an optional reference. */
export function refer(value: Value, type: Type): Value {
  return build(value, type, false);
}

/** A field or an element, read through a reference. One that is a reference itself is limited to `type`. */
export function referToPart(value: Value, type: Type): Value {
  return build(value, type, true);
}

function build(value: Value, type: Type, isPart: boolean): Value {
  if (type.kind === "optional") {
    if (value === null) return null;
    return optional(build(value instanceof Some ? value.value : value, type.inner, isPart), type.inner);
  }
  if (type.kind !== "reference") return fitTo(value, type);
  if (value instanceof Container) return new Reference(value, type);
  const target = innermost(value);
  if (target === null)
    fail("non-optional-reference-to-nil", `cannot create a \`${describeType(type)}\` to nil`, { type });
  if (!(target instanceof Reference && isPart)) return new Reference(targetFor(target), type);
  if (!isSubtype(target.$type, type)) {
    const types = `\`${describeType(target.$type)}\` as \`${describeType(type)}\``;
    fail("invalid-member-reference", `cannot read a member of type ${types}`, { expected: type, actual: target.$type });
  }
  return target.retyped(type);
}

/** Notes a value, perhaps a reference, that goes into a field of a resource. */
export function trackReference(value: Value): Value {
  const content = innermost(value);
  if (content instanceof Reference && !content.place) tracking.run.hasReferencesInFields = true;
  return value;
}

/** Storage may come to hold another value. A function that is looked up now fits it only if its type is the same. */
export function withExactType(receiver: Reference): Reference {
  const { target } = receiver;
  const { place } = receiver;
  if (!place) return receiver;
  const type = typeOf(target);
  return type === receiver.type.referenced ? receiver : new Reference(target, referenceTo(type), place);
}

/** The implicit reference through which a call or a bound function keeps its receiver. */
export function referToReceiver(receiver: Value): Reference {
  requirePresent(receiver);
  return new Reference(receiver, referenceTo(typeOf(receiver)));
}
