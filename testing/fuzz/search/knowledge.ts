// What the search of one target has learnt. Every thread keeps its own, and they stay equal because each is taught the
// same lessons in the same order.

import type { Step } from "../execution/step.ts";
import { featureKinds, featureOf } from "../feedback/features.ts";
import { hashOf } from "../inputs/random.ts";

/** The last of the steps has shown features better than any input before. It may have been refused. */
export interface Discovery {
  readonly steps: readonly Step[];
  /** With how well each was shown: the lower, the better. */
  readonly costs: readonly (readonly [feature: number, cost: number])[];
}

export interface Tally {
  tries: number;
  successes: number;
  runaways: number;
  /** Of the tries that have not succeeded, the one that has reached the most code. */
  furthest?: { readonly reason: string; readonly extent: number } | undefined;
}

export function emptyTally(): Tally {
  return { tries: 0, successes: 0, runaways: 0 };
}

/** What one batch of runs has found out. */
export interface Lesson {
  readonly discoveries: readonly Discovery[];
  /** How many steps have shown each feature as well as its best input does. */
  readonly sightings: ReadonlyMap<number, number>;
  /** The features from whose inputs it has gone on. */
  readonly visited: readonly number[];
  /** By the name of the callable. */
  readonly tallies: ReadonlyMap<string, Tally>;
  /** How many were sent. */
  readonly transactions: number;
  readonly failures: readonly { readonly key: string; readonly steps: readonly Step[] }[];
}

/** The best input for a feature. The counts start anew when one comes nearer, but not when it is only shorter. */
export interface Entry {
  readonly feature: number;
  steps: readonly Step[];
  cost: number;
  sightings: number;
  visits: number;
}

/** A cost is a distance, and then the number of steps. */
const LENGTHS = 1024;

export function costOf(distance: number, length: number): number {
  return distance * LENGTHS + Math.min(length, LENGTHS - 1);
}

export function distanceOf(cost: number): number {
  return Math.floor(cost / LENGTHS);
}

/** Its best input ends with a call of that name which succeeds, or else with the one that gets furthest. */
export function furthestFeature(name: string): number {
  return featureOf(featureKinds.comparison, hashOf(name), 0);
}

export class Knowledge {
  /** By feature. So the corpus cannot outgrow the programs, however long the search. */
  readonly entries = new Map<number, Entry>();
  /** The keys of the violations that have been found. */
  readonly failed = new Set<string>();
  transactions = 0;
  readonly #tallies = new Map<string, Tally>();

  /** Without repeats, since one input is often the best for many features. */
  get inputs(): (readonly Step[])[] {
    return [...new Set(Array.from(this.entries.values(), ({ steps }) => steps))];
  }

  tallyOf(name: string): Tally {
    return this.#tallies.get(name) ?? emptyTally();
  }

  learn({ discoveries, sightings, visited, tallies, transactions, failures }: Lesson): void {
    this.transactions += transactions;
    for (const { steps, costs } of discoveries) for (const [feature, cost] of costs) this.#add(feature, steps, cost);
    for (const [feature, count] of sightings) {
      const entry = this.entries.get(feature);
      if (entry) entry.sightings += count;
    }
    for (const feature of visited) {
      const entry = this.entries.get(feature);
      if (entry) entry.visits++;
    }
    for (const { key } of failures) this.failed.add(key);
    for (const [name, { tries, successes, runaways, furthest }] of tallies) {
      const total = this.tallyOf(name);
      this.#tallies.set(name, {
        tries: total.tries + tries,
        successes: total.successes + successes,
        runaways: total.runaways + runaways,
        furthest: (furthest?.extent ?? -1) > (total.furthest?.extent ?? -1) ? furthest : total.furthest,
      });
    }
  }

  #add(feature: number, steps: readonly Step[], cost: number): void {
    const entry = this.entries.get(feature);
    if (!entry || distanceOf(cost) < distanceOf(entry.cost)) {
      this.entries.set(feature, { feature, steps, cost, sightings: 0, visits: 0 });
    } else if (cost < entry.cost) Object.assign(entry, { steps, cost });
  }
}
