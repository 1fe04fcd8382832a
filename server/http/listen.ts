// Opens and closes ports. A port is open from the start, while the code behind it may load at its first use.

import { createServer, type Server as HttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Server, Socket } from "node:net";
import { getSystemErrorMap } from "node:util";
import { ServerError } from "../model/errors.ts";
import { limits } from "../model/limits.ts";
import { type Handler, sendError } from "./exchange.ts";
import type { Guard } from "./guard.ts";

/** Longer than clients keep an idle connection, so that none sends a request on one that is just being closed. */
const IDLE_MILLISECONDS = 120_000;

export interface Listener {
  /** As `host:port`. */
  readonly address: string;
  /** Ends its connections too. */
  close(): Promise<void>;
}

/** `purpose` names the port in an error. */
export function listen(server: Server, host: string, port: number, purpose: string): Promise<Listener> {
  const sockets = new Set<Socket>();
  server.maxConnections = limits.connections;
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
    });
  const shownHost = host.includes(":") ? `[${host}]` : host;
  return new Promise((resolve, reject) => {
    server.on("error", ({ errno = 0, message }: NodeJS.ErrnoException) => {
      const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
      reject(new ServerError("unavailable", `cannot listen on ${shownHost}:${port} for ${purpose}: ${reason}`));
    });
    server.listen(port, host, () => {
      const bound = server.address();
      resolve({ address: `${shownHost}:${typeof bound === "object" ? bound?.port : port}`, close });
    });
  });
}

/** Without a guard, any page may use it. With one, only the pages that it allows, and `handler` sees no others. */
export function httpServer(handler: Handler, guard?: Guard): HttpServer {
  return createServer({ keepAliveTimeout: IDLE_MILLISECONDS }, async (request, response) => {
    try {
      guard?.check(request);
      response.setHeader("access-control-allow-origin", (guard && request.headers.origin) ?? "*");
      if (guard) response.setHeader("vary", "origin");
      if (request.method === "OPTIONS") answerPreflight(request, response);
      else await handler(request, response);
    } catch (error) {
      sendError(response, error);
    }
  });
}

function answerPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  response.writeHead(204, {
    "access-control-allow-methods": "GET, POST, PUT, OPTIONS",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "*",
  });
  response.end();
}
