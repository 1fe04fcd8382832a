import { relative, resolve, sep } from "node:path";
import type { SyntaxCode } from "../../frontend/syntax/errors/codes.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { CommandCode } from "../shell/codes.ts";
import { diskReader, type Reader, SAVE_AS_UTF8 } from "./read.ts";

export interface Source {
  /** Relative to the base folder, with `/`. It names the file in diagnostics, stacks and built modules. */
  readonly path: string;
  /** Absolute. */
  readonly file: string;
  readonly text: string;
  /** About how the file is saved. Where one is an error, the text is empty or has lost characters. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Cadence files, each read once and only when it is asked for. */
export class Sources {
  readonly base: string;
  readonly reader: Reader;
  readonly #read = new Map<string, Source>();

  constructor(base: string, reader = diskReader) {
    this.base = base;
    this.reader = reader;
  }

  /** Takes an absolute path, or one that is relative to the base, as the other methods do. */
  pathOf(file: string): string {
    return relative(this.base, this.fileOf(file)).replaceAll(sep, "/") || ".";
  }

  fileOf(path: string): string {
    return resolve(this.base, path);
  }

  /** Throws `UsageError` where the file cannot be opened. */
  read(file: string): Source {
    const path = this.pathOf(file);
    const source = this.#read.get(path) ?? readSource(this.fileOf(file), path, this.reader);
    this.#read.set(path, source);
    return source;
  }

  /** Gives a file only if it has been read already. */
  find(path: string): Source | undefined {
    return this.#read.get(path);
  }
}

type Flaw = Pick<Diagnostic, "severity" | "message" | "hint"> & { code: CommandCode | SyntaxCode };

export function readSource(file: string, path: string, reader: Reader): Source {
  const decoded = reader.readDecoded(file, path);
  const start = { line: 1, column: 1 };
  const flawed = (text: string, flaw: Flaw, at = start): Source => {
    return { path, file, text, diagnostics: [{ ...flaw, path, start: at, end: at }] };
  };
  if ("tooLarge" in decoded) return flawed("", { severity: "error", code: "syntax-limit", message: decoded.tooLarge });
  const { text, fault, unportable } = decoded;
  if (fault) {
    const message = `the file is not valid Unicode: ${fault.cause}`;
    return flawed(text, { severity: "error", code: "invalid-encoding", message, hint: SAVE_AS_UTF8 }, fault.position);
  }
  if (!unportable) return { path, file, text, diagnostics: [] };
  return flawed(text, {
    severity: "warning",
    code: "unportable-encoding",
    message: `Flow cannot read this file, because it is saved ${unportable}`,
    hint: `${SAVE_AS_UTF8}, with no byte-order mark and with LF or CRLF`,
  });
}
