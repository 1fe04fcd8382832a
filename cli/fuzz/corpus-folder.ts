// The corpus of one test file on disk: a file of findings, and a file of the other inputs that are worth keeping.

import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { Campaign, Corpus } from "../../testing/fuzz/campaign.ts";
import { type CorpusEntry, decodeEntry, encodeEntry } from "../../testing/fuzz/corpus.ts";
import type { Session } from "../../testing/fuzz/execution/session.ts";
import { kindOf, reasonOf } from "../files/read.ts";
import { whileWriting, writeText } from "../files/write.ts";
import type { Project } from "../project/project.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import { pathBetween } from "./transactions.ts";

type Part = keyof Corpus;

const SKIPPED = {
  damaged: "it is damaged",
  newer: "a later version of cdc wrote it",
  outdated: "its functions, transactions or parameters have changed",
} as const;

export class CorpusFolder implements Corpus {
  readonly findings: CorpusEntry[] = [];
  readonly inputs: CorpusEntry[] = [];
  readonly warnings: Warning[] = [];
  readonly #session: Session;
  readonly #project: Project;
  readonly #folder: string;
  /** The lines that are written back as they were read. */
  readonly #kept: Record<Part, string[]> = { findings: [], inputs: [] };
  /** A file that could not be read is not overwritten. */
  readonly #unusable = new Set<Part>();

  constructor(root: string, session: Session, project: Project) {
    const path = pathBetween(project.root, project.sources.fileOf(session.file.source.path));
    this.#session = session;
    this.#project = project;
    this.#folder = join(root, ...path.split("/").map((name) => (name === ".." ? "__" : name.replace(":", ""))));
    this.#read("findings");
    this.#read("inputs");
  }

  save(campaign: Campaign): void {
    const isOwn = ({ session }: { session: Session }) => session === this.#session;
    const findings = campaign.findings.filter(({ search }) => isOwn(search));
    this.#write(
      "findings",
      findings.map(({ search, steps }) => ({ target: search.target.name, steps })),
    );
    const searches = campaign.searcher.searches.filter(isOwn);
    this.#write(
      "inputs",
      searches.flatMap((search) => campaign.inputsOf(search).map((steps) => ({ target: search.target.name, steps }))),
    );
  }

  /** A finding is never dropped, since it guards against a fault's return. Other inputs can be found again. */
  #read(part: Part): void {
    const skipped = new Map<keyof typeof SKIPPED, number[]>();
    for (const [index, line] of this.#linesOf(part).entries()) {
      if (line.trim() === "") continue;
      const entry = decodeEntry(line);
      const state = typeof entry === "string" ? entry : this.#session.stateOf(entry.target, entry.steps);
      if (typeof entry !== "string" && state === "usable") this[part].push(entry);
      else if (state !== "usable" && state !== "not-chosen")
        skipped.set(state, [...(skipped.get(state) ?? []), index + 1]);
      if (state === "newer" || state === "not-chosen" || (part === "findings" && state !== "damaged"))
        this.#kept[part].push(line);
    }
    for (const [state, [first, ...others]] of skipped) {
      const more = others.length > 0 ? ` (and ${others.length} more like it)` : "";
      const hint =
        part === "findings" && state === "outdated"
          ? "it is an old finding: delete the line once it is of no use"
          : undefined;
      this.warnings.push({
        message: `skipped the corpus entry at ${this.#shown(part)}:${first}${more}: ${SKIPPED[state]}`,
        hint,
      });
    }
  }

  #linesOf(part: Part): string[] {
    try {
      return kindOf(this.#fileOf(part))
        ? readFileSync(this.#fileOf(part), "utf8")
            .replace(/^\uFEFF/, "")
            .split(/\r?\n/)
        : [];
    } catch (error) {
      this.#unusable.add(part);
      this.warnings.push({ message: `skipped the corpus file ${this.#shown(part)}: ${reasonOf(error)}` });
      return [];
    }
  }

  /** By way of another file, so that a call that is killed leaves the old one whole. */
  #write(part: Part, entries: readonly CorpusEntry[]): void {
    const [file, shown] = [this.#fileOf(part), this.#shown(part)];
    const lines = new Set([...this.#kept[part], ...entries.map(encodeEntry)]);
    if (this.#unusable.has(part) || (lines.size === 0 && !kindOf(file))) return;
    try {
      writeText(`${file}.${process.pid}`, Array.from(lines, (line) => `${line}\n`).join(""), shown);
      whileWriting(shown, () => renameSync(`${file}.${process.pid}`, file));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.#unusable.add(part);
      this.warnings.push({ message: `the corpus is not kept: ${error.message}` });
    }
  }

  #fileOf(part: Part): string {
    return join(this.#folder, `${part}.jsonl`);
  }

  #shown(part: Part): string {
    return this.#project.sources.pathOf(this.#fileOf(part));
  }
}
