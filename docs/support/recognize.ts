// Decides from a grammar alone whether a text fits it.

import { type Grammar, isTokenRule, partsOf, type Term } from "./ebnf.ts";

/** Where a match ends, or `undefined` if there is none. */
type End = number | undefined;

export function recognizerOf(grammar: Grammar, start: string): (text: string) => boolean {
  const punctuation = Array.from(grammar.rules)
    .flatMap(([name, term]) => (isTokenRule(name) ? [] : partsOf(term)))
    .flatMap((term) => (term.kind === "text" && /\W/.test(term.text) ? [term.text] : []));
  const longestFirst = [...new Set(punctuation)].sort((left, right) => right.length - left.length);

  return (text) => {
    const ends = new Map<string, End[]>(Array.from(grammar.rules.keys(), (name) => [name, []]));
    const tokens: (string | undefined)[] = [];

    function matchRule(name: string, offset: number): End {
      const known = ends.get(name) ?? [];
      if (!(offset in known)) known[offset] = match(grammar.rule(name), offset, isTokenRule(name));
      return known[offset];
    }

    const skipSpace = (offset: number): number => matchRule("SPACE", offset) ?? offset;

    function tokenAt(offset: number): string {
      tokens[offset] ??=
        longestFirst.find((token) => text.startsWith(token, offset)) ??
        text.slice(offset, matchRule("WORD", offset) ?? offset);
      return tokens[offset];
    }

    function match(term: Term, offset: number, isInToken: boolean): End {
      const next = isInToken ? offset : skipSpace(offset);
      switch (term.kind) {
        case "text": {
          const fits = isInToken ? text.startsWith(term.text, next) : tokenAt(next) === term.text;
          return fits ? next + term.text.length : undefined;
        }
        case "class":
          return term.pattern.test(text.charAt(next)) ? next + 1 : undefined;
        case "rule":
          return matchRule(term.name, isTokenRule(term.name) ? next : offset);
        case "sequence":
          return term.terms.reduce<End>((end, part) => (end === undefined ? end : match(part, end, isInToken)), offset);
        case "choice":
          return term.terms.reduce<End>((end, option) => end ?? match(option, offset, isInToken), undefined);
        case "repetition": {
          let end = offset;
          for (let count = 0; count < term.most; count++) {
            const further = match(term.term, end, isInToken);
            if (further === undefined) return count < term.least ? undefined : end;
            end = further;
          }
          return end;
        }
        case "lookahead":
          return (match(term.term, offset, isInToken) !== undefined) === term.isWanted ? offset : undefined;
        case "~":
          return next === offset ? offset : undefined;
        case "LINE_BREAK":
          return text.slice(offset, next).includes("\n") ? offset : undefined;
        case "END":
          return next === text.length ? offset : undefined;
      }
    }

    const end = matchRule(start, 0);
    return end !== undefined && skipSpace(end) === text.length;
  };
}
