// Sorts the words of a call into options and positionals. It takes every spelling that Flow's CLI does:
//
//     --output json   --output=json   -o json   -o=json   -ojson   -yo json
//     --cover   --cover=true   --cover=0   -y=false

import type { Option } from "./command.ts";
import { didYouMean } from "./text.ts";
import { UsageError } from "./usage-error.ts";

export type Token =
  | { readonly kind: "positional"; readonly word: string }
  | { readonly kind: "double dash" }
  | { readonly kind: "flag"; readonly name: string; readonly isOn: boolean }
  | { readonly kind: "value"; readonly name: string; readonly value: string };

/** Neither a negative number nor a lone dash is an option. */
const OPTION = /^-\D/;
const TRUE = /^(1|t|T|true|True|TRUE)$/;
const FALSE = /^(0|f|F|false|False|FALSE)$/;

export function tokensOf(words: readonly string[], options: readonly Option[], command: string): Token[] {
  const tokens: Token[] = [];
  const rest = words.toReversed();

  function optionSpelt(spelling: string): Option {
    const option = options.find((each) => spellingsOf(each).includes(spelling));
    if (option?.isUnsupported) throw new UsageError(`\`${spelling}\` is not supported: ${option.help}`);
    if (option) return option;
    const known = options.flatMap(spellingsOf).filter((each) => each.startsWith("--"));
    const hint = didYouMean(spelling, known) ?? `see \`cdc ${command} --help\``;
    throw new UsageError(`unknown option \`${spelling}\``, hint);
  }

  /** `attached` is what follows the option within its word. */
  function read(spelling: string, attached: string | undefined): void {
    const { name, value: placeholder } = optionSpelt(spelling);
    if (!placeholder) {
      tokens.push({ kind: "flag", name, isOn: parseBoolean(attached ?? "true", spelling) });
      return;
    }
    const value = attached ?? (rest.at(-1)?.startsWith("--") ? undefined : rest.pop());
    if (value === undefined) throw new UsageError(`\`${spelling}\` needs a value: ${placeholder}`);
    tokens.push({ kind: "value", name, value });
  }

  /** Flags may share a dash. The first letter that takes a value takes the rest of the word. */
  function readLetters([letter, ...others]: string): void {
    const [spelling, after] = [`-${letter}`, others.join("")];
    if (after.startsWith("=")) read(spelling, after.slice(1));
    else if (after === "" || optionSpelt(spelling).value) read(spelling, after || undefined);
    else {
      read(spelling, undefined);
      readLetters(after);
    }
  }

  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    if (word === "--") {
      tokens.push({ kind: "double dash" });
      for (const each of rest.splice(0).reverse()) tokens.push({ kind: "positional", word: each });
    } else if (word.startsWith("--")) {
      const [spelling = "", ...value] = word.split("=");
      read(spelling, value.length > 0 ? value.join("=") : undefined);
    } else if (OPTION.test(word)) readLetters(word.slice(1));
    else tokens.push({ kind: "positional", word });
  }
  return tokens;
}

/** Flow's options that may stand before the command and take the next word as their value. */
const TAKES_NEXT_WORD = /^(-[yh]*[fnosl]|--(config-path|network|network-key|host|output|format|save|log))$/;

/** `flow -n testnet test` means `flow test -n testnet`. */
export function withCommandFirst(words: readonly string[], commands: readonly string[]): readonly string[] {
  let index = 0;
  while (OPTION.test(words[index] ?? "")) index += TAKES_NEXT_WORD.test(words[index] ?? "") ? 2 : 1;
  const command = words[index];
  const isVersion = words[0] === "--version" || words[0] === "-v";
  return command && commands.includes(command) && !isVersion ? [command, ...words.toSpliced(index, 1)] : words;
}

/** Finds one flag without parsing the rest, so that even a malformed call can be answered with `--json`. */
export function hasFlag(words: readonly string[], name: string): boolean {
  const options = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  const last = options.findLast((word) => word.split("=")[0] === `--${name}`);
  return last !== undefined && TRUE.test(last.split("=")[1] ?? "true");
}

function spellingsOf({ name, otherName, short }: Option): string[] {
  return [`--${name}`, ...(otherName ? [`--${otherName}`] : []), ...(short ? [`-${short}`] : [])];
}

function parseBoolean(text: string, spelling: string): boolean {
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  throw new UsageError(`\`${spelling}\` takes no value but \`true\` or \`false\`, not \`${text}\``);
}
