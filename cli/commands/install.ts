import { type Installed, install } from "../install/install.ts";
import { InstallError } from "../install/install-error.ts";
import { parseRequests } from "../install/requests.ts";
import { ignoredOptions, outputOption, wantsJson, withoutEffect } from "../options/flow.ts";
import { configOption, openProject } from "../options/project.ts";
import type { Project } from "../project/project.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { type Io, printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { printable } from "../shell/text.ts";
import { reportWarning, type Warning } from "../shell/warning.ts";

export const command: Command = {
  usage: "[NETWORK://ADDRESS.Contract…] [OPTION…]",
  description: `Fetches the dependencies of flow.json, and all that they import, into imports/. Those that the call names are
added first. If any cannot be had, no file changes.`,
  options: [
    { name: "update", help: "Take the latest code, whatever hash and block height flow.json records" },
    { name: "name", value: "NAME", help: "Add the contract under this name" },
    configOption,
    jsonOption,
    outputOption,
    // These turn off questions of Flow's CLI, and we ask none.
    ...["skip-alias", "skip-deployments", "skip-update-prompts"].map((name) => withoutEffect({ name })),
    ...ignoredOptions,
  ],
  async run(call) {
    const { io } = call;
    const asJson = wantsJson(call);
    const requests = parseRequests(call.positionals, call.text("name"));
    const project = openProject(call);
    try {
      const dependencies = await install(project, requests, call.flag("update"));
      const warnings = dependencies.flatMap((each) => warningAbout(each, project) ?? []);
      if (asJson) printJson(io, { ok: true, dependencies, warnings });
      else report(dependencies, warnings, io);
      return exitCodes.fine;
    } catch (error) {
      if (!(error instanceof InstallError)) throw error;
      const { message, hint } = error;
      if (asJson) printJson(io, { ok: false, error: { code: "install", message, hint } });
      else io.stderr.write(`${styleOf(io, io.stderr).problem("error", message, hint)}No file was changed.\n`);
      return exitCodes.cadenceFailed;
    }
  },
};

function warningAbout({ name, source, path, status }: Installed, project: Project): Warning | undefined {
  if (status === "kept") {
    const message = `${source} has changed, and ${path} stays as flow.json records it`;
    return { message, hint: "run `cdc install --update` to take the latest" };
  }
  if (status !== "added" || !project.contracts.has(name)) return undefined;
  return { message: `\`${name}\` is also under \`contracts\` in flow.json, and imports will find that one` };
}

function report(dependencies: readonly Installed[], warnings: readonly Warning[], io: Io): void {
  const style = styleOf(io, io.stdout);
  const changed = dependencies.filter(({ status }) => status !== "unchanged" && status !== "kept");
  for (const { name, source, status } of changed) {
    const origin = style.paint("dim", printable(source));
    io.stdout.write(`${style.paint("green", status.padStart(9))} ${printable(name)} ${origin}\n`);
  }
  for (const warning of warnings) reportWarning(warning, io);
  const { length } = dependencies;
  const total = `${length} ${length === 1 ? "dependency" : "dependencies"}`;
  io.stdout.write(length === 0 ? "flow.json has no dependencies\n" : `${total}, ${changed.length || "none"} changed\n`);
}
