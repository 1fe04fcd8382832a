// Where the computation of one run went: a tree of its call stacks, with the cost of each line.

import { PARTS_PER_UNIT } from "./weights.ts";

/** A function, by the line on which it is declared. */
export interface Routine {
  /** As in a stack trace, such as `Token.Vault.withdraw`. */
  readonly name: string;
  readonly path: string;
  readonly line: number;
}

/** All the calls of one function that were made from one stack. Costs are in units, with fractions. */
export interface CallNode extends Routine {
  /** What the function's own lines cost, without the functions that they call. */
  readonly lines: Map<number, number>;
  readonly callees: CallNode[];
  /** How many calls had each cost, callees included, to the nearest hundredth. */
  readonly calls: Map<number, number>;
}

/** A `CallNode` while the run goes on. It is updated at each statement, so it avoids maps. */
class Tally {
  readonly routine: Routine;
  readonly callees: Tally[] = [];
  /** In parts of a unit, by the distance from the routine's first line. */
  readonly #lines: number[] = [];
  readonly #calls = new Map<number, number>();
  /** The latest calls, which all had one cost, are not in `#calls` yet. */
  #latestCost = 0;
  #latestCount = 0;

  constructor(routine: Routine) {
    this.routine = routine;
  }

  addToLine(line: number, weight: number): void {
    const index = Math.max(line - this.routine.line, 0);
    while (this.#lines.length <= index) this.#lines.push(0);
    this.#lines[index] = (this.#lines[index] ?? 0) + weight;
  }

  addCall(weight: number): void {
    if (weight !== this.#latestCost) this.#noteLatest();
    this.#latestCost = weight;
    this.#latestCount++;
  }

  calleeAt(path: string, line: number, name: string): Tally | undefined {
    return this.callees.find(({ routine }) => routine.line === line && routine.name === name && routine.path === path);
  }

  toNode(): CallNode {
    this.#noteLatest();
    const lines = new Map<number, number>();
    this.#lines.forEach((weight, index) => {
      if (weight > 0) lines.set(this.routine.line + index, weight / PARTS_PER_UNIT);
    });
    return { ...this.routine, lines, calls: this.#calls, callees: this.callees.map((each) => each.toNode()) };
  }

  #noteLatest(): void {
    if (this.#latestCount === 0) return;
    const cost = Math.round((this.#latestCost * 100) / PARTS_PER_UNIT) / 100;
    this.#calls.set(cost, (this.#calls.get(cost) ?? 0) + this.#latestCount);
    this.#latestCount = 0;
  }
}

interface Frame {
  readonly tally: Tally;
  readonly startedAt: number;
  line: number;
}

/** Recursion can make as many stacks as calls, and very deep ones. Past either bound, a new stack loses its callers. */
const MOST_STACKS = 10_000;
const DEEPEST_STACK = 500;

export class Profile {
  readonly #root = new Tally({ name: "(network)", path: "", line: 0 });
  #top: Frame = { tally: this.#root, startedAt: 0, line: 0 };
  readonly #below: Frame[] = [];
  #stacks = 0;
  /** The reading of the gauge up to which lines have been given their cost. */
  #settled = 0;

  /** It stands for the network's own work, such as loading contracts and writing storage back. That is its line 0. */
  get root(): CallNode {
    return this.#root.toNode();
  }

  /** `used` is the gauge's reading, here and below. */
  reach(line: number, used: number): void {
    if (line === this.#top.line) return;
    this.#settle(used);
    this.#top.line = line;
  }

  enter(name: string, path: string, line: number, used: number): void {
    this.#settle(used);
    const tally = this.#top.tally.calleeAt(path, line, name) ?? this.#newStack({ name, path, line });
    this.#below.push(this.#top);
    this.#top = { tally, startedAt: used, line };
  }

  leave(used: number): void {
    this.#settle(used);
    this.#top.tally.addCall(used - this.#top.startedAt);
    this.#top = this.#below.pop() ?? this.#top;
  }

  /** Ends the calls that are still open, as they are after a failure. */
  unwind(used: number): void {
    while (this.#below.length > 0) this.leave(used);
    this.#settle(used);
  }

  #newStack(routine: Routine): Tally {
    const isCut = this.#stacks >= MOST_STACKS || this.#below.length >= DEEPEST_STACK;
    const caller = isCut ? this.#root : this.#top.tally;
    let tally = caller.calleeAt(routine.path, routine.line, routine.name);
    if (!tally) {
      tally = new Tally(routine);
      caller.callees.push(tally);
      this.#stacks++;
    }
    return tally;
  }

  #settle(used: number): void {
    if (used !== this.#settled) this.#top.tally.addToLine(this.#top.line, used - this.#settled);
    this.#settled = used;
  }
}
