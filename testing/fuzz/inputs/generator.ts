// Makes an input of a shape: from its type alone, or from a value that the search has met.

import type { NumberType } from "../../../frontend/types/model.ts";
import { numberTypes } from "../../../frontend/types/primitives.ts";
import { type CompoundInput, type Input, NIL, numberInput, pairsOf, type Scalar } from "./input.ts";
import { clamped, extremeNumber, nearbyNumber, ordinaryNumber, ordinarySeconds, rescaled, unitOf } from "./numbers.ts";
import { type Pool, wordsOf } from "./pool.ts";
import type { Random } from "./random.ts";
import { firstRawValue, isEmptyChoice, isInRange, type Shape, type Slot, shapeFor } from "./shape.ts";
import { anyCharacter, anyString, basicTypes, nearbyString } from "./texts.ts";

/** What is known at the point for which an input is made. */
export interface Surroundings {
  /** One of the sources of values: the state, an earlier step, or the programs. */
  anyPool(): Pool;
  anyAccount(): string;
  /** In seconds. Absent if no program asks for the time. */
  readonly now: number | undefined;
  /** The share of numbers that are far from ordinary. */
  readonly extremeShare: number;
}

const TIME_TOPICS = /^(time|timestamp|deadline|expiry|expiration|expire|at|until|start|end|date|unlock)$/;
const IDENTIFIER_WORDS = /^(id|identifier|path|type|contract)$/;
const POOLS_ASKED = 3;

export class Generator {
  readonly #random: Random;
  readonly #surroundings: Surroundings;
  #lastLength: number | undefined;

  constructor(random: Random, surroundings: Surroundings) {
    this.#random = random;
    this.#surroundings = surroundings;
  }

