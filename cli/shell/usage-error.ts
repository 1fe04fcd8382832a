import { nearestNames } from "../../frontend/diagnostics/nearest-names.ts";
import { type Io, printJson } from "./io.ts";
import { styleOf } from "./style.ts";

/** The call, or a file that configures it, was wrong. */
export class UsageError extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

/** About a call that goes on, though it probably does not do what was meant. */
export interface Warning {
  readonly message: string;
  readonly hint?: string | undefined;
}

export function reportWarning({ message, hint }: Warning, io: Io): void {
  io.stderr.write(styleOf(io, io.stderr).problem("warning", message, hint));
}

export function reportUsageError({ message, hint }: UsageError, io: Io, asJson: boolean): void {
  if (asJson) printJson(io, { ok: false, error: { code: "usage", message, hint } });
  else io.stderr.write(styleOf(io, io.stderr).problem("error", message, hint));
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestNames(name, candidates);
  return nearest.length > 0 ? `did you mean ${nearest.map((each) => `\`${each}\``).join(" or ")}?` : undefined;
}
