// Writes several files, all of them or none. Each is written beside its place first, and then renamed into it.

import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../shell/usage-error.ts";
import { kindOf, reasonOf } from "./read.ts";
import { whileWriting } from "./write.ts";

export interface FileChange {
  readonly file: string;
  /** What messages call the file. */
  readonly shown: string;
  /** Absent for a new file. */
  readonly before: Buffer | undefined;
  readonly after: Buffer;
  /** Of a new file. An old one keeps its own. */
  readonly mode?: number | undefined;
}

type Undo = () => void;

export function contentOf(file: string, shown: string): Buffer | undefined {
  try {
    return kindOf(file) && readFileSync(file);
  } catch (error) {
    throw new UsageError(`cannot read ${shown}: ${reasonOf(error)}`);
  }
}

export function writeTogether(changes: readonly FileChange[]): void {
  const undos: Undo[] = [];
  try {
    for (const change of changes) whileWriting(change.shown, () => writeDraft(change, undos));
    for (const { file, shown, before } of changes) {
      whileWriting(shown, () => renameSync(draftOf(file), file));
      undos.push(() => (before ? writeFileSync(file, before) : rmSync(file)));
    }
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    throw error;
  }
}

function draftOf(file: string): string {
  return `${file}.${process.pid}.tmp`;
}

function writeDraft({ file, before, after, mode: newMode }: FileChange, undos: Undo[]): void {
  // A rename would replace even a file that is marked read-only.
  if (before) accessSync(file, constants.W_OK);
  makeFolder(dirname(file), undos);
  // `flow.json` may hold keys, so its draft is never open to more users than it is itself.
  const mode = before ? statSync(file).mode : newMode;
  undos.push(() => rmSync(draftOf(file), { force: true }));
  writeFileSync(draftOf(file), after, { mode, flush: true });
  if (mode) chmodSync(draftOf(file), mode);
}

function makeFolder(folder: string, undos: Undo[]): void {
  if (kindOf(folder) === "folder") return;
  makeFolder(dirname(folder), undos);
  mkdirSync(folder);
  undos.push(() => rmdirSync(folder));
}
