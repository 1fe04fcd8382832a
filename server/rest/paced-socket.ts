import type { WebSocket } from "ws";

/**
 * A socket whose unsent data stays small however slowly its peer reads: a subscription waits for each message to leave
 * before it makes the next, and nothing more is read from the peer until it has been answered.
 */
export class PacedSocket {
  readonly #socket: WebSocket;
  #unanswered = 0;

  /** The socket must not answer pings by itself. */
  constructor(socket: WebSocket) {
    this.#socket = socket;
    // An error closes the socket, and that is what the subscriptions hear of.
    socket.on("error", () => {});
    socket.on("ping", (data) => this.#answer(new Promise((resolve) => socket.pong(data, undefined, resolve))));
  }

  /** Settles once the message has left, or never will. */
  send(message: object): Promise<unknown> {
    return new Promise((resolve) => this.#socket.send(JSON.stringify(message), resolve));
  }

  /** `answer` must not fail. */
  onMessage(answer: (text: string) => Promise<unknown>): void {
    let last: Promise<unknown> = Promise.resolve();
    this.#socket.on("message", (data) => {
      last = last.then(() => answer(String(data)));
      this.#answer(last);
    });
  }

  onClose(listener: () => void): void {
    this.#socket.on("close", listener);
  }

  close(code: number, reason: string): void {
    // A frame that closes has room for 123 bytes.
    this.#socket.close(code, reason.replace(/[^ -~]/g, "?").slice(0, 123));
  }

  async #answer(answered: Promise<unknown>): Promise<void> {
    if (this.#unanswered++ === 0) this.#socket.pause();
    await answered;
    if (--this.#unanswered === 0) this.#socket.resume();
  }
}
