import { resolve } from "node:path";
import { build, type Emitter } from "../build/build.ts";
import { bundleFiles } from "../build/bundle.ts";
import { declareAsModules } from "../build/module-type.ts";
import { moduleFiles, type OutputFile } from "../build/outputs.ts";
import { StaleOutputs } from "../build/stale-outputs.ts";
import { targetsOf } from "../build/targets.ts";
import { writeOutputs } from "../build/write.ts";
import { configOption, networkOption, openWorkspace } from "../options/project.ts";
import type { Workspace } from "../project/workspace.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import type { Call } from "../shell/call.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { count, printable } from "../shell/text.ts";
import { reportUsageError, UsageError } from "../shell/usage-error.ts";
import { reportWarning } from "../shell/warning.ts";

const CONFLICTING_FLAGS = [
  ["bundle", "types"],
  ["bundle", "keep-folders"],
  ["lean", "types"],
] as const;

export const command: Command = {
  usage: "[FILE or FOLDER…] -o FOLDER [OPTION…]",
  description: `Writes Name.js, Name.js.map and Name.d.ts for each file and for what it imports.
Without a file, builds the whole project. After an error, nothing is written.`,
  options: [
    { name: "out", short: "o", value: "FOLDER", help: "Where to write" },
    { name: "keep-folders", help: "Repeat the project's folders there, so that files may share a name" },
    { name: "bundle", help: "Write one module that also holds the runtime and imports nothing" },
    { name: "lean", help: "Leave out source text and positions, for pages; errors then have no frames" },
    { name: "types", help: "Write only declarations, for imports of the .cdc files; beside them without -o" },
    { name: "watch", short: "w", help: "Build again whenever a file changes" },
    networkOption,
    configOption,
    jsonOption,
  ],
  async run(call) {
    const emit = await emitterFor(call);
    if (!call.flag("watch")) {
      return buildOnce(call, openWorkspace(call), emit) ? exitCodes.fine : exitCodes.cadenceFailed;
    }
    const { watchProject } = await import("../files/watch.ts");
    const stale = new StaleOutputs();
    return watchProject(call.io.cwd, () => buildAndListInputs(call, emit, stale));
  },
};

async function emitterFor(call: Call): Promise<Emitter> {
  const out = call.text("out");
  const destination = { folder: out && resolve(call.io.cwd, out), keepsFolders: call.flag("keep-folders") };
  for (const [one, other] of CONFLICTING_FLAGS) {
    if (call.flag(one) && call.flag(other)) throw new UsageError(`\`--${one}\` and \`--${other}\` do not go together`);
  }
  const isLean = call.flag("lean");
  if (call.flag("types")) {
    // The library that reads `tsconfig.json` takes time to load.
    const { typeFiles } = await import("../build/type-files.ts");
    return (programs, { project }) => typeFiles(targetsOf(programs, project, destination));
  }
  const { folder } = destination;
  if (!folder) throw new UsageError("name the folder to write to", "add `-o FOLDER`");
  return (programs, workspace) => {
    const { project } = workspace;
    const modules = call.flag("bundle")
      ? bundleFiles(programs, workspace, { folder, isLean })
      : targetsOf(programs, project, destination).flatMap((target) => moduleFiles(target, isLean));
    const { manifest, warning } = declareAsModules(folder, project.sources);
    if (warning) reportWarning(warning, call.io);
    return manifest ? [...modules, manifest] : modules;
  };
}

/** One build under `--watch`. A missing file or a half-written `flow.json` is reported, and watching goes on. */
function buildAndListInputs(call: Call, emit: Emitter, stale: StaleOutputs): string[] {
  const inputs = [...call.positionals, ...call.list(configOption.name)].map((path) => resolve(call.io.cwd, path));
  const report = (removed: number): void => {
    if (removed > 0 && !call.flag("json")) call.io.stdout.write(`Removed ${count(removed, "stale file")}\n`);
  };
  try {
    report(stale.removeOrphans());
    const workspace = openWorkspace(call);
    const outputs = buildOnce(call, workspace, emit);
    if (outputs) report(stale.removeAllBut(outputs));
    return [...inputs, ...workspace.locator.consulted];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    reportUsageError(error, call.io, call.flag("json"));
    return inputs;
  }
}

/** Gives what it has written, or nothing where the Cadence has errors. */
function buildOnce(call: Call, workspace: Workspace, emit: Emitter): readonly OutputFile[] | undefined {
  const { io } = call;
  const { sources } = workspace.project;
  const { errors, outputs } = build(workspace, emit);
  const out = call.text("out");
  const ok = errors.length === 0;
  writeOutputs(outputs, sources);
  if (call.flag("json")) {
    printJson(io, { ok, outputs: outputs.map(({ file }) => sources.pathOf(file)), diagnostics: errors });
  } else if (ok) {
    io.stdout.write(`Wrote ${count(outputs.length, "file")} ${out ? `to ${printable(out)}` : "beside the sources"}\n`);
  } else {
    io.stderr.write(renderDiagnostics(errors, workspace.textOf, styleOf(io, io.stderr)));
    io.stderr.write(`Wrote nothing, because of ${count(errors.length, "error")}\n`);
  }
  return ok ? outputs : undefined;
}
