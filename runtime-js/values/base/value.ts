import { optionalOf } from "../../../frontend/types/constructors.ts";
import { type Type, TypeBase } from "../../../frontend/types/model.ts";
import {
  boolType,
  metaType,
  neverType,
  numberTypes,
  stringType,
  voidType,
} from "../../../frontend/types/primitives.ts";
import { isBare } from "../../../frontend/types/representation.ts";
import { spend } from "../../core/meter.ts";

/** Numbers, strings, characters, addresses (`0x` and 16 digits) and paths (`/storage/name`). */
export type Scalar = number | bigint | string;

/** `undefined` is `()`, `null` is nil, and a type is its own value. `frontend/types/representation.ts` has the rules. */
export type Value = undefined | null | boolean | Scalar | Type | CadenceObject;

/** A name and a tagged value. */
export type Field = readonly [name: string, value: Value];

/** Members of ours start with `$`, which no Cadence name can. The others are the object's Cadence members. */
export abstract class CadenceObject {
  abstract readonly $type: Type;

  get $isReference(): boolean {
    return false;
  }

  /** What a transfer of a struct gives. An object that never changes is its own copy. */
  $copy(): CadenceObject {
    return this;
  }

  /** The value as one of a supertype that is not optional, in that type's form. */
  $as(_type: Type): Value {
    return this;
  }

  /** Whether the other has the same type and the same content. */
  $equals(other: CadenceObject): boolean {
    if (this.$type !== other.$type) return false;
    const fields = other.$fields();
    return this.$fields().every(([, value], index) => identical(value, fields[index]?.[1]));
  }

  /** Fails for a reference to a resource that has moved, which may not even be named. */
  $validate(): void {}

  $refersTo(_target: Value): boolean {
    return false;
  }

  /** What `log` and JSON-Cadence show of a composite. */
  $fields(): Field[] {
    return [];
  }

  /** What `log` shows after the type's name, for the few built-in types where that is not their fields. */
  $logged(): string | undefined {
    return undefined;
  }
}

const WRAPPER_COST = 12;

/** A scalar whose static type does not say what it is. */
export class Box extends CadenceObject {
  readonly $type: Type;
  readonly value: Scalar;

  constructor(value: Scalar, type: Type) {
    super();
    spend(WRAPPER_COST);
    this.$type = type;
    this.value = value;
  }

  override $as(type: Type): Value {
    return isBare(type) ? this.value : this;
  }

  override $equals(other: CadenceObject): boolean {
    return this.$type === other.$type && other instanceof Box && this.value === other.value;
  }
}

/** A tagged optional that is not nil. Its content is tagged. */
export class Some extends CadenceObject {
  readonly value: Value;

  constructor(value: Value) {
    super();
    spend(WRAPPER_COST);
    this.value = value;
  }

  get $type(): Type {
    return optionalOf(typeOf(this.value));
  }

  override $copy(): Some {
    return this.value instanceof CadenceObject ? new Some(this.value.$copy()) : this;
  }

  override $as(type: Type): Value {
    return this.value instanceof CadenceObject ? new Some(this.value.$as(type)) : this;
  }

  override $equals(other: CadenceObject): boolean {
    return other instanceof Some && identical(this.value, other.value);
  }

  override $validate(): void {
    valid(this.value);
  }
}

class StoredVoid extends CadenceObject {
  readonly $type = voidType;

  override $as(): Value {
    return undefined;
  }
}

/** Stands for `()` in storage, where `undefined` means that a path is free. */
export const storedVoid: CadenceObject = new StoredVoid();

export function isType(value: Value): value is Type {
  return value instanceof TypeBase;
}

/** The run-time type of a tagged value. */
export function typeOf(value: Value): Type {
  if (typeof value === "object") {
    if (value === null) return optionalOf(neverType);
    return value instanceof CadenceObject ? value.$type : metaType;
  }
  if (typeof value === "string") return stringType;
  if (typeof value === "boolean") return boolType;
  return value === undefined ? voidType : numberTypes.Int;
}

export function copy(value: Value): Value {
  return value instanceof CadenceObject ? value.$copy() : value;
}

/** Checks a value that is, or may be, a reference. */
export function valid(value: Value): Value {
  if (value instanceof CadenceObject) value.$validate();
  return value;
}

/** Looks through every level of a tagged optional. */
export function innermost(value: Value): Value {
  let inner = value;
  while (inner instanceof Some) inner = inner.value;
  return inner;
}

/** `==` on tagged values. It looks through optionals, but only at the top. */
export function equal(left: Value, right: Value): boolean {
  return identical(innermost(left), innermost(right));
}

/** Whether two tagged values have the same type and the same content. */
export function identical(left: Value, right: Value): boolean {
  if (!(left instanceof CadenceObject && right instanceof CadenceObject)) return left === right;
  spend(1);
  return left.$equals(right);
}
