// The methods of `flow.access.AccessAPI` that give one answer.

import type { Account, BlockEvents, BlockSelector } from "../model/answers.ts";
import { refuse } from "../model/errors.ts";
import { parseAddress, parseIdentifier } from "../model/identifiers.ts";
import type { Submission } from "../model/records.ts";
import type { Service } from "../service/service.ts";
import * as messages from "./messages.ts";
import { address, count, Empty, hex } from "./messages.ts";
import { type UnaryMethod, unary } from "./method.ts";
import { bytes, type Message, message, repeated, string, uint32, uint64 } from "./protobuf.ts";
import { blockWithId, readCode, readTransaction } from "./requests.ts";
import {
  accountMessage,
  blockMessage,
  eventsMessage,
  headerMessage,
  keyMessage,
  resultMessage,
  transactionMessage,
} from "./responses.ts";

type Methods = Record<string, UnaryMethod>;

const ById = message({ id: [1, hex] });
const ByHeight = message({ height: [1, count] });
const TransactionResponse = message({ transaction: [1, messages.Transaction] });
const TransactionsResponse = message({ transactions: [1, repeated(messages.Transaction)] });

export function accessCalls(service: Service): Methods {
  const topics = [aboutNode, aboutBlocks, aboutTransactions, aboutSystem, aboutAccounts, aboutScripts, aboutEvents];
  return Object.fromEntries(topics.flatMap((topic) => Object.entries(topic(service))));
}

function aboutNode(service: Service): Methods {
  return {
    Ping: unary(Empty, Empty, () => ({})),
    GetNetworkParameters: unary(Empty, message({ chainId: [1, string] }), () => ({ chainId: service.chainId })),
    GetNodeVersionInfo: unary(Empty, messages.NodeVersionResponse, () => {
      const version = service.nodeVersion();
      const compatibleRange = { startHeight: version.nodeRootBlockHeight, endHeight: service.block().height };
      return { info: { ...version, compatibleRange } };
    }),
  };
}

function aboutBlocks(service: Service): Methods {
  const blockStatus = messages.BLOCK_SEALED;
  const HeaderResponse = message({ block: [1, messages.BlockHeader], blockStatus: [2, uint32] });
  const CollectionResponse = message({
    collection: [1, message({ id: [1, hex], transactionIds: [2, repeated(hex)] })],
  });
  const header = (at?: BlockSelector) => ({ block: headerMessage(service.block(at), service), blockStatus });
  const block = (at?: BlockSelector) => ({ block: blockMessage(service.block(at), service), blockStatus });
  const transactionsIn = (id: string) => service.collection(parseIdentifier(id, "the collection's ID")).transactions;
  return {
    GetLatestBlockHeader: unary(messages.LatestBlockRequest, HeaderResponse, () => header()),
    GetBlockHeaderByID: unary(ById, HeaderResponse, ({ id }) => header(blockWithId(id))),
    GetBlockHeaderByHeight: unary(ByHeight, HeaderResponse, header),
    GetLatestBlock: unary(messages.LatestBlockRequest, messages.BlockResponse, () => block()),
    GetBlockByID: unary(ById, messages.BlockResponse, ({ id }) => block(blockWithId(id))),
    GetBlockByHeight: unary(ByHeight, messages.BlockResponse, block),
    GetCollectionByID: unary(ById, CollectionResponse, ({ id }) => ({
      collection: { id, transactionIds: transactionsIn(id).map((each) => each.id) },
    })),
    GetFullCollectionByID: unary(ById, TransactionsResponse, ({ id }) => ({
      transactions: transactionsIn(id).map(transactionMessage),
    })),
  };
}

function aboutTransactions(service: Service): Methods {
  const ByIndex = message({ id: [1, hex], index: [2, uint32] });
  const ResultsResponse = message({ results: [1, repeated(messages.TransactionResult)] });
  const checked = (id: string) => parseIdentifier(id, "the transaction's ID");
  const resultsIn = (id: string) => service.resultsOf(service.block(blockWithId(id)));
  return {
    SendTransaction: unary(messages.TransactionRequest, ById, async ({ transaction }) => ({
      id: await service.sendTransaction(readTransaction(transaction)),
    })),
    GetTransaction: unary(ById, TransactionResponse, ({ id }) => ({
      transaction: transactionMessage(service.transaction(checked(id))),
    })),
    GetTransactionResult: unary(ById, messages.TransactionResult, ({ id }) =>
      resultMessage(service.transactionResult(checked(id))),
    ),
    GetTransactionResultByIndex: unary(ByIndex, messages.TransactionResult, ({ id, index }) =>
      resultMessage(resultsIn(id)[index] ?? refuse("not-found", `block ${id} has no transaction at index ${index}`)),
    ),
    GetTransactionsByBlockID: unary(ById, TransactionsResponse, ({ id }) => ({
      transactions: service.block(blockWithId(id)).transactions.map(transactionMessage),
    })),
    GetTransactionResultsByBlockID: unary(ById, ResultsResponse, ({ id }) => ({
      results: resultsIn(id).map(resultMessage),
    })),
  };
}

