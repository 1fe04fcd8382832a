import type { Source, TestHost, Unreadable } from "../host.ts";

export interface HostChanges {
  /** What a file is to hold, where not its own text. */
  textOf(path: string): string | undefined;
  /** Hears that the chain sets up a contract at its first use, which no snapshot undoes. */
  onPredeploy?(): void;
}

/** Mutants exist only in what the tests are given. No file is written. */
export function changedHost(host: TestHost, { textOf, onPredeploy }: HostChanges): TestHost {
  const { aliases, supplies } = host;
  const changed = ({ path, text }: Source): Source => ({ path, text: textOf(path) ?? text });
  const ifRead = (read: Source | Unreadable) => ("text" in read ? changed(read) : read);
  return {
    aliases,
    readFile: (path, origin) => ifRead(host.readFile(path, origin)),
    readContract(name) {
      const read = host.readContract(name);
      return read && ifRead(read);
    },
    supplies: supplies && {
      has: (name) => supplies.has(name),
      adviceOn: (name) => supplies.adviceOn(name),
      bridgeParts: () => supplies.bridgeParts(),
      sourceOf(name) {
        onPredeploy?.();
        return changed(supplies.sourceOf(name));
      },
    },
  };
}
