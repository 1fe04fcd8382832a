import type { Binding, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { allConformances } from "../../../frontend/types/conformances.ts";
import type { Member, Type } from "../../../frontend/types/model.ts";
import { definitionOf } from "../symbols/definitions.ts";
import { builtInDocumentation } from "./built-ins.ts";

/**
 * The doc comment of something that `program` declares or imports, as plain text. A member without one has that of
 * the interface that requires it.
 */
export function documentationOf(program: CheckedProgram, subject: Binding | Member | Type): string | undefined {
  const commentOf = (each: Binding | Member | Type): string | undefined => {
    const definition = definitionOf(program, each);
    return definition?.kind === "declaration" ? withoutMargin(definition.node.documentation ?? "") : undefined;
  };
  if (!definitionOf(program, subject)) return builtInDocumentation(subject);
  return [subject, ...requirementsOf(subject)].map(commentOf).find(Boolean);
}

function requirementsOf(subject: Binding | Member | Type): Member[] {
  if (!("access" in subject) || subject.container.kind !== "composite") return [];
  return allConformances(subject.container).flatMap(({ members }) => members.get(subject.name) ?? []);
}

/** Drops the indentation that all lines share, and the column of stars that block comments often have. */
function withoutMargin(comment: string): string {
  const all = comment.split(/\r?\n/).map((line) => line.trimEnd());
  const hasStars = all.length > 1 && all.slice(1).every((line) => /^\s*(\*|$)/.test(line));
  const lines = hasStars ? all.map((line) => line.replace(/^\s*\*/, "")) : all;
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), comment.length);
  return lines
    .map((line) => line.slice(margin))
    .join("\n")
    .trim();
}
