import { randomUUID } from "node:crypto";
import { refuse } from "../model/errors.ts";
import type { Challenge } from "./fcl.ts";

export interface PendingLogin {
  readonly challenge: Challenge | undefined;
  /** For FCL, once the user has chosen. */
  answer?: object;
}

const MOST_PENDING = 100;

/** The logins for which an app polls while its user looks at the page. One too many ends the oldest. */
export class PendingLogins {
  readonly #logins = new Map<string, PendingLogin>();

  begin(challenge: Challenge | undefined): string {
    const [oldest = ""] = this.#logins.keys();
    if (this.#logins.size >= MOST_PENDING) this.#logins.delete(oldest);
    const id = randomUUID();
    this.#logins.set(id, { challenge });
    return id;
  }

  get(id: string): PendingLogin {
    return this.#logins.get(id) ?? refuse("not-found", "this login has ended: start it again");
  }

  /** A login ends as its answer is taken. */
  takeAnswer(id: string): object | undefined {
    const { answer } = this.get(id);
    if (answer) this.#logins.delete(id);
    return answer;
  }
}
