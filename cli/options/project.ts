// What the commands share: which project, which network, which files.

import { networkNames } from "../../runtime-js/world/network.ts";
import { cadenceFilesIn } from "../files/find.ts";
import { kindOf } from "../files/read.ts";
import type { Source } from "../files/sources.ts";
import { Project, type ProjectOptions } from "../project/project.ts";
import { Workspace } from "../project/workspace.ts";
import type { Call } from "../shell/call.ts";
import type { Option } from "../shell/command.ts";
import { didYouMean, UsageError } from "../shell/usage-error.ts";

export const configOption: Option = {
  name: "config-path",
  short: "f",
  value: "FILE",
  help: "Use this in place of the nearest flow.json; may repeat",
};

export const networkOption: Option = {
  name: "network",
  short: "n",
  value: "NAME",
  help: "Whose addresses the contracts have (default: emulator)",
};

export function openProject(call: Call): Project {
  return new Project(projectOptionsOf(call));
}

export function projectOptionsOf(call: Call): ProjectOptions {
  return { cwd: call.io.cwd, env: call.io.env, configPaths: call.list(configOption.name) };
}

export function networkOf(call: Call, project: Project): string {
  return knownNetwork(call.text(networkOption.name), project);
}

export function knownNetwork(given: string | undefined, project: Project): string {
  const network = given ?? "emulator";
  const known = new Set([...networkNames, ...project.networkNames]);
  if (known.has(network)) return network;
  const hint = didYouMean(network, known) ?? `choose one of ${[...known].join(", ")}`;
  throw new UsageError(`unknown network \`${network}\``, hint);
}

/** A folder stands for the Cadence files under it, and no path at all for those of the project. */
export function sourcesAt(paths: readonly string[], { sources, root, folders }: Project): Source[] {
  const isWhole = paths.length === 0;
  const home = (isWhole && folders.length > 1 && folders.find((folder) => cadenceFilesIn(folder).length > 0)) || root;
  const files = (isWhole ? [home] : paths).flatMap((path) => {
    const file = sources.fileOf(path);
    const found = kindOf(file) === "folder" ? cadenceFilesIn(file) : [file];
    if (found.length === 0) throw new UsageError(`there are no .cdc files in ${file}`);
    return found;
  });
  return [...new Set(files.map((file) => sources.read(file)))];
}

/** For a command whose positionals are all files or folders. */
export function openWorkspace(call: Call): Workspace {
  const project = openProject(call);
  return new Workspace(project, { network: networkOf(call, project), named: sourcesAt(call.positionals, project) });
}
