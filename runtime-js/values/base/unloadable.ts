// Storage outlives code. A stored value whose type is no longer declared, or whose contract no longer checks, stays
// where it is, but fails in any use of its own. A struct or a resource still goes along with what holds it;
// an attachment or a collection does not.
//
//     account.contracts.remove(name: "Cards")
//     …
//     account.storage.load<@AnyResource>(from: /storage/card)    // type-loading

import { mapDeclaredTypes } from "../../../frontend/types/constructors.ts";
import { typeId } from "../../../frontend/types/identifiers.ts";
import type { NominalType, Type } from "../../../frontend/types/model.ts";
import { type Failure, fail, failAgain } from "../../core/failure.ts";
import { spend } from "../../core/meter.ts";
import { CadenceObject, copy, innermost, type Value } from "./value.ts";

/** Each with the reason why its contract no longer checks, if that is the cause. */
export type UnloadableTypes = ReadonlyMap<NominalType, Failure | undefined>;

/** Those in the storage of the running chain. Absent where there are none, as on nearly every chain. */
export const unloadable: { types: UnloadableTypes | undefined } = { types: undefined };

export function requireLoadable(type: Type): void {
  const { types } = unloadable;
  if (types === undefined) return;
  spend(typeId(type).length);
  mapDeclaredTypes(type, (declared) => {
    if (!types.has(declared)) return declared;
    requireContractChecks(declared);
    return fail("type-loading", `failed to load type: ${declared.id}`);
  });
}

/** Passes for a type that is merely gone. */
export function requireContractChecks(type: NominalType): void {
  const reason = unloadable.types?.get(type);
  if (reason) failAgain(reason);
}

/** Passes on a value whose own type can be loaded. Its parts are not looked at. */
export function loadable<Given extends Value>(value: Given): Given {
  if (unloadable.types !== undefined) requireLoadableContent(innermost(value));
  return value;
}

/** Stands in for a copy that no program needs, except that making it fails at a part whose type cannot be loaded. */
export function borrow(value: Value): Value {
  return unloadable.types ? copy(value) : value;
}

/** A reference was checked when it was made, and may be stale by now. */
function requireLoadableContent(content: Value): void {
  if (content instanceof CadenceObject && !content.$isReference) requireLoadable(content.$type);
}
