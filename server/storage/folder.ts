// What a folder holds, and whether it is ours. `docs/storage-format.md` describes each file.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../model/errors.ts";
import { onDisk, readIfPresent, refuseDamaged, TEMPORARY, writeWhole } from "./files.ts";

export const FORMAT_VERSION = 1;

const FORMAT_NAME = "cadence-js";
const FORMAT_FILE = "format.json";

export const paths = {
  blocks: (folder: string) => join(folder, "blocks.jsonl"),
  pending: (folder: string) => join(folder, "pending.jsonl"),
  state: (folder: string) => join(folder, "state.json"),
  snapshot: (folder: string, position: number) => join(folder, "snapshots", `${position}.json`),
  indexPart: (folder: string, position: number) => join(folder, "index", `${position}.bin`),
};

/** Makes an empty folder ours, and refuses any other that is not of a version that we read. */
export function claimFolder(folder: string): void {
  const path = join(folder, FORMAT_FILE);
  const text = readIfPresent(path)?.toString();
  if (text === undefined) {
    requireEmpty(folder);
    writeWhole(path, Buffer.from(`${JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION })}\n`));
    return;
  }
  const version = versionIn(text) ?? refuseDamaged(path, "it does not name a version of our format");
  if (version <= FORMAT_VERSION) return;
  const versions = `version ${version} of the stored format, but this cadence-js reads only up to ${FORMAT_VERSION}`;
  refuse("unavailable", `${folder} has ${versions}: upgrade cadence-js. Nothing has been changed`);
}

function versionIn(text: string): number | undefined {
  try {
    const { format, version } = JSON.parse(text);
    return format === FORMAT_NAME && Number.isSafeInteger(version) && version >= 1 ? version : undefined;
  } catch {
    return undefined;
  }
}

/** Hidden files, such as a `.gitignore`, do not count. */
function requireEmpty(folder: string): void {
  const names = onDisk(`read ${folder}`, () => readdirSync(folder)).filter(
    (name) => !name.startsWith(".") && name !== "lost+found" && name !== FORMAT_FILE + TEMPORARY,
  );
  if (names.length === 0) return;
  if (names.some((name) => join(folder, name) === paths.blocks(folder))) {
    refuseDamaged(folder, `${FORMAT_FILE} is missing`);
  }
  const isOfGo = names.some((name) => /\.(sqlite|vlog)$/.test(name));
  const content = isOfGo ? "the database of `flow emulator`, which cadence-js cannot read" : "other files than ours";
  refuse("unavailable", `${folder} holds ${content}: choose another \`--dbpath\`. Nothing has been changed`);
}
