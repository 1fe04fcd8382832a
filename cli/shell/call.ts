import { helpOption, type Option } from "./command.ts";
import type { Io } from "./io.ts";
import { UsageError } from "./usage-error.ts";
import { tokensOf } from "./words.ts";

const WHOLE_NUMBER = /^([+-]?)(\d[\d_]*|0x[\da-f_]+|0o[0-7_]+|0b[01_]+)$/i;
/** One of several values that commas separate. In double quotes it may hold commas itself. */
const LISTED_VALUE = /"((?:[^"]|"")*)"(?=,|$)|[^,]+/g;

/** The words that a command was called with. */
export class Call {
  readonly io: Io;
  readonly positionals: string[] = [];
  /** How many of the positionals stand before `--`. Absent where there is none. */
  readonly doubleDashAt: number | undefined;
  readonly #flags = new Map<string, boolean>();
  readonly #values = new Map<string, string[]>();

  constructor(command: string, declared: readonly Option[], words: readonly string[], io: Io) {
    this.io = io;
    for (const token of tokensOf(words, [...declared, helpOption], command)) {
      if (token.kind === "positional") this.positionals.push(token.word);
      else if (token.kind === "double dash") this.doubleDashAt = this.positionals.length;
      else if (token.kind === "flag") this.#flags.set(token.name, token.isOn);
      else this.#values.set(token.name, [...(this.#values.get(token.name) ?? []), token.value]);
    }
  }

  flag(name: string, byDefault = false): boolean {
    return this.#flags.get(name) ?? byDefault;
  }

  /** The last one, where the option is repeated. */
  text(name: string): string | undefined {
    return this.#values.get(name)?.at(-1);
  }

  /** All values of an option that may be repeated, each time with one value or with several between commas. */
  list(name: string): string[] {
    const matches = (this.#values.get(name) ?? []).flatMap((text) => [...text.matchAll(LISTED_VALUE)]);
    return matches.map(([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain);
  }

  /** `what` names the kind of thing that is chosen, as in "mode of metering". */
  choice<Choice extends string>(name: string, what: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((each) => each === text);
    if (choice || text === undefined) return choice;
    throw new UsageError(`unknown ${what} \`${text}\``, `choose one of ${choices.join(", ")}`);
  }

  wholeNumber(name: string, least = Number.NEGATIVE_INFINITY): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const [, sign, digits] = WHOLE_NUMBER.exec(text) ?? [];
    const size = Number(digits?.replaceAll("_", ""));
    const value = sign === "-" ? 0 - size : size;
    if (Number.isSafeInteger(value) && value >= least) return value;
    const range = Number.isFinite(least) ? ` from ${least} up` : "";
    throw new UsageError(`\`--${name}\` must be a whole number${range}, not \`${text}\``);
  }
}
