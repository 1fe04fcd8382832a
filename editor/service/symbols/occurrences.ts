// Each name in a program with what it means, gathered from the checker's facts.

import type { Binding, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import type { Member, Type } from "../../../frontend/types/model.ts";
import { invalidType } from "../../../frontend/types/primitives.ts";
import { type Definition, definitionOf, definitionsIn, memberNamesOf, parametersOf } from "./definitions.ts";

export type Meaning =
  | { readonly kind: "binding"; readonly binding: Binding }
  /** `type` is what this use gives, which through a reference may differ from the member's own. */
  | { readonly kind: "member"; readonly member: Member; readonly type: Type }
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "label"; readonly type: Type };

export interface Occurrence extends Syntax.Name {
  readonly meaning: Meaning;
  /** Absent for what the language declares. */
  readonly definition: Definition | undefined;
  /** Where the name is one that an import of this file has given to the definition. */
  readonly alias: Definition | undefined;
}

type Add = (name: Syntax.Name, meaning: Meaning, definition: Definition | undefined, alias?: Definition) => void;

const known = new WeakMap<CheckedProgram, readonly Occurrence[]>();

/** In the order of the text. A name that the checker could not resolve has none. */
export function occurrencesIn(program: CheckedProgram): readonly Occurrence[] {
  const occurrences = known.get(program) ?? collectOccurrences(program);
  known.set(program, occurrences);
  return occurrences;
}

/** A cursor just after a name is on it too. */
export function occurrenceAt(program: CheckedProgram, offset: number): Occurrence | undefined {
  return occurrencesIn(program).findLast(({ start, end }) => start <= offset && offset <= end);
}

function collectOccurrences(program: CheckedProgram): Occurrence[] {
  const found = new Map<number, Occurrence>();
  const aliases = new Map(
    definitionsIn(program).flatMap((each) => (each.kind === "alias" ? [[each.name.text, each]] : [])),
  );
  const add: Add = ({ text, start, end }, meaning, definition, alias) => {
    const type = meaning.kind === "binding" ? meaning.binding.type : meaning.type;
    // The parser makes up a name for an event's initializer, and the checker a binding for an import that has failed.
    const isMadeUp =
      text === "" || program.file.text.slice(start, end) !== text || (!definition && type === invalidType);
    if (!isMadeUp && !found.has(start)) found.set(start, { text, start, end, meaning, definition, alias });
  };
  /** For a name that is looked up in the scope, where an alias of that name stands for something imported. */
  const addScoped: Add = (name, meaning, definition) => {
    const isImported = definition && definition.file !== program.file && !definition.parent;
    add(name, meaning, definition, isImported ? aliases.get(name.text) : undefined);
  };

  const { bindings, members, forEditors } = program.facts;
  addDeclarations(program, add);
  addImports(program, add);
  for (const [name, type] of forEditors?.typeNames ?? []) {
    addScoped(name, { kind: "type", type }, definitionOf(program, type));
  }
  for (const [name, binding] of bindings) addScoped(name, { kind: "binding", binding }, definitionOf(program, binding));
  for (const [{ name }, { member, resultType }] of members) {
    add(name, { kind: "member", member, type: resultType }, definitionOf(program, member));
  }
  addLabelsAndParameters(program, program.syntax, add);
  return [...found.values()].sort((left, right) => left.start - right.start);
}

function addDeclarations(program: CheckedProgram, add: Add): void {
  const { declaredTypes } = program.facts;
  for (const [declaration, type] of declaredTypes) {
    if ("name" in declaration) add(declaration.name, { kind: "type", type }, definitionOf(program, declaration.name));
  }
  for (const [declaration, type] of declaredTypes) {
    if (type.kind !== "composite") continue;
    for (const name of memberNamesOf(declaration)) {
      const member = type.members.get(name.text) ?? type.statics.get(name.text);
      if (member) add(name, { kind: "member", member, type: member.type }, definitionOf(program, name));
    }
  }
}

function addImports(program: CheckedProgram, add: Add): void {
  for (const { names, origin } of program.syntax.declarations.filter((node) => node.kind === "Import")) {
    const sources = program.imports.filter(({ request }) => request.origin.start === origin.start);
    const addImported = (written: Syntax.Name, declared: string, alias?: Definition): void => {
      for (const { values, types } of sources.map((each) => each.program)) {
        const [type, binding] = [types.get(declared), values.get(declared)];
        if (type) add(written, { kind: "type", type }, definitionOf(program, type), alias);
        else if (binding) add(written, { kind: "binding", binding }, definitionOf(program, binding), alias);
      }
    };
    for (const { name, alias } of names) {
      addImported(name, name.text);
      if (alias) addImported(alias, name.text, definitionOf(program, alias));
    }
    const quote = origin.kind === "string" ? 1 : 0;
    const isName = origin.kind !== "address" && /^\w+$/.test(origin.text);
    const written = { text: origin.text, start: origin.start + quote, end: origin.end - quote };
    // `flow.json` may know a contract by a second name.
    const { address, name = origin.text } = sources[0]?.program.location ?? {};
    if (isName) addImported(written, address ? name : origin.text);
  }
}

/** The parameters that are left are those of functions whose bodies were not checked. */
function addLabelsAndParameters(program: CheckedProgram, node: Node, add: Add): void {
  for (const { label, name, annotation } of "parameters" in node ? node.parameters : []) {
    const meaning = { kind: "label", type: program.facts.writtenTypes.get(annotation.type) ?? invalidType } as const;
    for (const each of label && label.text !== "_" ? [label, name] : [name]) {
      add(each, meaning, definitionOf(program, each));
    }
  }
  if (node.kind === "Invocation") addLabels(program, node, add);
  forEachChild(node, (child) => addLabelsAndParameters(program, child, add));
}

function addLabels(program: CheckedProgram, call: Syntax.Invocation, add: Add): void {
  const callee = calleeOf(program, call);
  if (callee?.type.kind !== "function") return;
  const definition = definitionOf(program, callee);
  const declared = definition && parametersOf(definition);
  const types = program.facts.calls.get(call)?.parameters ?? callee.type.parameters;
  for (const { label } of call.arguments) {
    const index = label && callee.labels ? callee.labels.indexOf(label.text) : -1;
    const [type, parameter] = [types[index], declared?.[index]];
    if (!label || !type) continue;
    add(label, { kind: "label", type }, parameter && definitionOf(program, parameter.label ?? parameter.name));
  }
}

export function calleeOf({ facts }: CheckedProgram, { callee }: Syntax.Invocation): Binding | Member | undefined {
  if (callee.kind === "Identifier") return facts.bindings.get(callee);
  return callee.kind === "Member" ? facts.members.get(callee)?.member : undefined;
}
