import type { Binding, CheckedProgram, Facts } from "../../frontend/checker/checked-program.ts";
import type { Span } from "../../frontend/source-file.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import type { CompositeType, Member, Type } from "../../frontend/types/model.ts";
import { constructedBy, isInvalid } from "../../frontend/types/properties.ts";
import { Tokens } from "./tokens.ts";

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { readonly kind: Kind }>;
type FunctionNode = NodeOf<"Function" | "SpecialFunction" | "FunctionExpression">;

/** What `name` or `value.name` stands for. */
export type Named = Binding | Member;

export function isKind<Kind extends Node["kind"]>(node: Node | undefined, ...kinds: Kind[]): node is NodeOf<Kind> {
  return kinds.some((kind) => node?.kind === kind);
}

/** The node and all that lie below it, each before its children. */
export function nodesWithin(root: Node): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

export function liesWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

const indexes = new WeakMap<CheckedProgram, IndexedProgram>();

/** A checked program with the tables that one walk gives. Where the checker left no fact, an answer is `undefined`. */
export class IndexedProgram {
  readonly checked: CheckedProgram;
  readonly facts: Facts;
  readonly #byKind = new Map<Node["kind"], Node[]>();
  readonly #parents = new Map<Node, Node>();
  readonly #uses = new Map<Named, Syntax.Expression[]>();
  readonly #declarations = new Map<Named, Node>();
  readonly #results = new Map<Node, Syntax.Expression[]>();
  readonly #constructions = new Map<Type, Syntax.Expression[]>();
  #tokens: Tokens | undefined;

  /** An imported program is walked once, however many others ask about it. */
  static of(checked: CheckedProgram): IndexedProgram {
    const index = indexes.get(checked) ?? new IndexedProgram(checked);
    indexes.set(checked, index);
    return index;
  }

  protected constructor(checked: CheckedProgram) {
    this.checked = checked;
    this.facts = checked.facts;
    let parent: Node = checked.syntax;
    const visit = (node: Node): void => {
      const outer = parent;
      this.#record(node, outer);
      parent = node;
      forEachChild(node, visit);
      parent = outer;
    };
    forEachChild(parent, visit);
  }

  #record(node: Node, parent: Node): void {
    this.#parents.set(node, parent);
    addTo(this.#byKind, node.kind, node);
    if (node.kind === "Identifier" || node.kind === "Member") {
      const named = this.named(node);
      if (named) addTo(this.#uses, named, node);
      const constructed = constructedBy(named?.type);
      if (constructed && parent.kind === "Invocation") addTo(this.#constructions, constructed, node);
      return;
    }
    if (node.kind === "Return" && node.value) {
      addTo(
        this.#results,
        this.enclosing(node, "Function", "SpecialFunction", "FunctionExpression") ?? parent,
        node.value,
      );
    }
    const declared = this.declaredBy(node) ?? (node.kind === "For" && this.facts.bindings.get(node.element));
    if (declared) this.#declarations.set(declared, node);
    if (!("parameters" in node)) return;
    for (const { name } of node.parameters) {
      const parameter = this.facts.bindings.get(name);
      if (parameter) this.#declarations.set(parameter, node);
    }
  }

  get tokens(): Tokens {
    this.#tokens ??= new Tokens(this.checked.file.text);
    return this.#tokens;
  }

  textOf({ start, end }: Span): string {
    return this.checked.file.text.slice(start, end);
  }

  /** Kind by kind, each in the order of the walk. */
  all<Kind extends Node["kind"]>(...kinds: Kind[]): NodeOf<Kind>[] {
    const nodes: NodeOf<Kind>[] = [];
    for (const kind of kinds)
      for (const node of this.#byKind.get(kind) ?? []) if (hasKind(node, kind)) nodes.push(node);
    return nodes;
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** From the parent outwards. */
  ancestorsOf(node: Node): Node[] {
    const ancestors = [];
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer)) ancestors.push(outer);
    return ancestors;
  }

  /** The nearest node of one of these kinds around this one. */
  enclosing<Kind extends Node["kind"]>(node: Node, ...kinds: Kind[]): NodeOf<Kind> | undefined {
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer))
      if (isKind(outer, ...kinds)) return outer;
    return undefined;
  }

  /** The call whose callee this is. */
  callOf(callee: Node): Syntax.Invocation | undefined {
    const parent = this.parentOf(callee);
    return parent?.kind === "Invocation" && parent.callee === callee ? parent : undefined;
  }

  typeOf(node: Syntax.Expression): Type | undefined {
    return valid(this.facts.expressionTypes.get(node));
  }

  writtenType(annotation: Syntax.TypeAnnotation | undefined): Type | undefined {
    return annotation && valid(this.facts.writtenTypes.get(annotation.type));
  }

  named(node: Node): Named | undefined {
    if (node.kind === "Identifier") return this.facts.bindings.get(node);
    return node.kind === "Member" ? this.facts.members.get(node)?.member : undefined;
  }

  /** The variable, field or function that a node declares. */
  declaredBy(node: Node): Named | undefined {
    if (node.kind !== "Variable" && node.kind !== "Field" && node.kind !== "Function") return undefined;
    return this.facts.bindings.get(node.name) ?? this.containerOf(node)?.members.get(node.name.text);
  }

  /** The composite, interface or transaction of which the node is a direct member. */
  containerOf(node: Node): CompositeType | undefined {
    const parent = this.parentOf(node);
    const type = isKind(parent, "Composite", "Transaction") ? this.facts.declaredTypes.get(parent) : undefined;
    return type?.kind === "composite" ? type : undefined;
  }

  /** Each expression in this program that names it, the targets of assignments too. */
  usesOf(named: Named | undefined): readonly Syntax.Expression[] {
    return (named && this.#uses.get(named)) ?? [];
  }

  /** The callee of each call that makes a value of the type. */
  constructionsOf(type: CompositeType): readonly Syntax.Expression[] {
    return this.#constructions.get(type) ?? [];
  }

  /** The values that a function's own `return` statements give. */
  resultsOf(node: FunctionNode): readonly Syntax.Expression[] {
    return this.#results.get(node) ?? [];
  }

  /** If it is in this program. For a parameter it is the function, and for a loop's element the loop. */
  declarationOf(named: Named | undefined): Node | undefined {
    return named && this.#declarations.get(named);
  }

  /** The program that declares it: this one, or one that it imports, directly or not. */
  homeOf(named: Named): IndexedProgram | undefined {
    if (this.#declarations.has(named)) return this;
    const owner = "container" in named ? named.container : named;
    const location = "location" in owner ? owner.location : undefined;
    if (!location) return undefined;
    const reached = new Set([this.checked]);
    for (const program of reached) {
      if (program.location === location) return IndexedProgram.of(program);
      for (const imported of program.imports) reached.add(imported.program);
    }
    return undefined;
  }
}

function hasKind<Kind extends Node["kind"]>(node: Node, kind: Kind): node is NodeOf<Kind> {
  return node.kind === kind;
}

function valid(type: Type | undefined): Type | undefined {
  return type && !isInvalid(type) ? type : undefined;
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
