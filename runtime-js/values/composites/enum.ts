import type { CompositeType } from "../../../frontend/types/model.ts";
import { numberTypes } from "../../../frontend/types/primitives.ts";
import { fail } from "../../core/failure.ts";
import { change, journal } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import type { CadenceNumber } from "../../numbers/index.ts";
import { tag } from "../base/forms.ts";
import { CadenceObject, type Field, type Value } from "../base/value.ts";
import { Container } from "../ownership/container.ts";

const COPY_COST = 8;

/** Interned, so `===` compares cases. The cases of Cadence's own enums are their own values. */
export class EnumCase extends CadenceObject {
  readonly $type: CompositeType;
  readonly rawValue: CadenceNumber;

  constructor(type: CompositeType, rawValue: CadenceNumber) {
    super();
    this.$type = type;
    this.rawValue = rawValue;
  }

  /** An oddity of Cadence: the cases of its own enums, such as `HashAlgorithm`, equal nothing. */
  override $equals(): boolean {
    return false;
  }

  override $fields(): Field[] {
    return [["rawValue", tag(this.rawValue, this.$type.rawType ?? numberTypes.Int)]];
  }
}

/** A value of a declared enum. Cadence copies it as it does a struct, and a reference to it can tell. */
export class EnumValue extends Container {
  override readonly $epoch = journal.epoch;
  readonly $type: CompositeType;
  /** Absent once it has been emptied. */
  readonly $case: EnumCase | undefined;

  constructor(type: CompositeType, own: EnumCase | undefined) {
    super();
    this.$type = type;
    this.$case = own;
  }

  get rawValue(): CadenceNumber {
    if (this.$case) return this.$case.rawValue;
    return fail("use-before-initialization", "member `rawValue` is used before it has been initialized");
  }

  override $copy(): EnumValue {
    spend(COPY_COST);
    return new EnumValue(this.$type, this.$case);
  }

  override $equals(other: CadenceObject): boolean {
    return this.$type === other.$type && other instanceof EnumValue && this.$case === other.$case;
  }

  override $fields(): Field[] {
    return this.$case?.$fields() ?? [];
  }

  $parts(): readonly Value[] {
    return [];
  }

  $deepParts(): readonly Value[] {
    return [];
  }

  $empty(): void {
    change<EnumValue>(this).$case = undefined;
  }

  $destroy(): void {}
}

const interned = new WeakMap<CompositeType, Map<CadenceNumber, EnumCase>>();

export function enumCase(type: CompositeType, rawValue: CadenceNumber): EnumCase {
  const known = interned.get(type)?.get(rawValue);
  if (known) return known;
  const made = new EnumCase(type, rawValue);
  interned.set(type, (interned.get(type) ?? new Map<CadenceNumber, EnumCase>()).set(rawValue, made));
  return made;
}

export function valueOfCase(own: EnumCase): EnumCase | EnumValue {
  return own.$type.location ? new EnumValue(own.$type, own) : own;
}

export function enumValue(type: CompositeType, rawValue: CadenceNumber): EnumCase | EnumValue {
  return valueOfCase(enumCase(type, rawValue));
}

/** `Enum(rawValue: …)`. Declared enums count from 0, built-in ones from 1. */
export function findEnumValue(type: CompositeType, rawValue: CadenceNumber): EnumCase | EnumValue | null {
  const first = type.location ? 0 : 1;
  return rawValue >= first && rawValue < first + type.cases.length ? enumValue(type, rawValue) : null;
}
