import manifest from "../package.json" with { type: "json" };
import { commands } from "./commands/table.ts";
import { exitCodes } from "./shell/command.ts";
import { overview } from "./shell/help.ts";
import { type Io, processIo } from "./shell/io.ts";
import { answer, reportingErrors, runCommand } from "./shell/run-command.ts";
import { didYouMean } from "./shell/text.ts";
import { UsageError } from "./shell/usage-error.ts";
import { withCommandFirst } from "./shell/words.ts";

const commandNames = commands.map(({ name }) => name);

/** Gives the exit code. */
export function main(argv: readonly string[], io: Io = processIo()): Promise<number> {
  return reportingErrors(argv, io, () => dispatch(withCommandFirst(argv, commandNames), io));
}

/** For a thread that the command has started. */
export async function runThread(name: string): Promise<void> {
  const loaded = await commands.find((each) => each.name === name)?.load();
  loaded?.command.runThread?.();
}

async function dispatch([name, ...rest]: readonly string[], io: Io): Promise<number> {
  if (name === undefined) {
    io.stderr.write(overview(commands));
    return exitCodes.wrongCall;
  }
  if (name === "--version" || name === "-v") return answer(io, `${manifest.version}\n`);
  if (name === "--help" || name === "-h" || name === "help") {
    return rest[0] === undefined ? answer(io, overview(commands)) : dispatch([rest[0], "--help"], io);
  }
  const entry = commands.find((each) => each.name === name);
  if (!entry) {
    const advice = name.endsWith(".cdc")
      ? `did you mean \`cdc run ${name}\`?`
      : `start with one of the commands: ${commandNames.join(", ")}`;
    const hint = didYouMean(name, commandNames) ?? advice;
    throw new UsageError(`unknown command \`${name}\``, hint);
  }
  const { command } = await entry.load();
  return runCommand(name, command, rest, io);
}
