// Which files a call means.

import { cadenceFilesIn } from "../files/find.ts";
import { kindOf } from "../files/read.ts";
import type { Source, Sources } from "../files/sources.ts";
import type { Project } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import { mayBeSuite, overlookedSuites } from "./overlooked-suites.ts";

const SUFFIX = "_test.cdc";

export interface Selection {
  readonly paths: readonly string[];
  readonly warnings: readonly Warning[];
}

/** A named file may be called anything, and keeps the spelling of its path, as results show it. */
export function selectFiles(call: Call, { sources }: Project): Selection {
  const given = call.positionals.length > 0 ? call.positionals : [call.text("base-dir") || "."];
  const passedOver = new Set<string>();
  const paths = given.flatMap((path) => {
    const kind = kindOf(sources.fileOf(path));
    if (!kind) throw new UsageError(`there is no file or folder ${path}`);
    if (kind === "file") return [path];
    const found = cadenceFilesIn(sources.fileOf(path)).map((file) => sources.pathOf(file));
    for (const each of found) if (mayBeSuite(each)) passedOver.add(each);
    return found.filter((each) => each.endsWith(SUFFIX));
  });
  const byPath = new Map(paths.map((path) => [sources.pathOf(path), path]));
  const shard = call.text("shard");
  const others = [...passedOver].filter((path) => !byPath.has(path));
  return {
    paths: shard === undefined ? [...byPath.values()] : shardOf(byPath, shard),
    warnings: overlookedSuites(others.flatMap((path) => readIfPossible(path, sources))),
  };
}

/** A file that was not asked for must not end the call. */
function readIfPossible(path: string, sources: Sources): Source[] {
  try {
    return [sources.read(path)];
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** Files go to the shards in turn, in the order of their paths, so that all machines agree. */
function shardOf(byPath: ReadonlyMap<string, string>, shard: string): string[] {
  const [, index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(shard)?.map(Number) ?? [];
  if (index < 1 || index > total) {
    throw new UsageError(
      `\`--shard\` must be \`i/n\` with i from 1 to n, not \`${shard}\``,
      "for example, `--shard 2/3`",
    );
  }
  const sorted = [...byPath].sort(([left], [right]) => (left < right ? -1 : 1));
  return sorted.filter((_, position) => position % total === index - 1).map(([, path]) => path);
}
