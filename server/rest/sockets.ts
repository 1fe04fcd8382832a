// The WebSockets at the port of REST. This file, and `ws` with it, loads when the first is opened.

import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import { describeError, targetOf } from "../http/exchange.ts";
import { limits } from "../model/limits.ts";
import type { Service } from "../service/service.ts";
import { Input } from "./input.ts";
import { base64, timeOf } from "./output.ts";
import { PacedSocket } from "./paced-socket.ts";
import { Session } from "./session.ts";

const POLICY_VIOLATION = 1008;

const server = new WebSocketServer({
  noServer: true,
  clientTracking: false,
  autoPong: false,
  maxPayload: limits.bodyBytes,
});

export function acceptSocket(service: Service, request: IncomingMessage, connection: Duplex, head: Buffer): void {
  const { path, query } = targetOf(request);
  if (path !== "/v1/ws" && path !== "/v1/subscribe_events") {
    connection.end("HTTP/1.1 404 Not Found\r\nconnection: close\r\ncontent-length: 0\r\n\r\n");
    return;
  }
  server.handleUpgrade(request, connection, head, (socket) => {
    if (path === "/v1/ws") new Session(service, new PacedSocket(socket));
    else relayEvents(service, new PacedSocket(socket), Input.ofQuery(query));
  });
}

/** The older socket, which has one subscription in its URL, and capitals in its names. */
async function relayEvents(service: Service, socket: PacedSocket, query: Input): Promise<void> {
  const controller = new AbortController();
  socket.onClose(() => controller.abort());
  try {
    const [id, height] = [query.field("start_block_id").optional?.id(), query.field("start_height").height()];
    const start = id ? { id } : height === undefined ? undefined : { height };
    const filter = {
      types: query
        .field("event_types")
        .words()
        .map((word) => word.text()),
      addresses: query
        .field("addresses")
        .words()
        .map((word) => word.address()),
      contracts: query
        .field("contracts")
        .words()
        .map((word) => word.text()),
    };
    const heartbeat = query.field("heartbeat_interval").optional?.whole();
    for await (const { block, events } of service.subscribeToEvents(start, filter, heartbeat, controller.signal)) {
      const Events = events.map((event) => ({
        Type: event.type,
        TransactionID: event.transactionId,
        TransactionIndex: event.transactionIndex,
        EventIndex: event.eventIndex,
        Payload: base64(event.payload),
      }));
      await socket.send({ BlockID: block.id, Height: block.height, BlockTimestamp: timeOf(block), Events });
    }
  } catch (error) {
    socket.close(POLICY_VIOLATION, describeError(error).message);
  }
}
