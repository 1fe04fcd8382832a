import type { Value } from "./value.ts";

/** Gives the same keys in another order. */
export type Shuffle = <Key extends Value>(keys: readonly Key[]) => Key[];

/** That of the running chain. Without a shuffle, programs see keys in the order of their insertion. */
export const keyOrder: { shuffle: Shuffle | undefined } = { shuffle: undefined };

export function inKeyOrder<Key extends Value>(keys: Key[]): Key[] {
  return keyOrder.shuffle?.(keys) ?? keys;
}
