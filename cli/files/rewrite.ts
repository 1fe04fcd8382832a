// Changes the text of source files, and nothing else about them.

import { realpathSync } from "node:fs";
import { usesCrLf } from "../../editor/text/line-ends.ts";
import { UsageError } from "../shell/usage-error.ts";
import { decode } from "./decode.ts";
import type { Source } from "./sources.ts";
import { contentOf, type FileChange, writeTogether } from "./write-together.ts";

export interface Rewrite {
  readonly source: Source;
  readonly text: string;
}

/** Writes all files or none. Each keeps its encoding, its line ends and its mode, and a link stays a link. */
export function rewriteSources(rewrites: readonly Rewrite[]): void {
  const changes = new Map(rewrites.map(changeOf).map((change) => [change.file, change]));
  writeTogether([...changes.values()]);
}

function changeOf({ source: { file, path, text: textBefore }, text }: Rewrite): FileChange {
  const before = contentOf(file, path);
  if (!before || decode(before).text !== textBefore)
    throw new UsageError(`${path} has changed since it was read, so no file was written`, "run the command again");
  return { file: realpathSync(file), shown: path, before, after: encodeLike(before, text) };
}

/** The reverse of `decode`: saves the text in the way that the model is saved. */
function encodeLike(model: Buffer, text: string): Buffer {
  const mark = model.toString("hex", 0, 3);
  const encoding = mark.startsWith("fffe") ? "utf-16le" : mark.startsWith("feff") ? "utf-16be" : "utf-8";
  const saved = withMarksOf(new TextDecoder(encoding, { ignoreBOM: true }).decode(model), text);
  if (encoding === "utf-8") return Buffer.from(saved);
  const units = Buffer.from(saved, "utf16le");
  return encoding === "utf-16be" ? units.swap16() : units;
}

/** Gives the text the model's byte-order mark and line ends. */
export function withMarksOf(model: string, text: string): string {
  return (model.startsWith("\uFEFF") ? "\uFEFF" : "") + text.replace(/\r?\n/g, lineEndOf(model));
}

function lineEndOf(text: string): string {
  if (text.includes("\n")) return usesCrLf(text) ? "\r\n" : "\n";
  return text.includes("\r") ? "\r" : "\n";
}
