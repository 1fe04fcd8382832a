// The differences from the network, of those that docs/language.md lists, that histories run into.

import { TYPE_LOADS } from "../histories/read-back.ts";
import { differenceOf } from "./difference.ts";
import type { Result, Run } from "./steps.ts";

/** Whether the reference cannot load a type inside a stored value, whose own type loads, and we read that value. */
export function failsInsideValue(ours: Result, { logs = [], error, diagnostics }: Result): boolean {
  const lacksType = error?.code === "type-loading" || diagnostics !== undefined;
  if (!lacksType || logs.at(-1) !== `"${TYPE_LOADS}"` || !ours.logs || ours.logs.length <= logs.length) return false;
  return !differenceOf({ logs: ours.logs.slice(0, logs.length) }, { logs });
}

/** The network goes on logging a field that a contract has dropped. Gives a result of the run's last step without them. */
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
