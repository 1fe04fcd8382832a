import { capabilityOf } from "../../../frontend/types/constructors.ts";
import type { CapabilityType, ReferenceType, Type } from "../../../frontend/types/model.ts";
import { addressType, numberTypes } from "../../../frontend/types/primitives.ts";
import { withEntitlementsOf } from "./entitlements.ts";
import { box } from "./forms.ts";
import { CadenceObject, type Field } from "./value.ts";

/** A capability as a value that is stored, converted and logged. Borrowing it needs an account: see `Capability`. */
export abstract class CapabilityValue extends CadenceObject {
  readonly address: string;
  readonly id: number;
  readonly $borrowed: ReferenceType;

  constructor(address: string, id: number, borrowed: ReferenceType) {
    super();
    this.address = address;
    this.id = id;
    this.$borrowed = borrowed;
  }

  get $type(): CapabilityType {
    return capabilityOf(this.$borrowed);
  }

  /** The capability of the same controller, with another type to borrow. */
  abstract $retyped(borrowed: ReferenceType): CapabilityValue;

  override $fields(): Field[] {
    return Object.entries({ address: box(this.address, addressType), id: box(this.id, numberTypes.UInt64) });
  }

  override $as(view: Type): CapabilityValue {
    if (view.kind !== "capability" || !view.borrowed) return this;
    const borrowed = withEntitlementsOf(this.$borrowed, view.borrowed);
    return borrowed === this.$borrowed || borrowed.kind !== "reference" ? this : this.$retyped(borrowed);
  }
}
