// The costs that depend on a value. Code with counters passes the value through one of these, which gives it back.

import { AccountView } from "../../runtime-js/accounts/account-view.ts";
import { Capability } from "../../runtime-js/accounts/capability.ts";
import { DeployedContract } from "../../runtime-js/accounts/contracts.ts";
import { innermost, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import { containerIn } from "../../runtime-js/values/ownership/container.ts";
import { Reference } from "../../runtime-js/values/ownership/reference.ts";
import { charge, gauge } from "./gauge.ts";
import type { Domain } from "./rough-sizes.ts";
import type { Sized } from "./storage-reads.ts";
import { copyElements, destruction, transfer, weightOfScalars } from "./values.ts";
import { type Counts, weigh, weights } from "./weights.ts";

type Measure = (value: Value) => Value;

const COPY = {};
const MOVE = { removes: true };
const MOVE_INTO_ACCOUNT = { removes: true, entersAccount: true };

/** Looks through optionals and a reference. It never fails: the operation itself will, if it must. */
function subjectOf(value: Value): Value {
  if (typeof value !== "object" || value instanceof ArrayValue) return value;
  const content = innermost(value);
  return content instanceof Reference ? innermost(content.peek()) : content;
}

function collectionIn(value: Value): Sized | undefined {
  const subject = subjectOf(value);
  return subject instanceof ArrayValue || subject instanceof DictionaryValue ? subject : undefined;
}

/** In elements, or in code units where Flow counts bytes or characters. */
function lengthOf(value: Value): number {
  const subject = subjectOf(value);
  return typeof subject === "string" ? subject.length : (collectionIn(subject)?.length ?? 0);
}

function measure(count: (value: Value) => void): Measure {
  return (value) => {
    count(value);
    return value;
  };
}

function byLength(counts: Counts): Measure {
  const weight = weigh(counts);
  return measure((value) => charge(lengthOf(value) * weight));
}

/** A storage reference reads its path anew at each use. */
function dereferences(value: Value, times: number): Value {
  if (gauge.reads?.hasBegun) {
    const reference = innermost(value);
    if (reference instanceof Reference && reference.place) charge(times * weights.AtreeMapGet);
  }
  return value;
}

function opens(...domains: Domain[]): Measure {
  return measure((value) => {
    const subject = subjectOf(value);
    const address =
      subject instanceof AccountView ? subject.$logged() : subject instanceof Capability ? subject.address : undefined;
    if (address) for (const domain of domains) gauge.reads?.openDomain(address, domain);
  });
}

/** A string keeps its number of characters. These are the two that were counted last. */
const counted = ["", ""];
/** The length of the string in which the next `sought` is looked for. */
let searchedLength = 0;

function countCharacters(value: Value): void {
  const text = subjectOf(value);
  if (typeof text !== "string" || counted.includes(text)) return;
  [counted[1], counted[0]] = [counted[0] ?? "", text];
  charge((text.length + 1) * weights.GraphemesIteration);
}

/** So that a run's cost does not depend on the run before it. */
export function forgetStrings(): void {
  counted.fill("");
}

export const measures = {
  /** A value that is assigned, passed or returned. */
  copied(value: Value): Value {
    transfer(value, COPY);
    return value;
  },
  /** One that goes into a container: it is copied, and the copy is moved in. */
  inserted(value: Value): Value {
    transfer(value, COPY);
    transfer(value, MOVE);
    return value;
  },
  /** The same where the container is in an account. */
  stored(value: Value): Value {
    transfer(value, COPY);
    transfer(value, MOVE_INTO_ACCOUNT);
    return value;
  },
  removed: measure((value) => transfer(value, MOVE)),
  destroyed: measure(destruction),
  compared: measure((value) => {
    const container = containerIn(value);
    if (container instanceof ArrayValue) charge(container.length * 2 * weights.AtreeArrayGet);
    else if (container instanceof DictionaryValue) {
      charge(container.length * (weights.AtreeMapGet + weights.AtreeMapReadIteration));
    }
  }),

  followed: (value: Value): Value => dereferences(value, 1),
  /** Flow looks a function up, binds it and checks its receiver, each time through the reference. */
  called: (value: Value): Value => dereferences(value, 3),

  // A collection, of which a run may have to read one element, its end, or all.
  indexed(value: Value): Value {
    const collection = gauge.reads?.hasBegun && collectionIn(value);
    if (collection) gauge.reads?.readElement(collection);
    return value;
  },
  extended(value: Value): Value {
    const collection = gauge.reads?.hasBegun && collectionIn(value);
    if (collection) gauge.reads?.readEnd(collection);
    return value;
  },
  scanned(value: Value): Value {
    const collection = gauge.reads?.hasBegun && collectionIn(value);
    if (collection) gauge.reads?.readWhole(collection);
    return value;
  },
  iterated(value: Value): Value {
    if (value instanceof ArrayValue) copyElements(value);
    return measures.scanned(value);
  },

  /** A new array of copies. */
  built: measure((value) => {
    const array = subjectOf(value);
    if (!(array instanceof ArrayValue)) return;
    charge(weights.CreateArrayValue + array.length * weights.AtreeArrayBatchConstruction);
    copyElements(array);
  }),
  bytes: measure((value) => {
    charge(weights.CreateArrayValue + weightOfScalars(lengthOf(value)));
  }),
  /** A deployed contract comes with its code as an array. */
  code: measure((value) => {
    const contract = innermost(value);
    if (!(contract instanceof DeployedContract)) return;
    charge(weights.CreateArrayValue + contract.$codeSize * weights.AtreeArrayBatchConstruction);
  }),
  appended: byLength({ AtreeArrayAppend: 1 }),
  readBackwards: byLength({ AtreeArrayGet: 1 }),
  listed: byLength({ AtreeMapReadIteration: 1 }),

  characters: measure(countCharacters),
  /** The position up to which a string is gone through. */
  position: measure((value) =>
    charge((typeof value === "number" ? Math.max(value, 0) : 0) * weights.GraphemesIteration),
  ),
  joined: byLength({ Loop: 1 }),
  lowered: byLength({ StringToLower: 1 }),
  parsed: byLength({ BigIntParse: 1 }),
  searched: measure((value) => {
    searchedLength = lengthOf(value);
    charge(searchedLength * weights.GraphemesIteration);
  }),
  sought: measure((value) => charge(searchedLength * lengthOf(value) * weights.Loop)),
  /** A string that is searched again after each match. */
  divided: byLength({ Loop: 1, GraphemesIteration: 4 }),
  decoded: byLength({ RLPDecoding: 1 }),

  // A part of an account, or a capability.
  storage: opens("storage"),
  published: opens("public"),
  controllers: opens("controllers"),
  publishedControllers: opens("public", "controllers"),
  publishedTargets: opens("public", "controllers", "storage"),
  targets: opens("controllers", "storage"),
  inbox: opens("inbox"),
  contracts: opens("contracts"),
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof measures;
