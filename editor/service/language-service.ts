import { type Signature, signatureAt } from "./completion/calls.ts";
import { completionsAt } from "./completion/complete.ts";
import type { Completion } from "./completion/completion.ts";
import { type Hover, hoverAt } from "./features/hover.ts";
import { type Problem, problemsOf } from "./features/problems.ts";
import { Documents } from "./programs/documents.ts";
import type { Host } from "./programs/host.ts";
import { plainRules } from "./programs/plain-rules.ts";
import { Programs } from "./programs/programs.ts";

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

  /** Also of a standard contract, to which a definition may lead. */
  textOf(path: string): string | undefined {
    return this.programs.documents.textOf(path);
  }

  problems(path: string): Problem[] {
    const analysis = this.programs.analysisOf(path);
    return analysis ? problemsOf(analysis, this.programs, this.#host) : [];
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
}
