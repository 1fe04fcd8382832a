// The files as the user sees them: an editor's texts where it has them open, and else the disk.
//
// Not every editor can watch files, and those that can miss what lies outside their folders. So each answer of the disk
// is kept with the way to ask again, and `refresh` finds what has changed.

import { statSync } from "node:fs";
import { cadenceFilesIn } from "../../files/find.ts";
import { type Reader, readDecoded } from "../../files/read.ts";
import { UsageError } from "../../shell/usage-error.ts";

interface Saved {
  /** Absent where there is no file. */
  readonly stamp: string | undefined;
  content?: ReturnType<Reader["readDecoded"]> | UsageError;
}

export class Files implements Reader {
  /** The texts that the editor has open, by absolute path. */
  readonly open = new Map<string, string>();
  readonly #saved = new Map<string, Saved>();
  readonly #listings = new Map<string, readonly string[]>();

  /** What is on the disk, whether or not the editor has the file open. */
  readonly disk: Reader = {
    isFile: (file) => this.#lookAt(file).stamp !== undefined,
    readDecoded: (file) => {
      const content = this.#contentOf(file);
      if (content instanceof UsageError) throw content;
      return content;
    },
  };

  isFile(file: string): boolean {
    return this.open.has(file) || this.disk.isFile(file);
  }

  readonly readDecoded: Reader["readDecoded"] = (file, shown) => {
    const text = this.open.get(file);
    return text === undefined ? this.disk.readDecoded(file, shown) : { text: text.replace(/^\uFEFF/, " ") };
  };

  textOf(file: string): string | undefined {
    return this.open.get(file) ?? this.savedTextOf(file);
  }

  /** The open files whose text is not that on the disk. */
  get unsaved(): string[] {
    const isSaved = (file: string, text: string) => text.replace(/^\uFEFF|\r(?=\n)/g, "") === this.savedTextOf(file);
    return [...this.open].flatMap(([file, text]) => (isSaved(file, text) ? [] : file));
  }

  /** With `\n` at the end of each line. */
  savedTextOf(file: string): string | undefined {
    if (!this.disk.isFile(file)) return undefined;
    const content = this.#contentOf(file);
    return "tooLarge" in content ? "" : "text" in content ? content.text : undefined;
  }

  /** The saved Cadence files under a folder. */
  listed(folder: string): readonly string[] {
    const listing = this.#listings.get(folder) ?? listingOf(folder);
    this.#listings.set(folder, listing);
    return listing;
  }

  /** Asks the disk again, and tells whether any answer has changed. */
  refresh(): boolean {
    const files = [...this.#saved].filter(([file, { stamp }]) => stampOf(file) !== stamp);
    const folders = [...this.#listings].filter(([folder, listing]) => String(listingOf(folder)) !== String(listing));
    for (const [file] of files) this.#saved.delete(file);
    for (const [folder] of folders) this.#listings.delete(folder);
    return files.length + folders.length > 0;
  }

  /** Typing an import asks for a file that does not exist at each keystroke. Call this when all will be asked anew. */
  forgetAbsent(): void {
    for (const [file, { stamp }] of this.#saved) if (stamp === undefined) this.#saved.delete(file);
  }

  #lookAt(file: string): Saved {
    const saved = this.#saved.get(file) ?? { stamp: stampOf(file) };
    this.#saved.set(file, saved);
    return saved;
  }

  #contentOf(file: string): NonNullable<Saved["content"]> {
    const saved = this.#lookAt(file);
    saved.content ??= orUsageError(() => readDecoded(file, file));
    return saved.content;
  }
}

export function orUsageError<Result>(action: () => Result): Result | UsageError {
  try {
    return action();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

function listingOf(folder: string): string[] {
  return cadenceFilesIn(folder, { skipsUnreadable: true });
}
