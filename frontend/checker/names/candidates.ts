// What could have stood in the place of a name that was not found. An editor completes from these.

import { builtInTypeNames, builtInValueNames } from "../../built-ins/index.ts";
import type { CompositeType, Type } from "../../types/model.ts";
import type { Candidate, MemberCandidate } from "../checked-program.ts";
import type { Context } from "../state/context.ts";
import { findMember, memberNames } from "./member-lookup.ts";

/** The innermost come first. */
export function valuesInScope({ values, programKind }: Context): Candidate[] {
  return [...new Set([...values.names().reverse(), ...builtInValueNames(programKind)])].flatMap((name) => {
    const binding = values.find(name)?.binding;
    return binding ? { kind: "value", name, binding } : [];
  });
}

export function typesInScope({ types }: Context): Candidate[] {
  return [...new Set([...types.names().reverse(), ...builtInTypeNames()])].flatMap((name) => {
    const type = types.find(name)?.type;
    return type ? { kind: "type", name, type } : [];
  });
}

export function typesNestedIn({ nested }: CompositeType): Candidate[] {
  return Array.from(nested, ([name, type]) => ({ kind: "type", name, type }));
}

/** Those of an optional include the members of its content. */
export function membersOf(receiver: Type): MemberCandidate[] {
  const own = [...new Set(memberNames(receiver))].flatMap((name) => {
    const member = findMember(receiver, name);
    return member ? { kind: "member" as const, name, member, receiver, needsChaining: false } : [];
  });
  if (receiver.kind !== "optional") return own;
  const ofContent = membersOf(receiver.inner).filter(({ name }) => !findMember(receiver, name));
  return [...ofContent.map((candidate) => ({ ...candidate, needsChaining: true })), ...own];
}
