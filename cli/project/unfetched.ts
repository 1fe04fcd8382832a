// Files that a clone lacks until a command fetches them. One such cause explains many errors, so it is reported once.

import { readdirSync } from "node:fs";
import { dirname, relative } from "node:path";
import { findUpwards, liesIn } from "../files/find.ts";
import { kindOf } from "../files/read.ts";
import type { Project } from "./project.ts";
import { submodulesOf } from "./submodules.ts";

export interface Unfetched {
  readonly cause: string;
  readonly remedy: string;
}

const remedies = {
  submodule: "run `git submodule update --init`",
  nestedSubmodule: "run `git submodule update --init --recursive`",
  dependency: "run `cdc install`",
  package: "run `npm install`",
};

export function isRemedy(hint: string | undefined): boolean {
  return Object.values(remedies).some((remedy) => remedy === hint);
}

export function describeUnfetched({ cause, remedy }: Unfetched): string {
  return `${cause}: ${remedy}`;
}

/** Tells why there is no file at this absolute path, if a command would fetch it. */
export function whyUnfetched(file: string, project: Project): Unfetched | undefined {
  return missingSubmodule(file, project) ?? missingDependency(file, project) ?? missingPackage(file, project);
}

function missingSubmodule(file: string, { sources }: Project): Unfetched | undefined {
  const list = findUpwards(dirname(file), ".gitmodules");
  if (!list) return undefined;
  const repository = dirname(list);
  const folder = submodulesOf(repository, sources).find((each) => liesIn(each, file) && isEmpty(each));
  if (!folder) return undefined;
  const isNested = findUpwards(dirname(repository), ".gitmodules") !== undefined;
  const cause = `the git submodule ${sources.pathOf(folder)} is not checked out`;
  return { cause, remedy: isNested ? remedies.nestedSubmodule : remedies.submodule };
}

/** A clone has an empty folder for a submodule, and an archive may have none. */
function isEmpty(folder: string): boolean {
  try {
    return readdirSync(folder).every((name) => name.startsWith("."));
  } catch {
    return kindOf(folder) === undefined;
  }
}

/** Projects also list a dependency's file under `contracts`, and deploy it by its path. */
function missingDependency(file: string, project: Project): Unfetched | undefined {
  const installed = (folder: string) => /^imports[/\\][\da-f]{16}[/\\](\w+)\.cdc$/.exec(relative(folder, file))?.[1];
  const listed = project.contractsIn(file).find(({ dependency }) => dependency);
  const name = listed?.name ?? project.folders.map(installed).find(Boolean);
  const cause = `the dependency \`${name}\` is not installed at ${project.sources.pathOf(file)}`;
  return name ? { cause, remedy: remedies.dependency } : undefined;
}

function missingPackage(file: string, { sources }: Project): Unfetched | undefined {
  const [, folder, name] = /^((?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(sources.pathOf(file)) ?? [];
  if (!folder || kindOf(sources.fileOf(folder))) return undefined;
  return { cause: `the npm package \`${name}\` is not installed`, remedy: remedies.package };
}
