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

export function reportUsageError({ message, hint }: UsageError, io: Io, asJson: boolean): void {
  if (asJson) printJson(io, { ok: false, error: { code: "usage", message, hint } });
  else io.stderr.write(styleOf(io, io.stderr).problem("error", message, hint));
}
