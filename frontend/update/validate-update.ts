// Stored values outlive the code that made them, so an update may change nothing that gives them their meaning.

import type { Span } from "../source-file.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { UpdateFlaw, UpdateReason } from "../types/diagnostics/update-reason.ts";
import { type Version, WrittenTypes } from "./written-types.ts";

type Composite = Syntax.CompositeDeclaration;

/** The reasons why `next` may not replace `previous`, each with its line in `next`. None if it may. */
export function validateUpdate(previous: Version, next: Version): UpdateReason[] {
  const before = contractOf(previous.syntax);
  const after = contractOf(next.syntax);
  if (!before)
    return [
      {
        message: "the deployed code declares no contract or contract interface",
        flaw: { kind: "no-contract", name: "" },
      },
    ];
  if (!after)
    return [
      { message: "the new code declares no contract or contract interface", flaw: { kind: "no-contract", name: "" } },
    ];
  const comparison = new Comparison(previous, next, after.name.text);
  comparison.compare(before, after);
  return comparison.reasons;
}

/** A contract that declares an enum may not be removed: a successor could give its stored cases another meaning. */
export function isRemovable({ syntax }: Pick<Version, "syntax">): boolean {
  const contract = contractOf(syntax);
  return !contract || !declaresEnum(contract);
}

function declaresEnum(declaration: Composite): boolean {
  const isConcrete = (nested: Composite): boolean => !nested.isInterface && nested.keyword !== "attachment";
  return declaration.keyword === "enum" || nestedTypes(declaration).filter(isConcrete).some(declaresEnum);
}

function contractOf({ declarations }: Syntax.Program): Composite | undefined {
  return declarations.filter((each) => each.kind === "Composite").find(({ keyword }) => keyword === "contract");
}

const nestedTypes = ({ members }: Composite) => members.filter((member) => member.kind === "Composite");
const fields = ({ members }: Composite) => members.filter((member) => member.kind === "Field");
const cases = ({ members }: Composite) => members.filter((member) => member.kind === "EnumCase");

function byName<Item extends Syntax.NamedDeclaration>(declarations: readonly Item[]): Map<string, Item> {
  return new Map(declarations.map((declaration) => [declaration.name.text, declaration]));
}

function kindOf({ keyword, isInterface }: Composite): string {
  return isInterface ? `${keyword} interface` : keyword;
}

/** Each `#removedType(…)` among the members, with the name in it if it is well formed. */
function removals({ members }: Composite): { pragma: Span; name: string | undefined }[] {
  return members.flatMap((pragma) => {
    if (pragma.kind !== "Pragma" || pragma.expression.kind !== "Invocation") return [];
    const {
      callee,
      arguments: [first, ...others],
    } = pragma.expression;
    if (callee.kind !== "Identifier" || callee.text !== "removedType") return [];
    return [{ pragma, name: first?.value.kind === "Identifier" && others.length === 0 ? first.value.text : undefined }];
  });
}

class Comparison {
  readonly reasons: UpdateReason[] = [];
  readonly #previous: Version;
  readonly #next: Version;
  readonly #types: WrittenTypes;

  constructor(previous: Version, next: Version, contractName: string) {
    this.#previous = previous;
    this.#next = next;
    this.#types = new WrittenTypes(contractName, previous, next);
  }

