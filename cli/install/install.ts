import { realpathSync } from "node:fs";
import { contentOf, type FileChange, writeTogether } from "../files/write-together.ts";
import type { Project } from "../project/project.ts";
import { UsageError } from "../shell/usage-error.ts";
import { hashOf } from "./contract-text.ts";
import { InstallError } from "./install-error.ts";
import { describeSource, Manifest } from "./manifest.ts";
import type { Request } from "./requests.ts";
import { type Resolved, Resolver } from "./resolver.ts";

export interface Installed {
  readonly name: string;
  readonly source: string;
  readonly path: string;
  readonly hash: string;
  readonly blockHeight: number;
  /** `added` is new in `flow.json`, and `installed` only in `imports/`. `kept` has changed on the network alone. */
  readonly status: "added" | "installed" | "replaced" | "kept" | "unchanged";
}

/** Throws `InstallError` or `UsageError`, and has then changed nothing. */
export async function install(project: Project, requests: readonly Request[], updates: boolean): Promise<Installed[]> {
  const { sources } = project;
  const manifests = project.configurations.map((each) => new Manifest(each, sources.fileOf(each.path)));
  const [first] = manifests;
  if (!first) throw new UsageError("there is no flow.json here or in a folder above", "make one that holds `{}`");
  const listed = manifests.flatMap((manifest) => manifest.entries());
  const resolver = new Resolver(project, listed, updates);
  let resolved: Resolved[];
  try {
    for (const request of requests) await resolver.request(request, first);
    resolved = await resolver.resolve();
  } finally {
    resolver.close();
  }

  const files = new Map<string, FileChange>();
  const installed = resolved.map(({ entry, code, height, isKept }): Installed => {
    const { name, source, manifest } = entry;
    const file = manifest.installedFileOf(source);
    const path = sources.pathOf(file);
    if (files.get(file)?.after.equals(code) === false) {
      const hint = "run `cdc install --update` to give all its names the latest";
      throw new InstallError(`\`${name}\` and another dependency need different versions of ${path}`, hint);
    }
    const change = { file, shown: path, before: contentOf(file, path), after: code };
    files.set(file, change);
    const hash = hashOf(code);
    manifest.record(entry, hash, height);
    const status = isKept ? "kept" : listed.includes(entry) ? statusOf(change) : "added";
    return { name, source: describeSource(source), path, hash, blockHeight: height, status };
  });
  const changes = [...files.values(), ...manifests.map(changeOf)];
  writeTogether(changes.filter((change) => statusOf(change) !== "unchanged"));
  return installed;
}

function statusOf({ before, after }: FileChange): Installed["status"] {
  if (!before) return "installed";
  return before.equals(after) ? "unchanged" : "replaced";
}

function changeOf({ file, path, original, bytes }: Manifest): FileChange {
  if (!contentOf(file, path)?.equals(original)) {
    throw new InstallError(`${path} was changed while the dependencies were fetched`, "run `cdc install` again");
  }
  return { file: realpathSync(file), shown: path, before: original, after: bytes };
}
