// Test code reads copies of the chain's state, which later transactions do not reach. That surprises people, so a
// failure says so where the failed step has read a copy that differs from the chain by now.

import { Blocks } from "../../runtime-js/state/blocks.ts";

/** A part of the chain's state as test code sees it. */
export interface Copy {
  /** Completes "test code sees …". */
  readonly description: string;
  /** Nothing on the chain could change what it is a copy of. */
  readonly isConstant?: boolean;
  isStale(): boolean;
}

export class Copies {
  readonly #read = new Set<Copy>();

  noteRead(copy: Copy): void {
    this.#read.add(copy);
  }

  /** Comes before each test and each hook. */
  forgetReads(): void {
    this.#read.clear();
  }

  get hasReadState(): boolean {
    return [...this.#read].some(({ isConstant }) => !isConstant);
  }

  hint(): string | undefined {
    const stale = [...this.#read].find((copy) => copy.isStale());
    const advice = "as under `flow test`: read the present state with `Test.executeScript`";
    return stale && `the chain has moved on, but test code sees ${stale.description}, ${advice}`;
  }
}

/** Test code stays in the block before the one with which the chain starts. */
export class StartingBlocks extends Blocks {
  readonly #noteRead: () => void;

  constructor(chain: Blocks, copies: Copies) {
    const start = chain.height;
    super(start - 1, chain.clock);
    const copy = {
      description: "a copy in which `getCurrentBlock()` stays at the start",
      isStale: () => chain.height !== start,
    };
    this.#noteRead = () => copies.noteRead(copy);
  }

  override get currentHeight(): number {
    this.#noteRead();
    return super.currentHeight;
  }
}
