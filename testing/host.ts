import type { Supplies } from "../emulator/predeployed/supplies.ts";

/** A file's text, and its path as stack traces and coverage name it. One file has one path. */
export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface Unreadable {
  readonly problem: string;
  readonly isMissing: boolean;
}

/** All that a test file can reach outside its chain. */
export interface TestHost {
  /** The `testing` aliases: addresses, as `0x` and 16 digits, by the names of contracts. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The project's files for the contracts that Flow pre-deploys and we do not include. */
  readonly supplies?: Supplies | undefined;
  /** The project's source for the contract of this name. Absent if it lists none. */
  readContract(name: string): Source | Unreadable | undefined;
  /** Looks beside the file `origin`, and then in the project's root. */
  readFile(path: string, origin: string): Source | Unreadable;
}
