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

interface Frame {
  readonly node: CallNode;
  readonly startedAt: number;
  line: number;
}

/** Recursion can make as many stacks as calls. Past this many, a new one loses its callers. */
const MOST_STACKS = 10_000;

export class Profile {
  /** Stands for the network's own work, such as passing arguments and writing storage back. That is its line 0. */
  readonly root = nodeFor({ name: "(network)", path: "", line: 0 });
  #top: Frame = { node: this.root, startedAt: 0, line: 0 };
  readonly #below: Frame[] = [];
  #stacks = 0;
  /** The reading of the gauge up to which lines have been given their cost. */
  #settled = 0;

  /** `used` is the gauge's reading, here and below. */
  reach(line: number, used: number): void {
    this.#settle(used);
    this.#top.line = line;
  }

  enter(name: string, path: string, line: number, used: number): void {
    this.#settle(used);
    const caller = this.#top.node;
    const node =
      calleeOf(caller, path, line, name) ??
      (this.#stacks >= MOST_STACKS ? calleeOf(this.root, path, line, name) : undefined) ??
      this.#add(caller, { name, path, line });
    this.#below.push(this.#top);
    this.#top = { node, startedAt: used, line };
  }

  leave(used: number): void {
    this.#settle(used);
    const { node, startedAt } = this.#top;
    const cost = Math.round(((used - startedAt) * 100) / PARTS_PER_UNIT) / 100;
    node.calls.set(cost, (node.calls.get(cost) ?? 0) + 1);
    this.#top = this.#below.pop() ?? this.#top;
  }

  /** Ends the calls that are still open, as they are after a failure. */
  unwind(used: number): void {
    while (this.#below.length > 0) this.leave(used);
    this.#settle(used);
  }

  #add(caller: CallNode, routine: Routine): CallNode {
    const node = nodeFor(routine);
    (++this.#stacks > MOST_STACKS ? this.root : caller).callees.push(node);
    return node;
  }

  #settle(used: number): void {
    if (used === this.#settled) return;
    const { node, line } = this.#top;
    node.lines.set(line, (node.lines.get(line) ?? 0) + (used - this.#settled) / PARTS_PER_UNIT);
    this.#settled = used;
  }
}

function nodeFor(routine: Routine): CallNode {
  return { ...routine, lines: new Map(), callees: [], calls: new Map() };
}

function calleeOf({ callees }: CallNode, path: string, line: number, name: string): CallNode | undefined {
  return callees.find((each) => each.line === line && each.name === name && each.path === path);
}
