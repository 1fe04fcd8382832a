import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { didYouMean } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";
import { type Decoded, decode } from "./decode.ts";

/** Above the longest program that the parser takes, in any encoding. */
const LARGEST_FILE = 16_000_000;

export const SAVE_AS_UTF8 = "save the file as UTF-8";

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of the path is a file, not a folder",
  EEXIST: "a part of the path is a file, not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
};

/** Says why the file system refused. Any other error is thrown on. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error && "code" in error)) throw error;
  return reasons[String(error.code)] ?? error.message;
}

export function kindOf(file: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}

/** In bytes. Zero where the file cannot be looked at. */
export function sizeOf(file: string): number {
  return kindOf(file) ? statSync(file).size : 0;
}

/** macOS may store an accent apart from its letter, and only some file systems take the two spellings for one. */
export function spellingOnDisk(file: string): string {
  const spellings = new Set([file, file.normalize("NFC"), file.normalize("NFD")]);
  return (spellings.size > 1 && [...spellings].find(kindOf)) || file;
}

/** `shown` is what messages call the file. One that is too large is not read at all. */
export function readDecoded(file: string, shown: string): Decoded | { readonly tooLarge: string } {
  try {
    const { size } = statSync(file);
    if (size <= LARGEST_FILE) return decode(readFileSync(file));
    return { tooLarge: `the file has ${Math.ceil(size / 1e6)} MB, and the limit is ${LARGEST_FILE / 1e6} MB` };
  } catch (error) {
    throw new UsageError(`cannot read ${shown}: ${reasonOf(error)}`, suggestSimilarFile(file));
  }
}

function suggestSimilarFile(file: string): string | undefined {
  try {
    const names = kindOf(file) ? [] : readdirSync(dirname(file));
    return didYouMean(basename(file), names) ?? (names.includes(`${basename(file)}.cdc`) ? "add `.cdc`" : undefined);
  } catch {
    return undefined;
  }
}

/** How a project's files are read. The language server puts an editor's unsaved texts before the disk. */
export interface Reader {
  isFile(file: string): boolean;
  readonly readDecoded: typeof readDecoded;
}

export const diskReader: Reader = { isFile: (file) => kindOf(file) === "file", readDecoded };

/** Looks for each file once, as suits a call that asks the same for each of its test files. */
export function rememberingReader(): Reader {
  const answers = new Map<string, boolean>();
  const isFile = (file: string): boolean => {
    const answer = answers.get(file) ?? diskReader.isFile(file);
    answers.set(file, answer);
    return answer;
  };
  return { isFile, readDecoded };
}

/** `texts`, by absolute path, stand in for what is on the disk, so that a rewrite can be checked before it is made. */
export function readerWith(texts: ReadonlyMap<string, string>): Reader {
  return {
    ...diskReader,
    readDecoded(file, shown) {
      const text = texts.get(file);
      return text === undefined ? readDecoded(file, shown) : { text };
    },
  };
}

/** Reads a file that is not Cadence, such as `flow.json`. A bad encoding throws `UsageError`. */
export function readText(file: string, shown: string, reader = diskReader): string {
  const decoded = reader.readDecoded(file, shown);
  if ("tooLarge" in decoded) throw new UsageError(`cannot read ${shown}: ${decoded.tooLarge}`);
  if (!decoded.fault) return decoded.text;
  const { position, cause } = decoded.fault;
  throw new UsageError(`${shown}:${position.line}:${position.column}: not valid Unicode: ${cause}`, SAVE_AS_UTF8);
}