/** The transactions that the chain runs by itself. */
function aboutSystem(service: Service): Methods {
  const InBlock = message({ blockId: [1, hex], id: [2, hex] });
  const ResultInBlock = message({ blockId: [1, hex], id: [4, hex] });
  const ByNumber = message({ number: [1, uint64] });
  const scheduled = ({ number }: { number: bigint }) => service.transaction(service.idOfScheduled(String(number)));
  /** Without an ID, the last one of the block. */
  function system({ blockId, id }: { blockId: string; id: string }): Submission {
    const { transactions } = service.block(blockWithId(blockId));
    const found = transactions.findLast((each) => each.origin === "system" && (id === "" || each.id === id));
    return found ?? refuse("not-found", `block ${blockId} has no system transaction ${id}`.trimEnd());
  }
  const transaction = <Request>(request: Message<Request>, find: (request: Request) => Submission) =>
    unary(request, TransactionResponse, (asked) => ({ transaction: transactionMessage(find(asked)) }));
  const result = <Request>(request: Message<Request>, find: (request: Request) => Submission) =>
    unary(request, messages.TransactionResult, (asked) => resultMessage(service.transactionResult(find(asked).id)));
  return {
    GetSystemTransaction: transaction(InBlock, system),
    GetSystemTransactionResult: result(ResultInBlock, system),
    GetScheduledTransaction: transaction(ByNumber, scheduled),
    GetScheduledTransactionResult: result(ByNumber, scheduled),
  };
}

interface AccountQuery {
  readonly address: string;
  readonly height?: number;
}

function aboutAccounts(service: Service): Methods {
  const { AccountRequest, AccountAtHeightRequest, AccountResponse } = messages;
  const KeyRequest = message({ address: [1, address], index: [2, uint32] });
  const KeyAtHeightRequest = message({ address: [1, address], height: [2, count], index: [3, uint32] });
  const BalanceResponse = message({ balance: [1, uint64] });
  const KeysResponse = message({ keys: [1, repeated(messages.AccountKey)] });
  const KeyResponse = message({ key: [1, messages.AccountKey] });
  const find = ({ address, height }: AccountQuery): Account =>
    service.account(parseAddress(address, "the account"), height === undefined ? undefined : { height });
  const account = (query: AccountQuery) => ({ account: accountMessage(find(query)) });
  const keys = (query: AccountQuery) => ({ keys: find(query).keys.map(keyMessage) });
  const key = ({ index, ...query }: AccountQuery & { index: number }) => ({
    key: keyMessage(find(query).keys[index] ?? refuse("not-found", `account ${query.address} has no key ${index}`)),
  });
  return {
    GetAccount: unary(AccountRequest, AccountResponse, account),
    GetAccountAtLatestBlock: unary(AccountRequest, AccountResponse, account),
    GetAccountAtBlockHeight: unary(AccountAtHeightRequest, AccountResponse, account),
    GetAccountBalanceAtLatestBlock: unary(AccountRequest, BalanceResponse, find),
    GetAccountBalanceAtBlockHeight: unary(AccountAtHeightRequest, BalanceResponse, find),
    GetAccountKeysAtLatestBlock: unary(AccountRequest, KeysResponse, keys),
    GetAccountKeysAtBlockHeight: unary(AccountAtHeightRequest, KeysResponse, keys),
    GetAccountKeyAtLatestBlock: unary(KeyRequest, KeyResponse, key),
    GetAccountKeyAtBlockHeight: unary(KeyAtHeightRequest, KeyResponse, key),
  };
}

function aboutScripts(service: Service): Methods {
  const AtLatest = message({ script: [1, bytes], arguments: [2, repeated(bytes)] });
  const AtId = message({ id: [1, hex], script: [2, bytes], arguments: [3, repeated(bytes)] });
  const AtHeight = message({ height: [1, count], script: [2, bytes], arguments: [3, repeated(bytes)] });
  const Response = message({ value: [1, string] });
  const execute = (code: { script: Buffer; arguments: Buffer[] }, at?: BlockSelector) => ({
    value: service.executeScript(...readCode(code), at),
  });
  return {
    ExecuteScriptAtLatestBlock: unary(AtLatest, Response, (code) => execute(code)),
    ExecuteScriptAtBlockID: unary(AtId, Response, ({ id, ...code }) => execute(code, blockWithId(id))),
    ExecuteScriptAtBlockHeight: unary(AtHeight, Response, ({ height, ...code }) => execute(code, { height })),
  };
}

function aboutEvents(service: Service): Methods {
  const InRange = message({ type: [1, string], startHeight: [2, count], endHeight: [3, count] });
  const InBlocks = message({ type: [1, string], blockIds: [2, repeated(hex)] });
  const Response = message({ results: [1, repeated(messages.BlockEvents)] });
  const results = (blocks: BlockEvents[]) => ({ results: blocks.map(eventsMessage) });
  return {
    GetEventsForHeightRange: unary(InRange, Response, ({ type, startHeight, endHeight }) =>
      results(service.eventsInRange(type, startHeight, endHeight)),
    ),
    GetEventsForBlockIDs: unary(InBlocks, Response, ({ type, blockIds }) => {
      const ids = blockIds.map((id) => parseIdentifier(id, "a block's ID"));
      return results(service.eventsInBlocks(type, ids));
    }),
  };
}
