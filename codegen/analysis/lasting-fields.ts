// Built-in structs are never copied, and most of their fields are worked out at each read. Two hold an array that
// lasts, so that a change to it shows in every variable that holds the struct:
//
//     let same = contract
//     same.code[0] = 1         same.$code.set(0, 1, $UInt8);
//     contract.code[0]         // 1

import { blockType, deployedContractType } from "../../frontend/types/built-in-types.ts";
import type { Member } from "../../frontend/types/model.ts";
import type { RuntimeMember } from "../linking/runtime.ts";

/** The property that gives the array itself, where the field's own name gives a copy. */
export function lastingProperty({ container, name }: Member): RuntimeMember | undefined {
  if (container === deployedContractType && name === "code") return "$code";
  return container === blockType && name === "id" ? "$id" : undefined;
}
