// Nobody tells this cache what has changed. After any change, a program that is asked for is kept if its text is the
// same and each of its imports still gives the same program. So it cannot go stale, whatever the change was: a
// keystroke, a new file, or an alias in `flow.json`.

import { cycleFailure, locationOf, queryOf, standardOrFailure } from "../../../emulator/compiler/loader.ts";
import type {
  CheckedProgram,
  CheckOptions,
  ImportFailure,
  ImportRequest,
} from "../../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../../frontend/checker/program/check-program.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import type { Location } from "../../../frontend/types/model.ts";
import type { Document, Documents } from "./documents.ts";
import type { Rules, Target } from "./host.ts";

/** A document, checked by one set of rules and at one address. */
export interface Analysis {
  readonly document: Document;
  /** It has no diagnostics, since the checker would refuse to import it otherwise. They are in `errors`. */
  readonly program: CheckedProgram;
  /** What the checker says of a tree with parts missing is left out. */
  readonly errors: readonly Diagnostic[];
  readonly imports: readonly { readonly request: ImportRequest; readonly outcome: ImportOutcome }[];
}

/** A standard contract is a plain `CheckedProgram`. */
export type ImportOutcome = Analysis | CheckedProgram | ImportFailure;

export type ExtraOptions = Omit<CheckOptions, "location" | "resolveImport">;

interface Entry {
  readonly analysis: Analysis;
  readonly verifiedAt: number;
}

/** Of one file. While an import's address is typed, each digit would make another. */
const MOST_VARIANTS = 16;

export class Programs {
  readonly documents: Documents;
  readonly rulesFor: (path: string) => Rules;
  /** By path, and then by the rules and the address. */
  readonly #entries = new Map<string, Map<string, Entry>>();
  /** The paths whose imports are being followed, outermost first. */
  readonly #open: string[] = [];
  #revision = 0;

  constructor(documents: Documents, rulesFor: (path: string) => Rules) {
    this.documents = documents;
    this.rulesFor = rulesFor;
  }

  invalidate(): void {
    this.#revision++;
    this.documents.forgetRemoved();
    for (const [path, variants] of this.#entries) {
      if (this.documents.textOf(path) === undefined) this.#entries.delete(path);
      if (variants.size <= MOST_VARIANTS) continue;
      const newestFirst = [...variants].sort(([, left], [, right]) => right.verifiedAt - left.verifiedAt);
      for (const [key] of newestFirst.slice(MOST_VARIANTS)) variants.delete(key);
    }
  }

  /** By the file's own rules. Absent where there is no such file. */
  analysisOf(path: string): Analysis | undefined {
    const document = this.documents.get(path);
    if (!document) return undefined;
    const rules = this.rulesFor(path);
    return this.#load(document, rules.targetOf(path), rules);
  }

  /** Checks another version of a file in its place. The result is not kept, and no importer sees it. */
  checkAltered(document: Document, options: ExtraOptions = {}): Analysis {
    const rules = this.rulesFor(document.path);
    const target = rules.targetOf(document.path);
    return this.#within(document, () => this.#check(document, target, rules, options));
  }

  /** The programs as they would be with other texts. It starts with what this one knows, and leaves it as it is. */
  withTexts(texts: ReadonlyMap<string, string>, rulesFor = this.rulesFor): Programs {
    const altered = new Programs(this.documents.withTexts(texts), rulesFor);
    for (const [path, variants] of this.#entries) altered.#entries.set(path, new Map(variants));
    altered.#revision = this.#revision + 1;
    return altered;
  }

  #load(document: Document, target: Target, rules: Rules): Analysis {
    const variants = this.#entries.get(document.path) ?? new Map<string, Entry>();
    this.#entries.set(document.path, variants);
    const key = `${rules.name} ${"address" in target ? target.address : target.location.prefix}`;
    const known = variants.get(key);
    if (known?.verifiedAt === this.#revision) return known.analysis;
    const analysis = this.#within(document, () =>
      known?.analysis.document === document && this.#hasSameImports(known.analysis, rules)
        ? known.analysis
        : this.#check(document, target, rules),
    );
    variants.set(key, { analysis, verifiedAt: this.#revision });
    return analysis;
  }

  #within(document: Document, follow: () => Analysis): Analysis {
    this.#open.push(document.path);
    try {
      return follow();
    } finally {
      this.#open.pop();
    }
  }

  #hasSameImports({ document, program, imports }: Analysis, rules: Rules): boolean {
    return imports.every(({ request, outcome: before }) => {
      const now = this.#import(request, document, program.location, rules);
      if (!("failure" in now && "failure" in before)) return now === before;
      return now.message === before.message && now.hint === before.hint;
    });
  }

  #check(document: Document, target: Target, rules: Rules, options?: ExtraOptions): Analysis {
    const { file, syntax, syntaxErrors } = document;
    const location = "location" in target ? target.location : locationOf(syntax, target.address);
    const imports: Analysis["imports"][number][] = [];
    const resolveImport = (request: ImportRequest) => {
      const outcome = this.#import(request, document, location, rules);
      imports.push({ request, outcome });
      return "program" in outcome ? outcome.program : outcome;
    };
    const parsed = { program: syntax, diagnostics: [] };
    const checked = checkProgram(file, { ...options, location, resolveImport, isForEditor: true }, parsed);
    if ("location" in target) target.complete?.(checked);
    const errors = syntaxErrors.length > 0 ? syntaxErrors : checked.diagnostics;
    return { document, program: { ...checked, diagnostics: [] }, errors, imports };
  }

  #import(request: ImportRequest, { path }: Document, importer: Location, rules: Rules): ImportOutcome {
    const query = queryOf(request, path);
    const found = rules.resolve(query, importer);
    if (!found || "message" in found) return standardOrFailure(query, found, rules.network);
    if (this.#open.includes(found.path)) return cycleFailure(this.#open, found.path);
    const document = this.documents.get(found.path);
    if (document) return this.#load(document, found, rules);
    return { failure: "not-found", message: `cannot read ${found.path}` };
  }
}

/** The analysis itself and all that it imports, directly or not, but for the standard contracts. */
export function reachedFrom(analysis: Analysis): Set<Analysis> {
  const reached = new Set([analysis]);
  for (const { imports } of reached) for (const { outcome } of imports) if ("program" in outcome) reached.add(outcome);
  return reached;
}
