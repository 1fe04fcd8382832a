import type { Binding, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type { Member, Type } from "../../../frontend/types/model.ts";
import { constructedBy } from "../../../frontend/types/properties.ts";
import { writeAnnotation, writeBinding, writeMember, writeType } from "../descriptions/declarations.ts";
import { documentationOf } from "../descriptions/documentation.ts";
import { type Meaning, type Occurrence, occurrenceAt } from "../symbols/occurrences.ts";

export interface Hover extends Span {
  /** Cadence. */
  readonly declaration: string;
  /** The doc comment, as its author wrote it. */
  readonly documentation: string | undefined;
  /** Sentences of ours, such as where a resource was moved. Code in them stands between backticks. */
  readonly notes: readonly string[];
}

/** A note quotes no more of a line. */
const LONGEST_QUOTE = 80;

export function hoverAt(program: CheckedProgram, offset: number): Hover | undefined {
  const occurrence = occurrenceAt(program, offset);
  if (!occurrence) return undefined;
  const { start, end, meaning } = occurrence;
  const subject = subjectOf(meaning);
  return {
    start,
    end,
    declaration: declarationOf(occurrence),
    documentation: subject && documentationOf(program, subject),
    notes: [...originNotes(meaning), ...moveNotes(program, subject)],
  };
}

function subjectOf(meaning: Meaning): Binding | Member | Type | undefined {
  if (meaning.kind === "binding") return meaning.binding;
  if (meaning.kind === "member") return meaning.member;
  return meaning.kind === "type" ? meaning.type : undefined;
}

function declarationOf({ meaning, text }: Occurrence): string {
  if (meaning.kind === "binding") return writeBinding(meaning.binding);
  if (meaning.kind === "member") return writeMember(meaning.member);
  return meaning.kind === "type" ? writeType(meaning.type) : `${text}: ${writeAnnotation(meaning.type)}`;
}

function originNotes(meaning: Meaning): string[] {
  if (meaning.kind !== "member" || constructedBy(meaning.type)) return [];
  const { member, type } = meaning;
  const { container } = member;
  const isDeclared = container.kind === "composite" && container.keyword !== "transaction" && !member.isBuiltIn;
  return [
    ...(isDeclared ? [`Declared in \`${container.qualifiedName}\`.`] : []),
    ...(type === member.type ? [] : [`Read through a reference, it gives \`${writeAnnotation(type)}\`.`]),
  ];
}

function moveNotes({ facts, file }: CheckedProgram, subject: Binding | Member | Type | undefined): string[] {
  const moves = facts.forEditors?.moves.filter(({ holder }) => holder === subject) ?? [];
  const notes = moves.map(({ verb, span }) => {
    const { line, column } = file.positionAt(span.start);
    const [text = ""] = file.text.slice(span.start - column + 1).split("\n", 1);
    const code = text.trim().replaceAll("`", "'");
    const quote = code.length > LONGEST_QUOTE ? `${[...code].slice(0, LONGEST_QUOTE).join("")}…` : code;
    return `The resource is ${verb} on line ${line}: \`${quote}\``;
  });
  return [...new Set(notes)];
}
