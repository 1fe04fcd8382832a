// Some declarations must keep one name: an interface's member and its implementations, and likewise their labels. Two
// interfaces' members must too, if one type conforms to both.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { allConformances } from "../../../frontend/types/conformances.ts";
import type { CompositeType, Member } from "../../../frontend/types/model.ts";
import { type Definition, definitionOf, parametersOf } from "./definitions.ts";

export interface Family {
  /** By their IDs. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** The types that declare or inherit the member. None for a label. */
  readonly types: readonly CompositeType[];
  /** A requirement that the language itself declares, if the family has one. */
  readonly builtIn: Member | undefined;
}

/** `programs` must hold each type that conforms to an interface, and `definition` must be known to the first. */
export function familyOf(definition: Definition, programs: readonly CheckedProgram[]): Family {
  const alone = { definitions: new Map([[definition.id, definition]]), types: [], builtIn: undefined };
  const [program] = programs;
  if (definition.isLocal || !definition.parent || !program) return alone;
  if (definition.kind === "declaration") return familyOfMember(definition, programs);
  if (definition.kind !== "parameter" && definition.kind !== "label") return alone;
  const index = parametersOf(definition.parent).indexOf(definition.node);
  const { definitions, builtIn } = familyOfMember(definition.parent, programs);
  const labels = [...definitions.values()].flatMap((each) => {
    const parameter = parametersOf(each)[index];
    const label = parameter && definitionOf(program, parameter.label ?? parameter.name);
    return label?.name.text === definition.name.text ? [[label.id, label] as const] : [];
  });
  return { definitions: new Map([...alone.definitions, ...labels]), types: [], builtIn };
}

/** Whether a text could declare a type that conforms to an interface. Such a file can tie two members together. */
export function mayConform(text: string): boolean {
  return /\b(?:struct|resource|contract)\b[^{\n]*\s*:/.test(text);
}

/** A type's own member of this name, and those of its interfaces. */
export function membersNamed(type: CompositeType, name: string): Member[] {
  return [type, ...allConformances(type)].flatMap(({ members }) => members.get(name) ?? []);
}

function familyOfMember(definition: Definition, programs: readonly CheckedProgram[]): Family {
  const unjoined = new Set(programs.flatMap((program) => groupsIn(program, definition.name.text)));
  const definitions = new Map([[definition.id, definition]]);
  const types: CompositeType[] = [];
  let builtIn: Member | undefined;
  for (const id of definitions.keys()) {
    for (const group of unjoined) {
      if (!group.definitions.some((each) => each.id === id)) continue;
      unjoined.delete(group);
      for (const each of group.definitions) definitions.set(each.id, each);
      types.push(group.type);
      builtIn ??= group.builtIn;
    }
  }
  return { definitions, types, builtIn };
}

function groupsIn(program: CheckedProgram, name: string) {
  return [...program.facts.declaredTypes.values()].flatMap((type) => {
    if (type.kind !== "composite") return [];
    const members = membersNamed(type, name);
    const definitions = members.flatMap((member) => definitionOf(program, member) ?? []);
    const builtIn = members.find((member) => !definitionOf(program, member));
    return members.length > 0 ? { type, definitions, builtIn } : [];
  });
}
