// The drafts of a project, checked together. An import succeeds here even if the imported program has errors: a
// half-migrated contract nearly always has some, and its importers need its declarations all the same.

import {
  cycleFailure,
  type ImportQuery,
  locationOf,
  queryOf,
  type Resolver,
  standardOrFailure,
} from "../../../emulator/compiler/loader.ts";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../../frontend/checker/program/check-program.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Member, Type } from "../../../frontend/types/model.ts";
import { constructedBy } from "../../../frontend/types/properties.ts";
import type { NetworkName } from "../../../runtime-js/world/network.ts";
import { CheckedDraft } from "./checked-draft.ts";
import type { Draft } from "./draft.ts";

export interface ProjectHost {
  /** Where it finds nothing, an import may mean a standard contract. */
  readonly resolve: Resolver;
  readonly addressOf: (path: string) => string;
  readonly network: NetworkName;
}

export interface Declared<Declaration> {
  readonly home: CheckedDraft;
  readonly declaration: Declaration;
}

interface Version {
  readonly checked: CheckedDraft;
  /** What each imported draft was when this one was checked. */
  readonly imported: ReadonlyMap<Draft, CheckedDraft>;
}

export class DraftProject {
  readonly #host: ProjectHost;
  readonly #draftOf: (text: string, path: string) => Draft;
  readonly #versions = new Map<Draft, Version>();
  /** The drafts that are known to be up to date, since `refresh` was last called. */
  readonly #current = new Map<Draft, CheckedDraft>();
  readonly #open = new Set<Draft>();
  readonly #declarations = new Map<Type, Declared<Syntax.Declaration>>();

  constructor(host: ProjectHost, draftOf: (text: string, path: string) => Draft) {
    this.#host = host;
    this.#draftOf = draftOf;
  }

  /** Checks the drafts and all that they import, as far as they have changed, and gives all of those. */
  refresh(drafts: readonly Draft[]): CheckedDraft[] {
    this.#current.clear();
    this.#declarations.clear();
    for (const draft of drafts) this.#check(draft);
    for (const home of this.#current.values()) {
      for (const [declaration, type] of home.facts.declaredTypes) this.#declarations.set(type, { home, declaration });
    }
    return [...this.#current.values()];
  }

  importedBy({ draft }: CheckedDraft): Draft[] {
    return [...(this.#versions.get(draft)?.imported.keys() ?? [])];
  }

  /** Absent for a built-in type, and for one of a standard contract. */
  declarationOfType(type: Type): Declared<Syntax.Declaration> | undefined {
    return this.#declarations.get(type);
  }

  /** Whether the type belongs to the contract of that name as Flow has it today, and not to a copy in the project. */
  isStandard(type: Type): boolean {
    return type.kind === "composite" && type.location !== undefined && !this.#declarations.has(type);
  }

  declarationOf({ container, name }: Pick<Member, "container" | "name">): Declared<MemberDeclaration> | undefined {
    const found = this.#declarations.get(container);
    const declaration = found && membersOf(found.declaration).find((member) => member.name.text === name);
    return declaration && { home: found.home, declaration };
  }

  /** The function or the initializer that a call runs, if the project declares it. */
  calleeOf(checked: CheckedDraft, { callee }: Syntax.Invocation): Declared<FunctionMember> | undefined {
    const member = callee.kind === "Member" ? checked.facts.members.get(callee)?.member : undefined;
    const binding = callee.kind === "Identifier" ? checked.facts.bindings.get(callee) : undefined;
    const type = (member ?? binding)?.type;
    const constructed = constructedBy(type);
    const wanted = constructed ? { container: constructed, name: "init" } : member;
    const { home, declaration } = (wanted && this.declarationOf(wanted)) ?? {
      home: checked,
      declaration: checked.all("Function").find(({ name }) => name === binding?.declaration),
    };
    return declaration && declaration.kind !== "Field" ? { home, declaration } : undefined;
  }

  #check(draft: Draft): CheckedDraft {
    const known = this.#current.get(draft);
    if (known) return known;
    this.#open.add(draft);
    const last = this.#versions.get(draft);
    const isFresh =
      last?.checked.program.file === draft.file &&
      [...last.imported].every(([other, checked]) => !this.#open.has(other) && this.#check(other) === checked);
    const version = isFresh ? last : this.#checkAnew(draft);
    this.#open.delete(draft);
    this.#versions.set(draft, version);
    this.#current.set(draft, version.checked);
    return version.checked;
  }

  #checkAnew(draft: Draft): Version {
    const { file, parsed } = draft;
    const imported = new Map<Draft, CheckedDraft>();
    const location = locationOf(parsed.program, this.#host.addressOf(file.path));
    const resolveImport = (request: ImportRequest) => this.#import(queryOf(request, file.path), imported);
    return { checked: new CheckedDraft(draft, checkProgram(file, { location, resolveImport }, parsed)), imported };
  }

  #import(query: ImportQuery, imported: Map<Draft, CheckedDraft>): CheckedProgram | ImportFailure {
    const { resolve, network } = this.#host;
    const found = resolve(query);
    if (!found || "message" in found) return standardOrFailure(query, found, network);
    const draft = this.#draftOf(found.source, found.path);
    if (this.#open.has(draft))
      return cycleFailure(
        [...this.#open].map(({ file }) => file.path),
        found.path,
      );
    const checked = this.#check(draft);
    imported.set(draft, checked);
    if (!draft.parses) return { failure: "refused", message: `${found.path} has syntax errors` };
    return { ...checked.program, diagnostics: [] };
  }
}

export type FunctionMember = Syntax.FunctionDeclaration | Syntax.SpecialFunctionDeclaration;
export type MemberDeclaration = FunctionMember | Syntax.FieldDeclaration;

export function membersOf(declaration: Syntax.Declaration): readonly MemberDeclaration[] {
  if (declaration.kind === "Transaction") return declaration.fields;
  if (declaration.kind !== "Composite") return [];
  return declaration.members.filter(
    (member) => member.kind === "Field" || member.kind === "Function" || member.kind === "SpecialFunction",
  );
}
