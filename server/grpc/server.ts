// Serves the methods with grpc-js, which itself answers `UNIMPLEMENTED` for any other.

import { once } from "node:events";
import type { Socket } from "node:net";
import grpc, { type handleServerStreamingCall, type handleUnaryCall } from "@grpc/grpc-js";
import { describeError } from "../http/exchange.ts";
import { type RefusalReason, ServerError } from "../model/errors.ts";
import { limits } from "../model/limits.ts";
import type { Service } from "../service/service.ts";
import { accessCalls } from "./calls.ts";
import { ACCESS_API, EXECUTION_DATA_API, type StreamingMethod, type UnaryMethod } from "./method.ts";
import { accessStreams, executionDataStreams } from "./streams.ts";

const { Server, ServerCredentials, status } = grpc;

const statuses: Readonly<Record<RefusalReason, grpc.status>> = {
  invalid: status.INVALID_ARGUMENT,
  forbidden: status.PERMISSION_DENIED,
  "not-found": status.NOT_FOUND,
  "out-of-range": status.OUT_OF_RANGE,
  conflict: status.ALREADY_EXISTS,
  "too-large": status.INVALID_ARGUMENT,
  "too-many": status.RESOURCE_EXHAUSTED,
  unsupported: status.UNIMPLEMENTED,
  unavailable: status.UNAVAILABLE,
};

/** An error travels in a header, and clients drop the call where that is too long. */
const LONGEST_ERROR_BYTES = 4000;

/** Gives what serves a connection. It has no port of its own, and holds nothing once its connections have ended. */
export function createGrpc(service: Service): (connection: Socket) => void {
  const server = new Server({
    "grpc.enable_channelz": 0,
    "grpc.max_receive_message_length": limits.bodyBytes,
    // A call past this limit would wait, so there is room for the one that is refused as a subscription too many.
    "grpc.max_concurrent_streams": 2 * limits.subscriptions,
  });
  const unchanged = (bytes: Buffer): Buffer => bytes;
  for (const [name, method] of Object.entries(accessCalls(service))) {
    server.register(ACCESS_API + name, answering(method), unchanged, unchanged, "unary");
  }
  const streams = { [ACCESS_API]: accessStreams(service), [EXECUTION_DATA_API]: executionDataStreams(service) };
  for (const [api, methods] of Object.entries(streams)) {
    for (const [name, method] of Object.entries(methods)) {
      server.register(api + name, sending(method), unchanged, unchanged, "serverStream");
    }
  }
  return server.createConnectionInjector(ServerCredentials.createInsecure()).injectConnection;
}

function answering(method: UnaryMethod): handleUnaryCall<Buffer, Buffer> {
  return ({ request }, respond) =>
    method(request).then(
      (answer) => respond(null, answer),
      (error) => respond(statusOf(error)),
    );
}

function sending(method: StreamingMethod): handleServerStreamingCall<Buffer, Buffer> {
  return async (call) => {
    const ending = new AbortController();
    const { signal } = ending;
    call.on("cancelled", () => ending.abort());
    try {
      for await (const answer of method(call.request, signal)) {
        if (!call.write(answer)) await once(call, "drain", { signal });
      }
      call.end();
    } catch (error) {
      if (!signal.aborted) call.emit("error", statusOf(error));
    } finally {
      ending.abort();
    }
  };
}

function statusOf(error: unknown): { code: grpc.status; details: string } {
  const text = Buffer.from(describeError(error).message);
  const details = text.toString("utf8", 0, LONGEST_ERROR_BYTES) + (text.length > LONGEST_ERROR_BYTES ? "…" : "");
  return { code: error instanceof ServerError ? statuses[error.reason] : status.INTERNAL, details };
}
