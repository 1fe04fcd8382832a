// Keeps the projects in step with the editor's texts, its folders and the disk.

import { DidChangeWatchedFilesNotification, type ServerCapabilities } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Publisher } from "./features/publisher.ts";
import { isBuiltIn } from "./projects/projects.ts";
import { fileAt } from "./protocol/places.ts";
import { logBug, type Session } from "./protocol/session.ts";

const INCREMENTAL = 2;
const LEAST_POLLING_MILLISECONDS = 1000;
/** In a large folder, the disk is asked so seldom that it takes this share of the time. */
const POLLING_SHARE = 0.01;

export function synchronise(session: Session, publisher: Publisher): ServerCapabilities {
  followTexts(session, publisher);
  followDisk(session);
  session.connection.onInitialized(() => {
    followFolders(session, publisher);
    askForWatching(session);
  });
  return {
    textDocumentSync: { openClose: true, change: INCREMENTAL, save: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

export function foldersAt(uris: readonly { readonly uri: string }[]): string[] {
  return uris.flatMap(({ uri }) => fileAt(uri) ?? []);
}

function followTexts({ connection, places, projects }: Session, publisher: Publisher): void {
  const take = (path: string, document: TextDocument | undefined): void => {
    if (document) places.open.set(path, document);
    else places.open.delete(path);
    if (isBuiltIn(path)) return;
    projects.setText(path, document?.getText());
    publisher.update(document && path);
  };
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    take(places.pathOf(uri), TextDocument.create(uri, languageId, version, text));
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const path = places.pathOf(uri);
    const document = places.open.get(path);
    if (document) take(path, TextDocument.update(document, contentChanges, version));
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    projects.refresh();
    take(places.pathOf(uri), undefined);
  });
}

function followDisk(session: Session): void {
  const { connection, refresh } = session;
  connection.onDidSaveTextDocument(refresh);
  connection.onDidChangeWatchedFiles(refresh);
  const poll = (): void => {
    const start = performance.now();
    try {
      refresh();
    } catch (error) {
      logBug(session, error);
    }
    setTimeout(poll, Math.max(LEAST_POLLING_MILLISECONDS, (performance.now() - start) / POLLING_SHARE)).unref();
  };
  poll();
}

function followFolders({ connection, client, projects }: Session, publisher: Publisher): void {
  if (!client.workspace?.workspaceFolders) return;
  connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
    const gone = foldersAt(removed);
    projects.folders = [...projects.folders.filter((folder) => !gone.includes(folder)), ...foldersAt(added)];
    publisher.update();
  });
}

/** An editor that watches only makes us notice a change sooner. */
function askForWatching({ connection, client }: Session): void {
  if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
  const watchers = ["**/*.cdc", "**/flow.json"].map((globPattern) => ({ globPattern }));
  connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
}
