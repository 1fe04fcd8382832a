import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { allConformances } from "../../frontend/types/conformances.ts";
import type { CompositeType, NominalType } from "../../frontend/types/model.ts";

type NamedMember = Extract<Syntax.CompositeDeclaration["members"][number], { name: unknown }>;

/** What the source says of a type beyond its structure, in some programs and all that they import. */
export class Documentation {
  readonly #own: ReadonlySet<NominalType>;
  readonly #nodes = new Map<NominalType, Syntax.CompositeDeclaration>();
  readonly #members = new Map<NominalType, ReadonlyMap<string, NamedMember>>();

  constructor(programs: readonly CheckedProgram[]) {
    this.#own = new Set(programs.flatMap(({ facts }) => [...facts.declaredTypes.values()]));
    const reached = new Set(programs);
    for (const { facts, imports } of reached) {
      for (const [node, type] of facts.declaredTypes) if (node.kind === "Composite") this.#nodes.set(type, node);
      for (const imported of imports) reached.add(imported.program);
    }
  }

  isOwn(type: CompositeType): boolean {
    return this.#own.has(type);
  }

  ofType(type: CompositeType): string | undefined {
    return this.#nodes.get(type)?.documentation;
  }

  /** A member without a comment has that of the interface's member that it implements. */
  ofMember(type: CompositeType, name: string): string | undefined {
    return this.#declarationOf(type, name, ({ documentation }) => Boolean(documentation))?.documentation;
  }

  parameterNames(type: CompositeType, name: string): string[] {
    const node = this.#declarationOf(type, name, ({ kind }) => kind === "Function");
    return node?.kind === "Function" ? node.parameters.map((parameter) => parameter.name.text) : [];
  }

  #declarationOf(type: CompositeType, name: string, fits: (node: NamedMember) => boolean): NamedMember | undefined {
    for (const each of [type, ...allConformances(type)]) {
      const node = this.#membersOf(each).get(name);
      if (node && fits(node)) return node;
    }
    return undefined;
  }

  #membersOf(type: NominalType): ReadonlyMap<string, NamedMember> {
    let members = this.#members.get(type);
    if (!members) {
      const nodes = this.#nodes.get(type)?.members.filter((node) => "name" in node) ?? [];
      members = new Map(nodes.map((node) => [node.name.text, node]));
      this.#members.set(type, members);
    }
    return members;
  }
}