  compare(before: Composite, after: Composite): void {
    const name = before.name.text;
    if (kindOf(before) !== kindOf(after)) {
      this.#refuse(after.name, `\`${name}\` cannot change from \`${kindOf(before)}\` to \`${kindOf(after)}\``, {
        kind: "keyword",
        name,
        was: kindOf(before),
        is: kindOf(after),
      });
      return;
    }
    if (name !== after.name.text)
      this.#refuse(after.name, `\`${name}\` cannot be renamed to \`${after.name.text}\``, {
        kind: "name",
        name,
        was: name,
        is: after.name.text,
      });
    if (before.base && after.base && !this.#types.areSame(before.base, after.base)) {
      this.#refuse(after.base, `the base type of \`${name}\` ${this.#cannotChange(before.base, after.base)}`, {
        kind: "base",
        name,
      });
    }
    // Cadence lets interfaces and attachments drop conformances.
    if (!before.isInterface && before.keyword !== "attachment") this.#compareConformances(before, after);
    this.#compareFields(before, after);
    this.#compareCases(before, after);
    this.#compareNestedTypes(before, after);
  }

  #compareConformances(before: Composite, after: Composite): void {
    for (const conformance of before.conformances) {
      if (after.conformances.some((kept) => this.#types.areSame(conformance, kept))) continue;
      const role = before.keyword === "enum" ? "its raw type" : "its conformance to";
      this.#refuse(after.name, `\`${after.name.text}\` must keep ${role} \`${textOf(this.#previous, conformance)}\``, {
        kind: "conformance",
        name: after.name.text,
        part: textOf(this.#previous, conformance),
      });
    }
  }

  #compareFields(before: Composite, after: Composite): void {
    const existing = byName(fields(before));
    for (const { name, annotation } of fields(after)) {
      const field = `\`${after.name.text}.${name.text}\``;
      const stored = existing.get(name.text)?.annotation;
      if (!stored) {
        this.#refuse(name, `the field ${field} cannot be added, because existing values do not have it`, {
          kind: "new-field",
          name: after.name.text,
          part: name.text,
        });
      } else if (!this.#types.areSame(stored.type, annotation.type)) {
        this.#refuse(annotation, `the type of the field ${field} ${this.#cannotChange(stored, annotation)}`, {
          kind: "field-type",
          name: after.name.text,
          part: name.text,
        });
      }
    }
  }

  #compareCases(before: Composite, after: Composite): void {
    const kept = cases(after);
    for (const [index, { name }] of cases(before).entries()) {
      const found = kept[index]?.name;
      if (found?.text === name.text) continue;
      const fate = found ? `give its place to \`${found.text}\`` : "be removed";
      const reason = `the case \`${after.name.text}.${name.text}\` cannot ${fate}; cases may only be added at the end`;
      const flaw: UpdateFlaw =
        found && kept.length >= cases(before).length
          ? { kind: "case", name: after.name.text, was: name.text, is: found.text }
          : { kind: "missing-cases", name: after.name.text, was: cases(before).length, is: kept.length };
      this.#refuse(found ?? after.name, reason, flaw);
    }
  }

  #compareNestedTypes(before: Composite, after: Composite): void {
    const removed = this.#removedNames(before, after);
    const declared = byName(nestedTypes(after));
    for (const [name, declaration] of declared) {
      if (removed.has(name))
        this.#refuse(declaration.name, `\`${name}\` cannot be declared beside \`#removedType(${name})\``, {
          kind: "removal-ignored",
          name,
        });
    }
    for (const [name, old] of byName(nestedTypes(before))) {
      const successor = declared.get(name);
      if (successor) {
        this.compare(old, successor);
      } else if (old.isInterface) {
        this.#refuse(after.name, `the ${kindOf(old)} \`${name}\` is missing, and an interface can never be removed`, {
          kind: "missing-type",
          name,
          keyword: kindOf(old),
        });
      } else if (!removed.has(name)) {
        this.#refuse(
          after.name,
          `the ${kindOf(old)} \`${name}\` is missing; keep it, or add \`#removedType(${name})\``,
          { kind: "missing-type", name, keyword: kindOf(old) },
        );
      }
    }
  }

  #removedNames(before: Composite, after: Composite): Set<string> {
    const names = new Set<string>();
    for (const { pragma, name } of removals(after)) {
      if (name === undefined)
        this.#refuse(pragma, "`#removedType` takes the name of one nested type", {
          kind: "removal-form",
          name: after.name.text,
        });
      else names.add(name);
    }
    for (const { name } of removals(before)) {
      if (name !== undefined && !names.has(name))
        this.#refuse(after.name, `\`#removedType(${name})\` must stay for good`, { kind: "removal-dropped", name });
    }
    return names;
  }

  #cannotChange(before: Span, after: Span): string {
    const [was, is] = [textOf(this.#previous, before), textOf(this.#next, after)];
    if (was === is) return `is still written \`${is}\`, but an import has changed what that means`;
    return `cannot change from \`${was}\` to \`${is}\``;
  }

  #refuse({ start }: Span, reason: string, flaw: UpdateFlaw): void {
    this.reasons.push({ message: `line ${this.#next.file.positionAt(start).line}: ${reason}`, flaw });
  }
}

function textOf({ file }: Version, { start, end }: Span): string {
  return file.text.slice(start, end);
}
