import type { Call } from "./call.ts";

export const exitCodes = { fine: 0, cadenceFailed: 1, wrongCall: 2 } as const;

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  readonly launch?: Launch;
  load(): Promise<{ readonly command: Command }>;
}

/** What `cdc` must know of a command before it loads it. */
export interface Launch {
  /** Users wait for it often. So it has a script without the other commands, which then cost it nothing. */
  readonly isBundledApart?: boolean;
  /** It runs much code briefly, for which the engine's defaults are not made. */
  readonly runsSuites?: boolean;
  /** It does most of its work after it has started, and may be killed at any time. */
  readonly staysRunning?: boolean;
}

export interface Command {
  /** What follows the command's name in its help. */
  readonly usage: string;
  readonly description: string;
  readonly options: readonly Option[];
  /** Gives the exit code. Throws `UsageError` where the call was wrong. */
  run(call: Call): number | Promise<number>;
  /** What each of its other threads does. */
  runThread?(): void;
}

export interface Option {
  readonly name: string;
  /** A second long name, which means the same. */
  readonly otherName?: string;
  readonly short?: string;
  /** What the help calls its value. An option without one is a flag. */
  readonly value?: string;
  readonly help: string;
  /** An option of Flow's that is known only to be refused. `help` says why. */
  readonly isUnsupported?: boolean;
  /** Whether the help leaves it out, as one that only scripts written for Flow pass. */
  readonly isUnlisted?: boolean;
}

export const helpOption: Option = { name: "help", short: "h", help: "Show this help" };

export const jsonOption: Option = { name: "json", help: "Print one JSON document and nothing else" };
