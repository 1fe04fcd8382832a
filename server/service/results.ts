// Reads collections, results and events out of a block.

import type { BlockEvents, Collection, Event, EventFilter, TransactionResult } from "../model/answers.ts";
import { quote, refuse } from "../model/errors.ts";
import { collectionId } from "../model/identifiers.ts";
import { limits } from "../model/limits.ts";
import type { Block, ExecutedTransaction } from "../model/records.ts";

export type EventTest = (type: string) => boolean;

export function collectionIn(block: Block): Collection | undefined {
  const transactions = block.transactions.filter(({ origin }) => origin !== "system");
  return transactions.length > 0 ? { id: collectionId(block), block, transactions } : undefined;
}

export function resultIn(block: Block, transaction: ExecutedTransaction, index: number): TransactionResult {
  const { id, origin, error, computation } = transaction;
  return {
    transactionId: id,
    status: "Sealed",
    block,
    collectionId: origin === "system" ? undefined : collectionId(block),
    error,
    events: eventsOf(transaction, index, () => true),
    computation,
  };
}

export function eventsIn(block: Block, isWanted: EventTest): BlockEvents {
  return { block, events: block.transactions.flatMap((transaction, index) => eventsOf(transaction, index, isWanted)) };
}

function eventsOf({ id, events }: ExecutedTransaction, transactionIndex: number, isWanted: EventTest): Event[] {
  return events.flatMap(({ type, payload }, eventIndex) =>
    isWanted(type) ? { type, payload, transactionId: id, transactionIndex, eventIndex } : [],
  );
}

/** Gives how many entries the filter has. */
export function requireSmall({ types = [], addresses = [], contracts = [] }: EventFilter): number {
  const size = types.length + addresses.length + contracts.length;
  if (size <= limits.filterEntries) return size;
  refuse("invalid", `a filter can have ${limits.filterEntries} entries at most, not ${size}`);
}

export function testOf(filter: EventFilter): EventTest {
  const { types = [], addresses = [], contracts = [] } = filter;
  const size = requireSmall(filter);
  for (const type of types) {
    if (/^(A\.[\da-f]{16}(\.\w+){2,}|flow\.\w+)$/.test(type)) continue;
    refuse(
      "invalid",
      `invalid event type format: ${quote(type)} must be as A.0ae53cb6e3f42a79.FlowToken.TokensDeposited or flow.AccountCreated`,
    );
  }
  for (const contract of contracts) {
    if (/^(A\.[\da-f]{16}\.\w+|flow)$/.test(contract)) continue;
    refuse("invalid", `invalid contract format: ${quote(contract)} must be as A.0ae53cb6e3f42a79.FlowToken`);
  }
  const wanted = new Set(types);
  const prefixes = [
    ...contracts.map((contract) => `${contract}.`),
    ...addresses.map((address) => `A.${address.slice(2)}.`),
  ];
  return (type) => size === 0 || wanted.has(type) || prefixes.some((prefix) => type.startsWith(prefix));
}
