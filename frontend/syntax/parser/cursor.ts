import type { Hint } from "../../diagnostics/hints.ts";
import type { Span } from "../../source-file.ts";
import type { SyntaxCode } from "../errors/codes.ts";
import { type Expectation, expectations } from "../errors/details.ts";
import { foreignOperatorError } from "../errors/foreign-forms.ts";
import { ParseError } from "../errors/parse-error.ts";
import { Gap, isReserved, type Token, type TokenKind } from "../tokens.ts";
import type { Name } from "../tree.ts";
import { LimitTracker } from "./limit-tracker.ts";

const beforeFile: Token = {
  kind: "end",
  start: 0,
  end: 0,
  text: "",
  isWord: false,
  gap: Gap.none,
  ordinal: 0,
  documentation: undefined,
};

/** The parser's state: its position in the tokens of one file, and the errors so far. */
export class Cursor {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly errors: ParseError[];
  readonly limits = new LimitTracker();
  index = 0;
  token = beforeFile;
  previous = beforeFile;
  /**
   * The gap before the current token, unless it has been consumed. The network's parser skips white space when it looks
   * ahead, and later rules then see no gap. Setting this to `Gap.none` does the same.
   */
  gap: number = Gap.none;
  /**
   * True while a `<` is being tried as the start of type arguments. A failure then only means that it is a comparison.
   */
  isSpeculating = false;
  /** The keywords of the composite whose members are being read, such as `struct interface`. */
  container: string | undefined = undefined;
  /**
   * The latest `)` that the network does not take for the end of its construct, and the offset that it takes instead.
   */
  ignoredParenthesis = { parenthesis: beforeFile, end: 0 };

  constructor(text: string, tokens: readonly Token[], errors: ParseError[]) {
    this.text = text;
    this.tokens = tokens;
    this.errors = errors;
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

  /**
   * Like `expect`, but the network refuses the token if a comment on a line of its own precedes it: see
   * `parseExpression`.
   */
  expectAfterExpression(kind: TokenKind, rule: Expectation): void {
    if (this.gap !== Gap.none && this.at(kind)) this.errors.push(this.interruptingComment());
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
    if (this.gap !== Gap.none && this.token.isWord) {
      const { previous } = this;
      if (this.gap & Gap.hasLineBreak) {
        throw new ParseError(
          "syntax-expected-token",
          previous,
          `expected ${expectations[rule]} right after \`${previous.text}\``,
        ).withDetails({ rule: "gap", subject: previous.text });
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
      this.report("syntax-reserved-word", token, message, hint).withDetails({ rule, found: token });
    }
    return this.readWord(rule);
  }

  refuseGap(): void {
    const span = { start: this.end, end: this.token.start };
    const message = `nothing may stand between \`${this.previous.text}\` and \`${this.token.text}\``;
    this.report("syntax-unexpected-space", span, message, "remove the space").withDetails({
      rule: "gap",
      subject: this.previous.text,
    });
  }

  /** Records an error that does not keep the rest of the construct from being read. */
  report(code: SyntaxCode, span: Span, message: string, hint?: Hint): ParseError {
    const error = new ParseError(code, span, message, hint);
    this.errors.push(error);
    return error;
  }

  /** The best explanation of why the token is not what was expected. */
  expected(rule: Expectation, code: SyntaxCode = "syntax-expected-token", hint?: Hint): ParseError {
    const foreign = this.isSpeculating ? undefined : foreignOperatorError(this);
    const span = this.at("end") ? { start: this.end, end: this.end } : this.token;
    const message = `expected ${expectations[rule]}, found ${describe(this.token)}`;
    return this.insteadOf(rule, foreign ?? new ParseError(code, span, message, hint));
  }

  /**
   * Marks a more specific error as a failure of `rule` at the current token, to be thrown in place of `expected(rule)`.
   */
  insteadOf(rule: Expectation, error: ParseError): ParseError {
    return error.withDetails({ rule, found: this.token, subject: this.container });
  }

  interruptingComment(): ParseError {
    const message = `a comment on a line of its own ends the expression before \`${this.token.text}\``;
    const hint = "move the comment to the end of the previous line, or above the statement";
    return new ParseError("syntax-unexpected-space", this.token, message, hint);
  }

  /**
   * Where the network takes the construct that was just read to end: for `(a + b)`, after `b`. That decides whether two
   * statements share a line.
   */
  endOnNetwork(): number {
    return this.previous === this.ignoredParenthesis.parenthesis ? this.ignoredParenthesis.end : this.end;
  }

  /** Records that the construct whose `)` was just read ends at `end` for the network. */
  ignoreParenthesis(end: number): void {
    this.ignoredParenthesis = { parenthesis: this.previous, end };
  }
}

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the file";
  if (kind === "string" || kind === "template") return "a string";
  return `\`${text.length > 40 ? `${text.slice(0, 40)}…` : text}\``;
}
