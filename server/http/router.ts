import type { IncomingMessage, ServerResponse } from "node:http";
import { quote, refuse } from "../model/errors.ts";
import { type Handler, sendJson, targetOf } from "./exchange.ts";

export interface Routed {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** The parts of the path that stand where the route has `*`, decoded. */
  readonly parts: readonly string[];
  readonly query: URLSearchParams;
}

/** Gives what to send as JSON, unless it has answered by itself. */
export type Route = (routed: Routed) => unknown;

/** Takes routes by their methods and their path, as in `GET,POST /accounts/*`. */
export function router(routes: Readonly<Record<string, Route>>): Handler {
  const table = Object.entries(routes).map(([key, route]) => {
    const [methods = "", path = ""] = key.split(" ");
    return { methods: methods.split(","), pattern: new RegExp(`^${path.replaceAll("*", "([^/]+)")}/?$`), route };
  });
  return async (request, response) => {
    const { path, query } = targetOf(request);
    const fitting = table.filter(({ pattern }) => pattern.test(path));
    if (fitting.length === 0) refuse("not-found", `there is no route ${quote(path)}`);
    const found = fitting.find(({ methods }) => methods.includes(request.method ?? ""));
    if (!found) {
      const allowed = fitting.flatMap(({ methods }) => methods).join(", ");
      response.setHeader("allow", allowed);
      return sendJson(response, { code: 405, message: `${quote(path)} takes ${allowed}, not ${request.method}` }, 405);
    }
    const parts = found.pattern.exec(path)?.slice(1).map(decodePart) ?? [];
    const answer = await found.route({ request, response, parts, query });
    if (!response.headersSent) sendJson(response, answer);
  };
}

function decodePart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    refuse("invalid", `${quote(part)} in the path is not valid percent-encoding`);
  }
}
