// A sentence on each thing that the language or the test framework declares, since those have no doc comments.

import type { Binding } from "../../../frontend/checker/checked-program.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { Member, NumberType, Type } from "../../../frontend/types/model.ts";
import { constructedBy, isNumeric } from "../../../frontend/types/properties.ts";
import { builtInMembers } from "./built-in-members.ts";
import { builtInNames } from "./built-in-names.ts";

export function builtInDocumentation(subject: Binding | Member | Type): string | undefined {
  if ("access" in subject) {
    const lists = [builtInMembers[familyOf(subject.container)], builtInMembers.any];
    return lists.map((list) => list && own(list, subject.name)).find(Boolean);
  }
  const type = "declaration" in subject ? constructedBy(subject.type) : subject;
  if (type?.kind === "number") return describeNumbers(type);
  return own(builtInNames, "declaration" in subject ? subject.name : describeType(subject));
}

function own(table: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** The key in `builtInMembers`. A type's static members are listed with those of its values. */
function familyOf(container: Type): string {
  const type = constructedBy(container) ?? container;
  if (isNumeric(type)) return "number";
  if (type.kind === "composite") return type.qualifiedName.replace(/^(Storage|Account)(?=CapabilityController$)/, "");
  return type.kind === "simple" ? type.name : type.kind;
}

function describeNumbers({ family, isSigned, bits, scale }: NumberType): string {
  const sign = isSigned ? "A signed" : "An unsigned";
  if (family === "word") return `An unsigned integer of ${bits} bits that wraps around where it would overflow.`;
  if (bits === undefined) return `${sign} integer of any size.`;
  const noun = family === "fixed" ? `number with ${scale} decimal places, in` : "integer of";
  return `${sign} ${noun} ${bits} bits. Arithmetic that leaves its range fails.`;
}
