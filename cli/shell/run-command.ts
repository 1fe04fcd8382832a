import { Call } from "./call.ts";
import { type Command, exitCodes } from "./command.ts";
import { commandHelp } from "./help.ts";
import { type Io, printJson } from "./io.ts";
import { styleOf } from "./style.ts";
import { reportUsageError, UsageError } from "./usage-error.ts";
import { hasFlag } from "./words.ts";

/** `words` are those after the command's name. Gives the exit code, as the other functions here do. */
export function runCommand(name: string, command: Command, words: readonly string[], io: Io): Promise<number> {
  return reportingErrors(words, io, () => {
    const call = new Call(name, command.options, words, io);
    return call.flag("help") ? answer(io, commandHelp(name, command)) : command.run(call);
  });
}

export async function reportingErrors(
  words: readonly string[],
  io: Io,
  action: () => number | Promise<number>,
): Promise<number> {
  try {
    return await action();
  } catch (error) {
    const asJson = hasFlag(words, "json");
    if (!(error instanceof UsageError)) return reportBug(error, io, asJson);
    reportUsageError(error, io, asJson);
    return exitCodes.wrongCall;
  }
}

export function answer(io: Io, text: string): number {
  io.stdout.write(text);
  return exitCodes.fine;
}

function reportBug(error: unknown, io: Io, asJson: boolean): number {
  const message = `internal error in cadence-js: ${error instanceof Error ? error.stack : error}`;
  const hint = "this is a bug in cadence-js, not in your program: please report it";
  const style = styleOf(io, io.stderr);
  if (asJson) printJson(io, { ok: false, error: { code: "internal", message, hint } });
  else io.stderr.write(style.heading("error", message, "internal") + style.hint(hint));
  return exitCodes.cadenceFailed;
}
