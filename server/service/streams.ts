// What subscriptions give, apart from blocks.

import type { Store } from "../history/store.ts";
import type { BlockEvents, TransactionResult } from "../model/answers.ts";
import type { Block } from "../model/records.ts";
import type { Subscription } from "./subscriptions.ts";

/** As on the public networks: a transaction that has not shown up within this many blocks never will. */
const EXPIRY_OF_UNKNOWN = 600;

export async function* eventStream<Found extends BlockEvents>(
  blocks: AsyncIterable<Block>,
  eventsOf: (block: Block) => Found,
  heartbeat = 1,
): AsyncGenerator<Found> {
  let sinceLast = 0;
  for await (const block of blocks) {
    const found = eventsOf(block);
    if (found.events.length === 0 && ++sinceLast < heartbeat) continue;
    sinceLast = 0;
    yield found;
  }
}

/** A block here is sealed at once, but clients wait for each step of a real network's. */
export async function* statusStream(
  subscription: Subscription,
  store: Store,
  read: () => TransactionResult,
): AsyncGenerator<TransactionResult> {
  const lastHeight = store.latest.height + EXPIRY_OF_UNKNOWN;
  let hasShownPending = false;
  while (subscription.isOpen) {
    const result = read();
    const { transactionId, status, block, collectionId } = result;
    const bare = { transactionId, events: [], computation: 0 };
    if (status !== "Unknown" && !hasShownPending) {
      hasShownPending = true;
      yield { ...bare, status: "Pending" };
    } else if (status === "Sealed") {
      yield* [
        { ...bare, status: "Finalized", block, collectionId },
        { ...result, status: "Executed" },
        result,
      ] as const;
      return;
    } else if (store.latest.height > lastHeight) {
      yield { ...bare, status: "Expired" };
      return;
    } else await subscription.change();
  }
}
