// Changes one member of a JSON text and leaves every other character alone. The text must be valid JSON.

import { JSON_TOKEN, type JsonToken } from "../files/json-entries.ts";

export type Json = string | number | { readonly [key: string]: Json };

interface Member {
  readonly key: string;
  /** The white space before the key. */
  readonly lead: string;
  readonly start: number;
  /** The colon, with the white space around it. */
  readonly colon: string;
  readonly valueStart: number;
  readonly end: number;
}

interface ObjectText {
  readonly start: number;
  readonly end: number;
  readonly members: readonly Member[];
}

/** How the members of an object are set out. On one line, `lead` has no line break and `step` is empty. */
interface Layout {
  readonly lead: string;
  readonly step: string;
  readonly colon: string;
}

/** Sets the member at the end of `path`, and adds the objects on the way there that are missing. */
export function withMember(text: string, path: readonly string[], value: Json): string {
  const root = objectAt(text, text.indexOf("{"));
  const lineBreak = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  const step = root.members[0]?.lead.replace(/^.*[\r\n]/s, "") ?? "\t";
  return setIn(text, root, { lead: lineBreak + step, step, colon: ": " }, path, value);
}

/** `inherited` is the layout for an object that has no member to show its own. */
function setIn(text: string, object: ObjectText, inherited: Layout, path: readonly string[], value: Json): string {
  const [key = "", ...rest] = path;
  // Of two members with one key, readers take the last.
  const member = object.members.findLast((each) => each.key === key);
  const layout = layoutOf(member ?? object.members.at(-1), inherited);
  if (member && rest.length > 0 && text[member.valueStart] === "{") {
    return setIn(text, objectAt(text, member.valueStart), deeper(layout), rest, value);
  }
  const nested = rest.reduceRight<Json>((inner, name) => ({ [name]: inner }), value);
  if (member) return splice(text, member.valueStart, member.end, print(nested, deeper(layout)));
  const last = object.members.at(-1);
  if (!last) return splice(text, object.start, object.end, print({ [key]: nested }, layout));
  const added = printMember(key, nested, layout);
  const next = isSorted(object) ? object.members.find((each) => each.key > key) : undefined;
  if (next) return splice(text, next.start, next.start, `${added},${layout.lead}`);
  return splice(text, last.end, last.end, `,${layout.lead}${added}`);
}

function layoutOf(member: Member | undefined, inherited: Layout): Layout {
  if (!member) return inherited;
  const { lead, colon } = member;
  const lastLine = /(\r\n|\r|\n)[ \t]*$/.exec(lead)?.[0];
  if (lastLine) return { lead: lastLine, step: inherited.step, colon };
  return { lead: colon.endsWith(" ") ? " " : "", step: "", colon };
}

function deeper(layout: Layout): Layout {
  return { ...layout, lead: layout.lead + layout.step };
}

/** Flow's CLI sorts the names that users choose. One member alone shows no order. */
function isSorted({ members }: ObjectText): boolean {
  return members.length > 1 && members.every(({ key }, index) => key >= (members[index - 1]?.key ?? ""));
}

function print(value: Json, layout: Layout): string {
  if (typeof value !== "object") return JSON.stringify(value);
  const members = Object.entries(value).map(([key, inner]) => layout.lead + printMember(key, inner, layout));
  return `{${members.join(",")}${layout.lead.slice(0, layout.lead.length - layout.step.length)}}`;
}

function printMember(key: string, value: Json, layout: Layout): string {
  return JSON.stringify(key) + layout.colon + print(value, deeper(layout));
}

function splice(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

function objectAt(text: string, start: number): ObjectText {
  const members: Member[] = [];
  let previous = tokenAfter(text, start);
  while (previous.text !== "}") {
    const key = tokenAfter(text, previous.end);
    if (key.text === "}") return { start, end: key.end, members };
    const value = tokenAfter(text, tokenAfter(text, key.end).end);
    const end = endOfValue(text, value);
    members.push({
      key: JSON.parse(key.text),
      lead: text.slice(previous.end, key.start),
      start: key.start,
      colon: text.slice(key.end, value.start),
      valueStart: value.start,
      end,
    });
    previous = tokenAfter(text, end);
  }
  return { start, end: previous.end, members };
}

function endOfValue(text: string, first: JsonToken): number {
  let depth = 0;
  for (let token = first; ; token = tokenAfter(text, token.end)) {
    if (token.text === "{" || token.text === "[") depth++;
    if (token.text === "}" || token.text === "]") depth--;
    if (depth === 0) return token.end;
  }
}

function tokenAfter(text: string, offset: number): JsonToken {
  JSON_TOKEN.lastIndex = offset;
  const match = JSON_TOKEN.exec(text);
  if (!match) throw new SyntaxError("the JSON ends too early");
  return { text: match[0], start: match.index, end: JSON_TOKEN.lastIndex };
}
