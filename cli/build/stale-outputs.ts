import { kindOf } from "../files/read.ts";
import type { OutputFile } from "./outputs.ts";
import { removeOutput } from "./write.ts";

/** Remembers what a watcher has written, and removes what is outdated. Each method gives how many files it removed. */
export class StaleOutputs {
  #written: readonly OutputFile[] = [];

  /** Removes the outputs whose source is gone, even if the next build fails because that source is still imported. */
  removeOrphans(): number {
    return removeAll(this.#written.filter(({ source }) => source !== undefined && !kindOf(source)));
  }

  /** Takes the outputs of a build that has succeeded. */
  removeAllBut(outputs: readonly OutputFile[]): number {
    const current = new Set(outputs.map(({ file }) => file));
    const stale = this.#written.filter(({ file }) => !current.has(file));
    this.#written = outputs;
    return removeAll(stale);
  }
}

function removeAll(outputs: readonly OutputFile[]): number {
  return outputs.filter(({ file }) => removeOutput(file)).length;
}
