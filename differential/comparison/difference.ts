// What counts as the same outcome. Cadence leaves open the order of a dictionary's entries and a composite's fields,
// and with it the order in which the resources inside them are destroyed. README.md lists what else is left out.

import type { Fault, Result } from "../base/steps.ts";

export interface Difference {
  /** Names the sort of difference, and stays the same while a program is reduced. */
  readonly kind: string;
  readonly ours: string;
  readonly theirs: string;
}

export function differenceOf(ours: Result, theirs: Result): Difference | undefined {
  const sharesMistake = ours.diagnostics?.some((mine) => theirs.diagnostics?.some((other) => isSameFault(mine, other)));
  if ((ours.diagnostics || theirs.diagnostics) && !sharesMistake) {
    const verdict = ({ diagnostics }: Result) => diagnostics?.[0]?.code ?? "accepted";
    return {
      kind: `verdict: ${verdict(ours)} for ${verdict(theirs)}`,
      ours: described(ours.diagnostics),
      theirs: described(theirs.diagnostics),
    };
  }
  const [myLogs, theirLogs] = [(ours.logs ?? []).map(canonicalLog), (theirs.logs ?? []).map(canonicalLog)];
  const line = myLogs.findIndex((text, index) => index < theirLogs.length && text !== theirLogs[index]);
  if (line >= 0) return unless("logs", myLogs[line] ?? "", theirLogs[line] ?? "");
  if (ours.error || theirs.error) {
    const kind = `error: ${ours.error?.code ?? "none"} for ${theirs.error?.code ?? "none"}`;
    if (!ours.error || !theirs.error || !isSameFault(ours.error, theirs.error))
      return { kind, ours: described(ours.error), theirs: described(theirs.error) };
  }
  return (
    unless("number of logs", myLogs.join("\n"), theirLogs.join("\n")) ??
    unless("events", canonicalEvents(ours.events), canonicalEvents(theirs.events)) ??
    (theirs.value === undefined || theirLogs.includes(CYCLE)
      ? undefined
      : unless("value", canonical(ours.value), canonical(theirs.value)))
  );
}

/** Shows the two texts around the place where they part. */
function unless(kind: string, ours: string, theirs: string): Difference | undefined {
  if (ours === theirs) return undefined;
  let index = 0;
  while (ours[index] === theirs[index]) index++;
  const excerpt = (text: string) => text.slice(Math.max(0, index - 80), index + 120);
  return { kind, ours: excerpt(ours), theirs: excerpt(theirs) };
}

function described(faults: Fault | readonly Fault[] = []): string {
  return (
    [faults]
      .flat()
      .map(({ code, line, message = "" }) => `${code} on line ${line} ${message}`)
      .join("; ") || "nothing"
  );
}

function isSameFault(ours: Fault, { code, message = "", line, endLine = line }: Fault): boolean {
  // The two parsers may give up on `<` as the start of type arguments at different points.
  if (code === "syntax") return ours.code.startsWith("syntax") || ours.line === line;
  // At the end of a transaction, the order of fields decides which of several faults in storage is met first.
  if (line === undefined && code.startsWith("non-storable")) return ours.code.startsWith("non-storable");
  // The reference gives some errors no type of their own, and then its words tell which one it is.
  if (
    code === "default-user"
      ? !withShortAddresses(ours.message ?? "").includes(withShortAddresses(message))
      : ours.code !== code
  )
    return false;
  if (line === undefined || endLine === undefined) return true;
  // Where a later argument makes an earlier one stale, both engines blame the call, and we the use.
  const ourLines = code === "invalidated-resource-reference" ? [ours.line, ours.callLine] : [ours.line];
  return ourLines.some((each) => each !== undefined && each >= line && each <= endLine);
}

function withShortAddresses(text: string): string {
  return text.replace(/\b0x0+/g, "0x");
}

function withoutScriptIds(text: string): string {
  return text.replace(/\b([st])\.[0-9a-f]{64}\b/g, "$1");
}

const CYCLE = "a value that refers to itself";
const ALTERNATIVES = /(?<=auth\()[\w.]+(?: \| [\w.]+)+/g;
const PARAMETER_NAME = /\b(?:_ \w+|_|[pv]\d+): /g;

/** Sorts what lies between braces or parentheses. */
function canonicalLog(line: string): string {
  if (line.includes("...")) return CYCLE;
  const enclosing: string[][] = [];
  let items = [""];
  const plain = withoutScriptIds(line)
    .replace(PARAMETER_NAME, "")
    .replace(ALTERNATIVES, (set) => set.split(" | ").sort().join(" | "));
  for (const piece of plain.split(/([()[\]{}]|, )/)) {
    if (/^[([{]$/.test(piece)) {
      enclosing.push(items);
      items = [""];
    } else if (/^[)\]}]$/.test(piece) && enclosing.length > 0) {
      const inside = (piece === "]" ? items : items.sort()).join(", ");
      items = enclosing.pop() ?? [];
      items.push(`${items.pop()}${"([{"[")]}".indexOf(piece)]}${inside}${piece}`);
    } else {
      items.push(piece === ", " ? "" : items.pop() + piece);
    }
  }
  return [...enclosing, items].flat().join(", ");
}

function canonical(json: unknown, property = ""): string {
  if (Array.isArray(json)) {
    const items = json.map((item) => canonical(item));
    const isUnordered = property === "entitlements" || json.every((item) => (item?.key ?? item?.name) !== undefined);
    return `[${isUnordered ? items.sort() : items}]`;
  }
  if (typeof json !== "object" || json === null) return withoutScriptIds(String(JSON.stringify(json)));
  // A type is written out where it first appears, which depends on the order of fields. Later its identifier stands.
  if ("typeID" in json && property !== "staticType" && property !== "functionType") return canonical(json.typeID);
  if ("label" in json && "type" in json) return canonical(json.type);
  const entries = Object.entries(json).filter(([, value]) => value !== undefined);
  return `{${entries.map(([name, value]) => `${name}:${canonical(value, name)}`).sort()}}`;
}

/** Sorts each unbroken run of destructions. */
function canonicalEvents(events: readonly unknown[] = []): string {
  const lines = events.map((event) => `${canonical(event)}\n`).join("");
  return lines.replace(
    /(?:^.*\.ResourceDestroyed".*\n)+/gm,
    (run) => `${run.trimEnd().split("\n").sort().join("\n")}\n`,
  );
}
