import { dirname } from "node:path";
import { findUpwards, liesIn } from "../files/find.ts";
import type { Source } from "../files/sources.ts";
import { submodulesOf } from "../project/submodules.ts";
import type { Workspace } from "../project/workspace.ts";

/** The files of a workspace, without those in a git submodule into which none of the paths leads. */
export function ownFiles({ named, project }: Workspace, paths: readonly string[]): Source[] {
  const { root, sources } = project;
  const list = findUpwards(root, ".gitmodules");
  const wanted = paths.length > 0 ? paths.map((path) => sources.fileOf(path)) : [root];
  const others = submodulesOf(list ? dirname(list) : root, sources).filter(
    (folder) => !wanted.some((path) => liesIn(folder, path)),
  );
  return named.filter(({ file }) => !others.some((folder) => liesIn(folder, file)));
}
