import { createConnection } from "vscode-languageserver/node";
import manifest from "../../package.json" with { type: "json" };
import type { Io } from "../shell/io.ts";
import { codeActions } from "./features/code-actions.ts";
import { completion, signatureHelp } from "./features/completion.ts";
import { formatting } from "./features/formatting.ts";
import { hover } from "./features/hover.ts";
import { inlayHints } from "./features/inlay-hints.ts";
import { navigation } from "./features/navigation.ts";
import { Publisher } from "./features/publisher.ts";
import { rename } from "./features/rename.ts";
import { symbols } from "./features/symbols.ts";
import { testLenses } from "./features/test-lenses.ts";
import { Projects } from "./projects/projects.ts";
import { Places } from "./protocol/places.ts";
import type { Feature, Session } from "./protocol/session.ts";
import { foldersAt, synchronise } from "./synchronisation.ts";

const features: readonly Feature[] = [
  hover,
  completion,
  signatureHelp,
  navigation,
  rename,
  symbols,
  inlayHints,
  formatting,
  codeActions,
  testLenses,
];

/** Serves on stdin and stdout. The library ends the process when the editor says so, or goes away. */
export function serve(io: Io, network: string | undefined): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize(({ capabilities: client, workspaceFolders, rootUri }) => {
    const projects = new Projects({ env: io.env, network });
    projects.folders = foldersAt(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    const session: Session = {
      connection,
      client,
      projects,
      service: projects.service,
      places: new Places(projects, io),
      refresh() {
        if (projects.refresh()) publisher.update();
      },
    };
    const publisher = new Publisher(session);
    const capabilities = Object.assign(synchronise(session, publisher), ...features.map((feature) => feature(session)));
    return { capabilities, serverInfo: { name: "cdc", version: manifest.version } };
  });
  connection.listen();
}
