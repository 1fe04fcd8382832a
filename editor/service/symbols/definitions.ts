// The places where names are declared. They come from the syntax alone, so a contract that is checked at two addresses
// has two sets of types, but one set of definitions.

import type { Binding, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { SourceFile } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import type { Member, Type } from "../../../frontend/types/model.ts";

export type NamedDeclaration = Extract<Syntax.Declaration, Syntax.NamedDeclaration>;

type Declared =
  | { readonly kind: "declaration"; readonly node: NamedDeclaration }
  /** A parameter without a written label is its own label, and has no second definition. */
  | { readonly kind: "parameter" | "label"; readonly node: Syntax.Parameter }
  | { readonly kind: "loop variable" | "alias" };

export type Definition = Declared & {
  /** The same for each parse of one text. */
  readonly id: string;
  readonly file: SourceFile;
  readonly name: Syntax.Name;
  /** The nearest named declaration around it. */
  readonly parent: Definition | undefined;
  /** Whether only the code around it can name it. */
  readonly isLocal: boolean;
};

const lists = new WeakMap<Syntax.Program, Definition[]>();
/** By a `Name` that declares, by a declared type, and by a `Member`. */
const definitions = new WeakMap<object, Definition>();
const programsWithKnownTypes = new WeakSet<CheckedProgram>();

/** In the order of the text, but that a declaration comes before its parameters. */
export function definitionsIn({ syntax, file }: Pick<CheckedProgram, "syntax" | "file">): readonly Definition[] {
  const list = lists.get(syntax) ?? collectDefinitions(syntax, file);
  lists.set(syntax, list);
  return list;
}

/** Of something that `program` declares or imports. Absent for what the language declares. */
export function definitionOf(
  program: CheckedProgram,
  subject: Syntax.Name | Binding | Member | Type,
): Definition | undefined {
  learnTypes(program);
  const key = "declaration" in subject ? subject.declaration : subject;
  return key && definitions.get(key);
}

/** Those of a function, an initializer, or the composite or the event that is constructed with them. */
export function parametersOf(definition: Definition): readonly Syntax.Parameter[] {
  if (definition.kind !== "declaration") return [];
  const { node } = definition;
  const callable = node.kind === "Composite" ? initializerOf(node) : node;
  return callable && "parameters" in callable ? callable.parameters : [];
}

export function initializerOf({ members }: Syntax.CompositeDeclaration): Syntax.SpecialFunctionDeclaration | undefined {
  return members.filter((member) => member.kind === "SpecialFunction").find(({ name }) => name.text === "init");
}

function collectDefinitions(syntax: Syntax.Program, file: SourceFile): Definition[] {
  const list: Definition[] = [];
  const visit = (node: Node, outer: Definition | undefined, isInCode: boolean): void => {
    const add = (name: Syntax.Name, declared: Declared, parent: Definition | undefined, isLocal: boolean) => {
      const definition = { ...declared, id: `${name.start} ${file.path}`, file, name, parent, isLocal };
      definitions.set(name, definition);
      list.push(definition);
      return definition;
    };
    const own = isNamedDeclaration(node) ? add(node.name, { kind: "declaration", node }, outer, isInCode) : undefined;
    for (const parameter of "parameters" in node ? node.parameters : []) {
      const { label, name } = parameter;
      const isCalledHere = own?.isLocal ?? true;
      if (label && label.text !== "_") add(label, { kind: "label", node: parameter }, own, isCalledHere);
      // An event's parameters are its fields.
      const isField =
        outer?.kind === "declaration" && outer.node.kind === "Composite" && outer.node.keyword === "event";
      add(name, { kind: "parameter", node: parameter }, own, !isField && (isCalledHere || label !== undefined));
    }
    if (node.kind === "For") {
      for (const name of [node.index, node.element]) if (name) add(name, { kind: "loop variable" }, outer, true);
    } else if (node.kind === "Import") {
      for (const { alias } of node.names) if (alias) add(alias, { kind: "alias" }, undefined, true);
    }
    forEachChild(node, (child) => visit(child, own ?? outer, isInCode || "parameters" in node));
  };
  visit(syntax, undefined, false);
  return list;
}

function isNamedDeclaration(node: Node): node is NamedDeclaration {
  return "name" in node && node.kind !== "Member" && node.kind !== "PathLiteral";
}

function learnTypes(program: CheckedProgram): void {
  if (programsWithKnownTypes.has(program)) return;
  programsWithKnownTypes.add(program);
  for (const imported of program.imports) learnTypes(imported.program);
  definitionsIn(program);
  const link = (subject: Type | Member | undefined, name: Syntax.Name): void => {
    const definition = definitions.get(name);
    if (subject && definition) definitions.set(subject, definition);
  };
  for (const [declaration, type] of program.facts.declaredTypes) {
    if ("name" in declaration) link(type, declaration.name);
    if (type.kind !== "composite") continue;
    for (const name of memberNamesOf(declaration)) {
      link(type.members.get(name.text) ?? type.statics.get(name.text), name);
    }
  }
}

/** The names that a composite, an event or a transaction declares as members. */
export function memberNamesOf(declaration: Syntax.Declaration): Syntax.Name[] {
  if (declaration.kind === "Transaction") return declaration.fields.map(({ name }) => name);
  if (declaration.kind !== "Composite") return [];
  if (declaration.keyword === "event") return initializerOf(declaration)?.parameters.map(({ name }) => name) ?? [];
  return declaration.members.flatMap((member) => ("name" in member ? member.name : []));
}
