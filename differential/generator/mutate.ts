// One small edit to a program. Most mutants are mistakes, and the checker must say so for the right reason.

import { Random } from "../base/random.ts";
import type { Program } from "./program.ts";

const TOKEN = /"(?:\\.|[^"\\\n])*"|\d+(?:\.\d+)?(?!\w)|\w+|<->|<-!?|as[?!]|\?[?.]|[=!<>]=|&&|\|\||\S/g;

/** Words that can stand in each other's places. */
const families = [
  "let var",
  "= <- <-! <->",
  "as as? as!",
  "+ - * / % & | ^ << >> < >= == != && || ??",
  ". ?.",
  ", |",
  "all self contract account E F Mutate Insert Remove Identity",
  "struct resource attachment contract enum",
  "break continue return",
  "pre post",
  "if while guard",
  "create destroy emit attach",
  "nil true 0 1 -1 256 1.5 0x1 () [] {} self result base",
  "Int UInt8 UFix64 String Character Bool Address Integer Number HashableStruct AnyStruct AnyResource Never Void Type",
].map((family) => family.split(" "));

const prefixes = ["<-", "&", "@", "*", "!", "-", "view ", "auth(E) ", "create ", "destroy ", "return "];
const suffixes = ["!", "?", "[0]", "()", ".length", "?.length", " ?? nil"];

export function mutate(program: Program, seed: number): Program {
  const random = new Random(~seed);
  for (;;) {
    const source = random.chance(0.25) ? editLine(program.source, random) : editToken(program.source, random);
    if (source !== program.source) return { ...program, source };
  }
}

function editLine(source: string, random: Random): string {
  const lines = source.split("\n");
  const isWhole = (line: string) => !/^\s*\}|\{$/.test(line);
  const index = random.pick([...lines.keys()].filter((each) => isWhole(lines[each] ?? "")));
  const line = lines[index] ?? "";
  const nearby = Math.max(0, index + random.between(-6, 6));
  const edited = random.choose([
    [3, () => lines.toSpliced(index, 1)],
    [2, () => lines.toSpliced(nearby, 0, line)],
    [3, () => lines.toSpliced(index, 1).toSpliced(nearby, 0, line)],
    [1, () => lines.toSpliced(index, 0, random.pick(["return", "break", "continue", 'panic("stop")']))],
  ]);
  return edited.join("\n");
}

function editToken(source: string, random: Random): string {
  const tokens = [...source.matchAll(TOKEN)];
  // An edit to a bracket gives little but syntax errors.
  const { 0: token, index } = random.pick(
    tokens.filter(([text]) => !/^[()[\]{}:,_]$/.test(text) || random.chance(0.03)),
  );
  const isWord = /^\w/.test(token);
  const shape = (text: string) => (/^[A-Z]/.test(text) ? "type" : /^[a-z]\d+$|^self$/.test(text) ? "name" : undefined);
  const alike = tokens.filter((other) => shape(token) && shape(other[0]) === shape(token));
  const replacement = random.choose([
    [4, () => random.pickIfAny(families.find((family) => family.includes(token)) ?? [])],
    [5, () => random.pickIfAny(alike.filter((other) => Math.abs(other.index - index) < 600))?.[0]],
    [1, () => random.pickIfAny(alike)?.[0]],
    [isWord ? 0.3 : 3, () => ""],
    [isWord ? 1 : 0, () => random.pick(prefixes) + token],
    [isWord ? 1 : 0, () => token + random.pick(suffixes)],
  ]);
  return source.slice(0, index) + replacement + source.slice(index + token.length);
}
