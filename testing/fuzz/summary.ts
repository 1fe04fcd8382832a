// How far a search has got. One that did nothing finds nothing, and that must not look like a pass.

import type { Campaign } from "./campaign.ts";
import type { Callable } from "./execution/step.ts";
import type { Tally } from "./search/knowledge.ts";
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
  readonly details: readonly string[];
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
  const about = ({ session }: Search, message: string, details: readonly string[] = []) => ({
    file: session.file.source.path,
    message,
    details,
  });
  return [
    ...searcher.searches.flatMap((search) =>
      shortfallsIn(search).map(([message, details]) => about(search, message, details)),
    ),
    ...fleeting.map(({ search, key }) =>
      about(search, `\`${key}\` failed once, but not when its steps were played again`),
    ),
    ...findings
      .filter(({ test }) => !test.isConfirmed)
      .map(({ search, name }) =>
        about(search, `the test for \`${name}\` does not fail in the same way as its finding`),
      ),
  ];
}

function shortfallsIn({ session, target, knowledge }: Search): [message: string, details?: string[]][] {
  const isOver = target.goals.every((goal) => knowledge.failed.has(goal));
  const tallyOf = ({ name }: Callable): Tally => knowledge.tallies.get(name) ?? { tries: 0, successes: 0 };
  const found: [string, string[]?][] = [];
  if (target.isSequence && session.leftOut.length > 0) {
    found.push([
      "these transactions cannot be steps",
      session.leftOut.map(({ name, reason }) => `${name}: ${brief(reason)}`),
    ]);
  }
  // A search that has ended with its findings may not have come to every step.
  if (isOver) return found;
  if (target.callables.length === 0)
    found.push(["there is no action and no transaction to take, so only the time has moved"]);
  if (target.isSequence) {
    if (
      session.invariantsUseScripts &&
      knowledge.transactions === 0 &&
      target.callables.some((each) => tallyOf(each).successes > 0)
    ) {
      found.push(["no action has sent a transaction, and a script does not see what a direct call changes"]);
    }
    const unsuccessful = target.callables.filter((each) => tallyOf(each).successes === 0);
    const details = unsuccessful.map((each) => `${each.name}: ${whyNot(tallyOf(each))}`);
    return details.length > 0 ? [...found, ["these steps never succeeded", details]] : found;
  }
  for (const property of target.callables) {
    const { tries, successes, furthest } = tallyOf(property);
    if (tries === 0) found.push([`\`${property.name}\` never ran`]);
    else if (successes <= tries * (1 - MOST_DISCARDED)) {
      found.push([
        `\`${property.name}\` discarded ${tries - successes} of its ${tries} inputs`,
        [brief(furthest?.reason ?? "")],
      ]);
    }
  }
  return found;
}

function whyNot({ furthest }: Tally): string {
  return furthest ? brief(furthest.reason) : "it was never tried";
}

function brief(reason: string): string {
  const [line = ""] = reason.split("\n", 1);
  return line.length > LONGEST_REASON ? `${[...line].slice(0, LONGEST_REASON).join("")}…` : line;
}
