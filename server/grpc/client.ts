// Reads contracts from an access node, which may be one of Flow's.

import grpc, { type ServiceError } from "@grpc/grpc-js";
import type { Address } from "../model/records.ts";
import * as messages from "./messages.ts";
import { ACCESS_API } from "./method.ts";
import type { Message } from "./protobuf.ts";

const { Client, credentials, status } = grpc;

export interface Endpoint {
  /** As `host:port`. */
  readonly host: string;
  readonly usesTls: boolean;
  /** Whether to go through the proxy that the environment names, if it names one. */
  readonly usesProxy: boolean;
}

export class NodeError extends Error {
  /** False where the node could not be reached, or could not work. True where it has refused this very request. */
  readonly isRefusal: boolean;

  constructor({ code, details }: ServiceError) {
    // grpc-js puts the state of its connection around the cause.
    const cause = details.replace(/^No connection established\. Last error: (Error: )?|\.? Resolution note: $/g, "");
    super(code === status.DEADLINE_EXCEEDED ? "it took too long" : cause || status[code]);
    this.isRefusal = !FAILURES.includes(code);
  }
}

const FAILURES = [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.CANCELLED, status.RESOURCE_EXHAUSTED];

/** An account comes with all its contracts, so it is given more time than any other answer. */
const MILLISECONDS_FOR_ACCOUNT = 60_000;
const MILLISECONDS_FOR_OTHERS = 10_000;
const LARGEST_ANSWER = 64 * 1024 * 1024;

/** Each method rejects with `NodeError`. */
export class AccessClient {
  readonly #client: grpc.Client;

  constructor({ host, usesTls, usesProxy }: Endpoint) {
    this.#client = new Client(`dns:${host}`, usesTls ? credentials.createSsl() : credentials.createInsecure(), {
      "grpc.enable_channelz": 0,
      "grpc.enable_http_proxy": Number(usesProxy),
      "grpc.max_receive_message_length": LARGEST_ANSWER,
      "grpc.service_config_disable_resolution": 1,
      "grpc.use_local_subchannel_pool": 1,
    });
  }

  async latestHeight(): Promise<number> {
    const { LatestBlockRequest, BlockResponse } = messages;
    return (await this.#call("GetLatestBlock", LatestBlockRequest, BlockResponse, { isSealed: true })).block.height;
  }

  /** The lowest block that the node says it can read. */
  async oldestHeight(): Promise<number> {
    const { info } = await this.#call("GetNodeVersionInfo", messages.Empty, messages.NodeVersionResponse, {});
    return info.compatibleRange.startHeight;
  }

  /** The code of each, by its name. */
  async contractsAt(address: Address, height: number): Promise<Map<string, Buffer>> {
    const { AccountAtHeightRequest, AccountResponse } = messages;
    const query = { address, height };
    const { account } = await this.#call("GetAccountAtBlockHeight", AccountAtHeightRequest, AccountResponse, query);
    return new Map(account.contracts.map(({ name, code }) => [name, code]));
  }

  close(): void {
    this.#client.close();
  }

  #call<Request, Response>(name: string, request: Message<Request>, response: Message<Response>, query: Request) {
    const time = name.startsWith("GetAccount") ? MILLISECONDS_FOR_ACCOUNT : MILLISECONDS_FOR_OTHERS;
    const options = { deadline: Date.now() + time };
    return new Promise<Response>((resolve, reject) => {
      this.#client.makeUnaryRequest(
        ACCESS_API + name,
        request.encode,
        response.decode,
        query,
        options,
        (error, answer) => (error ? reject(new NodeError(error)) : resolve(answer ?? response.absent())),
      );
    });
  }
}
