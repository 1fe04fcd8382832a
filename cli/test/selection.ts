// Which files a call means.

import { cadenceFilesIn } from "../files/find.ts";
import { kindOf } from "../files/read.ts";
import type { Project } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import { UsageError } from "../shell/usage-error.ts";

const SUFFIX = "_test.cdc";

/** A named file may be called anything, and keeps the spelling of its path, as results show it. */
export function selectFiles(call: Call, { sources }: Project): string[] {
  const given = call.positionals.length > 0 ? call.positionals : [call.text("base-dir") || "."];
  const paths = given.flatMap((path) => {
    const kind = kindOf(sources.fileOf(path));
    if (!kind) throw new UsageError(`there is no file or folder ${path}`);
    if (kind === "file") return [path];
    const files = cadenceFilesIn(sources.fileOf(path));
    return files.filter((file) => file.endsWith(SUFFIX)).map((file) => sources.pathOf(file));
  });
  const byPath = new Map(paths.map((path) => [sources.pathOf(path), path]));
  const shard = call.text("shard");
  return shard === undefined ? [...byPath.values()] : shardOf(byPath, shard);
}

/** Files are dealt in the order of their paths, so that every machine agrees however its shell sorts. */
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
