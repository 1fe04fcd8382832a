// The count of the present run. Runs are synchronous, so one gauge serves every chain.

import { fail } from "../../runtime-js/core/failure.ts";
import type { Profile } from "./profile.ts";
import type { StorageReads } from "./storage-reads.ts";
import { PARTS_PER_UNIT, weights } from "./weights.ts";

export interface Gauge {
  /** In parts of a unit, as `most` is. */
  used: number;
  /** The run fails once it has used more. */
  most: number;
  /** A script's events are thrown away. */
  encodesEvents: boolean;
  profile: Profile | undefined;
  /** Absent while nothing is being counted. */
  reads: StorageReads | undefined;
}

const idle: Readonly<Gauge> = { used: 0, most: Infinity, encodesEvents: false, profile: undefined, reads: undefined };

export const gauge: Gauge = { ...idle };

export function charge(weight: number): void {
  gauge.used += weight;
  if (gauge.used > gauge.most) exceed();
}

export function canAfford(weight: number): boolean {
  return gauge.used + weight <= gauge.most;
}

export function chargeEvent(): void {
  if (gauge.encodesEvents) charge(weights.EncodeEvent);
}

export function withGauge<Result>(state: Readonly<Gauge>, action: () => Result): Result {
  const outer = { ...gauge };
  Object.assign(gauge, state);
  try {
    return action();
  } finally {
    Object.assign(gauge, outer);
  }
}

/** For Cadence that the host runs in the middle of a user's program, where Flow runs none or charges a flat price. */
export function uncounted<Result>(action: () => Result): Result {
  return withGauge(idle, action);
}

function exceed(): never {
  const [used, limit] = [Math.ceil(gauge.used / PARTS_PER_UNIT), gauge.most / PARTS_PER_UNIT];
  // Suites match on Flow's present phrase, and on the one before it.
  const phrases = `computation limit exceeded (used: ${used}, limit: ${limit}): computation exceeds limit (${limit})`;
  fail("computation-limit", `[Error Code: 1110] ${phrases}`);
}
