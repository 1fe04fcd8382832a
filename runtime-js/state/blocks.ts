import { numberTypes } from "../../frontend/types/primitives.ts";
import { type CadenceNumber, represent } from "../numbers/index.ts";

/** Blocks from `height` on have this time. Most blocks share the second of the one before, and so take no room. */
interface Stamp {
  readonly height: number;
  readonly seconds: number;
  readonly earlier: Stamp | undefined;
}

/** Its parts never change, so a shallow copy is a snapshot. */
export interface BlocksState {
  height: number;
  stamps: Stamp;
  /** The time of the open block. */
  openedAt: number;
  transactionCount: number;
  /** How far the clock is ahead of `clock`, or of `frozenAt`. */
  offset: number;
  frozenAt: number | undefined;
  /** The ID of the last committed block, where a server has given it one. */
  id?: string;
}

export const TIMESTAMP_SCALE = 100_000_000n;

/** The committed blocks, the open one above them, and the clock that dates them in whole seconds. */
export class Blocks {
  state: BlocksState;
  /** A transaction sees the open block, and a script the last committed one. */
  showsOpenBlock = false;
  /** Gives the seconds since 1970 that `offset` is added to. */
  readonly clock: () => number;
  /** A server gives blocks the IDs that its clients see, in hexadecimal. */
  declare idAt?: ((height: number) => string | undefined) | undefined;

  constructor(height: number, clock = realTime) {
    this.clock = clock;
    const now = clock();
    const stamps = { height: 0, seconds: now, earlier: undefined };
    this.state = { height, stamps, openedAt: now, transactionCount: 0, offset: 0, frozenAt: undefined };
  }

  /** Of the last committed block. */
  get height(): number {
    return this.state.height;
  }

  /** As the running program sees it. */
  get currentHeight(): number {
    return this.showsOpenBlock ? this.state.height + 1 : this.state.height;
  }

  get now(): number {
    return (this.state.frozenAt ?? this.clock()) + this.state.offset;
  }

  secondsAt(height: number): number {
    if (height > this.state.height) return this.state.openedAt;
    let stamp = this.state.stamps;
    while (stamp.height > height && stamp.earlier) stamp = stamp.earlier;
    return stamp.seconds;
  }

  timestampAt(height: number): CadenceNumber {
    return represent(numberTypes.UFix64, BigInt(this.secondsAt(height)) * TIMESTAMP_SCALE);
  }

  commit(): void {
    const { state } = this;
    const height = ++state.height;
    if (state.openedAt !== state.stamps.seconds) {
      state.stamps = { height, seconds: state.openedAt, earlier: state.stamps };
    }
    state.openedAt = this.now;
    state.transactionCount = 0;
  }

  /** The open block takes the new time too. */
  moveTime(seconds: number): void {
    this.state.offset += seconds;
    this.state.openedAt = this.now;
  }

  freezeTime(): void {
    this.state.frozenAt ??= this.clock();
    this.state.openedAt = this.now;
  }

  /** The clock goes on from where it stood. */
  unfreezeTime(): void {
    this.state.offset = this.now - this.clock();
    this.state.frozenAt = undefined;
  }
}

function realTime(): number {
  return Math.floor(Date.now() / 1000);
}
