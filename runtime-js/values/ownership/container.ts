// Moving a resource invalidates the references to it and to all that it holds, yet must not walk what it holds. So a
// resource knows its parent and when it last moved, and a reference is good if nothing above its target moved since.

import { describeType } from "../../../frontend/types/identifiers.ts";
import { isAttachment, isResource } from "../../../frontend/types/properties.ts";
import { fail } from "../../core/failure.ts";
import { change, type Journaled } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import { loadable, unloadable } from "../base/unloadable.ts";
import { CadenceObject, innermost, Some, typeOf, type Value, valid } from "../base/value.ts";
import { tracking } from "./tracking.ts";
import { requirePresent } from "./vacancy.ts";

/** A logical clock, which advances on every move of a resource and every change to storage. */
export const clock = { now: 0 };

/** A container, or at the top an account. */
export interface Holder {
  readonly $parent: Holder | null;
  readonly $movedAt: number;
}

/**
 * A value with parts that can change: a composite, an array or a dictionary. Each subclass sets those of the fields
 * that can change for it, since a constructor that serves many classes is slow for all of them.
 */
export abstract class Container extends CadenceObject implements Journaled, Holder {
  declare readonly $epoch: number;
  /** Of a resource: what holds it. Of an attachment: its base. */
  declare readonly $parent: Holder | null;
  // These two mean nothing to a later run, and so need no journal.
  declare $movedAt: number;
  /** The last run that has marked it as aliased: see `emptied-values.ts`. */
  declare $aliasedIn: number;

  static {
    Object.assign(Container.prototype, { $epoch: 0, $parent: null, $movedAt: 0, $aliasedIn: 0 });
  }

  /** Destroys the resources inside, and emits the events of destruction. */
  abstract $destroy(): void;

  /** Its fields and attachments, its elements or its values. */
  abstract $parts(): readonly Value[];

  /** The same, but it may leave out those that are flat: see `shapes.ts`. */
  abstract $deepParts(): readonly Value[];

  /** Leaves it without parts: see `emptied-values.ts`. */
  abstract $empty(): void;

  /** For a resource that enters or leaves an account. The structs, arrays and dictionaries in it then leave their fields. */
  $changeOwner(): void {
    for (const part of this.$deepParts()) containerIn(part)?.$changeOwner();
  }
}

/** Looks through optionals. */
export function containerIn(value: Value): Container | undefined {
  return value instanceof Container ? value : value instanceof Some ? containerIn(value.value) : undefined;
}

function markMoved(resource: Container): void {
  if (tracking.run.hasReferencesInFields) moveParts(resource);
  resource.$movedAt = ++clock.now;
}

/** A move into or out of an account looks at no reference inside. Few runs could tell that it takes out the parts. */
function markChangeOfOwner(resource: Container, entersAccount: boolean): void {
  const { run } = tracking;
  if (run.hasAliases || run.hasReferencesInFields) resource.$changeOwner();
  if (!entersAccount) requireCopyable(resource);
  run.onChangeOfOwner?.(resource, entersAccount);
  resource.$movedAt = ++clock.now;
}

/** Cadence moves the parts one by one, and fails at a reference that is stale by then. */
function moveParts(resource: Container): void {
  for (const part of resource.$deepParts()) {
    spend(1);
    const content = innermost(part);
    if (content instanceof Container && content.$parent === resource) markMoved(content);
    else valid(content);
  }
}

/** Moves a resource, or an optional one, that no container holds. */
export function move(value: Value): Value {
  if (value instanceof Container) markMoved(value);
  else if (value instanceof Some) move(value.value);
  return value;
}

/** Moves a resource out of its container. */
export function moveOut(value: Value): Value {
  const resource = containerIn(value);
  if (!resource) return value;
  const isStored = accountOf(resource) !== undefined;
  if (isStored) markChangeOfOwner(resource, false);
  change(loadable(resource)).$parent = null;
  if (!isStored) markMoved(resource);
  return value;
}

