// What is known at a point in a function: whether it is reachable, which resources are gone, which fields are set.
// The state is changed in place, and a branch is undone from a log of its changes, so it costs only as much as it
// changes.

import type { Span } from "../../source-file.ts";
import type { Member } from "../../types/model.ts";

export interface Invalidation {
  readonly verb: "moved" | "destroyed";
  /** False where it happens on some paths only. */
  readonly isDefinite: boolean;
  readonly span: Span;
}

/** A variable or a field that holds a resource. */
export interface ResourceHolder {
  invalidation: Invalidation | undefined;
  readonly isInScope: boolean;
}

/**
 * The ways in which control may have exited before this point, as bits. The first three hold on every path, the others
 * on some.
 */
export const Exit = {
  /** In any way: what follows is unreachable. */
  exited: 1,
  returned: 2,
  /** By calling a function that gives `Never`, such as `panic`. */
  halted: 4,
  mayHaveReturned: 8,
  mayHaveLeftLoop: 16,
  mayHaveLeftSwitch: 32,
} as const;

const onEveryPath = Exit.exited | Exit.returned | Exit.halted;
export const mayHaveJumped = Exit.mayHaveLeftLoop | Exit.mayHaveLeftSwitch;

/** Stands for the offset of a jump where there has been none: it lies before every offset in the file. */
const noJump = -1;

interface Control {
  readonly exits: number;
  readonly lastLoopJump: number;
  readonly lastSwitchJump: number;
}

export interface Fork extends Control {
  readonly invalidatedCount: number;
  readonly initializedCount: number;
  readonly initializedAtHalt: number | undefined;
}

export interface Branch extends Control {
  readonly invalidations: ReadonlyMap<ResourceHolder, Invalidation> | undefined;
  readonly initialized: readonly Member[] | undefined;
}

export class FlowState {
  exits = 0;
  /** The offsets of the latest `break` or `continue` of the loops and switches still open. */
  lastLoopJump = noJump;
  lastSwitchJump = noJump;
  readonly #invalidated: ResourceHolder[] = [];
  readonly #initializedInOrder: Member[] = [];
  #initialized: Set<Member> | undefined = undefined;
  /**
   * An oddity of Cadence: after an `if` with an arm that halts, the fields that the enclosing branch goes on to
   * initialize count inside that branch, but not after it. This does not initialize `n`:
   *
   *     if a { if b { panic("") }; self.n = 1 } else { self.n = 2 }
   *
   * So this is the number of fields that were initialized at the current branch's first such `if`, if it has had one.
   */
  #initializedAtHalt: number | undefined = undefined;

  has(exits: number): boolean {
    return (this.exits & exits) !== 0;
  }

  invalidate(holder: ResourceHolder, invalidation: Invalidation): void {
    if (holder.invalidation) return;
    holder.invalidation = invalidation;
    this.#invalidated.push(holder);
  }

  initialize(field: Member): void {
    this.#initialized ??= new Set();
    if (this.#initialized.has(field)) return;
    this.#initialized.add(field);
    this.#initializedInOrder.push(field);
  }

  isInitialized(field: Member): boolean {
    return this.#initialized?.has(field) ?? false;
  }

  get initializedCount(): number {
    return this.#initializedInOrder.length;
  }

  /** Starts a branch. End each branch with `rewind`, and the fork with `join` or `joinOptional`. */
  fork(): Fork {
    const { exits, lastLoopJump, lastSwitchJump, initializedCount } = this;
    const initializedAtHalt = this.#initializedAtHalt;
    this.#initializedAtHalt = undefined;
    const invalidatedCount = this.#invalidated.length;
    return { exits, lastLoopJump, lastSwitchJump, invalidatedCount, initializedCount, initializedAtHalt };
  }

  /** Goes back to the fork, and returns what the branch did. */
  rewind(fork: Fork): Branch {
    const { exits, lastLoopJump, lastSwitchJump } = this;
    const invalidations = this.#undoInvalidations(fork.invalidatedCount);
    const initialized = this.#undoInitializations(fork.initializedCount);
    this.exits = fork.exits;
    this.lastLoopJump = fork.lastLoopJump;
    this.lastSwitchJump = fork.lastSwitchJump;
    this.#initializedAtHalt = undefined;
    return { exits, lastLoopJump, lastSwitchJump, invalidations, initialized };
  }

  /** Continues after exactly one of two branches. */
  join(fork: Fork, first: Branch, second: Branch): void {
    this.exits |= (first.exits & second.exits) | ((first.exits | second.exits) & ~onEveryPath);
    this.lastLoopJump = Math.max(first.lastLoopJump, second.lastLoopJump);
    this.lastSwitchJump = Math.max(first.lastSwitchJump, second.lastSwitchJump);
    this.#joinInitializations(fork, first, second);
    this.#joinInvalidations(first, second);
    this.#joinInvalidations(second, first);
  }

  /** Ends a branch that may not run at all, such as a loop's body, and continues after it. */
  joinOptional(fork: Fork): Branch {
    const branch = this.rewind(fork);
    this.exits |= branch.exits & ~onEveryPath;
    this.#initializedAtHalt = fork.initializedAtHalt;
    this.#joinInvalidations(branch, undefined);
    return branch;
  }

  /** Ends a loop or a switch: a path that jumped out of it goes on from here. */
  leaveJumpTarget(jump: number, exitsBefore: number): void {
    if (this.has(jump)) this.exits &= ~onEveryPath;
    this.exits = (this.exits & ~jump) | (exitsBefore & jump);
  }

  #undoInvalidations(count: number): Map<ResourceHolder, Invalidation> | undefined {
    if (this.#invalidated.length === count) return undefined;
    const invalidations = new Map<ResourceHolder, Invalidation>();
    for (const holder of this.#invalidated.splice(count)) {
      if (holder.isInScope && holder.invalidation) invalidations.set(holder, holder.invalidation);
      holder.invalidation = undefined;
    }
    return invalidations;
  }

  #undoInitializations(count: number): Member[] | undefined {
    if (this.initializedCount === count) return undefined;
    const fields = this.#initializedInOrder.splice(count);
    for (const field of fields) this.#initialized?.delete(field);
    return this.#initializedAtHalt === undefined ? fields : fields.slice(0, this.#initializedAtHalt - count);
  }

  #joinInitializations(fork: Fork, first: Branch, second: Branch): void {
    this.#initializedAtHalt = fork.initializedAtHalt;
    if ((first.exits | second.exits) & Exit.halted) {
      this.#initializedAtHalt ??= this.initializedCount;
      const survivor = first.exits & Exit.halted ? second : first;
      for (const field of survivor.initialized ?? []) this.initialize(field);
    } else if (first.initialized && second.initialized) {
      const others = new Set(second.initialized);
      for (const field of first.initialized) if (others.has(field)) this.initialize(field);
    }
  }

  #joinInvalidations(branch: Branch, other: Branch | undefined): void {
    if (!branch.invalidations) return;
    const otherExits = other?.exits ?? 0;
    const otherHalts = (otherExits & Exit.halted) !== 0;
    for (const [holder, invalidation] of branch.invalidations) {
      const inOther = other?.invalidations?.get(holder);
      if (branch.exits & Exit.returned) {
        if (!inOther && otherHalts) this.invalidate(holder, { ...invalidation, isDefinite: true });
        continue;
      }
      const otherAgrees = inOther ? inOther.isDefinite || (otherExits & Exit.returned) !== 0 : otherHalts;
      this.invalidate(holder, otherAgrees ? invalidation : { ...invalidation, isDefinite: false });
    }
  }
}
