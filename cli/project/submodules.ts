import { join, resolve } from "node:path";
import { kindOf, readText } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";

/** The absolute folders that a repository's `.gitmodules` lists, whether or not they are checked out. */
export function submodulesOf(repository: string, sources: Sources): string[] {
  const list = join(repository, ".gitmodules");
  if (kindOf(list) !== "file") return [];
  const settings = readText(list, sources.pathOf(list)).matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]+)/gim);
  return Array.from(settings, ([, path = ""]) => resolve(repository, path.trim()));
}