/**
 * The network copies a resource out of its account, and any other value out of its container, part by part. For that it
 * needs the type of each collection, and of each attachment and its base.
 */
export function requireCopyable(value: Value): void {
  const container = unloadable.types && innermost(value);
  if (!(container instanceof Container)) return;
  if (container.$type.kind !== "composite") loadable(container);
  for (const part of container.$deepParts()) {
    spend(1);
    const content = innermost(part);
    if (!(content instanceof Container)) continue;
    if (isAttachment(content.$type)) for (const each of [content, container]) loadable(each);
    requireCopyable(content);
  }
}

/** The account that stores a resource, however deep. */
export function accountOf(holder: Holder): Holder | undefined {
  let top = holder;
  let steps = 1;
  for (; top.$parent !== null; top = top.$parent) steps++;
  spend(steps);
  return top instanceof Container ? undefined : top;
}

/** Moves a resource into a place of `holder` where `previous` was. */
export function moveInto(holder: Holder, value: Value, previous?: Value): Value {
  if (previous !== undefined && previous !== null) requireEmpty(previous);
  const resource = containerIn(value);
  if (resource === undefined) return value;
  let top = holder;
  let steps = 1;
  for (; top !== resource && top.$parent !== null; top = top.$parent) steps++;
  if (top === resource) fail("recursive-transfer", "a resource cannot be moved into itself");
  spend(steps);
  change(resource).$parent = holder;
  if (top instanceof Container) markMoved(resource);
  else markChangeOfOwner(resource, true);
  return value;
}

/** Moves a resource into a variable where `previous` was. */
export function replace(value: Value, previous: Value): Value {
  requireEmpty(previous);
  return move(value);
}

export function requireEmpty(place: Value): void {
  const resource = containerIn(place);
  if (resource)
    fail("resource-loss", `a resource would be lost: this place still holds a \`${describeType(resource.$type)}\``);
}

export function destroy(value: Value): void {
  requirePresent(value);
  const resource = containerIn(value);
  if (resource === undefined) return;
  resource.$destroy();
  resource.$movedAt = ++clock.now;
  if (tracking.run.hasReferencesInFields) revisitParts(resource, resource);
}

/** Cadence goes through a resource once more when it is destroyed, and so fails if that refers to itself or to a part. */
function revisitParts(holder: Container, destroyed: Container): void {
  for (const part of holder.$deepParts()) {
    spend(1);
    const content = innermost(part);
    if (content instanceof Container && content.$parent === holder) revisitParts(content, destroyed);
    else if (content instanceof CadenceObject && content.$refersTo(destroyed)) failInvalidated();
    else valid(content);
  }
}

/** Like every walk up, this one is paid for, since it may be as long as resources nest. */
export function hasMovedSince(holder: Holder, time: number): boolean {
  let above: Holder | null = holder;
  let steps = 0;
  for (; above !== null && above.$movedAt <= time; above = above.$parent) steps++;
  spend(steps);
  return above !== null;
}

export function moveCount(): number {
  return clock.now;
}

/** `self` is an implicit reference: the code that a function calls may move its receiver away. */
export function requireUnmoved(receiver: Container, since: number): Container {
  if (since !== clock.now && hasMovedSince(receiver, since)) failStaleReference(receiver);
  return receiver;
}

/** An interface's post-condition can name a resource parameter that the function's body has given away. */
export function requireOwned(value: Value, since: number): Value {
  const resource = containerIn(value);
  if (resource && resource.$movedAt > since) failInvalidated();
  return value;
}

export function failInvalidated(): never {
  fail("invalidated-resource", "this resource has been moved or destroyed");
}

export function failStaleReference(target: Value): never {
  const type = describeType(typeOf(target));
  if (!isResource(typeOf(target)))
    fail("invalidated-resource", `the resource that held this \`${type}\` has been destroyed`);
  const message = "referenced resource has been moved or destroyed after taking the reference";
  fail("invalidated-resource-reference", `${message}: the \`${type}\`, or what held it`);
}
