// Storage outlives code. A stored value whose type is no longer declared, or whose contract no longer checks, stays
// where it is and moves with what holds it, but fails in any use of its own:
//
//     account.contracts.remove(name: "Cards")
//     …
//     account.storage.load<@AnyResource>(from: /storage/card)    // type-loading

import type { Type } from "../../../frontend/types/model.ts";
import { current, running } from "../../world/execution.ts";
import { CadenceObject, innermost, type Value } from "./value.ts";

export function requireLoadable(type: Type): void {
  if (current.hasUnloadableTypes) running().world.linker.requireLoadable(type);
}

/** Passes on a value whose own type can be loaded. Its parts are not looked at. */
export function loadable<Given extends Value>(value: Given): Given {
  if (current.hasUnloadableTypes) requireLoadableContent(innermost(value));
  return value;
}

/** A reference was checked when it was made, and may be stale by now. */
function requireLoadableContent(content: Value): void {
  if (content instanceof CadenceObject && !content.$isReference) requireLoadable(content.$type);
}
