import { fail } from "../core/failure.ts";
import type { JsonEvent } from "../export/json-cadence.ts";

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
  /** For each type of event, the last height from which one has been dropped. */
  dropped: ReadonlyMap<string, number>;
}

/** Events that outlive the young generation of the heap slow the transactions that emit them. */
const DEFAULT_LIMIT = 1000;

/** The events and logs of past transactions: at least the last `limit` events, and not many more than twice that. */
export class Records {
  state: RecordsState = { recent: undefined, recentSize: 0, older: undefined, dropped: new Map() };
  limit = DEFAULT_LIMIT;

  /** Only `Test` reads past logs, and it keeps everything. */
  add(height: number, events: readonly JsonEvent[], logs: readonly string[]): void {
    if (events.length === 0 && (logs.length === 0 || this.limit !== Infinity)) return;
    const { state } = this;
    if (state.recentSize >= this.limit) this.#dropOlder();
    state.recent = { height, events, logs, earlier: state.recent };
    state.recentSize += events.length;
  }

  /** It fails where the list would have gaps. */
  events(from: number, to: number, isWanted: (type: string) => boolean): JsonEvent[] {
    const gaps = [...this.state.dropped].filter(([type, height]) => height >= from && isWanted(type));
    if (gaps.length > 0) {
      const first = Math.max(...gaps.map(([, height]) => height)) + 1;
      const advice = `pass \`fromHeight: ${first}\` or more, or raise the chain's \`eventLimit\` (${this.limit})`;
      fail("events-dropped", `the chain no longer has all such events from before block ${first}: ${advice}`);
    }
    return this.#between(from, to).flatMap(({ events }) => events.filter(({ value }) => isWanted(value.id)));
  }

  logs(to: number): string[] {
    return this.#between(0, to).flatMap(({ logs }) => logs);
  }

  /** Oldest first. Both heights are included. */
  #between(from: number, to: number): Output[] {
    const found: Output[] = [];
    for (const newest of [this.state.recent, this.state.older]) {
      for (let output = newest; output && output.height >= from; output = output.earlier) {
        if (output.height <= to) found.push(output);
      }
    }
    return found.reverse();
  }

  #dropOlder(): void {
    const { state } = this;
    const lately = new Map<string, number>();
    for (let output = state.older; output; output = output.earlier) {
      for (const { value } of output.events) if (!lately.has(value.id)) lately.set(value.id, output.height);
    }
    state.dropped = new Map([...state.dropped, ...lately]);
    state.older = state.recent;
    state.recent = undefined;
    state.recentSize = 0;
  }
}
