// What a client can subscribe to at `/v1/ws`.

import type { TransactionResult } from "../model/answers.ts";
import { quote, refuse } from "../model/errors.ts";
import { limits } from "../model/limits.ts";
import type { Address, Block } from "../model/records.ts";
import type { Service } from "../service/service.ts";
import { type Input, readSelector, readTransaction } from "./input.ts";
import * as output from "./output.ts";

/** Refuses at once, or gives the payloads. */
type Topic = (
  service: Service,
  input: Input,
  signal: AbortSignal,
) => AsyncIterable<object> | Promise<AsyncIterable<object>>;

const START = "start_block";

const topics: Readonly<Record<string, Topic>> = {
  blocks: ofBlocks((block, service) => output.blockJson(block, output.payloadJson(service.collectionsOf(block)))),
  block_headers: ofBlocks(output.headerJson),
  block_digests: ofBlocks((block) => ({
    block_id: block.id,
    height: String(block.height),
    timestamp: output.timeOf(block),
  })),

  events(service, input, signal) {
    requireKnown(input, ["event_types", "addresses", "contracts", "heartbeat_interval"]);
    const filter = {
      types: textsIn(input.field("event_types")),
      addresses: addressesIn(input.field("addresses")),
      contracts: textsIn(input.field("contracts")),
    };
    return numbered(
      service.subscribeToEvents(readSelector(input, START), filter, heartbeatIn(input), signal),
      output.blockEventsJson,
    );
  },

  account_statuses(service, input, signal) {
    requireKnown(input, ["event_types", "account_addresses", "heartbeat_interval"]);
    const filter = {
      types: textsIn(input.field("event_types")),
      addresses: addressesIn(input.field("account_addresses")),
    };
    const found = service.subscribeToAccounts(readSelector(input, START), filter, heartbeatIn(input), signal);
    return numbered(found, output.accountEventsJson);
  },

  transaction_statuses: (service, input, signal) =>
    numbered(service.subscribeToStatuses(input.field("tx_id").id(), signal), statusJson),

  async send_and_get_transaction_statuses(service, input, signal) {
    const id = await service.sendTransaction(readTransaction(input));
    return numbered(service.subscribeToStatuses(id, signal), statusJson);
  },
};

export function topicNamed(name: string): Topic {
  const topic = Object.hasOwn(topics, name) ? topics[name] : undefined;
  return topic ?? refuse("invalid", `unsupported topic ${quote(name)}: choose from ${Object.keys(topics).join(", ")}`);
}

function ofBlocks(payloadOf: (block: Block, service: Service) => object): Topic {
  return (service, input, signal) => {
    requireKnown(input, ["block_status"]);
    const status = input.field("block_status");
    if (!["finalized", "sealed"].includes(status.optional?.text() ?? "sealed"))
      status.refuse('"finalized" or "sealed"');
    return mapped(service.subscribeToBlocks(readSelector(input, START), signal), (block) => payloadOf(block, service));
  };
}

function statusJson(result: TransactionResult): object {
  return { transaction_result: output.resultJson(result) };
}

/** A filter under a misspelt name would let everything through. */
function requireKnown(input: Input, names: readonly string[]): void {
  const known = [...names, `${START}_id`, `${START}_height`];
  const unknown = Object.keys(input.fields).find((name) => !known.includes(name));
  if (unknown !== undefined)
    refuse("invalid", `unexpected field ${quote(unknown)}: this topic takes ${known.join(", ")}`);
}

function textsIn(list: Input): string[] {
  return list.items(limits.filterEntries).map((item) => item.text());
}

function addressesIn(list: Input): Address[] {
  return list.items(limits.filterEntries).map((item) => item.address());
}

function heartbeatIn(input: Input): number | undefined {
  return input.field("heartbeat_interval").optional?.whole();
}

function numbered<Item>(items: AsyncIterable<Item>, payloadOf: (item: Item) => object): AsyncIterable<object> {
  let index = 0;
  return mapped(items, (item) => ({ ...payloadOf(item), message_index: index++ }));
}

async function* mapped<Item>(items: AsyncIterable<Item>, payloadOf: (item: Item) => object): AsyncGenerator<object> {
  for await (const item of items) yield payloadOf(item);
}
