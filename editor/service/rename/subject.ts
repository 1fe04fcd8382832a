// What a rename at some place would rename, and whether that may be done at all.

import { predeployedAddress } from "../../../emulator/predeployed/catalogue.ts";
import { destructionEventName } from "../../../frontend/checker/declarations/events.ts";
import { standardAddress } from "../../../network/genesis.ts";
import { networkNames } from "../../../runtime-js/world/network.ts";
import type { Analysis, Programs } from "../programs/programs.ts";
import type { Definition } from "../symbols/definitions.ts";
import { type Occurrence, occurrenceAt } from "../symbols/occurrences.ts";
import { isDeclaration, type Search, search } from "../symbols/search.ts";

export interface Refusal {
  /** A sentence that says why, without its full stop. */
  readonly refusal: string;
}

export interface Subject extends Search {
  readonly occurrence: Occurrence;
  readonly definition: Definition;
  /** For a parameter that is its own label, where the label must stay: `amount` becomes `amount newName`. */
  readonly keepsLabel: boolean;
}

/** `files` are those that may be changed. */
export function subjectAt(
  analysis: Analysis,
  offset: number,
  programs: Programs,
  files: readonly string[],
): Subject | Refusal {
  const occurrence = occurrenceAt(analysis.program, offset);
  if (!occurrence) return { refusal: whyNoName(analysis, offset) };
  const definition = occurrence.alias ?? occurrence.definition;
  const refuse = (reason: string) => ({ refusal: `\`${occurrence.text}\` cannot be renamed: ${reason}` });
  if (!definition) return refuse("it is built in");
  if (definition.name.text !== occurrence.text) return refuse(`it is flow.json's name for \`${definition.name.text}\``);
  const editable = new Set(files);
  const obstacle = whyFixed(definition, programs, editable);
  if (obstacle) return refuse(`it ${obstacle}`);

  const found = search(definition, analysis, programs, files);
  // An alias, or a second name in `flow.json`, stays as it is when what it stands for is renamed.
  const named = found.uses.filter(
    ({ occurrence: { text, alias = definition } }) => text === occurrence.text && alias === definition,
  );
  const subject = { ...found, uses: named, occurrence, definition, keepsLabel: false };
  const tie = whyTied(subject, programs, editable);
  if (!tie) return subject;
  if (definition.kind !== "parameter" || occurrence.meaning.kind !== "binding") return refuse(tie);
  // Only the label is tied. The name that the body uses can still change.
  const own = named.filter(
    (use) =>
      use.occurrence.definition === definition && (use.occurrence.meaning.kind !== "label" || isDeclaration(use)),
  );
  return { ...subject, uses: own, keepsLabel: true };
}

export function isContract(definition: Definition): boolean {
  return (
    definition.kind === "declaration" && definition.node.kind === "Composite" && definition.node.keyword === "contract"
  );
}

/** Whether a top-level function of this name, in the definition's place, is called from outside. */
export function isEntryPoint(definition: Definition, name: string, programs: Programs): boolean {
  const isFunction = definition.kind === "declaration" && definition.node.kind === "Function";
  return isFunction && !definition.parent && programs.rulesFor(definition.file.path).entryPoints.includes(name);
}

function whyNoName({ document }: Analysis, offset: number): string {
  const word = document.tokens.find(({ start, end, isWord }) => isWord && start <= offset && offset <= end);
  if (!word) return "there is no name here to rename";
  const reason = word.kind === "identifier" ? "no declaration of it is known" : "it is a keyword";
  return `\`${word.text}\` cannot be renamed: ${reason}`;
}

/** Completes "it …". */
function whyFixed(definition: Definition, programs: Programs, editable: ReadonlySet<string>): string | undefined {
  const { file, name, isLocal, kind } = definition;
  if (file.path.startsWith("cadence-js/")) return `is declared in ${shortName(file.path)}, which comes with Flow`;
  if (!editable.has(file.path)) return `is declared in ${shortName(file.path)}, which is not a file of the project`;
  const home = programs.analysisOf(file.path);
  if (home?.document.syntaxErrors.length) return `is declared in ${shortName(file.path)}, which has syntax errors`;
  if (isEntryPoint(definition, name.text, programs)) return "is called by this name from outside the program";
  if (kind === "declaration" && name.text === destructionEventName) return "has a meaning in the language";
  const { address, name: contract = "" } = home?.program.location ?? {};
  const isStandard = address && networkNames.some((network) => standardAddress(network, contract) === address);
  return isStandard && !isLocal
    ? `belongs to the standard contract \`${contract}\`, which Flow has already`
    : undefined;
}

/** What else has the name, and must keep it. */
function whyTied(subject: Subject, programs: Programs, editable: ReadonlySet<string>): string | undefined {
  const { definition, family, uses, analyses } = subject;
  if (family.builtIn) return "it implements a built-in interface";
  for (const each of family.definitions.values()) {
    const obstacle = whyFixed(each, programs, editable);
    if (obstacle) return `it must match \`${qualifiedName(each)}\`, and that ${obstacle}`;
  }
  const foreign = uses.find(({ path }) => !editable.has(path));
  if (foreign) return `${shortName(foreign.path)} uses it, and is not a file of the project`;
  const isPredeployed = ({ program: { file, location } }: Analysis) =>
    file.path === definition.file.path &&
    networkNames.some(
      (network) => location.address && predeployedAddress(network, definition.name.text) === location.address,
    );
  return isContract(definition) && analyses.some(isPredeployed) ? "Flow pre-deploys it under this name" : undefined;
}

function qualifiedName({ name, parent }: Definition): string {
  return parent ? `${qualifiedName(parent)}.${name.text}` : name.text;
}

export function shortName(path: string): string {
  return path.replace(/^.*[/\\]/, "");
}
