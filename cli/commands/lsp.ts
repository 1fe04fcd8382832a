import { networkOption } from "../options/project.ts";
import type { Command } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

export const command: Command = {
  usage: "--stdio [OPTION…]",
  description: "Starts the language server. An editor calls this: docs/editor.md shows how to set one up.",
  options: [
    { name: "stdio", help: "Speak the Language Server Protocol on stdin and stdout" },
    networkOption,
    { name: "clientProcessId", value: "N", help: "End when this process has ended", isUnlisted: true },
  ],
  async run(call) {
    const [extra] = call.positionals;
    if (extra !== undefined)
      throw new UsageError(`\`cdc lsp\` takes no file, but got ${extra}`, "the editor opens the files");
    if (!call.flag("stdio")) {
      throw new UsageError("`cdc lsp` is for an editor to call", "set your editor up to run `cdc lsp --stdio`");
    }
    const { serve } = await import("../lsp/server.ts");
    serve(call.io, call.text(networkOption.name));
    return new Promise<never>(() => undefined);
  },
};
