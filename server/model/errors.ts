/** Each protocol has a status for each. */
export type RefusalReason =
  | "invalid"
  | "forbidden"
  | "not-found"
  /** A height whose block or state is no longer kept. */
  | "out-of-range"
  | "conflict"
  /** Past one of the stated limits. */
  | "too-large"
  | "too-many"
  | "unsupported"
  /** The server cannot do its work, as when the disk is full or a port is taken. */
  | "unavailable";

/** A refusal, whose message is meant for the user. Any other exception is a bug of ours. */
export class ServerError extends Error {
  override readonly name = "ServerError";
  readonly reason: RefusalReason;

  constructor(reason: RefusalReason, message: string) {
    super(message);
    this.reason = reason;
  }
}

export function refuse(reason: RefusalReason, message: string): never {
  throw new ServerError(reason, message);
}

/** What a client has sent, for a message. It may be very long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
