// Makes random sentences of a grammar. It ignores lookaheads and the order of choices, so a sentence counts only if
// `recognize.ts` accepts it.

import { type Grammar, isTokenRule, partsOf, type Term } from "./ebnf.ts";

export interface Sentence {
  readonly text: string;
  readonly terms: ReadonlySet<Term>;
  /** The rules that occur inside themselves. */
  readonly nested: ReadonlySet<string>;
}

const characters = [..."abnxzEFT0179_ \t\"'\\/*(){}é"];

/** After about this many tokens, a sentence is finished in the shortest way. */
const TOKENS = 30;

export function generatorOf(grammar: Grammar, seed: number): (start: string) => Sentence {
  const heights = heightsOf(grammar);
  const heightOf = (term: Term): number => heights.get(term) ?? Infinity;
  let state = seed;

  function random(): number {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  }

  function pick<Item>(items: readonly Item[]): Item {
    const item = items[Math.floor(random() * items.length)];
    if (item === undefined) throw new Error("there is nothing to choose from");
    return item;
  }

  return (start) => {
    const terms = new Set<Term>();
    const nested = new Set<string>();
    const open: string[] = [];
    let tokensLeft = TOKENS;
    let nextGap: string | undefined;

    function gap(): string {
      const wanted = nextGap;
      nextGap = undefined;
      tokensLeft--;
      return wanted ?? (random() < 0.03 ? ` ${expandRule("SPACE")}\n` : " ");
    }

    function expandRule(name: string): string {
      if (open.includes(name)) nested.add(name);
      open.push(name);
      const text = expand(grammar.rule(name), isTokenRule(name));
      open.pop();
      return text;
    }

    function expand(term: Term, isInToken: boolean): string {
      terms.add(term);
      const isFinishing = tokensLeft <= 0 && !isInToken;
      switch (term.kind) {
        case "text":
          return (isInToken ? "" : gap()) + term.text;
        case "class":
          return pick(characters.filter((character) => term.pattern.test(character)));
        case "rule":
          return (isTokenRule(term.name) && !isInToken ? gap() : "") + expandRule(term.name);
        case "sequence":
          return term.terms.map((part) => expand(part, isInToken)).join("");
        case "choice": {
          const options = term.terms.filter((option) => !isFinishing || heightOf(option) <= heightOf(term));
          return expand(pick(options), isInToken);
        }
        case "repetition": {
          let text = "";
          const mayGoOn = (): boolean => (isInToken || tokensLeft > 0) && random() < 0.45;
          for (let count = 0; count < term.least || (count < term.most && mayGoOn()); count++) {
            text += expand(term.term, isInToken);
          }
          return text;
        }
        case "lookahead":
          for (const part of partsOf(term)) terms.add(part);
          return "";
        case "~":
        case "LINE_BREAK":
          nextGap = term.kind === "~" ? "" : "\n";
          return "";
        case "END":
          return "";
      }
    }

    return { text: expandRule(start), terms, nested };
  };
}

/** For each term, how deep rules must nest at the least to finish it. */
function heightsOf(grammar: Grammar): Map<Term, number> {
  const heights = new Map<Term, number>();
  const known = (term: Term): number => heights.get(term) ?? Infinity;

  function measure(term: Term): number {
    if (term.kind === "rule") return 1 + known(grammar.rule(term.name));
    if (term.kind === "sequence") return Math.max(...term.terms.map(known));
    if (term.kind === "choice") return Math.min(...term.terms.map(known));
    return term.kind === "repetition" && term.least > 0 ? known(term.term) : 0;
  }

  const terms = Array.from(grammar.rules.values()).flatMap(partsOf).reverse();
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const term of terms) {
      hasChanged ||= measure(term) < known(term);
      heights.set(term, measure(term));
    }
  }
  return heights;
}
