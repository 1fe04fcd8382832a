import type { Io } from "./io.ts";
import { styleOf } from "./style.ts";

/** About a call that goes on, though it probably does not do what was meant. */
export interface Warning {
  readonly message: string;
  readonly hint?: string | undefined;
}

export function reportWarning({ message, hint }: Warning, io: Io): void {
  io.stderr.write(styleOf(io, io.stderr).problem("warning", message, hint));
}
