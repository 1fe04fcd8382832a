import { checkWorkspace } from "../check/check-workspace.ts";
import { ignoredOptions, outputOption, wantsJson } from "../options/flow.ts";
import { bridgeOption, configOption, networkOption, openWorkspace } from "../options/project.ts";
import { hasErrors } from "../project/diagnostics.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { count } from "../shell/text.ts";

export const command: Command = {
  usage: "[FILE or FOLDER…] [OPTION…]",
  description: "Reports the errors in the files and in what they import. Without a file, checks the whole project.",
  options: [networkOption, configOption, bridgeOption, jsonOption, outputOption, ...ignoredOptions],
  async run(call) {
    const { io } = call;
    const asJson = wantsJson(call);
    const workspace = openWorkspace(call);
    const { named, textOf } = workspace;
    const { diagnostics } = await checkWorkspace(workspace);
    const ok = !hasErrors(diagnostics);
    if (asJson) {
      printJson(io, { ok, files: named.map(({ path }) => path), diagnostics });
    } else {
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      const warnings = diagnostics.length > errors ? `, ${count(diagnostics.length - errors, "warning")}` : "";
      io.stdout.write(renderDiagnostics(diagnostics, textOf, styleOf(io, io.stdout)));
      io.stdout.write(
        `Checked ${count(named.length, "file")}: ${ok ? "no errors" : count(errors, "error")}${warnings}\n`,
      );
    }
    return ok ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};
