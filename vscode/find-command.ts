import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

const COMMAND = "dist/cdc.cjs";

/** The script behind `cdc`: that of the installation nearest to one of the folders, else that in `packageFolder`. */
export function findCommand(folders: readonly string[], packageFolder: string): string | undefined {
  const installed = folders.flatMap(withAncestors).map((folder) => join(folder, "node_modules/cadence-js"));
  const packages = packageFolder ? [...installed, packageFolder] : installed;
  return packages.map((folder) => join(folder, COMMAND)).find(existsSync);
}

function withAncestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}
