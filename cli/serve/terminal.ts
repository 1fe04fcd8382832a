// What `cdc serve` prints. Under `--json` the standard output has the addresses alone, and transactions that go well
// without a word are not shown.

import type { Outcome } from "../../server/execution/producer.ts";
import type { Fault } from "../../server/execution/programs.ts";
import { describeError } from "../../server/http/exchange.ts";
import type { KnownAccount } from "../../server/model/keys.ts";
import type { BlockHeader, ExecutedTransaction } from "../../server/model/records.ts";
import type { Addresses } from "../../server/ports.ts";
import type { Monitor } from "../../server/service/settings.ts";
import { hasErrors } from "../project/diagnostics.ts";
import type { Workspace } from "../project/workspace.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import { renderFailure } from "../reporting/failure.ts";
import { readable } from "../reporting/readable.ts";
import { renderValue } from "../reporting/values.ts";
import type { Io, Output } from "../shell/io.ts";
import { type Colour, type Style, styleOf } from "../shell/style.ts";
import { printable } from "../shell/text.ts";
import { reportWarning, type Warning } from "../shell/warning.ts";
import type { ServiceAccount } from "./keys.ts";
import type { PlannedContract } from "./plan.ts";

/** The headings for a transaction that the server sends for the project. Without `done`, success is not shown. */
export interface OwnWork {
  readonly done?: string;
  readonly failed: string;
}

export class Terminal implements Monitor {
  readonly #io: Io;
  readonly #isJson: boolean;
  readonly #isVerbose: boolean;
  readonly #output: Output;
  readonly #style: Style;
  readonly #errorStyle: Style;
  /** The path of each contract's file, by the code that the chain has of it. */
  readonly #paths = new Map<string, string>();
  #ownWork: OwnWork | undefined;

  constructor(io: Io, { isJson, isVerbose }: { isJson: boolean; isVerbose: boolean }) {
    this.#io = io;
    this.#isJson = isJson;
    this.#isVerbose = isVerbose;
    this.#output = isJson ? io.stderr : io.stdout;
    this.#style = styleOf(io, this.#output);
    this.#errorStyle = styleOf(io, io.stderr);
  }

  readonly warn = (warning: Warning): void => reportWarning(warning, this.#io);

  listening(addresses: Addresses, service: ServiceAccount, others: readonly KnownAccount[]): void {
    if (service.isKeyMade) {
      const { privateKey, signatureAlgorithm, hashAlgorithm } = service.key;
      this.#print(
        `Made a private key for the service account: ${privateKey} (${signatureAlgorithm}, ${hashAlgorithm})`,
      );
    }
    if (this.#isJson) {
      this.#io.stdout.write(`${JSON.stringify(addresses)}\n`);
      return;
    }
    for (const { name, address } of [service, ...others]) this.#print(`Account ${address} is ${name}`);
    const { rest, grpc, admin, wallet } = addresses;
    this.#print("The network is ready", "bold");
    const rows = { REST: rest, gRPC: grpc, Admin: `${admin}/emulator`, Wallet: `${wallet}/fcl/authn` };
    for (const [name, address] of Object.entries(rows)) this.#print(`  ${name.padEnd(8)}${address}`);
  }

  /** The cause has been shown. */
  notStarted(): void {
    const message = "the network was not started, since the project could not be deployed";
    if (this.#isJson) this.#io.stdout.write(`${JSON.stringify({ ok: false, error: { message } })}\n`);
    else
      this.#io.stderr.write(
        this.#errorStyle.problem("error", message, "with `--watch`, it starts and waits for a fix"),
      );
  }

  /** Gives whether there is no error among them. */
  showDiagnostics({ diagnostics, textOf }: Workspace): boolean {
    if (diagnostics.length > 0) this.#io.stderr.write(renderDiagnostics(diagnostics, textOf, this.#errorStyle));
    return !hasErrors(diagnostics);
  }

  noteFiles(contracts: readonly PlannedContract[]): void {
    for (const { code, path } of contracts) this.#paths.set(code, path);
  }

  /** `send` is the server's own transaction, which has run by the time that its promise is given. */
  describing<Result>(work: OwnWork, send: () => Result): Result {
    this.#ownWork = work;
    try {
      return send();
    } finally {
      this.#ownWork = undefined;
    }
  }

  transaction({ executed, fault }: Outcome, { height }: BlockHeader): void {
    const { origin, error, logs, computation } = executed;
    const own = origin === "host" ? this.#ownWork : undefined;
    if (error) {
      this.#fail(own?.failed ?? `${nameOf(executed)} failed in block ${height}`, fault ?? error.message, own);
      return;
    }
    const events = this.#isVerbose ? executed.events.map(({ payload }) => renderValue(JSON.parse(payload))) : [];
    const details = [...logs.map((log) => `log: ${log}`), ...events.map((event) => `event: ${event}`)];
    const isNews = details.length > 0 || (!this.#isJson && (origin !== "system" || executed.scheduledId !== undefined));
    const heading = own
      ? own.done
      : isNews && `${nameOf(executed)} sealed in block ${height}, with ${computation} computation`;
    if (heading) this.#step(heading, details);
  }

  script(logs: readonly string[], fault: Fault | undefined): void {
    if (fault) this.#fail("A script failed", fault);
    else if (logs.length > 0)
      this.#step(
        "A script ran",
        logs.map((log) => `log: ${log}`),
      );
  }

  refusal(message: string): void {
    this.#fail("A transaction was refused", message);
  }

  problem(error: unknown): void {
    this.#io.stderr.write(this.#errorStyle.problem("error", describeError(error).message));
  }

  #print(line: string, colour?: Colour): void {
    this.#output.write(`${colour ? this.#style.paint(colour, printable(line)) : printable(line)}\n`);
  }

  #step(heading: string, details: readonly string[]): void {
    this.#print(heading, "green");
    for (const line of details) this.#print(`  ${readable(line)}`);
  }

  #fail(heading: string, cause: Fault | string, own?: OwnWork): void {
    const style = this.#errorStyle;
    const text = typeof cause === "string" ? style.heading("error", cause) : this.#render(cause, own);
    this.#io.stderr.write(`${style.paint("red", printable(heading))}\n${text}`);
  }

  /** The chain knows a contract by its name alone, and here it gets the path of its file back. */
  #render({ error, textOf }: Fault, own: OwnWork | undefined): string {
    const texts = new Map<string, string | undefined>();
    const located = <Place extends { path: string }>(place: Place): Place => {
      const text = textOf(place.path);
      const path = this.#paths.get(text ?? "") ?? place.path;
      texts.set(path, text);
      return { ...place, path };
    };
    // The transaction with which the server deploys is nothing that the user wrote.
    const frames = error.frames.filter(({ contract }) => contract || !own).map(located);
    const failure = { ...error, message: error.message, frames, diagnostics: error.diagnostics.map(located) };
    return renderFailure(failure, (path) => texts.get(path), this.#errorStyle);
  }
}

function nameOf({ id, scheduledId }: ExecutedTransaction): string {
  return scheduledId ? `Scheduled transaction ${scheduledId}` : `Transaction ${id}`;
}
