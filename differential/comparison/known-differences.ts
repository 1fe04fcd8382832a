// The one listed difference that histories run into: the network goes on logging a field that a contract has dropped.

import type { Result, Run } from "./steps.ts";

/** A result of the run's last step, without those fields in its logs. All else in it is still compared. */
export function withoutRemovedFields(result: Result, run: Run): Result {
  const names = removedFields(run);
  return { ...result, logs: (result.logs ?? []).map((line) => withoutFields(line, names)) };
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
