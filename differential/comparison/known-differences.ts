// Recognises the listed differences that histories run into. Each rule accounts for the whole of a step's difference.

import { differenceOf } from "./difference.ts";
import type { Result, Run } from "./steps.ts";

export interface KnownDifference {
  readonly name: string;
  /** Whether it leaves the two chains in different states. */
  readonly partsChains: boolean;
}

/** Looks at the last step of the reference's run. */
export function knownDifference(ours: Result, run: Run): KnownDifference | undefined {
  const theirs = run.results.at(-1) ?? {};
  const gone = removedFields(run);
  const trimmed = (result: Result) => ({
    ...result,
    logs: (result.logs ?? []).map((line) => withoutFields(line, gone)),
  });
  if (!differenceOf(trimmed(ours), trimmed(theirs)))
    return { name: "a removed field shows in a log", partsChains: false };
  return undefined;
}

/** The fields that one deployed version of a contract declared, and a later one did not. No two share a name. */
function removedFields({ steps, results }: Run): Set<string> {
  const declared = new Map<string, string[]>();
  const removed = new Set<string>();
  for (const [index, step] of steps.entries()) {
    const code = "transaction" in step ? String(step.args?.[0]?.value) : "";
    const name = /^access\(all\) contract (\w+)/m.exec(code)?.[1];
    if (!name || !/flow\.AccountContract(Added|Updated)/.test(JSON.stringify(results[index]?.events ?? []))) continue;
    const fields: string[] = code.match(/(?<= var )f\d+/g) ?? [];
    for (const field of declared.get(name) ?? []) removed.add(field);
    for (const field of fields) removed.delete(field);
    declared.set(name, fields);
  }
  return removed;
}

function withoutFields(line: string, names: ReadonlySet<string>): string {
  const field = [...line.matchAll(/\b(f\d+): /g)].find(([, name = ""]) => names.has(name));
  if (!field) return line;
  let end = field.index;
  for (let depth = 0; end < line.length && (depth > 0 || !",)".includes(line.charAt(end))); end++) {
    if ("([{".includes(line.charAt(end))) depth++;
    if (")]}".includes(line.charAt(end))) depth--;
  }
  const [before, after] = [line.slice(0, field.index), line.slice(end)];
  return withoutFields(after.startsWith(",") ? before + after.slice(2) : before.replace(/, $/, "") + after, names);
}
