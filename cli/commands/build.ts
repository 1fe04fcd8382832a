import { resolve } from "node:path";
import { build, type Emitter } from "../build/build.ts";
import { targetsOf } from "../build/layout.ts";
import { moduleFiles, writeOutputs } from "../build/outputs.ts";
import type { Workspace } from "../project/workspace.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import type { Call } from "../shell/call.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { count, styleOf } from "../shell/style.ts";
import { reportUsageError, UsageError } from "../shell/usage-error.ts";
import { configOption, networkOption, openWorkspace } from "./project-options.ts";

export const command: Command = {
  usage: "[FILE or FOLDER…] -o FOLDER [OPTION…]",
  description: `Writes Name.js, Name.js.map and Name.d.ts for each file and for what it imports.
Without a file, builds the whole project. After an error, nothing is written.`,
  options: [
    { name: "out", short: "o", value: "FOLDER", help: "Where to write" },
    { name: "keep-folders", help: "Repeat the project's folders there, so that files may share a name" },
    { name: "bundle", help: "Write one module that also holds the runtime and imports nothing" },
    { name: "types", help: "Write only declarations, for imports of the .cdc files; beside them without -o" },
    { name: "watch", short: "w", help: "Build again whenever a file changes" },
    networkOption,
    configOption,
    jsonOption,
  ],
  async run(call) {
    const emit = await emitterFor(call);
    if (!call.flag("watch")) return buildOnce(call, openWorkspace(call), emit);
    const { watchProject } = await import("../files/watch.ts");
    return watchProject(call.io.cwd, () => buildAndListInputs(call, emit));
  },
};

/** The libraries behind `--types` and `--bundle` take time to load. */
async function emitterFor(call: Call): Promise<Emitter> {
  const out = call.text("out");
  const layout = { folder: out && resolve(call.io.cwd, out), keepsFolders: call.flag("keep-folders") };
  const conflict = call.flag("bundle") && ["types", "keep-folders"].find((name) => call.flag(name));
  if (conflict) throw new UsageError(`\`--bundle\` and \`--${conflict}\` do not go together`);
  if (call.flag("types")) {
    const { typeFiles } = await import("../build/type-files.ts");
    return (programs, { project }) => typeFiles(targetsOf(programs, project, layout));
  }
  const { folder } = layout;
  if (!folder) throw new UsageError("name the folder to write to", "add `-o FOLDER`");
  if (!call.flag("bundle")) return (programs, { project }) => targetsOf(programs, project, layout).flatMap(moduleFiles);
  const { bundleFiles } = await import("../build/bundle.ts");
  return (programs, workspace) => bundleFiles(programs, workspace, folder);
}

/** A watcher outlives a file that is missing and a `flow.json` that is half written. */
function buildAndListInputs(call: Call, emit: Emitter): string[] {
  const inputs = [...call.positionals, ...call.list(configOption.name)].map((path) => resolve(call.io.cwd, path));
  try {
    const workspace = openWorkspace(call);
    buildOnce(call, workspace, emit);
    return [...inputs, ...workspace.locator.consulted];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    reportUsageError(error, call.io, call.flag("json"));
    return inputs;
  }
}

function buildOnce(call: Call, workspace: Workspace, emit: Emitter): number {
  const { io } = call;
  const { sources } = workspace.project;
  const { errors, outputs } = build(workspace, emit);
  const out = call.text("out");
  const ok = errors.length === 0;
  writeOutputs(outputs, sources);
  if (call.flag("json")) {
    printJson(io, { ok, outputs: outputs.map(({ file }) => sources.pathOf(file)), diagnostics: errors });
  } else if (ok) {
    io.stdout.write(`Wrote ${count(outputs.length, "file")} ${out ? `to ${out}` : "beside the sources"}\n`);
  } else {
    io.stderr.write(renderDiagnostics(errors, workspace.textOf, styleOf(io, io.stderr)));
    io.stderr.write(`Wrote nothing, because of ${count(errors.length, "error")}\n`);
  }
  return ok ? exitCodes.fine : exitCodes.cadenceFailed;
}
