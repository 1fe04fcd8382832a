// An update compares types as they are written, since the old code may no longer check. Order counts, in
// intersections and entitlements too.

import type { CheckedProgram } from "../checker/checked-program.ts";
import type * as Syntax from "../syntax/tree.ts";

export type Version = Pick<CheckedProgram, "file" | "syntax" | "imports">;

export class WrittenTypes {
  readonly #contractName: string;
  readonly #previousOrigins: ReadonlyMap<string, string>;
  readonly #nextOrigins: ReadonlyMap<string, string>;

  constructor(contractName: string, previous: Version, next: Version) {
    this.#contractName = contractName;
    this.#previousOrigins = importOrigins(previous);
    this.#nextOrigins = importOrigins(next);
  }

  areSame(previous: Syntax.TypeNode, next: Syntax.TypeNode): boolean {
    if (previous.kind === "NominalType" && next.kind === "NominalType") return this.#areSameName(previous, next);
    const [before, after] = [outlineOf(previous), outlineOf(next)];
    return (
      previous.kind === next.kind &&
      before.form === after.form &&
      before.parts.length === after.parts.length &&
      before.parts.every((part, index) => {
        const counterpart = after.parts[index];
        return counterpart !== undefined && this.areSame(part, counterpart);
      })
    );
  }

  #areSameName(previous: Syntax.NominalTypeNode, next: Syntax.NominalTypeNode): boolean {
    const [before, after] = [spell(previous), spell(next)];
    // Inside `Token`, `Vault` may also be written `Token.Vault`.
    if (previous.nested.length === 0 && next.nested.length > 0) return after === `${this.#contractName}.${before}`;
    if (next.nested.length === 0 && previous.nested.length > 0) return before === `${this.#contractName}.${after}`;
    return before === after && this.#previousOrigins.get(previous.name.text) === this.#nextOrigins.get(next.name.text);
  }
}

function spell({ name, nested }: Syntax.NominalTypeNode): string {
  return [name, ...nested].map(({ text }) => text).join(".");
}

/** The types that a type is written with, and whatever else tells it from others of its kind. */
function outlineOf(node: Syntax.TypeNode): { form?: string; parts: readonly Syntax.TypeNode[] } {
  switch (node.kind) {
    case "NominalType":
      return { parts: [] };
    case "OptionalType":
      return { parts: [node.inner] };
    case "ArrayType":
      return { form: `${node.size?.value} in base ${node.size?.base}`, parts: [node.element] };
    case "DictionaryType":
      return { parts: [node.key, node.value] };
    case "IntersectionType":
      return { parts: node.interfaces };
    case "InstantiationType":
      return { parts: [node.base, ...node.typeArguments.map(({ type }) => type)] };
    case "FunctionType": {
      const annotations = node.returnType ? [...node.parameters, node.returnType] : node.parameters;
      return { form: `${node.isView} ${node.parameters.length}`, parts: annotations.map(({ type }) => type) };
    }
    case "ReferenceType": {
      const { authorization, referenced } = node;
      if (!authorization) return { parts: [referenced] };
      if (authorization.kind === "Mapping") return { form: "mapping", parts: [authorization.mapping, referenced] };
      return { form: authorization.needs, parts: [...authorization.entitlements, referenced] };
    }
  }
}

/** For each imported name, the deployed contract that it stands for. */
function importOrigins({ syntax, imports }: Version): Map<string, string> {
  const origins = new Map<string, string>();
  for (const declaration of syntax.declarations) {
    if (declaration.kind !== "Import") continue;
    const { origin, names } = declaration;
    const locations = imports
      .filter(({ request }) => request.origin.kind === origin.kind && request.origin.text === origin.text)
      .map(({ program }) => program.location);
    const address = origin.kind === "address" ? origin.text : locations[0]?.address;
    if (address === undefined) continue;
    for (const { name, alias } of names) origins.set((alias ?? name).text, `${address}.${name.text}`);
    if (names.length > 0) continue;
    for (const { name } of locations) if (name !== undefined) origins.set(name, `${address}.${name}`);
  }
  return origins;
}
