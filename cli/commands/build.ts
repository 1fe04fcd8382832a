import { build } from "../build/build.ts";
import { writeOutputs } from "../build/outputs.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import type { Call } from "../shell/call.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { count, styleOf } from "../shell/style.ts";
import { UsageError } from "../shell/usage-error.ts";
import { configOption, networkOption, openWorkspace } from "./project-options.ts";

export const command: Command = {
  usage: "[FILE or FOLDER…] -o FOLDER [OPTION…]",
  description: `Writes Name.js, Name.js.map and Name.d.ts for each file and for what it imports.
Without a file, builds the whole project. After an error, nothing is written.`,
  options: [
    { name: "out", short: "o", value: "FOLDER", help: "Where to write" },
    { name: "keep-folders", help: "Repeat the project's folders there, so that files may share a name" },
    networkOption,
    configOption,
    jsonOption,
  ],
  run(call) {
    const out = call.text("out");
    if (!out) throw new UsageError("name the folder to write to", "add `-o FOLDER`");
    return buildOnce(call, out);
  },
};

function buildOnce(call: Call, out: string): number {
  const { io } = call;
  const workspace = openWorkspace(call);
  const { sources } = workspace.project;
  const { errors, outputs } = build(workspace, {
    folder: sources.fileOf(out),
    keepsFolders: call.flag("keep-folders"),
  });
  const ok = errors.length === 0;
  writeOutputs(outputs, sources);
  if (call.flag("json")) {
    printJson(io, { ok, outputs: outputs.map(({ file }) => sources.pathOf(file)), diagnostics: errors });
  } else if (ok) {
    io.stdout.write(`Wrote ${count(outputs.length, "file")} to ${out}\n`);
  } else {
    io.stderr.write(renderDiagnostics(errors, workspace.textOf, styleOf(io, io.stderr)));
    io.stderr.write(`Wrote nothing, because of ${count(errors.length, "error")}\n`);
  }
  return ok ? exitCodes.fine : exitCodes.cadenceFailed;
}
