// Reads the notation that `grammar.md` defines.

export type Term =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "class"; readonly pattern: RegExp }
  | { readonly kind: "rule"; readonly name: string }
  | { readonly kind: "sequence" | "choice"; readonly terms: readonly Term[] }
  | { readonly kind: "repetition"; readonly term: Term; readonly least: number; readonly most: number }
  | { readonly kind: "lookahead"; readonly term: Term; readonly isWanted: boolean }
  | { readonly kind: "~" | "LINE_BREAK" | "END" };

export class Grammar {
  readonly rules = new Map<string, Term>();

  constructor(text: string) {
    for (const definition of text.trim().split(/^(?=\w+ *::=)/m)) {
      const [name = "", body = ""] = definition.split("::=").map((part) => part.trim());
      if (this.rules.has(name)) throw new Error(`the rule ${name} is defined twice`);
      const symbols = body.match(/"[^"]+"|'[^']+'|\[[^\]]+\]|\w+|\S/g) ?? [];
      this.rules.set(name, readChoice(symbols));
      if (symbols.length > 0) throw new Error(`the rule ${name} has a stray ${symbols[0]}`);
    }
  }

  rule(name: string): Term {
    const term = this.rules.get(name);
    if (!term) throw new Error(`the rule ${name} is not defined`);
    return term;
  }
}

export function isTokenRule(name: string): boolean {
  return name === name.toUpperCase();
}

/** The term itself and all terms within it. Rules that it names are not followed. */
export function partsOf(term: Term): Term[] {
  const children = "terms" in term ? term.terms : "term" in term ? [term.term] : [];
  return [term, ...children.flatMap(partsOf)];
}

function readChoice(symbols: string[]): Term {
  const terms = [readSequence(symbols)];
  while (symbols[0] === "|") {
    symbols.shift();
    terms.push(readSequence(symbols));
  }
  return { kind: "choice", terms };
}

function readSequence(symbols: string[]): Term {
  const terms = [readRepetition(symbols)];
  while (symbols.length > 0 && symbols[0] !== "|" && symbols[0] !== ")") terms.push(readRepetition(symbols));
  return { kind: "sequence", terms };
}

function readRepetition(symbols: string[]): Term {
  const term = readAtom(symbols);
  const [sign] = symbols;
  if (sign !== "?" && sign !== "*" && sign !== "+") return term;
  symbols.shift();
  return { kind: "repetition", term, least: sign === "+" ? 1 : 0, most: sign === "?" ? 1 : Infinity };
}

function readAtom(symbols: string[]): Term {
  const symbol = symbols.shift() ?? "the end of a rule";
  if (symbol === "~" || symbol === "LINE_BREAK" || symbol === "END") return { kind: symbol };
  if (symbol === "&" || symbol === "!") return { kind: "lookahead", term: readAtom(symbols), isWanted: symbol === "&" };
  if (/^["']./.test(symbol)) return { kind: "text", text: symbol.slice(1, -1) };
  if (/^\[./.test(symbol)) return { kind: "class", pattern: new RegExp(symbol) };
  if (/^\w+$/.test(symbol)) return { kind: "rule", name: symbol };
  if (symbol !== "(") throw new Error(`expected a term, found ${symbol}`);
  const group = readChoice(symbols);
  if (symbols.shift() !== ")") throw new Error("a parenthesis is not closed");
  return group;
}
