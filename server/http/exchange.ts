// One request and its answer.

import type { IncomingMessage, ServerResponse } from "node:http";
import { type RefusalReason, refuse, ServerError } from "../model/errors.ts";
import { limits } from "../model/limits.ts";

/** It may throw `ServerError`, which is sent as `{ code, message }`. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

/** FCL sends a request again after 408, 429 and most of the 500s, so a lasting refusal has none of those. */
const statuses: Readonly<Record<RefusalReason, number>> = {
  invalid: 400,
  forbidden: 403,
  "not-found": 404,
  "out-of-range": 400,
  conflict: 409,
  "too-large": 413,
  "too-many": 429,
  unsupported: 501,
  unavailable: 503,
};

export function describeError(error: unknown): { code: number; message: string } {
  if (error instanceof ServerError) return { code: statuses[error.reason], message: error.message };
  return { code: 500, message: `internal error in cadence-js: ${error instanceof Error ? error.stack : error}` };
}

export function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, {
    "content-type": type,
    "content-length": Buffer.byteLength(body),
    "x-content-type-options": "nosniff",
  });
  response.end(body);
}

export function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  send(response, status, "application/json; charset=UTF-8", JSON.stringify(value));
}

export function sendError(response: ServerResponse, error: unknown): void {
  const description = describeError(error);
  if (response.headersSent) response.destroy();
  else sendJson(response, description, description.code);
}

/** What comes after the limit is read and dropped, since a client that is cut off would not see the refusal. */
export function readBody(request: IncomingMessage, limit: number = limits.bodyBytes): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuseAsTooLarge = (): void => {
      chunks.length = 0;
      request.off("data", collect).resume();
      reject(new ServerError("too-large", `request body too large: the limit is ${limit} bytes`));
    };
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      if (size > limit) refuseAsTooLarge();
      else chunks.push(chunk);
    };
    request.on("data", collect);
    request.on("end", () => resolve(Buffer.concat(chunks)));
    request.on("error", () => reject(new ServerError("invalid", "the request ended before its body did")));
    if (Number(request.headers["content-length"]) > limit) refuseAsTooLarge();
  });
}

/** Whatever the content type says: FCL posts JSON as `text/plain`. */
export async function readJson(request: IncomingMessage, limit?: number): Promise<unknown> {
  const text = (await readBody(request, limit)).toString();
  if (text === "") refuse("invalid", "request body must not be empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    refuse("invalid", `request body contains badly-formed JSON: ${error instanceof Error ? error.message : error}`);
  }
}

export function targetOf({ url = "/" }: IncomingMessage): { path: string; query: URLSearchParams } {
  const mark = url.includes("?") ? url.indexOf("?") : url.length;
  return { path: url.slice(0, mark), query: new URLSearchParams(url.slice(mark + 1)) };
}
