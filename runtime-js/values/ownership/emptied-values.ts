// A struct, an array or a dictionary that leaves a field, an element or storage is taken apart: whatever still holds
// it, such as a reference, finds it empty. That is costly, so it is done only to values that are marked as held.

import { change, journal } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import { running } from "../../world/execution.ts";
import { loadable } from "../base/unloadable.ts";
import { copy, innermost, type Value, valid } from "../base/value.ts";
import { Container, clock, type Holder } from "./container.ts";

/** Marks a value that is in use while code runs that could displace it. */
export function inUse(value: Value): Value {
  const content = value instanceof Container ? value : innermost(value);
  if (content instanceof Container && content.$movedAt === 0) {
    content.$heldIn = journal.run;
    clock.hasHeldValues = true;
  }
  return value;
}

/** For a value that is overwritten, and is no resource. What is left of it, but not of its parts, stays where `holder` is stored. */
export function discard(holder: Holder, value: Value): void {
  if (!clock.hasHeldValues) return;
  const held = heldIn(value, []);
  for (const each of held) each.$empty();
  const [outermost] = held;
  if (!outermost || outermost !== innermost(value)) return;
  const { remains } = running();
  const earlier = remains.get(holder);
  if (earlier) earlier.push(outermost);
  else remains.set(holder, [outermost]);
}

/** For a value that is removed and given to the program, and is no resource. */
export function withdraw(holder: Holder, value: Value): Value {
  if (!isHeld(loadable(value))) return value;
  const result = copy(value);
  discard(holder, value);
  return result;
}

/** For a field of a resource that is being destroyed. References into it go stale, and any stale one inside it fails. */
export function destroyPart(value: Value): void {
  const content = innermost(valid(value));
  if (!(content instanceof Container)) return;
  for (const part of content.$parts()) {
    spend(1);
    destroyPart(part);
  }
  if (isMarked(content)) change(content).$movedAt = ++clock.now;
}

/** Whether it, or any part of it, is marked. */
export function isHeld(value: Value): boolean {
  return clock.hasHeldValues && heldIn(value, []).length > 0;
}

function heldIn(value: Value, found: Container[]): Container[] {
  const content = innermost(value);
  if (!(content instanceof Container)) return found;
  spend(1);
  if (isMarked(content)) found.push(content);
  for (const part of content.$parts()) if (typeof part === "object") heldIn(part, found);
  return found;
}

/** A resource that has moved is never emptied: references to it go stale instead. */
function isMarked({ $heldIn, $movedAt }: Container): boolean {
  return $heldIn === journal.run && $movedAt === 0;
}
