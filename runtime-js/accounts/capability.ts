import { capabilityOf } from "../../frontend/types/constructors.ts";
import { permits } from "../../frontend/types/entitlements.ts";
import type { CapabilityType, ReferenceType, Type } from "../../frontend/types/model.ts";
import { addressType, numberTypes } from "../../frontend/types/primitives.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { withAuthorityOf } from "../values/base/entitlements.ts";
import { box } from "../values/base/forms.ts";
import { requireLoadable } from "../values/base/unloadable.ts";
import { CadenceObject, type Field } from "../values/base/value.ts";
import type { Reference } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import type { Controller } from "./controllers.ts";
import { hit, missCapability } from "./nil-hints.ts";

/** The ID of the capability that `capabilities.get` gives where it finds none. No controller has it. */
export const INVALID_ID = 0;

export class Capability extends CadenceObject {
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

  borrow(wanted: ReferenceType): Reference | null {
    const reference = this.$controllerFor(wanted)?.$borrow(wanted);
    return reference ? hit(reference) : missCapability(this, wanted);
  }

  /** Without a type argument it goes by its own type, which may be narrower than the static one. */
  $borrowAs(view: ReferenceType): Reference | null {
    return this.borrow(this.$borrowed)?.$as(view) ?? null;
  }

  check(wanted = this.$borrowed): boolean {
    return this.borrow(wanted) !== null;
  }

  /** Both the capability and its controller must allow the type. */
  $controllerFor(wanted: ReferenceType): Controller | undefined {
    requireLoadable(this.$borrowed);
    if (!allows(this.$borrowed, wanted)) return undefined;
    const controller = running().world.accountAt(this.address).controllers.get(this.id);
    if (!controller) return undefined;
    requireLoadable(controller.borrowType);
    return allows(controller.borrowType, wanted) ? controller : undefined;
  }

  override $fields(): Field[] {
    return Object.entries({ address: box(this.address, addressType), id: box(this.id, numberTypes.UInt64) });
  }

  override $as(view: Type): Capability {
    if (view.kind !== "capability" || !view.borrowed) return this;
    const borrowed = withAuthorityOf(this.$borrowed, view.borrowed);
    if (borrowed === this.$borrowed || borrowed.kind !== "reference") return this;
    return new Capability(this.address, this.id, borrowed);
  }
}

/** The wanted type may be wider or narrower than the granted one, but has no further entitlements. */
function allows(granted: ReferenceType, wanted: ReferenceType): boolean {
  if (granted === wanted) return true;
  if (wanted.kind !== "reference" || !permits(wanted.authorization, granted.authorization)) return false;
  return isSubtype(wanted.referenced, granted.referenced) || isSubtype(granted.referenced, wanted.referenced);
}
