// The Access API over REST.

import { type Handler, readJson } from "../http/exchange.ts";
import { type Route, router } from "../http/router.ts";
import { refuse } from "../model/errors.ts";
import { limits } from "../model/limits.ts";
import type { Block, Identifier, Submission } from "../model/records.ts";
import type { Service } from "../service/service.ts";
import { Input, readArguments, readSelector, readTransaction, selectorAt } from "./input.ts";
import * as output from "./output.ts";
import { selectFields } from "./select.ts";

interface Call {
  readonly service: Service;
  /** The part of the path at the route's first `*`, and at its second. */
  readonly subject: Input;
  readonly detail: Input;
  readonly query: Input;
  readonly expanded: output.Expanded;
  body(): Promise<Input>;
}

const routes: Readonly<Record<string, (call: Call) => unknown>> = {
  "GET /v1/network/parameters": ({ service }) => ({ chain_id: service.chainId }),
  "GET /v1/node_version_info": ({ service }) => output.versionJson(service.nodeVersion()),

  "GET /v1/blocks": (call) => blocksByHeight(call).map((block) => blockJson(call, block)),
  "GET /v1/blocks/*": (call) =>
    call.subject.words(limits.blockRange).map((id) => blockJson(call, call.service.block({ id: id.id() }))),
  "GET /v1/blocks/*/payload": ({ service, subject }) =>
    output.payloadJson(service.collectionsOf(service.block({ id: subject.id() }))),
  "GET /v1/collections/*": ({ service, subject, expanded }) =>
    output.collectionJson(service.collection(subject.id()), expanded),

  "GET /v1/accounts/*": (call) => output.accountJson(accountOf(call), call.expanded),
  "GET /v1/accounts/*/balance": (call) => ({ balance: String(accountOf(call).balance) }),
  "GET /v1/accounts/*/keys": (call) => ({ keys: accountOf(call).keys.map(output.keyJson) }),
  "GET /v1/accounts/*/keys/*": (call) => {
    const [{ address, keys }, index] = [accountOf(call), call.detail.whole()];
    return output.keyJson(keys[index] ?? refuse("not-found", `account ${address.slice(2)} has no key ${index}`));
  },

  "POST /v1/scripts": async ({ service, query, body }) => {
    const script = await body();
    return output.base64(
      service.executeScript(script.field("script").code(), readArguments(script), readSelector(query)),
    );
  },

  "POST /v1/transactions": async ({ service, body }) => {
    const transaction = readTransaction(await body());
    return output.transactionJson({ id: await service.sendTransaction(transaction), transaction }, undefined);
  },
  "GET /v1/transactions": (call) =>
    call.service.block(readSelector(call.query)).transactions.map((each) => transactionJson(call, each)),
  "GET /v1/transactions/*": (call) => transactionJson(call, call.service.transaction(transactionIdOf(call))),
  "GET /v1/transaction_results": ({ service, query }) =>
    service.resultsOf(service.block(readSelector(query))).map(output.resultJson),
  "GET /v1/transaction_results/*": (call) => output.resultJson(call.service.transactionResult(transactionIdOf(call))),

  "GET /v1/events": (call) => eventsOf(call).map(output.blockEventsJson),

  "GET /v1/execution_results": refuseExecutionData,
  "GET /v1/execution_results/*": refuseExecutionData,
  "GET /v1/execution_receipts": refuseExecutionData,
  "GET /v1/execution_receipts/results/*": refuseExecutionData,
  "GET /v1/ws": refuseWithoutUpgrade,
  "GET /v1/subscribe_events": refuseWithoutUpgrade,
};

export function createRest(service: Service): Handler {
  const bind = (answer: (call: Call) => unknown): Route => {
    return async ({ request, parts, query: parameters }) => {
      const query = Input.ofQuery(parameters);
      const namesIn = (key: string) =>
        parameters.getAll(key).flatMap((list) => new Input(list).words().map((word) => word.text()));
      const body = async () => new Input(await readJson(request));
      const [subject, detail] = [new Input(parts[0], "path"), new Input(parts[1], "path")];
      const value = await answer({ service, subject, detail, query, expanded: new Set(namesIn("expand")), body });
      const selected = namesIn("select");
      return selected.length > 0 ? selectFields(value, selected) : value;
    };
  };
  return router(Object.fromEntries(Object.entries(routes).map(([key, answer]) => [key, bind(answer)])));
}

function blockJson({ service, expanded }: Call, block: Block): object {
  return output.blockJson(
    block,
    expanded.has("payload") ? output.payloadJson(service.collectionsOf(block)) : undefined,
  );
}

function transactionJson({ service, expanded }: Call, submission: Submission): object {
  return output.transactionJson(
    submission,
    expanded.has("result") ? service.transactionResult(submission.id) : undefined,
  );
}

function accountOf({ service, subject, query }: Call) {
  return service.account(subject.address(), readSelector(query));
}

/** The path may give the number of a scheduled transaction, which has 20 digits at most. */
function transactionIdOf({ service, subject }: Call): Identifier {
  return /^\d{1,20}$/.test(subject.text()) ? service.idOfScheduled(subject.text()) : subject.id();
}

function blocksByHeight(call: Call): Block[] {
  const heights = call.query.field("height").words(limits.blockRange);
  const range = rangeUnless(call, heights, "heights");
  if (range) return call.service.blocksInRange(...range, limits.blockRange);
  return heights.map((height) => call.service.block(selectorAt(height)));
}

function eventsOf(call: Call) {
  const { service, query } = call;
  const ids = query.field("block_ids").words(limits.eventRange);
  const [range, type] = [rangeUnless(call, ids, "block IDs"), query.field("type").text()];
  return range
    ? service.eventsInRange(type, ...range)
    : service.eventsInBlocks(
        type,
        ids.map((id) => id.id()),
      );
}

/** A request gives either a list, or a range of heights. */
function rangeUnless({ service, query }: Call, list: readonly Input[], name: string): [number, number] | undefined {
  const [start, end] = [query.field("start_height"), query.field("end_height")];
  const choice = `either ${name} or start and end height range`;
  if (list.length > 0)
    return start.isAbsent && end.isAbsent ? undefined : refuse("invalid", `can only provide ${choice}`);
  if (start.isAbsent || end.isAbsent) refuse("invalid", `must provide ${choice}`);
  const latest = service.block().height;
  return [start.height() ?? latest, end.height() ?? latest];
}

function refuseExecutionData(): never {
  refuse("unsupported", "execution results and receipts are not served by cadence-js, which has no execution nodes");
}

function refuseWithoutUpgrade(): never {
  refuse("invalid", "this route is a WebSocket: connect to it with ws://");
}
