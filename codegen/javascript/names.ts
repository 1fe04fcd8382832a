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
  // The generator writes these without asking for them. A user's type `body` would else be `$body` too.
  ..."$runtime $link $start $counters $meter $literals $body $ownResult $self".split(" "),
]);

/**
 * The JavaScript names that are in scope. A Cadence name is kept unless it is reserved or would shadow another, since
 * a shadowed name stays usable in Cadence up to the new declaration. Ours have a `$`, which no Cadence name can.
 */
export class Names {
  /** Each name that was ever chosen, and whether it is still taken. */
  readonly #isTaken = new Map<string, boolean>();
  readonly #declared: string[] = [];
  readonly #nextSuffix = new Map<string, number>();

  /** Stays taken until the open scope ends. */
  declare(wanted: string): string {
    const chosen = this.#choose(wanted, "taken");
    this.#declared.push(chosen);
    return chosen;
  }

  /** Stays taken for good. No variable of any scope has it, so wherever it appears it means the same. */
  permanent(wanted: string): string {
    return this.#choose(wanted, "ever taken");
  }

  #choose(wanted: string, avoided: "taken" | "ever taken"): string {
    let chosen = wanted;
    if (reserved.has(wanted) || this.#is(wanted, avoided)) {
      let suffix = this.#nextSuffix.get(wanted) ?? 2;
      while (this.#is(`${wanted}$${suffix}`, avoided)) suffix++;
      this.#nextSuffix.set(wanted, suffix + 1);
      chosen = `${wanted}$${suffix}`;
    }
    this.#isTaken.set(chosen, true);
    return chosen;
  }

  #is(name: string, state: "taken" | "ever taken"): boolean {
    return state === "taken" ? this.#isTaken.get(name) === true : this.#isTaken.has(name);
  }

  scoped<Result>(build: () => Result): Result {
    const count = this.#declared.length;
    const result = build();
    while (this.#declared.length > count) this.#release(this.#declared.pop() ?? "");
    return result;
  }

  #release(name: string): void {
    this.#isTaken.set(name, false);
    if (this.#nextSuffix.size === 0) return;
    const dollar = name.lastIndexOf("$");
    this.#nextSuffix.delete(dollar > 0 ? name.slice(0, dollar) : name);
  }
}

/** The Cadence name that `Names` has changed into this one, if it has. */
export function originalName(chosen: string): string | undefined {
  return chosen.indexOf("$") > 0 ? /^(\w+)\$\d+$/.exec(chosen)?.[1] : undefined;
}
