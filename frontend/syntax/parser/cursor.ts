import type { Span } from "../../source-file.ts";
import type { SyntaxCode } from "../errors/codes.ts";
import { type Expectation, expectations } from "../errors/details.ts";
import { foreignOperatorMistake } from "../errors/foreign-forms.ts";
import { Mistake } from "../errors/parse-error.ts";
import { Gap, isReserved, type Token, type TokenKind } from "../tokens.ts";
import type { Name } from "../tree.ts";
import { Budget } from "./budget.ts";

const beforeFile: Token = {
  kind: "end",
  start: 0,
  end: 0,
  text: "",
  isWord: false,
  gap: 0,
  ordinal: 0,
  documentation: undefined,
};

/** A place in the tokens of one file, and all else that parsing it has to remember. */
export class Cursor {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly mistakes: Mistake[];
  readonly budget = new Budget();
  index = 0;
  token = beforeFile;
  previous = beforeFile;
  /** What is left of the gap before the token. Some constructs look across a gap, and so use it up. */
  gap = 0;
  /** While true, type arguments are being tried, and a failure only means that `<` compares. */
  isGuessing = false;
  /** The keywords of the composite whose members are being read, such as `struct interface`. */
  container: string | undefined = undefined;
  /** The latest closing parenthesis that the network does not take for the end of its construct, and what it takes. */
  displacedEnd = { parenthesis: beforeFile, end: 0 };

  constructor(text: string, tokens: readonly Token[], mistakes: Mistake[]) {
    this.text = text;
    this.tokens = tokens;
    this.mistakes = mistakes;
    this.moveTo(0);
  }

  /** Where the last token that was read ends. */
  get end(): number {
    return this.previous.end;
  }

  moveTo(index: number): void {
    this.index = index;
    this.token = this.peek(0);
    this.previous = this.peek(-1);
    this.gap = this.token.gap;
  }

  peek(distance: number): Token {
    const index = Math.min(this.index + distance, this.tokens.length - 1);
    return index < 0 ? beforeFile : (this.tokens[index] ?? beforeFile);
  }

  /** Moves on by one token, and gives the one that was passed. */
  advance(): Token {
    const passed = this.token;
    if (passed.kind === "end") return passed;
    this.previous = passed;
    this.token = this.tokens[++this.index] ?? passed;
    this.gap = this.token.gap;
    return passed;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind, rule: Expectation): void {
    if (!this.accept(kind)) throw this.expected(rule);
  }

  /** For a token that the network does not find behind a comment line: see `parseExpression`. */
  expectAfterExpression(kind: TokenKind, rule: Expectation): void {
    if (this.gap !== 0 && this.at(kind)) this.mistakes.push(this.interruptingComment());
    this.expect(kind, rule);
  }

  /** Reads any word, keywords included. */
  readWord(rule: Expectation): Name {
    if (!this.token.isWord) throw this.expected(rule);
    const { start, end, text } = this.advance();
    return { start, end, text };
  }

  /** Reads a word that must touch the token before it. */
  readAdjacentWord(rule: Expectation): Name {
    if (this.gap !== 0 && this.token.isWord) {
      const { previous } = this;
      if (this.gap & Gap.hasLineBreak) {
        throw new Mistake(
          "syntax-expected-token",
          previous,
          `expected ${expectations[rule]} right after \`${previous.text}\``,
        ).breaking({ rule: "gap", subject: previous.text });
      }
      this.refuseGap();
    }
    return this.readWord(rule);
  }

  /** Reads the name of something that is being declared. */
  readName(rule: Expectation): Name {
    const token = this.token;
    if (isReserved(token)) {
      const message = `expected ${expectations[rule]}, but \`${token.text}\` is a keyword`;
      const isInitializer = token.kind === "init" && this.previous.kind === "fun";
      const hint = isInitializer ? "an initializer is written without `fun`" : "choose another name";
      this.report("syntax-reserved-word", token, message, hint).breaking({ rule, found: token });
    }
    return this.readWord(rule);
  }

  refuseGap(): void {
    const span = { start: this.end, end: this.token.start };
    const message = `nothing may stand between \`${this.previous.text}\` and \`${this.token.text}\``;
    this.report("syntax-unexpected-space", span, message, "remove the space").breaking({
      rule: "gap",
      subject: this.previous.text,
    });
  }

  /** Records a mistake that does not keep the rest of the construct from being read. */
  report(code: SyntaxCode, span: Span, message: string, hint?: string): Mistake {
    const mistake = new Mistake(code, span, message, hint);
    this.mistakes.push(mistake);
    return mistake;
  }

  /** The best explanation of why the token is not what was expected. */
  expected(rule: Expectation, code: SyntaxCode = "syntax-expected-token", hint?: string): Mistake {
    const foreign = this.isGuessing ? undefined : foreignOperatorMistake(this);
    const span = this.at("end") ? { start: this.end, end: this.end } : this.token;
    const message = `expected ${expectations[rule]}, found ${describe(this.token)}`;
    return this.instead(rule, foreign ?? new Mistake(code, span, message, hint));
  }

  /** For a mistake that explains better than `expected` why the token does not fit. */
  instead(rule: Expectation, mistake: Mistake): Mistake {
    return mistake.breaking({ rule, found: this.token, subject: this.container });
  }

  interruptingComment(): Mistake {
    const message = `a comment on a line of its own ends the expression before \`${this.token.text}\``;
    const hint = "move the comment to the end of the previous line, or above the statement";
    return new Mistake("syntax-unexpected-space", this.token, message, hint);
  }

  /** Where the network takes the construct that was just read to end; it leaves out enclosing parentheses. */
  visibleEnd(): number {
    return this.previous === this.displacedEnd.parenthesis ? this.displacedEnd.end : this.end;
  }

  /** Call it after reading a closing parenthesis. */
  displaceEnd(end: number): void {
    this.displacedEnd = { parenthesis: this.previous, end };
  }
}

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the file";
  if (kind === "string" || kind === "template") return "a string";
  return `\`${text.length > 40 ? `${text.slice(0, 40)}…` : text}\``;
}
