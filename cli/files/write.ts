import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../shell/usage-error.ts";
import { reasonOf } from "./read.ts";

/** Makes the file's folder if need be. `shown` is what messages call the file. */
export function writeText(file: string, text: string, shown: string): void {
  whileWriting(shown, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  });
}

/** Turns an error of the file system into a `UsageError` that names the file. */
export function whileWriting<Result>(shown: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    throw new UsageError(`cannot write ${shown}: ${reasonOf(error)}`);
  }
}
