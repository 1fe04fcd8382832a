// The protocol names places by URIs, lines and columns, and the service by paths and offsets.

import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Protocol from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { TextEdit } from "../../../editor/text/edits.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type { Io } from "../../shell/io.ts";
import { isBuiltIn, type Projects } from "../projects/projects.ts";
import { BuiltInFiles } from "./built-in-files.ts";

export class Places {
  readonly #projects: Projects;
  readonly #builtInFiles: BuiltInFiles;
  readonly #cwd: string;
  /** By path. Each has its URI as the editor spells it. */
  readonly open = new Map<string, TextDocument>();
  #lastUsed: TextDocument | undefined;

  constructor(projects: Projects, { cwd, env }: Io) {
    this.#projects = projects;
    this.#builtInFiles = new BuiltInFiles(env);
    this.#cwd = cwd;
  }

  /** A document that is no file, such as an untitled one, is taken to lie in the editor's first folder. */
  pathOf(uri: string): string {
    const file = fileAt(uri);
    if (file !== undefined) return this.#builtInFiles.pathOf(file) ?? file;
    const known = [...this.open].find(([, document]) => document.uri === uri);
    return known?.[0] ?? join(this.#projects.folders[0] ?? this.#cwd, encodeURIComponent(uri));
  }

  uriOf(path: string): string {
    const text = isBuiltIn(path) ? this.#projects.service.textOf(path) : undefined;
    return this.open.get(path)?.uri ?? pathToFileURL(text ? this.#builtInFiles.fileFor(path, text) : path).href;
  }

  /** The arguments for the service. A position past the end of its line, or of the file, counts as that end. */
  at({ textDocument, position }: Protocol.TextDocumentPositionParams): [path: string, offset: number] {
    const path = this.pathOf(textDocument.uri);
    return [path, this.#documentOf(path).offsetAt(position)];
  }

  spanOf(path: string, { start, end }: Protocol.Range): Span {
    const document = this.#documentOf(path);
    return { start: document.offsetAt(start), end: document.offsetAt(end) };
  }

  rangeOf(path: string, { start, end }: Span): Protocol.Range {
    const document = this.#documentOf(path);
    return { start: document.positionAt(start), end: document.positionAt(end) };
  }

  locationOf(place: Span & { readonly path: string }): Protocol.Location {
    return { uri: this.uriOf(place.path), range: this.rangeOf(place.path, place) };
  }

  editsOf(path: string, edits: readonly TextEdit[]): Protocol.TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(path, edit), newText: edit.text }));
  }

  #documentOf(path: string): TextDocument {
    const open = this.open.get(path);
    if (open) return open;
    const { service, texts } = this.#projects;
    const text = (isBuiltIn(path) ? service.textOf(path) : texts.textOf(path)) ?? "";
    if (this.#lastUsed?.getText() !== text) this.#lastUsed = TextDocument.create(path, "cadence", 0, text);
    return this.#lastUsed;
  }
}

export function fileAt(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
