// An editor, as far as tests need one: it starts the built `cdc lsp`, and speaks to it over stdio.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import * as Protocol from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { folderWith } from "./folder.ts";

const CDC = fileURLToPath(new URL("../../dist/cdc.cjs", import.meta.url));

const modernClient: Protocol.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

interface EditorOptions {
  readonly capabilities?: Protocol.ClientCapabilities;
  readonly flags?: readonly string[];
}

/** A file is named by its path in the folder, or by a URI. */
export async function editorWith(
  files: Parameters<typeof folderWith>[0],
  { capabilities = modernClient, flags = [] }: EditorOptions = {},
) {
  const folder = folderWith(files);
  const env = { ...process.env, XDG_CACHE_HOME: join(folder.root, ".cache") };
  const server = spawn(process.execPath, [CDC, "lsp", "--stdio", ...flags], {
    env,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = new Promise((resolve) => server.on("exit", resolve));
  const connection = Protocol.createMessageConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.stdin.end();
    await exited;
  });

  const published = new Map<string, Protocol.Diagnostic[]>();
  const [shown, logged]: [string[], string[]] = [[], []];
  connection.onNotification(Protocol.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.onNotification(Protocol.ShowMessageNotification.type, ({ message }) => void shown.push(message));
  connection.onNotification(Protocol.LogMessageNotification.type, ({ message }) => void logged.push(message));
  connection.onRequest(() => null);
  connection.listen();
  const rootUri = pathToFileURL(folder.root).href;
  const initialized = await connection.sendRequest("initialize", { processId: null, rootUri, capabilities });
  await connection.sendNotification("initialized", {});

  const documents = new Map<string, TextDocument>();
  const uriOf = (path: string) => (/^\w+:/.test(path) ? path : pathToFileURL(join(folder.root, path)).href);
  const documentOf = (path: string): TextDocument => {
    const uri = uriOf(path);
    return documents.get(uri) ?? TextDocument.create(uri, "cadence", 0, readFileSync(new URL(uri), "utf8"));
  };
  /** `|` marks the cursor in a piece of the file's text. */
  const positionOf = (path: string, marked: string): Protocol.Position => {
    const document = documentOf(path);
    const start = document.getText().indexOf(marked.replace("|", ""));
    if (start < 0) throw new Error(`${path} does not hold ${marked}`);
    return document.positionAt(start + Math.max(0, marked.indexOf("|")));
  };

  return {
    ...folder,
    connection,
    initialized,
    exited,
    shown,
    logged,
    uriOf,
    textOf: (path: string, range?: Protocol.Range) => documentOf(path).getText(range),
    /** The last that the server has sent. Wait for them with `expect.poll`. */
    diagnosticsOf: (path: string) => published.get(uriOf(path)),
    open(path: string, text = documentOf(path).getText()) {
      const uri = uriOf(path);
      documents.set(uri, TextDocument.create(uri, "cadence", 1, text));
      return connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId: "cadence", version: 1, text },
      });
    },
    /** Types `text` over the first `old`. */
    type(path: string, old: string, text: string) {
      const document = documentOf(path);
      const contentChanges = [{ range: { start: positionOf(path, old), end: positionOf(path, `${old}|`) }, text }];
      const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
      return connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    },
    close(path: string) {
      documents.delete(uriOf(path));
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(path) } });
    },
    /** Sends `textDocument/METHOD`, for the cursor in `marked` if that is given. */
    ask(method: string, path: string, marked?: string, more: object = {}) {
      const position = marked === undefined ? undefined : positionOf(path, marked);
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        position,
        ...more,
      });
    },
    /** The text that a file would have after the edits. */
    edited: (path: string, edits: Protocol.TextEdit[]) => TextDocument.applyEdits(documentOf(path), edits),
  };
}
