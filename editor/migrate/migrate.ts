// Migrates code from before Cadence 1.0:
//
// 1. Old syntax is rewritten on its tokens, until each file parses.
// 2. The project is checked and rewritten in rounds, until the checker's facts call for no further change.
// 3. What changed access or behaviour without leaving an error is noted.
// 4. The changed files are formatted, and checked once more.

import { DiagnosticList } from "../../frontend/diagnostics/diagnostic-list.ts";
import type { Program } from "../../frontend/syntax/tree.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { format } from "../format/format.ts";
import { grantEntitlements } from "./entitlements/grant.ts";
import type { MigrationCode } from "./project/advice.ts";
import type { CheckedDraft } from "./project/checked-draft.ts";
import type { Change, Draft } from "./project/draft.ts";
import { DraftProject, type ProjectHost } from "./project/draft-project.ts";
import { todosIn } from "./project/todo.ts";
import { flagReachableMembers, listDroppedRestrictions, publicInterfacesIn } from "./review/reachable-members.ts";
import { flagUnprovenAccounts, listChangedBehaviour } from "./review/silent-changes.ts";
import { rewriteAccountMembers } from "./rewrites/account-members.ts";
import { alignMembers } from "./rewrites/conformance.ts";
import { bracketInterfaces, conformToRequirements, rewriteTypeRequirements } from "./rewrites/interfaces.ts";
import { rewriteLabels } from "./rewrites/labels.ts";
import { copyThroughReferences, rewriteReferenceExpressions } from "./rewrites/references.ts";
import { rewriteAccountTypes, rewriteGlobalCalls } from "./rewrites/removed-names.ts";
import { addTokenMembers } from "./rewrites/token-members.ts";
import { adaptStandardCalls, addFactoryParameters, renameMovedTypes } from "./rewrites/token-standards.ts";
import { markCalledViews } from "./rewrites/views.ts";
import { giveUp, parsingDraftOf } from "./syntax/make-parse.ts";
import { renameReservedNames } from "./syntax/reserved-names.ts";

type Rewrite = (checked: CheckedDraft, project: DraftProject) => Change[];

/** These find forms that only old code has. */
const oldForms: readonly Rewrite[] = [
  rewriteAccountTypes,
  rewriteGlobalCalls,
  rewriteAccountMembers,
  rewriteTypeRequirements,
  bracketInterfaces,
  renameMovedTypes,
];

/**
 * These mend errors that modern code can have too, and where they would be guesses. So they change only old files.
 * Each list waits until those before it have nothing left to do, since it relies on the declarations that they settle.
 */
const consequences: readonly (readonly Rewrite[])[] = [
  [
    conformToRequirements,
    addFactoryParameters,
    ({ draft }) => renameReservedNames(draft).map((change) => ({ ...change, draft })),
  ],
  [alignMembers, addTokenMembers, adaptStandardCalls, rewriteReferenceExpressions],
  [rewriteLabels, markCalledViews, copyThroughReferences, grantEntitlements],
];

/** A round follows an entitlement or `view` one call further. A rewrite that never settles must not hang the command. */
const MOST_ROUNDS = 200;

export interface SourceText {
  readonly path: string;
  readonly text: string;
}

export interface MigratedFile extends SourceText {
  /** What a person should look at, with places in the new text. */
  readonly notices: readonly Diagnostic[];
  /** Its errors, also those that `cdc check` shows only once the imported contracts have none. */
  readonly errors: readonly Diagnostic[];
}

export class Migration {
  readonly #drafts = new Map<string, Draft>();

  /** A host needs the imports and the contract's name of a file that does not parse as it stands. */
  syntaxOf({ text, path }: SourceText): Program {
    return this.#draftOf(text, path).parsed.program;
  }

