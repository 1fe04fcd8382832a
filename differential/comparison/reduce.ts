// Shrinks a program or a history for as long as it still shows something.

import { type Step, textsOf, withText } from "../base/steps.ts";

type Range = readonly [start: number, end: number];

/** Drops steps, and then lines. Later steps go first, since they are what needs the earlier ones. */
export async function reduceSteps(
  steps: readonly Step[],
  stillShows: (steps: readonly Step[]) => Promise<boolean>,
): Promise<readonly Step[]> {
  let best = steps;
  const attempt = async (candidate: readonly Step[]) => {
    const shows = await stillShows(candidate);
    if (shows) best = candidate;
    return shows;
  };
  for (let before: readonly Step[] = []; before !== best; ) {
    before = best;
    for (let index = best.length - 1; index >= 0; index--) await attempt(best.toSpliced(index, 1));
    for (let index = best.length - 1; index >= 0; index--) {
      for (const [place, text] of best
        .slice(index, index + 1)
        .flatMap(textsOf)
        .entries()) {
        const changed = (source: string) =>
          best.map((step, at) => (at === index ? withText(step, place, source) : step));
        await reduce(text, (source) => attempt(changed(source)), [withoutLines]);
      }
    }
  }
  return best;
}

export async function reduce(
  source: string,
  stillShows: (source: string) => Promise<boolean>,
  passes = [withoutLines, withoutParts],
): Promise<string> {
  let best = source;
  for (let before = ""; before !== best; ) {
    before = best;
    for (const candidatesOf of passes) {
      let candidates = candidatesOf(best);
      for (let index = 0; index < candidates.length; index++) {
        const candidate = candidates[index]?.() ?? best;
        if (candidate.length >= best.length || !(await stillShows(candidate))) continue;
        best = candidate;
        candidates = candidatesOf(best);
        index--;
      }
    }
  }
  return best;
}

/** From the end, since later lines use earlier ones. A line goes with the block that it opens, or leaves it its place. */
function withoutLines(source: string): (() => string)[] {
  const lines = source.split("\n");
  const indent = (index: number) => lines[index]?.search(/\S/) ?? -1;
  return [...lines.keys()].toReversed().flatMap((start) => {
    if (/^\s*\}/.test(lines[start] ?? "")) return [];
    let end = start;
    while (end < lines.length && (lines[end]?.endsWith("{") || indent(end) > indent(start))) end++;
    const without = (...kept: string[]) => lines.toSpliced(start, end - start + 1, ...kept).join("\n");
    const inside = lines.slice(start + 1, end).map((line) => line.slice(2));
    return end === start ? [() => without()] : [() => without(), () => without(...inside)];
  });
}

/** A part in brackets gives way to a literal or to a part inside it, and an item of a list goes. */
function withoutParts(source: string): (() => string)[] {
  const groups = groupsIn(source);
  const replaced =
    ([start, end]: Range, text: string) =>
    () =>
      source.slice(0, start) + text + source.slice(end);
  const inBrackets = groups.flatMap((group) => {
    const [start, end] = group;
    if (end - start < 12) return [];
    const inner = groups.filter(([from, to]) => from > start && to < end).slice(0, 4);
    const names = new Set(
      source
        .slice(start, end)
        .match(/\b[vprc]\d+\b/g)
        ?.slice(0, 3),
    );
    const texts = [...inner.map((range) => source.slice(...range)), ...names, "nil", "1", "true", "[]", "{}"];
    const isCall = /[\w>)]\(/.test(source.slice(start - 1, start + 1));
    return texts.map((text) => replaced(group, isCall ? `(${text})` : text));
  });
  const items = [...source.matchAll(/, [^,()[\]{}\n]+(?=[,\]}])|(?<=[[{])[^,()[\]{}\n]+, /g)];
  return [...inBrackets, ...items.map(({ 0: text, index }) => replaced([index, index + text.length], ""))];
}

/** Outer ones first. */
function groupsIn(source: string): Range[] {
  const open: number[] = [];
  const groups: Range[] = [];
  for (const { 0: bracket, index } of source.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(index);
    else groups.push([open.pop() ?? 0, index + 1]);
  }
  return groups.filter(([start]) => !source.startsWith("{\n", start)).sort(([a], [b]) => a - b);
}
