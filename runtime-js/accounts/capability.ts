import { permits } from "../../frontend/types/entitlements.ts";
import type { ReferenceType } from "../../frontend/types/model.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import type { ControllerState } from "../state/controller-state.ts";
import { CapabilityValue } from "../values/base/capability-value.ts";
import { requireLoadable } from "../values/base/unloadable.ts";
import type { Reference } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import { hit, missCapability } from "./nil-hints.ts";

/** The ID of the capability that `capabilities.get` gives where it finds none. No controller has it. */
export const INVALID_ID = 0;

export class Capability extends CapabilityValue {
  $retyped(borrowed: ReferenceType): Capability {
    return new Capability(this.address, this.id, borrowed);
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
  $controllerFor(wanted: ReferenceType): ControllerState | undefined {
    requireLoadable(this.$borrowed);
    if (!allows(this.$borrowed, wanted)) return undefined;
    const controller = running().world.accountAt(this.address).controllers.get(this.id);
    if (!controller) return undefined;
    requireLoadable(controller.$borrowed);
    return allows(controller.$borrowed, wanted) ? controller : undefined;
  }
}

/** The wanted type may be wider or narrower than the granted one, but has no further entitlements. */
function allows(granted: ReferenceType, wanted: ReferenceType): boolean {
  if (granted === wanted) return true;
  if (wanted.kind !== "reference" || !permits(wanted.authorization, granted.authorization)) return false;
  return isSubtype(wanted.referenced, granted.referenced) || isSubtype(granted.referenced, wanted.referenced);
}
