import { isDigit } from "../../frontend/syntax/lexer/characters.ts";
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

const FIRST_SUFFIX = 2;

interface Name {
  readonly text: string;
  state: "new" | "taken" | "free again";
  /** Of `total$2`, it is `total`. */
  readonly stem: Name | undefined;
  /** The names with lower suffixes are taken. */
  nextSuffix: number;
  /** Those with lower ones have been taken at some time. */
  nextNewSuffix: number;
}

/**
 * The JavaScript names that are in scope. A Cadence name is kept unless it is reserved or would shadow another, since
 * a shadowed name stays usable in Cadence up to the new declaration. Ours have a `$`, which no Cadence name can.
 */
export class Names {
  /** Each name that was ever chosen, or wanted. */
  readonly #known = new Map<string, Name>();
  readonly #declared: Name[] = [];

  /** Stays taken until the open scope ends. A scope that is opened again gets the same names, whatever came between. */
  declare(wanted: string): string {
    const stem = this.#nameOf(wanted, undefined);
    let chosen = stem;
    while (chosen.state === "taken") chosen = this.#nameOf(`${wanted}$${stem.nextSuffix++}`, stem);
    chosen.state = "taken";
    this.#declared.push(chosen);
    return chosen.text;
  }

  /** Stays taken for good. No variable of any scope has it, so wherever it appears it means the same. */
  permanent(wanted: string): string {
    const stem = this.#nameOf(wanted, undefined);
    let chosen = stem;
    while (chosen.state !== "new") chosen = this.#nameOf(`${wanted}$${stem.nextNewSuffix++}`, stem);
    chosen.state = "taken";
    return chosen.text;
  }

  scoped<Result>(build: () => Result): Result {
    const count = this.#declared.length;
    const result = build();
    while (this.#declared.length > count) {
      const name = this.#declared.pop();
      if (!name) break;
      name.state = "free again";
      (name.stem ?? name).nextSuffix = FIRST_SUFFIX;
    }
    return result;
  }

  #nameOf(text: string, stem: Name | undefined): Name {
    let name = this.#known.get(text);
    if (!name) {
      const state = reserved.has(text) ? "taken" : "new";
      name = { text, state, stem, nextSuffix: FIRST_SUFFIX, nextNewSuffix: FIRST_SUFFIX };
      this.#known.set(text, name);
    }
    return name;
  }
}

/** The Cadence name that `Names` has changed into this one, if it has. */
export function originalName(chosen: string): string | undefined {
  return isDigit(chosen.charCodeAt(chosen.length - 1)) ? /^(\w+)\$\d+$/.exec(chosen)?.[1] : undefined;
}
