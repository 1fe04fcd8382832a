// The versions of a chain's state form a tree whose root is the present: each version leads to its neighbour on the
// way there, by changes that are swaps. The chain holds the root alone, so history that no snapshot needs is garbage.

import { type Change, undo } from "../core/journal.ts";

interface Step {
  readonly towards: Version;
  /** Undoing them goes from `towards` to the version that holds this step. */
  readonly changes: Change[];
}

export interface Version {
  /** Absent in the present. */
  step: Step | undefined;
}

export class History {
  /** Absent until someone wants to come back. */
  #present: Version | undefined;

  mark(): Version {
    this.#present ??= { step: undefined };
    return this.#present;
  }

  record(changes: Change[]): void {
    if (!this.#present || changes.length === 0) return;
    const next = { step: undefined };
    this.#present.step = { towards: next, changes };
    this.#present = next;
  }

  /** Makes a version the present, earlier or later. */
  travelTo(target: Version): void {
    const way: [Version, Step][] = [];
    for (let version = target; version.step; version = version.step.towards) way.push([version, version.step]);
    for (const [version, { towards, changes }] of way.reverse()) {
      undo(changes);
      towards.step = { towards: version, changes: changes.reverse() };
      version.step = undefined;
    }
    this.#present = target;
  }
}
