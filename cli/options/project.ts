// What the commands share: which project, which network, which files.

import { cadenceFilesIn } from "../files/find.ts";
import type { Reader } from "../files/read.ts";
import { kindOf } from "../files/read.ts";
import type { Source } from "../files/sources.ts";
import { Project, type ProjectOptions } from "../project/project.ts";
import { Workspace } from "../project/workspace.ts";
import type { Call } from "../shell/call.ts";
import type { Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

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

export const bridgeOption: Option = {
  name: "bridge",
  value: "FOLDER",
  help: "Pre-deploy the bridge from this checkout of onflow/flow-evm-bridge",
};

export function openProject(call: Call): Project {
  return new Project(projectOptionsOf(call));
}

export function projectOptionsOf(call: Call): ProjectOptions {
  const { cwd, env } = call.io;
  return { cwd, env, configPaths: call.list(configOption.name), bridge: call.text(bridgeOption.name) || undefined };
}

export function networkOf(call: Call, project: Project): string {
  return project.chooseNetwork(call.text(networkOption.name));
}

/** A folder stands for the Cadence files under it, and no path at all for those of the project. */
export function sourcesAt(paths: readonly string[], project: Project): Source[] {
  const { sources } = project;
  const files = (paths.length > 0 ? paths : [sourceFolderOf(project)]).flatMap((path) => {
    const file = sources.fileOf(path);
    const found = kindOf(file) === "folder" ? cadenceFilesIn(file) : [file];
    if (found.length === 0) throw new UsageError(`there are no .cdc files in ${file}`);
    return found;
  });
  return [...new Set(files.map((file) => sources.read(file)))];
}

/** After `-f`, the Cadence files may lie in the current folder and not beside the configuration. */
function sourceFolderOf({ root, folders }: Project): string {
  if (folders.length === 1) return root;
  return folders.find((folder) => cadenceFilesIn(folder).length > 0) ?? root;
}

/** For a command whose positionals are all files or folders.  */
export function openWorkspace(call: Call, reader?: Reader): Workspace {
  const project = reader ? new Project({ ...projectOptionsOf(call), reader }) : openProject(call);
  return new Workspace(project, { network: networkOf(call, project), named: sourcesAt(call.positionals, project) });
}
