import { builtInMember, builtInMemberNames } from "../../built-ins/index.ts";
import { allConformances, interfacesOf } from "../../types/conformances.ts";
import type { CompositeType, Member, Type } from "../../types/model.ts";
import { constructedBy } from "../../types/properties.ts";

export function withoutReference(type: Type): Type {
  return type.kind === "reference" ? withoutReference(type.referenced) : type;
}

/** The receiver may be a reference. */
export function findMember(receiver: Type, name: string): Member | undefined {
  return declaredMember(withoutReference(receiver), name) ?? builtInMember(receiver, name);
}

function declaredMember(type: Type, name: string): Member | undefined {
  switch (type.kind) {
    case "composite":
      return (
        type.members.get(name) ??
        (type.keyword === "contract" ? type.statics.get(name) : undefined) ??
        firstMember(allConformances(type), name)
      );
    case "intersection":
      return firstMember(interfacesOf(type), name);
    case "function": {
      const constructed = type.traits?.constructs;
      return constructed?.kind === "composite" ? constructed.statics.get(name) : undefined;
    }
    default:
      return undefined;
  }
}

function firstMember(interfaces: readonly CompositeType[], name: string): Member | undefined {
  for (const { members } of interfaces) {
    const member = members.get(name);
    if (member) return member;
  }
  return undefined;
}

export function memberNames(receiver: Type): string[] {
  const type = withoutReference(receiver);
  const own = type.kind === "composite" ? [type, ...allConformances(type)] : [];
  const declared = (type.kind === "intersection" ? interfacesOf(type) : own).flatMap(
    ({ members, statics, keyword }) => [...members.keys(), ...(keyword === "contract" ? statics.keys() : [])],
  );
  const constructed = constructedBy(type);
  const statics = constructed?.kind === "composite" ? constructed.statics.keys() : [];
  return [...declared, ...builtInMemberNames(receiver), ...statics];
}
