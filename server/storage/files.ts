import * as fs from "node:fs";
import { dirname } from "node:path";
import { refuse, ServerError } from "../model/errors.ts";

export const TEMPORARY = ".tmp";

/** After a crash the file is the old one or the new one, never a mixture. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  const temporary = path + TEMPORARY;
  onDisk(`write ${path}`, () => {
    makeFolder(dirname(path));
    const file = fs.openSync(temporary, "w");
    try {
      writeAt(file, bytes, 0);
      fs.fdatasyncSync(file);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, path);
    syncFolder(dirname(path));
  });
}

export function makeFolder(path: string): void {
  const first = fs.mkdirSync(path, { recursive: true });
  if (first !== undefined) syncFolder(dirname(first));
}

/** A new name lasts only once its folder is synced. Windows cannot do that, and has no need to. */
export function syncFolder(path: string): void {
  if (process.platform === "win32") return;
  const folder = fs.openSync(path, "r");
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

export function writeAt(file: number, bytes: Uint8Array, offset: number): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(file, bytes, done, bytes.length - done, offset + done);
}

/** Gives fewer bytes only at the end of the file. */
export function readAt(file: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let done = 0;
  for (let count = -1; done < length && count !== 0; done += count) {
    count = fs.readSync(file, bytes, done, length - done, offset + done);
  }
  return bytes.subarray(0, done);
}

export function readIfPresent(path: string): Buffer | undefined {
  return onDisk(`read ${path}`, () => (fs.existsSync(path) ? fs.readFileSync(path) : undefined));
}

/** `purpose` ends the sentence "cannot …". */
export function onDisk<Result>(purpose: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw diskError(purpose, error);
  }
}

const causes = new Map([
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk's quota is used up"],
  ["EFBIG", "the file has reached the largest size that the system allows"],
  ["EROFS", "the disk is read-only"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["ENOTDIR", "a file is in the place of a folder"],
  ["EEXIST", "a file is in the place of a folder"],
  ["EISDIR", "a folder is in the place of a file"],
  ["ENOENT", "it does not exist"],
  ["EIO", "the disk has reported a fault"],
]);

/** Any other error than one of the system stays as it is. */
export function diskError(purpose: string, error: unknown): unknown {
  if (!(error instanceof Error && "syscall" in error)) return error;
  return new ServerError("unavailable", `cannot ${purpose}: ${causes.get(codeOf(error)) ?? error.message}`);
}

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function refuseDamaged(path: string, finding: string, remedy = "restore the folder from a backup"): never {
  refuse("unavailable", `${path} is damaged: ${finding}. Nothing has been changed: ${remedy}`);
}
