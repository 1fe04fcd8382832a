// One client of `/v1/ws`. Each request is answered under its own `action`, and data comes without one.

import { randomBytes } from "node:crypto";
import { describeError } from "../http/exchange.ts";
import { quote, refuse } from "../model/errors.ts";
import { limits } from "../model/limits.ts";
import type { Service } from "../service/service.ts";
import { Input } from "./input.ts";
import type { PacedSocket } from "./paced-socket.ts";
import { topicNamed } from "./topics.ts";

const LONGEST_ID = 64;
/** A subscription keeps its arguments, so as to list them. Longer ones can only be a transaction's. */
const LONGEST_LISTED_REQUEST = 64 * 1024;

interface Entry {
  readonly listed: object;
  readonly controller: AbortController;
}

export class Session {
  readonly #service: Service;
  readonly #socket: PacedSocket;
  readonly #entries = new Map<string, Entry>();
  /** The latest. FCL unsubscribes twice, and after a subscription has run out, and prints any refusal. */
  #ended: readonly string[] = [];
  #isClosed = false;

  constructor(service: Service, socket: PacedSocket) {
    this.#service = service;
    this.#socket = socket;
    socket.onMessage((text) => this.#answer(text));
    socket.onClose(() => {
      this.#isClosed = true;
      for (const id of this.#entries.keys()) this.#end(id);
    });
  }

  async #answer(text: string): Promise<unknown> {
    const heading = { subscription_id: "", action: "" };
    if (this.#isClosed) return undefined;
    try {
      const request = new Input(parseMessage(text));
      heading.subscription_id = request.field("subscription_id").optional?.text() ?? "";
      heading.action = request.field("action").text();
      switch (heading.action) {
        case "subscribe":
          heading.subscription_id ||= randomBytes(10).toString("hex");
          return await this.#subscribe(heading.subscription_id, request, text.length <= LONGEST_LISTED_REQUEST);
        case "unsubscribe":
          this.#end(heading.subscription_id);
          if (!this.#ended.includes(heading.subscription_id)) refuse("not-found", "subscription not found");
          return await this.#socket.send(heading);
        case "list_subscriptions":
          return await this.#socket.send({
            ...heading,
            subscriptions: Array.from(this.#entries.values(), ({ listed }) => listed),
          });
        default:
          refuse(
            "invalid",
            `unknown action ${quote(heading.action)}: choose from subscribe, unsubscribe, list_subscriptions`,
          );
      }
    } catch (error) {
      return this.#socket.send({ ...heading, error: describeError(error) });
    }
  }

  async #subscribe(id: string, request: Input, listsArguments: boolean): Promise<unknown> {
    if (id.length > LONGEST_ID) refuse("invalid", `a subscription ID must not exceed ${LONGEST_ID} characters`);
    if (this.#entries.has(id)) refuse("invalid", `subscription ID is already in use: ${quote(id)}`);
    if (this.#entries.size >= limits.subscriptionsPerSocket) {
      refuse("too-many", `maximum number of subscriptions reached: a socket can have ${limits.subscriptionsPerSocket}`);
    }
    const topic = request.field("topic").text();
    const input = request.field("arguments").optional ?? new Input({});
    const listed = { subscription_id: id, topic, arguments: listsArguments ? input.fields : {} };
    const controller = new AbortController();
    this.#entries.set(id, { listed, controller });
    try {
      const payloads = await topicNamed(topic)(this.#service, input, controller.signal);
      const acknowledged = this.#socket.send({ subscription_id: id, action: "subscribe" });
      this.#relay(id, topic, payloads, controller.signal);
      return acknowledged;
    } catch (error) {
      this.#end(id);
      throw error;
    }
  }

  async #relay(id: string, topic: string, payloads: AsyncIterable<object>, signal: AbortSignal): Promise<void> {
    try {
      for await (const payload of payloads) {
        if (signal.aborted) return;
        await this.#socket.send({ subscription_id: id, topic, payload });
      }
    } catch (error) {
      if (!signal.aborted)
        await this.#socket.send({ subscription_id: id, action: "subscribe", error: describeError(error) });
    }
    if (!signal.aborted) this.#end(id);
  }

  #end(id: string): void {
    this.#entries.get(id)?.controller.abort();
    if (this.#entries.delete(id)) this.#ended = [...this.#ended, id].slice(-limits.subscriptionsPerSocket);
  }
}

function parseMessage(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    refuse("invalid", `a message must be JSON, got ${quote(text)}`);
  }
}
