import type { Span } from "../../frontend/source-file.ts";
import type { Name } from "../../frontend/syntax/tree.ts";
import { type Signature, signatureAt } from "./completion/calls.ts";
import { completionsAt } from "./completion/complete.ts";
import type { Completion } from "./completion/completion.ts";
import { type Formatting, formattingOf } from "./features/formatting.ts";
import { type Hover, hoverAt } from "./features/hover.ts";
import { type InlayHint, inlayHintsIn } from "./features/inlay-hints.ts";
import { definitionAt, type Reference, referencesAt } from "./features/navigation.ts";
import { type FoundSymbol, findSymbols, type OutlineItem, outlineOf } from "./features/outline.ts";
import { type Problem, problemsOf } from "./features/problems.ts";
import { warningsOf } from "./features/warnings.ts";
import { Documents } from "./programs/documents.ts";
import type { Host } from "./programs/host.ts";
import { plainRules } from "./programs/plain-rules.ts";
import { Programs } from "./programs/programs.ts";
import { type Renaming, rename } from "./rename/rename.ts";
import { type Refusal, type Subject, subjectAt } from "./rename/subject.ts";
import type { Place } from "./symbols/search.ts";

/**
 * Answers an editor's questions about the files of a host. Places are offsets into a file's text, in UTF-16 units. A
 * question about an unknown file, or about an offset at which nothing stands, gets an empty answer.
 */
export class LanguageService {
  /** @internal */
  readonly programs: Programs;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    const documents = new Documents((path) => host.textOf(path));
    const plain = plainRules(host, documents);
    this.programs = new Programs(documents, (path) => host.rulesFor?.(path) ?? plain);
  }

  /** Call it after any change. It costs little: only what the change reaches is checked again, when it is asked for. */
  invalidate(): void {
    this.programs.invalidate();
  }

  /** @internal Also of a standard contract, to which a definition may lead. */
  textOf(path: string): string | undefined {
    return this.programs.documents.textOf(path);
  }

  /** What `cdc check` reports for the file and, unless that is turned off, what `cdc lint` adds. */
  problems(path: string, { lints = true } = {}): Problem[] {
    const analysis = this.programs.analysisOf(path);
    if (!analysis) return [];
    const isLinted = lints && this.#host.files().includes(path);
    return [...problemsOf(analysis, this.programs, this.#host), ...(isLinted ? warningsOf(analysis) : [])];
  }

  hover(path: string, offset: number): Hover | undefined {
    const analysis = this.programs.analysisOf(path);
    return analysis && hoverAt(analysis.program, offset);
  }

  /** The most useful come first. They are not narrowed to the letters that are typed, as each editor has its own way. */
  completions(path: string, offset: number): Completion[] {
    const document = this.programs.documents.get(path);
    return document ? completionsAt(document, offset, this.programs) : [];
  }

  /** Of the innermost call whose parentheses hold the offset. */
  signature(path: string, offset: number): Signature | undefined {
    const analysis = this.programs.analysisOf(path);
    return analysis && signatureAt(analysis, offset);
  }

  /** @internal */
  definition(path: string, offset: number): Place | undefined {
    const analysis = this.programs.analysisOf(path);
    return analysis && definitionAt(analysis, offset);
  }

  /** @internal */
  references(path: string, offset: number): Reference[] {
    const analysis = this.programs.analysisOf(path);
    return analysis ? referencesAt(analysis, offset, this.programs, this.#host.files()) : [];
  }

  /** @internal The references within the file itself. */
  highlights(path: string, offset: number): Span[] {
    const analysis = this.programs.analysisOf(path);
    return analysis ? referencesAt(analysis, offset, this.programs, []).filter((each) => each.path === path) : [];
  }

  /** @internal The name that a rename there would change. */
  prepareRename(path: string, offset: number): Name | Refusal {
    const subject = this.#subjectAt(path, offset);
    if ("refusal" in subject) return subject;
    const { text, start, end } = subject.occurrence;
    return { text, start, end };
  }

  /** @internal Gives the edits, and changes nothing itself. */
  rename(path: string, offset: number, newName: string): Renaming | Refusal {
    const subject = this.#subjectAt(path, offset);
    return "refusal" in subject ? subject : rename(subject, newName, this.programs, this.#host.files());
  }

  /** @internal */
  outline(path: string): OutlineItem[] {
    const document = this.programs.documents.get(path);
    return document ? outlineOf(document) : [];
  }

  /** @internal */
  findSymbols(query: string): FoundSymbol[] {
    return findSymbols(query, this.programs.documents, this.#host.files());
  }

  /** @internal */
  inlayHints(path: string, span: Span): InlayHint[] {
    const analysis = this.programs.analysisOf(path);
    return analysis ? inlayHintsIn(analysis.program, span) : [];
  }

  format(path: string): Formatting {
    const document = this.programs.documents.get(path);
    return document ? formattingOf(document) : { edits: [] };
  }

  #subjectAt(path: string, offset: number): Subject | Refusal {
    const analysis = this.programs.analysisOf(path);
    if (!analysis) return { refusal: "there is no such Cadence file" };
    return subjectAt(analysis, offset, this.programs, this.#host.files());
  }
}
