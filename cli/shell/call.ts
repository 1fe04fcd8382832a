import { parseArgs } from "node:util";
import { helpOption, type Option } from "./command.ts";
import type { Io } from "./io.ts";
import { didYouMean, UsageError } from "./usage-error.ts";

const NEGATIVE_NUMBER = /^-\d/;

/** The words that a command was called with. */
export class Call {
  readonly io: Io;
  readonly positionals: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(command: string, declared: readonly Option[], words: readonly string[], io: Io) {
    this.io = io;
    const options = [...declared, helpOption];
    for (const token of tokenize(words, options)) {
      if (token.kind === "option-terminator") continue;
      if (token.kind === "positional") {
        this.positionals.push(words[token.index] ?? "");
        continue;
      }
      const option = options.find(({ name }) => name === token.name);
      if (!option) {
        const known = options.map(({ name }) => `--${name}`);
        const hint = didYouMean(token.rawName, known) ?? `see \`cdc ${command} --help\``;
        throw new UsageError(`unknown option \`${token.rawName}\``, hint);
      }
      if (option.isUnsupported) throw new UsageError(`\`${token.rawName}\` is not supported: ${option.help}`);
      const value = token.inlineValue === false ? words[token.index + 1] : token.value;
      const isMissing = value === undefined || (!token.inlineValue && value.startsWith("--"));
      if (option.value && isMissing) throw new UsageError(`\`${token.rawName}\` needs a value: ${option.value}`);
      if (!option.value && value !== undefined) throw new UsageError(`\`${token.rawName}\` takes no value`);
      this.#values.set(option.name, [...this.list(option.name), value ?? ""]);
    }
  }

  flag(name: string): boolean {
    return this.#values.has(name);
  }

  /** The last one, where the option is repeated. */
  text(name: string): string | undefined {
    return this.list(name).at(-1);
  }

  list(name: string): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  wholeNumber(name: string, least: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = /^\d[\d_]*$/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new UsageError(`\`--${name}\` must be a whole number from ${least} up, not \`${text}\``);
  }
}

/** `parseArgs` would take a negative number for options, so it sees a stand-in. */
function tokenize(words: readonly string[], options: readonly Option[]) {
  const shapes = options.map(({ name, short, value }) => {
    return [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const;
  });
  const args = words.map((word) => (NEGATIVE_NUMBER.test(word) ? "0" : word));
  return parseArgs({ args, options: Object.fromEntries(shapes), strict: false, tokens: true }).tokens;
}
