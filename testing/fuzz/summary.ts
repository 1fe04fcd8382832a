// How far a search has got. One that did nothing finds nothing, and that must not look like a pass.

import type { Campaign } from "./campaign.ts";
import type { Search } from "./searcher.ts";

export interface Branches {
  readonly reached: number;
  readonly total: number;
}

export interface Shortfall {
  /** The path of the test file. */
  readonly file: string;
  readonly message: string;
  /** About one function or transaction each. */
  readonly details?: readonly string[];
}

/** A property that discards this share of its inputs has hardly been tested. */
const MOST_DISCARDED = 0.9;
const LONGEST_REASON = 140;

/** By the name of the contract. What `setup` has reached counts too, as it does in coverage. */
export function branchesByContract(searches: readonly Search[]): Map<string, Branches> {
  const arms = new Map<string, boolean[]>();
  for (const { session, knowledge } of searches) {
    for (const { program, branchFeatures } of session.contracts) {
      const name = program.location.name ?? "";
      const isReached = (feature: number) => session.setupFeatures.has(feature) || knowledge.entries.has(feature);
      arms.set(
        name,
        branchFeatures.map((feature, index) => arms.get(name)?.[index] === true || isReached(feature)),
      );
    }
  }
  const withBranches = [...arms].filter(([, each]) => each.length > 0);
  return new Map(
    withBranches.map(([name, each]) => [name, { reached: each.filter(Boolean).length, total: each.length }]),
  );
}

export function shortfallsOf({ searcher, findings, fleeting }: Campaign): Shortfall[] {
  const fileOf = ({ session }: Search) => session.file.source.path;
  const unconfirmed = findings.filter(({ test }) => !test.isConfirmed);
  return [
    ...searcher.searches.flatMap((search) => shortfallsIn(search).map((each) => ({ ...each, file: fileOf(search) }))),
    ...fleeting.map(({ search, key }) => ({ file: fileOf(search), message: `\`${key}\` failed once, but not again` })),
    ...unconfirmed.map(({ file, name }) => ({
      file,
      message: `the test for \`${name}\` does not fail as its finding does`,
    })),
  ];
}

/** A search that has ended with its findings may not have come to every step, and that is no shortfall. */
function shortfallsIn(search: Search): Omit<Shortfall, "file">[] {
  const { session, target, knowledge } = search;
  const details = target.isSequence ? session.leftOut.map(({ name, reason }) => `${name}: ${brief(reason)}`) : [];
  const leftOut = details.length > 0 ? [{ message: "these transactions cannot be steps", details }] : [];
  if (target.goals.every((goal) => knowledge.failed.has(goal))) return leftOut;
  return [...leftOut, ...(target.isSequence ? ofSequences(search) : ofProperty(search))];
}

function ofSequences({ session, target: { callables }, knowledge }: Search): Omit<Shortfall, "file">[] {
  if (callables.length === 0) return [{ message: "there is no action and no transaction, so only the time has moved" }];
  const details = callables.flatMap(({ name }) => {
    const { successes, furthest } = knowledge.tallyOf(name);
    return successes > 0 ? [] : `${name}: ${brief(furthest?.reason ?? "it was never tried")}`;
  });
  const isUnseen = session.invariantsUseScripts && knowledge.transactions === 0 && details.length < callables.length;
  return [
    ...(isUnseen
      ? [{ message: "no action has sent a transaction, and a script does not see a direct call's changes" }]
      : []),
    ...(details.length > 0 ? [{ message: "these steps never succeeded", details }] : []),
  ];
}

function ofProperty({ target: { name }, knowledge }: Search): Omit<Shortfall, "file">[] {
  const { tries, successes, furthest } = knowledge.tallyOf(name);
  if (tries === 0) return [{ message: `\`${name}\` never ran` }];
  if (!furthest || tries - successes < tries * MOST_DISCARDED) return [];
  return [
    { message: `\`${name}\` discarded ${tries - successes} of its ${tries} inputs`, details: [brief(furthest.reason)] },
  ];
}

function brief(reason: string): string {
  const [line = ""] = reason.split("\n", 1);
  return line.length > LONGEST_REASON ? `${[...line].slice(0, LONGEST_REASON).join("")}…` : line;
}
