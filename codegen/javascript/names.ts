import { numberTypes } from "../../frontend/types/primitives.ts";

const reserved = new Set([
  ..."arguments await break case catch class const continue debugger default delete do else enum eval export".split(
    " ",
  ),
  ..."extends false finally for function if implements import in instanceof interface let new null package".split(" "),
  ..."private protected public return static super switch this throw true try typeof undefined var void".split(" "),
  ..."while with yield async of".split(" "),
  // Emitted code calls the operations of a number type by the type's name.
  ...Object.keys(numberTypes),
]);

/** The names that the generator writes without asking for them. A user's type `body` would else be `$body` too. */
const FIXED = /^\$(?:runtime|link|start|counters|body|ownResult|self)$/;

/**
 * The JavaScript names that are in scope. A Cadence name is kept unless it is reserved or would shadow another, since
 * a shadowed name stays usable in Cadence up to the new declaration. Ours have a `$`, which no Cadence name can.
 */
export class Names {
  readonly #taken = new Set<string>();
  readonly #declared: string[] = [];
  readonly #everDeclared = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();

  /** Stays taken until the open scope ends. */
  declare(wanted: string): string {
    const chosen = this.#choose(wanted, (name) => this.#taken.has(name));
    this.#declared.push(chosen);
    this.#everDeclared.add(chosen);
    return chosen;
  }

  /** Stays taken for good. No variable of any scope has it, so wherever it appears it means the same. */
  permanent(wanted: string): string {
    return this.#choose(wanted, (name) => this.#taken.has(name) || this.#everDeclared.has(name));
  }

  #choose(wanted: string, isTaken: (name: string) => boolean): string {
    let chosen = wanted;
    if (reserved.has(wanted) || (wanted.startsWith("$") && FIXED.test(wanted)) || isTaken(wanted)) {
      let suffix = this.#nextSuffix.get(wanted) ?? 2;
      while (isTaken(`${wanted}$${suffix}`)) suffix++;
      this.#nextSuffix.set(wanted, suffix + 1);
      chosen = `${wanted}$${suffix}`;
    }
    this.#taken.add(chosen);
    return chosen;
  }

  scoped<Result>(build: () => Result): Result {
    const count = this.#declared.length;
    const result = build();
    for (const name of this.#declared.splice(count)) {
      this.#taken.delete(name);
      this.#nextSuffix.delete(name.lastIndexOf("$") > 0 ? name.slice(0, name.lastIndexOf("$")) : name);
    }
    return result;
  }
}

/** The Cadence name that `Names` has changed into this one, if it has. */
export function originalName(chosen: string): string | undefined {
  return chosen.indexOf("$") > 0 ? /^(\w+)\$\d+$/.exec(chosen)?.[1] : undefined;
}
