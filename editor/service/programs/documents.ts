import { standardImport } from "../../../emulator/compiler/standard-imports.ts";
import { SourceFile } from "../../../frontend/source-file.ts";
import { parse } from "../../../frontend/syntax/parser/parse.ts";
import type { Token } from "../../../frontend/syntax/tokens.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import { repairedTree } from "../repair/repair.ts";
import type { Host } from "./host.ts";

/** One version of a file, parsed. All offsets count in `text`. */
export interface Document {
  readonly path: string;
  readonly text: string;
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
  /** Where there are syntax errors, it has made-up parts, and lacks those that could not be repaired. */
  readonly syntax: Syntax.Program;
  readonly syntaxErrors: readonly Diagnostic[];
}

export function parseDocument(path: string, text: string): Document {
  // Editors take a lone CR for the end of a line. `SourceFile` would drop a byte-order mark, and so shift the offsets.
  const file = new SourceFile(text.replace(/^\uFEFF/, " ").replace(/\r(?!\n)/g, "\n"), path);
  const { program, tokens, diagnostics } = parse(file);
  const syntax = diagnostics.length > 0 ? repairedTree(file) : program;
  return { path, text, file, tokens, syntax, syntaxErrors: diagnostics };
}

/** The present version of each file. */
export class Documents {
  readonly #textOf: Host["textOf"];
  readonly #parsed = new Map<string, Document>();

  constructor(textOf: Host["textOf"]) {
    this.#textOf = textOf;
  }

  /** The standard contracts have paths too. */
  textOf(path: string): string | undefined {
    return this.#textOf(path) ?? standardTextOf(path);
  }

  get(path: string): Document | undefined {
    const text = this.textOf(path);
    if (text === undefined) return undefined;
    const known = this.#parsed.get(path);
    const document = known?.text === text ? known : parseDocument(path, text);
    this.#parsed.set(path, document);
    return document;
  }

  /** The same files, but for some texts. This one stays as it is. */
  withTexts(texts: ReadonlyMap<string, string>): Documents {
    const altered = new Documents((path) => texts.get(path) ?? this.#textOf(path));
    for (const [path, document] of this.#parsed) altered.#parsed.set(path, document);
    return altered;
  }

  forgetRemoved(): void {
    for (const path of this.#parsed.keys()) if (this.textOf(path) === undefined) this.#parsed.delete(path);
  }
}

function standardTextOf(path: string): string | undefined {
  const name = /^cadence-js\/standard\/(\w+)\.cdc$/.exec(path)?.[1];
  const program = name === undefined ? undefined : standardImport(name, undefined, "testing");
  return program && "file" in program ? program.file.text : undefined;
}
