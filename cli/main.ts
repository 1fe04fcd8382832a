import manifest from "../package.json" with { type: "json" };
import { Call } from "./shell/call.ts";
import { type CommandEntry, exitCodes } from "./shell/command.ts";
import { commandHelp, overview } from "./shell/help.ts";
import { type Io, printJson, processIo } from "./shell/io.ts";
import { styleOf } from "./shell/style.ts";
import { didYouMean } from "./shell/text.ts";
import { reportUsageError, UsageError } from "./shell/usage-error.ts";
import { hasFlag, withCommandFirst } from "./shell/words.ts";

export { onDemand } from "./node/on-demand.ts";

/** Each is loaded only when it is called, so that none slows the start of another. */
const commands: readonly CommandEntry[] = [
  {
    name: "run",
    summary: "Deploy contracts, send transactions and run scripts on a fresh chain",
    load: () => import("./commands/run.ts"),
  },
  {
    name: "test",
    summary: "Run tests that are written in Cadence, as `flow test` does",
    load: () => import("./commands/test.ts"),
  },
  {
    name: "fuzz",
    summary: "Search for inputs and sequences that break the properties in test files",
    load: () => import("./commands/fuzz.ts"),
  },
  {
    name: "mutate",
    summary: "Change the contracts in small ways, and show the changes that the tests miss",
    load: () => import("./commands/mutate.ts"),
  },
  {
    name: "serve",
    summary: "Start a local Flow network with the project on it, as `flow emulator` does",
    load: () => import("./commands/serve.ts"),
  },
  {
    name: "check",
    summary: "Report the errors in Cadence files",
    load: () => import("./commands/check.ts"),
  },
  {
    name: "build",
    summary: "Compile Cadence files to ES modules",
    load: () => import("./commands/build.ts"),
  },
  {
    name: "install",
    summary: "Fetch the dependencies of flow.json into imports/",
    load: () => import("./commands/install.ts"),
  },
];

const commandNames = commands.map(({ name }) => name);

/** Gives the exit code. */
export async function main(argv: readonly string[], io: Io = processIo()): Promise<number> {
  try {
    return await dispatch(withCommandFirst(argv, commandNames), io);
  } catch (error) {
    const asJson = hasFlag(argv, "json");
    if (!(error instanceof UsageError)) return reportBug(error, io, asJson);
    reportUsageError(error, io, asJson);
    return exitCodes.wrongCall;
  }
}

function reportBug(error: unknown, io: Io, asJson: boolean): number {
  const message = `internal error in cadence-js: ${error instanceof Error ? error.stack : error}`;
  const hint = "this is a bug in cadence-js, not in your program: please report it";
  const style = styleOf(io, io.stderr);
  if (asJson) printJson(io, { ok: false, error: { code: "internal", message, hint } });
  else io.stderr.write(style.heading("error", message, "internal") + style.hint(hint));
  return exitCodes.cadenceFailed;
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
  const call = new Call(name, command.options, rest, io);
  return call.flag("help") ? answer(io, commandHelp(name, command)) : command.run(call);
}

function answer(io: Io, text: string): number {
  io.stdout.write(text);
  return exitCodes.fine;
}
