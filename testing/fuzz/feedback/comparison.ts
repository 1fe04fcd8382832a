import type { ComparisonSite } from "../../../codegen/coverage/comparisons.ts";
import type { SourceFile } from "../../../frontend/source-file.ts";
import { type FeatureVisitor, featureKinds, featureOf } from "./features.ts";

export type Operand = number | bigint | string;

/** The last operands that a place has compared in one step. */
export interface Comparison {
  readonly place: ComparedPlace;
  readonly left: Operand;
  readonly right: Operand;
}

/** The left operand is below the right one, equal to it, or above it. Texts that differ count as below. */
const [BELOW, EQUAL, ABOVE] = [0, 1, 2];

/** Distances up to this are told apart. Larger ones count only when they fall by about a tenth. */
const EXACT_DISTANCE = 64;
const GRADES_PER_DOUBLING = 8;

/** Between integers, each of these first distances is a feature, so that every step of a counter is kept. */
const COUNTED_DISTANCE = 12;

/** A comparison in the source, with what it has seen during the present step. */
export class ComparedPlace {
  readonly site: ComparisonSite;
  readonly file: SourceFile;
  left: Operand = 0;
  right: Operand = 0;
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
    const outcomes = this.site.type.kind === "number" ? [BELOW, EQUAL, ABOVE] : [BELOW, EQUAL];
    return outcomes.map((outcome) => featureOf(featureKinds.comparison, this.#id, outcome));
  }

  record(left: Operand, right: Operand): void {
    [this.left, this.right, this.isReached] = [left, right, true];
    const difference = differenceOf(left, right);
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
  const [first, second] = [String(left), String(right)];
  let shared = 0;
  while (first[shared] === second[shared]) shared++;
  return shared - Math.max(first.length, second.length);
}

function gradeOf(distance: number): number {
  if (distance <= EXACT_DISTANCE) return distance;
  return EXACT_DISTANCE + Math.ceil(GRADES_PER_DOUBLING * Math.log2(distance / EXACT_DISTANCE));
}
