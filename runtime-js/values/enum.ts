import type { CompositeType } from "../../frontend/types/model.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import { tag } from "./forms.ts";
import { CadenceObject, type Field } from "./value.ts";

/** Interned, so `===` compares cases. */
export class EnumCase extends CadenceObject {
  readonly $type: CompositeType;
  readonly rawValue: CadenceNumber;

  constructor(type: CompositeType, rawValue: CadenceNumber) {
    super();
    this.$type = type;
    this.rawValue = rawValue;
  }

  override $fields(): Field[] {
    return [["rawValue", tag(this.rawValue, this.$type.rawType ?? numberTypes.Int)]];
  }
}

const interned = new WeakMap<CompositeType, Map<CadenceNumber, EnumCase>>();

/** An argument from outside may have a raw value that no case has. */
export function enumCase(type: CompositeType, rawValue: CadenceNumber): EnumCase {
  const cases = interned.get(type) ?? new Map<CadenceNumber, EnumCase>();
  interned.set(type, cases);
  const value = cases.get(rawValue) ?? new EnumCase(type, rawValue);
  cases.set(rawValue, value);
  return value;
}

/** `Enum(rawValue: …)`. Declared enums count from 0, built-in ones from 1. */
export function findEnumCase(type: CompositeType, rawValue: CadenceNumber): EnumCase | null {
  const first = type.location ? 0 : 1;
  return rawValue >= first && rawValue < first + type.cases.length ? enumCase(type, rawValue) : null;
}
