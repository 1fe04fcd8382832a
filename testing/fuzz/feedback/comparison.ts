import type { ComparisonSite } from "../../../codegen/coverage/comparisons.ts";
import type { SourceFile } from "../../../frontend/source-file.ts";
import { unmetered } from "../../../runtime-js/core/meter.ts";
import { ArrayValue } from "../../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../../runtime-js/values/collections/dictionary.ts";
import { Reference } from "../../../runtime-js/values/ownership/reference.ts";
import { type FeatureVisitor, featureKinds, featureOf } from "./features.ts";

export type Operand = number | bigint | string;

/** The last operands that a place has compared in one step. */
export interface Comparison {
  readonly place: ComparedPlace;
  readonly left: Operand;
  readonly right: Operand;
  /** The one of a lookup, whose `right` is what it has looked for, or two arrays that were compared. */
  readonly collections: readonly unknown[];
}

function isOperand(value: unknown): value is Operand {
  return typeof value === "number" || typeof value === "bigint" || typeof value === "string";
}

/** The keys or the elements that a collection has now. */
export function operandsIn(collection: unknown): Operand[] {
  const target = collection instanceof Reference ? collection.peek() : collection;
  if (target instanceof DictionaryValue)
    return unmetered(() =>
      target
        .entries()
        .map(([key]) => key)
        .filter(isOperand),
    );
  return target instanceof ArrayValue ? target.items.filter(isOperand) : [];
}

/** The left operand is below the right one, equal to it, or above it. Texts and arrays that differ count as below. */
const [BELOW, EQUAL, ABOVE] = [0, 1, 2];

/** Distances up to this are told apart. Larger ones count only when they fall by about a tenth. */
const EXACT_DISTANCE = 64;
const GRADES_PER_DOUBLING = 8;

const NONE: readonly unknown[] = [];

/** Texts and arrays are compared up to this length. */
const LONGEST_TEXT = 1000;

/** Between integers, each of these first distances is a feature, so that every step of a counter is kept. */
const COUNTED_DISTANCE = 12;

/** A comparison in the source, with what it has seen during the present step. */
export class ComparedPlace {
  readonly site: ComparisonSite;
  readonly file: SourceFile;
  left: Operand = 0;
  right: Operand = 0;
  collections: readonly unknown[] = NONE;
  isReached = false;
  readonly #id: number;
  /** The least for each outcome. */
  readonly #distances = [Infinity, Infinity, Infinity];

  constructor(id: number, site: ComparisonSite, file: SourceFile) {
    this.#id = id;
    this.site = site;
    this.file = file;
  }

  /** One for each outcome. */
  get features(): number[] {
    if (this.site.kind === "lookup") return [];
    const outcomes =
      this.site.type.kind === "number" && this.site.kind !== "arrays" ? [BELOW, EQUAL, ABOVE] : [BELOW, EQUAL];
    return outcomes.map((outcome) => featureOf(featureKinds.comparison, this.#id, outcome));
  }

  /** Gives false where an operand is nil. Two arrays are as far apart as they have elements that differ. */
  record(left: unknown, right: unknown): boolean {
    if (left instanceof ArrayValue && right instanceof ArrayValue) {
      const [short, long] = left.length < right.length ? [left.items, right.items] : [right.items, left.items];
      this.collections = [left, right];
      this.#measure(-long.slice(0, LONGEST_TEXT).filter((item, index) => item !== short[index]).length);
      return true;
    }
    if (!isOperand(right)) return false;
    if (this.site.kind === "lookup") this.collections = [left];
    else if (isOperand(left)) {
      this.left = left;
      this.#measure(differenceOf(left, right));
    } else return false;
    this.right = right;
    return true;
  }

  #measure(difference: number): void {
    const outcome = difference === 0 ? EQUAL : difference < 0 ? BELOW : ABOVE;
    this.#distances[outcome] = Math.min(this.#distances[outcome] ?? Infinity, Math.abs(difference));
  }

  visitFeatures(visit: FeatureVisitor): void {
    const { type } = this.site;
    for (let outcome = BELOW; outcome <= ABOVE; outcome++) {
      const distance = this.#distances[outcome] ?? Infinity;
      if (distance === Infinity) continue;
      visit(featureOf(featureKinds.comparison, this.#id, outcome), gradeOf(distance));
      if (type.kind !== "number" || type.scale > 0 || distance === 0 || distance > COUNTED_DISTANCE) continue;
      visit(featureOf(featureKinds.state, this.#id, distance * 3 + outcome), 0);
    }
  }

  clear(): void {
    this.isReached = false;
    this.collections = NONE;
    this.#distances.fill(Infinity);
  }
}

/** Between texts it is never positive: minus the length of what follows the start that they share. */
function differenceOf(left: Operand, right: Operand): number {
  if (typeof left === "number" && typeof right === "number") return left - right;
  if (typeof left !== "string" && typeof right !== "string") {
    return Math.max(-Number.MAX_VALUE, Math.min(Number(BigInt(left) - BigInt(right)), Number.MAX_VALUE));
  }
  if (left === right) return 0;
  const [first, second] = [String(left).slice(0, LONGEST_TEXT), String(right).slice(0, LONGEST_TEXT)];
  if (first === second) return -1;
  let shared = 0;
  while (first[shared] === second[shared]) shared++;
  return shared - Math.max(first.length, second.length);
}

function gradeOf(distance: number): number {
  if (distance <= EXACT_DISTANCE) return distance;
  return EXACT_DISTANCE + Math.ceil(GRADES_PER_DOUBLING * Math.log2(distance / EXACT_DISTANCE));
}
