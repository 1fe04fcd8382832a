// A type whose interface or base could not be found may have any member and any supertype:
//
//     import "Missing"
//     resource Thing: Missing.Named { fun greet(): String { return self.name() } }
//
// The import is the mistake, and `self.name` is not another.

import { allConformances, interfacesOf } from "../../types/conformances.ts";
import { componentsOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import type { Context } from "./context.ts";

/** Whether the type is, inherits from or is built of one that is known only in part. */
export function isIncomplete(context: Context, type: Type): boolean {
  const { incompleteTypes } = context;
  if (incompleteTypes.size === 0) return false;
  if (type.kind === "composite") return [type, ...allConformances(type)].some((each) => incompleteTypes.has(each));
  if (type.kind === "intersection") return interfacesOf(type).some((each) => incompleteTypes.has(each));
  return componentsOf(type).some((part) => isIncomplete(context, part));
}
