// Sends diagnostics: at once for the file that is being typed in, and for all others when the typing pauses. Each file
// is a turn of its own, so that no request waits for a whole project.

import { join } from "node:path";
import type * as Protocol from "vscode-languageserver/node";
import type { Problem } from "../../../editor/service/features/problems.ts";
import { problemsIn } from "../projects/problems.ts";
import { isBuiltIn } from "../projects/projects.ts";
import { logBug, type Session } from "../protocol/session.ts";

const PAUSE_MILLISECONDS = 150;

const severities = { error: 1, warning: 2 } as const;

export class Publisher {
  readonly #session: Session;
  /** By path, for each file that has any: where its diagnostics went, and what they were. */
  readonly #shown = new Map<string, { readonly uri: string; readonly json: string }>();
  readonly #edited = new Set<string>();
  #cancel: (() => void) | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Call it after any change. A file that the editor has opened or edited gets an answer even if nothing is new. */
  update(edited?: string): void {
    if (edited !== undefined) this.#edited.add(edited);
    this.#soon(() => {
      const paths = [...this.#edited];
      this.#edited.clear();
      for (const path of paths) this.#publish(path, true);
      const pause = setTimeout(() => this.#sweep(this.#allPaths().values()), PAUSE_MILLISECONDS);
      this.#cancel = () => clearTimeout(pause);
    });
  }

  #soon(action: () => void): void {
    this.#cancel?.();
    const turn = setImmediate(action);
    this.#cancel = () => clearImmediate(turn);
  }

  #sweep(paths: Iterator<string>): void {
    const next = paths.next();
    if (next.done) return;
    this.#publish(next.value, false);
    this.#soon(() => this.#sweep(paths));
  }

  /** The open files, then those that had errors, then the rest of their projects. */
  #allPaths(): Set<string> {
    const { projects } = this.#session;
    const others = projects.activeRoots.flatMap((root) => [join(root, "flow.json"), ...projects.filesUnder(root)]);
    return new Set([...projects.texts.open.keys(), ...this.#shown.keys(), ...others]);
  }

  #publish(path: string, isAwaited: boolean): void {
    const { connection, places, projects } = this.#session;
    try {
      const isWanted = !isBuiltIn(path) && projects.activeRoots.includes(projects.rootOf(path));
      const problems = isWanted ? problemsIn(projects, path) : [];
      const diagnostics = problems.map((problem) => toDiagnostic(this.#session, path, problem));
      const [before, json] = [this.#shown.get(path), JSON.stringify(diagnostics)];
      if (!isAwaited && json === (before?.json ?? "[]")) return;
      const document = places.open.get(path);
      const uri = document?.uri ?? before?.uri ?? places.uriOf(path);
      if (diagnostics.length > 0) this.#shown.set(path, { uri, json });
      else this.#shown.delete(path);
      if (before && before.uri !== uri) connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
      connection.sendDiagnostics({ uri, diagnostics, ...(document && { version: document.version }) });
    } catch (error) {
      logBug(this.#session, error);
    }
  }
}

export function toDiagnostic({ places }: Session, path: string, problem: Problem): Protocol.Diagnostic {
  const { severity, code, message, hint, notes } = problem;
  const related = notes.map((note) => ({ message: note.message, location: places.locationOf({ ...note, path }) }));
  return {
    range: places.rangeOf(path, problem),
    severity: severities[severity],
    code,
    source: "cdc",
    message: hint ? `${message}\nhint: ${hint}` : message,
    ...(related.length > 0 && { relatedInformation: related }),
  };
}
