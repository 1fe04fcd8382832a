import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Copies a built package to a new folder, without the code that its commands have kept. Gives the path of its `cdc`. */
export function install(checkout, folder, { isReadOnly = false } = {}) {
  const cache = join(checkout, "dist/cache");
  cpSync(join(checkout, "dist"), join(folder, "dist"), { recursive: true, filter: (path) => path !== cache });
  cpSync(join(checkout, "package.json"), join(folder, "package.json"));
  const packages = join(checkout, "node_modules");
  if (existsSync(packages)) symlinkSync(packages, join(folder, "node_modules"), "junction");
  // Permissions would not stop root, but a file in the folder's place does.
  if (isReadOnly) writeFileSync(join(folder, "dist/cache"), "");
  return join(folder, "dist/cdc.cjs");
}
