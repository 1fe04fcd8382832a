import { readdirSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { UsageError } from "../shell/usage-error.ts";
import { kindOf, reasonOf } from "./read.ts";

/**
 * The `.cdc` files under a folder, in a fixed order. Hidden folders, `node_modules`, the dependencies that Flow has
 * installed, and links to folders are left out.
 */
export function cadenceFilesIn(folder: string, { skipsUnreadable = false } = {}): string[] {
  const entries = entriesOf(folder, skipsUnreadable).sort((left, right) => (left.name < right.name ? -1 : 1));
  const isProject = entries.some(({ name }) => name === "flow.json");
  return entries.flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (name.startsWith(".") || name === "node_modules" || (isProject && name === "imports")) return [];
    if (entry.isDirectory()) return cadenceFilesIn(path, { skipsUnreadable });
    return name.endsWith(".cdc") && (entry.isFile() || kindOf(path) === "file") ? [path] : [];
  });
}

function entriesOf(folder: string, mayFail: boolean) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (mayFail) return [];
    throw new UsageError(`cannot list ${folder}: ${reasonOf(error)}`);
  }
}

/** The file of this name in the folder, or in the nearest one above it. */
export function findUpwards(folder: string, name: string): string | undefined {
  const file = join(folder, name);
  if (kindOf(file) === "file") return file;
  return dirname(folder) === folder ? undefined : findUpwards(dirname(folder), name);
}

export function liesIn(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}
