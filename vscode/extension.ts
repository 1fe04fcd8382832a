// Starts the project's own `cdc lsp`, so that the editor shows the errors that the project's commands do.

import { dirname } from "node:path";
import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findCommand } from "./find-command.ts";

const NOT_INSTALLED =
  "This project has not installed cadence-js, so its Cadence files get only colours. Install it with npm, or name " +
  "another copy in the setting cadence-js.packageFolder.";

let client: LanguageClient | undefined;

export function activate({ subscriptions }: ExtensionContext): Promise<void> {
  subscriptions.push(
    commands.registerCommand("cadence-js.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("cadence-js") && restart()),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.needsStop()) await running.dispose();
}

async function restart(): Promise<void> {
  await deactivate();
  if (!workspace.isTrusted) return;
  const command = findCommand(searchedFolders(), workspace.getConfiguration("cadence-js").get("packageFolder", ""));
  if (!command) {
    window.showWarningMessage(NOT_INSTALLED, "Try Again").then((choice) => choice && restart());
    return;
  }
  client = clientOf(command);
  await client.start();
}

/** Those of the open files come first, since a project may lie deep in a workspace. */
function searchedFolders(): string[] {
  const files = workspace.textDocuments.filter(
    ({ languageId, uri }) => languageId === "cadence" && uri.scheme === "file",
  );
  const roots = workspace.workspaceFolders ?? [];
  return [...files.map(({ uri }) => dirname(uri.fsPath)), ...roots.map(({ uri }) => uri.fsPath)];
}

function clientOf(command: string): LanguageClient {
  // The editor's own Node runs it, so none needs to be on the PATH.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  const server = { command: process.execPath, args: [command, "lsp", "--stdio"], options: { env } };
  return new LanguageClient("cadence-js", "Cadence", server, {
    documentSelector: [
      { language: "cadence", scheme: "file" },
      { language: "cadence", scheme: "untitled" },
      { pattern: "**/flow.json", scheme: "file" },
    ],
    middleware: {
      // A test runs on the saved files.
      async executeCommand(name, parameters, next) {
        await workspace.saveAll();
        return next(name, parameters);
      },
    },
  });
}
