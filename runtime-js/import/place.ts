import { fail } from "../core/failure.ts";
import type { ArgumentFlaw } from "../core/failure-details.ts";
import { spend } from "../core/meter.ts";

/** Far below what the JavaScript stack allows. It also ends the walk through a value that contains itself. */
const MAXIMUM_DEPTH = 400;
const PLACE_COST = 16;
const SHOWN_LENGTH = 100;

export type Properties = { readonly [name: string]: unknown };

/** Where in an argument the reading is. It checks the shape of input that nobody has vouched for, and words refusals. */
export class Place {
  readonly #outer: Place | undefined;
  /** A name, or an index or a key in brackets. */
  readonly #step: string | readonly [unknown];
  readonly #depth: number;

  constructor(step: string | readonly [unknown], outer?: Place) {
    this.#outer = outer;
    this.#step = step;
    this.#depth = outer ? outer.#depth + 1 : 0;
    spend(PLACE_COST);
    if (this.#depth > MAXIMUM_DEPTH) this.refuse(`it contains itself, or nests over ${MAXIMUM_DEPTH} deep`);
  }

  /** The empty name is for a level that has none, such as an optional's content. */
  field(name: string): Place {
    return new Place(name, this);
  }

  item(key: unknown): Place {
    return new Place([key], this);
  }

  refuse(reason: string, flaw?: ArgumentFlaw): never {
    fail("invalid-entry-point-argument", this.explain(reason), flaw);
  }

  explain(reason: string): string {
    return `invalid argument \`${shorten(this.#path())}\`: ${reason}`;
  }

  expected(what: string, given: unknown, flaw?: ArgumentFlaw): never {
    this.refuse(`expected ${what}, got ${describeInput(given)}`, flaw);
  }

  text(given: unknown, what: string): string {
    return typeof given === "string" ? given : this.expected(`${what} as a string`, given);
  }

  object(given: unknown, what: string): Properties {
    return isObject(given) ? given : this.expected(what, given);
  }

  /** Holes read as `undefined`. */
  list(given: unknown, what: string): readonly unknown[] {
    if (!Array.isArray(given)) this.expected(`${what} as an array`, given);
    spend(given.length * PLACE_COST);
    return [...given];
  }

  #path(): string {
    const step = this.#step;
    const outer = this.#outer ? this.#outer.#path() : "";
    if (typeof step !== "string") return `${outer}[${describeInput(step[0])}]`;
    return outer && step ? `${outer}.${step}` : outer + step;
  }
}

/** Excludes arrays, maps, dates, promises and their kin, whose content is not in their properties. */
export function isObject(given: unknown): given is Properties {
  return typeof given === "object" && given !== null && (given.constructor === Object || classOf(given) === "Object");
}

/** It also holds for objects from another realm, as test runners make them. */
export function classOf(given: unknown): string {
  return Object.prototype.toString.call(given).slice("[object ".length, -1);
}

export function describeInput(given: unknown): string {
  if (typeof given === "string") return JSON.stringify(shorten(given));
  if (typeof given === "bigint") return `${shorten(`${given}`)}n`;
  if (given !== Object(given)) return String(given);
  if (isObject(given)) return `{${shorten(Object.keys(given).join(", "))}}`;
  const name = classOf(given);
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}

function shorten(text: string): string {
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}
