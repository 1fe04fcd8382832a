import type * as Protocol from "vscode-languageserver/node";
import type { LanguageService } from "../../../editor/service/language-service.ts";
import type { Projects } from "../projects/projects.ts";
import type { Places } from "./places.ts";

/** What the features of one server share. */
export interface Session {
  readonly connection: Protocol.Connection;
  readonly client: Protocol.ClientCapabilities;
  readonly projects: Projects;
  readonly service: LanguageService;
  readonly places: Places;
  /** Follows the changes on the disk now. Otherwise they are noticed within a second or so. */
  refresh(): void;
}

/** Registers its handlers, and gives what the server is to announce. */
export type Feature = (session: Session) => Protocol.ServerCapabilities;

export function logBug({ connection }: Pick<Session, "connection">, error: unknown): void {
  const cause = error instanceof Error ? error.stack : error;
  connection.console.error(`internal error in cadence-js, which is worth a report: ${cause}`);
}

/** Shows a message. VS Code would make a link of `[text](target)` in it, which may come from a program. */
export function tell({ connection }: Session, type: Protocol.MessageType, message: string): void {
  connection.sendNotification("window/showMessage", { type, message: message.replaceAll("](", "] (") });
}
