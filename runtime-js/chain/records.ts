import { fail } from "../failure.ts";
import type { JsonEvent } from "../interchange/json-cadence.ts";

/** What one transaction put out. */
export interface Output {
  readonly height: number;
  readonly events: readonly JsonEvent[];
  readonly logs: readonly string[];
  readonly earlier: Output | undefined;
}

/** Two generations, so that old outputs go without any change to a list that a snapshot may share. */
export interface RecordsState {
  recent: Output | undefined;
  recentSize: number;
  older: Output | undefined;
  /** The first height of which nothing has been dropped. */
  wholeFrom: number;
}

export const DEFAULT_EVENT_LIMIT = 10_000;

/** The events and logs of past transactions: at least the last `limit` events, and not many more than twice that. */
export class Records {
  state: RecordsState = { recent: undefined, recentSize: 0, older: undefined, wholeFrom: 0 };
  limit = DEFAULT_EVENT_LIMIT;

  /** Only `Test` reads past logs, and it keeps everything. */
  add(height: number, events: readonly JsonEvent[], logs: readonly string[]): void {
    if (events.length === 0 && (logs.length === 0 || this.limit !== Infinity)) return;
    const { state } = this;
    if (state.recentSize >= this.limit) {
      if (state.older) state.wholeFrom = state.older.height + 1;
      state.older = state.recent;
      state.recent = undefined;
      state.recentSize = 0;
    }
    state.recent = { height, events, logs, earlier: state.recent };
    state.recentSize += events.length;
  }

  /** Oldest first. Both heights are included. */
  between(from: number, to: number): Output[] {
    const { recent, older, wholeFrom } = this.state;
    if (from < wholeFrom) {
      const advice = `pass \`fromHeight: ${wholeFrom}\` or more, or raise the chain's \`eventLimit\` (${this.limit})`;
      fail("events-dropped", `the chain no longer has all events from before block ${wholeFrom}: ${advice}`);
    }
    const found: Output[] = [];
    for (const newest of [recent, older]) {
      for (let output = newest; output && output.height >= from; output = output.earlier) {
        if (output.height <= to) found.push(output);
      }
    }
    return found.reverse();
  }
}