  /** The files that they import are migrated too, but only to learn their declarations. */
  run(files: readonly SourceText[], host: ProjectHost): MigratedFile[] {
    const drafts = files.map(({ text, path }) => this.#draftOf(text, path));
    const project = new DraftProject(host, (text, path) => this.#draftOf(text, path));
    for (let round = 0; round < MOST_ROUNDS; round++) if (!rewrite(project.refresh(drafts), project)) break;
    review(project.refresh(drafts), project);
    const refusals = new Map(drafts.map((draft) => [draft, finish(draft)]));
    const results = project.refresh(drafts).filter(({ draft }) => drafts.includes(draft));
    return results.map((checked) => {
      const { draft, program } = checked;
      const oldImports = project.importedBy(checked).filter((each) => each.isOld && !drafts.includes(each));
      return {
        ...draft.file,
        notices: noticesOf(draft, oldImports),
        errors: [...program.diagnostics, ...(refusals.get(draft) ?? [])],
      };
    });
  }

  #draftOf(text: string, path: string): Draft {
    const draft = this.#drafts.get(path) ?? parsingDraftOf(text, path);
    this.#drafts.set(path, draft);
    return draft;
  }
}

/** Gives whether anything has changed. */
function rewrite(all: readonly CheckedDraft[], project: DraftProject): boolean {
  const readable = all.filter(({ draft }) => draft.parses);
  const changesOf = (rewrites: readonly Rewrite[], files: readonly CheckedDraft[]): Change[] =>
    files.flatMap((checked) => rewrites.flatMap((each) => each(checked, project)));
  let changes = changesOf(oldForms, readable);
  for (const { draft } of changes) draft.isOld = true;
  const old = readable.filter(({ draft }) => draft.isOld);
  for (const rewrites of consequences) {
    if (changes.length === 0) changes = changesOf(rewrites, old).filter(({ draft }) => draft.isOld);
  }
  apply(changes);
  return changes.length > 0;
}

function review(all: readonly CheckedDraft[], project: DraftProject): void {
  const old = all.filter(({ draft }) => draft.isOld);
  const publicInterfaces = publicInterfacesIn(old, project);
  const changes = [
    ...all.flatMap((checked) => flagReachableMembers(checked, project, publicInterfaces)),
    ...old.flatMap((checked) => [
      ...listDroppedRestrictions(checked, project),
      ...listChangedBehaviour(checked),
      ...flagUnprovenAccounts(checked),
    ]),
  ];
  // Several comments may belong in one place, so each file gets them as one change.
  for (const { draft } of all) {
    const own = changes.filter((change) => change.draft === draft);
    draft.apply([{ edits: own.flatMap(({ edits }) => edits), marks: own.flatMap(({ marks = [] }) => marks) }]);
  }
}

function apply(changes: readonly Change[]): void {
  for (const draft of new Set(changes.map((change) => change.draft))) {
    draft.apply(changes.filter((change) => change.draft === draft));
  }
}

/** Gives the formatter's reasons, if it refuses a file that parses. */
function finish(draft: Draft): Diagnostic[] {
  const [error] = draft.parsed.diagnostics;
  if (error && draft.isOld) {
    giveUp(draft, `a rewrite went wrong (${error.message}), which is a bug in cadence-js`);
    return [];
  }
  // A placeholder for an address does not make a file old.
  if (!draft.isOld && draft.file.text !== draft.original.text) draft.restore();
  const formatted = format(draft.file);
  if ("text" in formatted) draft.setLayout(formatted.text);
  return "diagnostics" in formatted && draft.parses ? formatted.diagnostics : [];
}

/** A reference may get entitlements in several rounds, and then the last notice names them all. */
function noticesOf(draft: Draft, oldImports: readonly Draft[]): Diagnostic[] {
  const notices = [...draft.marks, ...todosIn(draft)].filter((mark) => mark.kind === "notice");
  const latest = new Map(
    notices.map((each) => [each.code === "granted-entitlement" ? each.offset : JSON.stringify(each), each]),
  );
  const list = new DiagnosticList<MigrationCode>(draft.file, "warning");
  for (const { code, offset, message } of latest.values()) list.report(code, { start: offset, end: offset }, message);
  for (const { file } of oldImports) {
    list.report("not-migrated", { start: 0, end: 0 }, `it imports ${file.path}, which is old too, but was not named`);
  }
  return list.items;
}
