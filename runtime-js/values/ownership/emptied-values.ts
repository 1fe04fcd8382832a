// An oddity of Cadence: a struct, an array or a dictionary that is put out of a field, an element or storage is taken
// apart. A reference to it, a loop over it, or a function that is running on it then finds it empty:
//
//     let old = &rows[0] as &[Int]
//     rows[0] = [9]
//     old.length   // 0
//
// Taking every such value apart would be slow, and nobody could tell. So a value is marked when something besides its
// container may still see it, and only marked ones are emptied. Containers call `discard` and `takeOut`, and need know no more.

import { change, journal } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import { loadable } from "../base/unloadable.ts";
import { copy, innermost, type Value, valid } from "../base/value.ts";
import { Container, clock, containerIn, type Holder, requireCopyable } from "./container.ts";
import { tracking } from "./tracking.ts";

/** Marks a value that something will still look at after code has run that could put it out of its place. */
export function markAliased(value: Value): Value {
  const content = containerIn(value);
  if (content?.$movedAt === 0) {
    content.$aliasedIn = journal.run;
    tracking.run.hasAliases = true;
  }
  return value;
}

/** Lets a container skip the search for the value that it would `discard`. */
export function hasAliases(): boolean {
  return tracking.run.hasAliases;
}

/** For a value that is overwritten, and is no resource. The empty value stays in the storage of `holder`'s account. */
export function discard(holder: Holder, value: Value): void {
  if (!hasAliases() || typeof value !== "object") return;
  const aliased = aliasedPartsOf(value, []);
  if (aliased.length === 0) return;
  for (const each of aliased) each.$empty();
  const [outermost] = aliased;
  if (!outermost || outermost !== innermost(value)) return;
  tracking.run.emptied ??= new Map();
  const { emptied } = tracking.run;
  const earlier = emptied.get(holder);
  if (earlier) earlier.push(outermost);
  else emptied.set(holder, [outermost]);
}

/** What this run has emptied, by what held it. A program may fill such a value again, and it must then still be storable. */
export function emptiedValues(): ReadonlyMap<Holder, readonly Container[]> | undefined {
  return tracking.run.emptied;
}

/** For a value that is removed and given to the program, and is no resource. */
export function takeOut(holder: Holder, value: Value): Value {
  requireCopyable(loadable(value));
  if (!isAliased(value)) return value;
  const result = copy(value);
  discard(holder, value);
  return result;
}

/** For a field of a resource that is being destroyed. References into it go stale, and any stale one inside it fails. */
export function destroyPart(value: Value): void {
  const content = innermost(valid(value));
  if (!(content instanceof Container)) return;
  for (const part of content.$deepParts()) {
    spend(1);
    destroyPart(part);
  }
  if (isMarked(content)) change(content).$movedAt = ++clock.now;
}

/** Whether it, or any part of it, is marked. */
export function isAliased(value: Value): boolean {
  return hasAliases() && aliasedPartsOf(value, []).length > 0;
}

function aliasedPartsOf(value: Value, found: Container[]): Container[] {
  const content = containerIn(value);
  if (!content) return found;
  spend(1);
  if (isMarked(content)) found.push(content);
  for (const part of content.$deepParts()) if (typeof part === "object") aliasedPartsOf(part, found);
  return found;
}

/** A resource that has moved is never emptied: references to it go stale instead. */
function isMarked({ $aliasedIn, $movedAt }: Container): boolean {
  return $aliasedIn === journal.run && $movedAt === 0;
}
