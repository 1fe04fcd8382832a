// The methods that subscribe. A block is sealed as soon as it exists, so the status that a request asks for is not read.

import type { BlockSelector } from "../model/answers.ts";
import { refuse } from "../model/errors.ts";
import { parseAddress, ZERO_ID } from "../model/identifiers.ts";
import type { Block } from "../model/records.ts";
import type { Service } from "../service/service.ts";
import * as messages from "./messages.ts";
import { address, count, hex, timestamp } from "./messages.ts";
import { type StreamingMethod, streaming } from "./method.ts";
import { type Message, message, repeated, string, type ValueOf } from "./protobuf.ts";
import { blockWithId, readTransaction } from "./requests.ts";
import { blockMessage, eventsMessage, headerMessage, resultMessage } from "./responses.ts";

type Methods = Record<string, StreamingMethod>;

/** A subscription comes as three methods, whose requests have one of these, or neither to start at the latest block. */
interface Start {
  readonly id?: string;
  readonly height?: number;
}

function startOf({ id, height }: Start): BlockSelector {
  if (id !== undefined) return blockWithId(id);
  return height === undefined ? undefined : { height };
}

export function accessStreams(service: Service): Methods {
  const Digest = message({ id: [1, hex], height: [2, count], timestamp: [3, timestamp] });
  const Status = message({ result: [1, messages.TransactionResult], messageIndex: [2, count] });
  function toBlocks<Response>(name: string, response: Message<Response>, shape: (block: Block) => Response): Methods {
    const from = <Request extends Start>(request: Message<Request>) =>
      streaming(request, (start, signal) => service.subscribeToBlocks(startOf(start), signal), response, shape);
    return {
      [`${name}FromStartBlockID`]: from(message({ id: [1, hex] })),
      [`${name}FromStartHeight`]: from(message({ height: [1, count] })),
      [`${name}FromLatest`]: from(messages.Empty),
    };
  }
  return {
    ...toBlocks("SubscribeBlocks", message({ block: [1, messages.Block] }), (block) => ({
      block: blockMessage(block, service),
    })),
    ...toBlocks("SubscribeBlockHeaders", message({ header: [1, messages.BlockHeader] }), (block) => ({
      header: headerMessage(block, service),
    })),
    ...toBlocks("SubscribeBlockDigests", Digest, (block) => block),
    SendAndSubscribeTransactionStatuses: streaming(
      messages.TransactionRequest,
      async function* ({ transaction }, signal) {
        yield* service.subscribeToStatuses(await service.sendTransaction(readTransaction(transaction)), signal);
      },
      Status,
      // The Go SDK expects this stream to count from 1, and the others from 0.
      (result, index) => ({ result: resultMessage(result), messageIndex: index + 1 }),
    ),
  };
}

export function executionDataStreams(service: Service): Methods {
  return { ...toEvents(service), ...toAccountStatuses(service) };
}

/** A heartbeat of 0 is an absent one. */
type Filtered<Filter> = Start & { readonly filter: Filter; readonly heartbeat: number };

function parseAddresses(texts: readonly string[]): string[] {
  return texts.map((text) => parseAddress(text, "an address in the filter"));
}

function toEvents(service: Service): Methods {
  const Filter = message({
    types: [1, repeated(string)],
    contracts: [2, repeated(string)],
    addresses: [3, repeated(string)],
  });
  const Response = message({
    blockId: [1, hex],
    blockHeight: [2, count],
    events: [3, repeated(messages.Event)],
    blockTimestamp: [4, timestamp],
    messageIndex: [5, count],
  });
  const from = <Request extends Filtered<ValueOf<typeof Filter>>>(request: Message<Request>, startIn = startOf) =>
    streaming(
      request,
      ({ filter, heartbeat, ...start }, signal) => {
        const wanted = { ...filter, addresses: parseAddresses(filter.addresses) };
        return service.subscribeToEvents(startIn(start), wanted, heartbeat || undefined, signal);
      },
      Response,
      (events, messageIndex) => ({ ...eventsMessage(events), messageIndex }),
    );
  const FromAny = message({ id: [1, hex], height: [2, count], filter: [3, Filter], heartbeat: [4, count] });
  return {
    SubscribeEvents: from(FromAny, givenStart),
    SubscribeEventsFromStartBlockID: from(message({ id: [1, hex], filter: [2, Filter], heartbeat: [3, count] })),
    SubscribeEventsFromStartHeight: from(message({ height: [1, count], filter: [2, Filter], heartbeat: [3, count] })),
    SubscribeEventsFromLatest: from(message({ filter: [1, Filter], heartbeat: [2, count] })),
  };
}

/** For the request that has both fields, and leaves out one or both by setting it to zero. */
function givenStart({ id, height }: Start): BlockSelector {
  if (!id || id === ZERO_ID) return height ? { height } : undefined;
  return height ? refuse("invalid", "only one of start block ID and start height may be given") : blockWithId(id);
}

function toAccountStatuses(service: Service): Methods {
  const Filter = message({ types: [1, repeated(string)], addresses: [3, repeated(string)] });
  const Response = message({
    blockId: [1, hex],
    blockHeight: [2, count],
    messageIndex: [3, count],
    results: [4, repeated(message({ address: [1, address], events: [2, repeated(messages.Event)] }))],
  });
  const from = <Request extends Filtered<ValueOf<typeof Filter>>>(request: Message<Request>) =>
    streaming(
      request,
      ({ filter, heartbeat, ...start }, signal) => {
        const wanted = { ...filter, addresses: parseAddresses(filter.addresses) };
        return service.subscribeToAccounts(startOf(start), wanted, heartbeat || undefined, signal);
      },
      Response,
      ({ block, byAccount }, messageIndex) => ({
        blockId: block.id,
        blockHeight: block.height,
        messageIndex,
        results: Array.from(byAccount, ([address, events]) => ({ address, events: [...events] })),
      }),
    );
  return {
    SubscribeAccountStatusesFromStartBlockID: from(
      message({ id: [1, hex], filter: [2, Filter], heartbeat: [3, count] }),
    ),
    SubscribeAccountStatusesFromStartHeight: from(
      message({ height: [1, count], filter: [2, Filter], heartbeat: [3, count] }),
    ),
    SubscribeAccountStatusesFromLatestBlock: from(message({ filter: [1, Filter], heartbeat: [2, count] })),
  };
}
