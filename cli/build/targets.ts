import { join, parse, relative, sep } from "node:path";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Project } from "../project/project.ts";
import { UsageError } from "../shell/usage-error.ts";

export interface Target {
  readonly program: CheckedProgram;
  /** The absolute path of its source. */
  readonly file: string;
  /** The absolute path of its outputs, less their extensions. */
  readonly stem: string;
}

export interface Destination {
  /** Absolute. Without one, outputs go beside their sources. */
  readonly folder: string | undefined;
  /** Repeats the folders of the project under `folder`. */
  readonly keepsFolders: boolean;
}

/** One for each file. Some file systems ignore case, so names that differ in no more than that clash too. */
export function targetsOf(programs: readonly CheckedProgram[], project: Project, destination: Destination): Target[] {
  const targets = new Map<string, Target>();
  for (const program of programs) {
    const file = project.sources.fileOf(program.file.path);
    const stem = stemOf(file, project.root, destination);
    const key = stem.normalize().toLowerCase();
    const earlier = targets.get(key);
    if (!earlier) targets.set(key, { program, file, stem });
    else if (earlier.file !== file) {
      throw new UsageError(
        `${earlier.program.file.path} and ${program.file.path} would both be built to ${project.sources.pathOf(stem)}.js`,
        destination.keepsFolders ? "rename one of them" : "rename one of them, or pass `--keep-folders`",
      );
    }
  }
  return [...targets.values()];
}

/** A file outside the project still lands inside the output folder. */
function stemOf(file: string, root: string, { folder, keepsFolders }: Destination): string {
  const { dir, name } = parse(file);
  if (!folder) return join(dir, name);
  const folders = keepsFolders ? relative(root, dir).split(sep) : [];
  return join(folder, ...folders.filter((each) => each !== ".." && !each.endsWith(":")), name);
}
