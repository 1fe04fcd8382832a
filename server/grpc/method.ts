import { refuse } from "../model/errors.ts";
import type { Message } from "./protobuf.ts";

export const ACCESS_API = "/flow.access.AccessAPI/";
export const EXECUTION_DATA_API = "/flow.executiondata.ExecutionDataAPI/";

/** Methods take and give bytes, so that a request which cannot be read is refused like any other. */
export type UnaryMethod = (request: Buffer) => Promise<Buffer>;
export type StreamingMethod = (request: Buffer, signal: AbortSignal) => AsyncIterable<Buffer>;

export function unary<Request, Response>(
  request: Message<Request>,
  response: Message<Response>,
  answer: (request: Request) => NoInfer<Response> | Promise<NoInfer<Response>>,
): UnaryMethod {
  return async (bytes) => response.encode(await answer(read(request, bytes)));
}

/** `subscribe` gives the items, and `shape` makes a message of each. */
export function streaming<Request, Item, Response>(
  request: Message<Request>,
  subscribe: (request: Request, signal: AbortSignal) => AsyncIterable<Item>,
  response: Message<Response>,
  shape: (item: Item, index: number) => NoInfer<Response>,
): StreamingMethod {
  return async function* (bytes, signal) {
    let index = 0;
    for await (const item of subscribe(read(request, bytes), signal)) yield response.encode(shape(item, index++));
  };
}

function read<Request>(request: Message<Request>, bytes: Buffer): Request {
  try {
    return request.decode(bytes);
  } catch {
    refuse("invalid", "the request is not a valid message of Protocol Buffers");
  }
}