  /** `name` is the parameter's. */
  make(shape: Shape, name: string): Input {
    const random = this.#random;
    switch (shape.kind) {
      case "nil":
        return NIL;
      case "bool":
        return { kind: "bool", value: random.chance(0.5) };
      case "number":
        return numberInput(shape.type, clamped(shape.type, this.#number(shape.type, name)));
      case "string":
        return { kind: "string", value: this.#string(name) };
      case "character":
        return this.#seen(shape, name, 0.3) ?? { kind: "character", value: anyCharacter(random) };
      case "address":
      case "account":
        return { kind: shape.kind, value: this.#surroundings.anyAccount() };
      case "path":
        return this.#seen(shape, name, 0.9) ?? { kind: "path", value: `/${shape.domain}/${random.pick(["a", "b"])}` };
      case "type":
        return this.#seen(shape, name, 0.8) ?? { kind: "type", value: random.pick(basicTypes) };
      case "enum":
        return {
          kind: "enum",
          id: shape.type.id,
          rawValue: firstRawValue(shape.type) + random.below(shape.type.cases.length),
        };
      case "struct":
        return {
          kind: "struct",
          id: shape.type.id,
          items: shape.parameters.map((each) => this.make(each.shape, each.name)),
        };
      case "array":
        return {
          kind: "array",
          items: this.#elements(shape.element, name, shape.type.size ?? this.#length(shape.element)),
        };
      case "dictionary": {
        const entries = Array.from({ length: this.#length(shape.value) }, () => this.#entry(shape, name));
        return { kind: "dictionary", items: entries.flat() };
      }
      case "choice":
        return this.make(
          random.weighted(shape.options, ({ kind }) => (kind === "nil" ? 1 : 3)) ?? { kind: "nil" },
          name,
        );
    }
  }

  /** Something like what the slot holds, or something new. */
  vary({ shape, name, input }: Slot): Input {
    const random = this.#random;
    const own = shapeFor(shape, input);
    if (!own || random.chance(0.5)) return this.make(shape, name);
    if (own.kind === "number" && input.kind === "number") {
      return { ...input, value: clamped(own.type, nearbyNumber(random, own.type, input.value)) };
    }
    if (input.kind === "string") return { ...input, value: nearbyString(random, input.value) };
    if (input.kind !== "array" && input.kind !== "dictionary") return this.make(shape, name);
    const length = input.kind === "array" ? input.items.length : input.items.length / 2;
    return this.resized(own, name, input, Math.max(0, length + random.pick([-1, 1, 1, 2])));
  }

  resized(shape: Shape, name: string, input: CompoundInput, length: number): Input {
    if (shape.kind === "array" && shape.type.size === undefined && !isEmptyChoice(shape.element)) {
      return { ...input, items: this.#elements(shape.element, name, length, input.items.slice(0, length)) };
    }
    if (shape.kind !== "dictionary" || isEmptyChoice(shape.value)) return input;
    const entries = pairsOf(input.items);
    return { ...input, items: Array.from({ length }, (_, index) => entries[index] ?? this.#entry(shape, name)).flat() };
  }

  /** Often one that the chain is waiting for: a period that a program names, or the time until a stored date. */
  seconds(): bigint {
    const { UFix64, Int } = numberTypes;
    const seen = this.#random.chance(0.5) ? this.#draw("UFix64", "", () => true) : undefined;
    const whole = seen?.kind === "number" ? rescaled(seen.value, UFix64, Int) : 0n;
    const now = BigInt(this.#surroundings.now ?? 0);
    if (whole === 0n || (whole <= now && whole > now / 2n)) return ordinarySeconds(this.#random);
    return (whole > now ? whole - now : whole) + this.#random.pick([0n, 0n, 1n, 1n, -1n]);
  }

  #number(type: NumberType, name: string): bigint {
    const random = this.#random;
    const { now, extremeShare } = this.#surroundings;
    const signed = (value: bigint) => (type.isSigned && random.chance(0.2) ? -value : value);
    if (random.chance(extremeShare)) return signed(extremeNumber(random, type));
    const topic = wordsOf(name).at(-1) ?? "";
    if (now !== undefined && (type.bits ?? 64) >= 64 && random.chance(TIME_TOPICS.test(topic) ? 0.5 : 0.02)) {
      return (BigInt(now) + random.pick([1n, 1n, 1n, 1n, 0n, -1n]) * ordinarySeconds(random)) * unitOf(type);
    }
    const sort = random.chance(0.85) ? type.name : "number";
    const seen = random.chance(topic === "id" ? 0.8 : 0.45) ? this.#draw(sort, name, () => true) : undefined;
    if (seen?.kind === "number") {
      const value = rescaled(seen.value, numberTypes[seen.type], type);
      return random.chance(topic === "id" ? 0.1 : 0.3) ? nearbyNumber(random, type, value) : value;
    }
    const value = signed(ordinaryNumber(random, type));
    return isInRange(type, value) ? value : value % (type.maximum ?? 1n);
  }

  #string(name: string): string {
    const isIdentifier = wordsOf(name).some((word) => IDENTIFIER_WORDS.test(word));
    const seen = this.#seen({ kind: "string" }, name, isIdentifier ? 0.9 : 0.6);
    if (seen?.kind !== "string") return anyString(this.#random);
    return this.#random.chance(isIdentifier ? 0.05 : 0.25) ? nearbyString(this.#random, seen.value) : seen.value;
  }

  #seen(shape: Shape, name: string, probability: number): Scalar | undefined {
    if (!this.#random.chance(probability)) return undefined;
    return this.#draw(shape.kind, name, (value) => shapeFor(shape, value) !== undefined);
  }

  /** Prefers a value whose name shares a word with the parameter's. */
  #draw(sort: string, name: string, isFit: (value: Scalar) => boolean): Scalar | undefined {
    const random = this.#random;
    for (let asked = random.chance(0.75) ? 0 : POOLS_ASKED; asked < 2 * POOLS_ASKED; asked++) {
      const value = this.#surroundings.anyPool().draw(random, sort, asked < POOLS_ASKED ? name : undefined);
      if (value && isFit(value)) return value;
    }
    return undefined;
  }

  /** The lists of one call must often be equally long. */
  #length(element: Shape): number {
    const random = this.#random;
    if (isEmptyChoice(element)) return 0;
    const canBeLong = element.kind !== "array" && element.kind !== "dictionary" && element.kind !== "struct";
    if (this.#lastLength !== undefined && (canBeLong || this.#lastLength <= 4) && random.chance(0.7))
      return this.#lastLength;
    this.#lastLength = canBeLong && random.chance(0.08) ? random.below(33) : random.pick([0, 0, 1, 1, 2, 2, 3, 4]);
    return this.#lastLength;
  }

  /** Some are repeated, since lists are often taken to have no duplicates. */
  #elements(shape: Shape, name: string, length: number, first: readonly Input[] = []): Input[] {
    const items = [...first];
    while (items.length < length) {
      const earlier = this.#random.chance(0.15) ? this.#random.pick(items) : undefined;
      items.push(earlier ?? this.make(shape, name));
    }
    return items;
  }

  #entry({ key, value }: Shape & { kind: "dictionary" }, name: string): Input[] {
    return [this.make(key, name), this.make(value, name)];
  }
}
