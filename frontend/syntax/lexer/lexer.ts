import type { SyntaxCode } from "../errors/codes.ts";
import type { SyntaxDetails } from "../errors/details.ts";
import { rangeError } from "../errors/foreign-forms.ts";
import { FatalParseError, ParseError } from "../errors/parse-error.ts";
import { syntaxLimits } from "../limits.ts";
import { Gap, keywords, type Token, type TokenKind } from "../tokens.ts";
import {
  backslash,
  carriageReturn,
  digitValue,
  dot,
  endOfWord,
  isDigit,
  isLetter,
  isSpace,
  lineFeed,
  openParenthesis,
  punctuationAt,
  quote,
  slash,
  star,
  underscore,
  zero,
} from "./characters.ts";
import { decodeEscapes } from "./escapes.ts";
import { explainForeignText, findLoneSurrogate } from "./foreign-text.ts";

/** The last token is `end`. Adds to `errors`, and throws a `FatalParseError` where the text cannot be read at all. */
export function tokenize(text: string, errors: ParseError[]): Token[] {
  if (text.length > syntaxLimits.sourceLength) {
    const message = `the source is longer than the limit of ${syntaxLimits.sourceLength} characters`;
    throw new FatalParseError("syntax-limit", { start: 0, end: 0 }, message);
  }
  const invalidText = findLoneSurrogate(text);
  if (invalidText) throw invalidText;
  return new Lexer(text, errors).run();
}

export function baseOfPrefix(letter: string | undefined): 2 | 8 | 10 | 16 {
  return letter === "x" ? 16 : letter === "b" ? 2 : letter === "o" ? 8 : 10;
}

class Lexer {
  private readonly text: string;
  private readonly errors: ParseError[];
  private readonly tokens: Token[] = [];
  private offset = 0;
  private ordinal = 0;
  private gap: number = Gap.none;
  private documentation: string | undefined = undefined;
  /** Parentheses open inside a string template, its own included. */
  private templateDepth = 0;

  constructor(text: string, errors: ParseError[]) {
    this.text = text;
    this.errors = errors;
  }

  run(): Token[] {
    const text = this.text;
    for (this.skipGap(); this.offset < text.length; this.skipGap()) {
      const code = text.charCodeAt(this.offset);
      if (isLetter(code) || code === underscore) this.readWord();
      else if (isDigit(code)) this.readNumber();
      else if (code === quote) this.readString(this.offset + 1);
      else this.readPunctuation();
    }
    this.emit("end", text.length, "", false);
    return this.tokens;
  }

  private emit(kind: TokenKind, end: number, text: string, isWord: boolean): void {
    const { offset: start, gap, documentation } = this;
    if (this.ordinal > syntaxLimits.tokens) {
      const message = `the source has more than the limit of ${syntaxLimits.tokens} tokens`;
      throw new FatalParseError("syntax-limit", { start, end }, message);
    }
    this.tokens.push({ kind, start, end, text, isWord, gap, ordinal: this.ordinal++, documentation });
    this.offset = end;
    this.gap = Gap.none;
    this.documentation = undefined;
  }

  private emitInvalid(error: ParseError, end: number): void {
    this.errors.push(error);
    if (this.errors.length > syntaxLimits.diagnostics) throw error;
    this.emit("invalid", end, "", false);
  }

  private refuse(code: SyntaxCode, end: number, message: string, hint?: string, details?: SyntaxDetails): void {
    this.emitInvalid(new ParseError(code, { start: this.offset, end }, message, hint).withDetails(details), end);
  }

  private skipGap(): void {
    const text = this.text;
    let offset = this.offset;
    let gap: number = Gap.none;
    let continuesDocumentation = false;
    while (offset < text.length) {
      let code = text.charCodeAt(offset);
      if (isSpace(code)) {
        if (gap === Gap.none) gap = Gap.present | Gap.startsWithSpace;
        do {
          if (code === lineFeed) gap |= Gap.hasLineBreak | Gap.endsWithLineBreak;
          code = ++offset < text.length ? text.charCodeAt(offset) : 0;
        } while (isSpace(code));
        this.ordinal++;
      }
      if (code !== slash) break;
      const second = text.charCodeAt(offset + 1);
      if (second !== slash && second !== star) break;
      if (gap & Gap.endsWithLineBreak) gap += Gap.commentLine - Gap.endsWithLineBreak;
      gap |= Gap.present;
      offset = second === slash ? this.skipLineComment(offset, continuesDocumentation) : this.skipBlockComment(offset);
      continuesDocumentation = second === slash && this.documentation !== undefined;
    }
    this.offset = offset;
    this.gap = gap;
  }

  private skipLineComment(start: number, continuesDocumentation: boolean): number {
    const text = this.text;
    const lineEnd = text.indexOf("\n", start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    this.ordinal++;
    if (text.charCodeAt(start + 2) === slash) {
      const line = text.slice(start + 3, text.charCodeAt(end - 1) === carriageReturn ? end - 1 : end);
      this.documentation = continuesDocumentation ? `${this.documentation}\n${line}` : line;
    } else this.documentation = undefined;
    return end;
  }

  /**
   * Block comments nest. For the network's limit, each opening and closing marker counts as a token, and so does the
   * text between two.
   */
  private skipBlockComment(start: number): number {
    const text = this.text;
    let depth = 0;
    let afterMarker = start;
    for (let offset = start; offset < text.length - 1; offset++) {
      const first = text.charCodeAt(offset);
      if (first !== slash && first !== star) continue;
      if (text.charCodeAt(offset + 1) !== (first === slash ? star : slash)) continue;
      depth += first === slash ? 1 : -1;
      this.ordinal += offset > afterMarker ? 2 : 1;
      afterMarker = ++offset + 1;
      if (depth > 0) continue;
      const isDocumentation = text.charCodeAt(start + 2) === star && afterMarker - start > 4;
      this.documentation = isDocumentation ? text.slice(start + 3, offset - 1).replaceAll("\r\n", "\n") : undefined;
      return afterMarker;
    }
    const hint = "comments nest, so each `/*` needs its own `*/`";
    throw new FatalParseError(
      "syntax-unterminated-comment",
      { start, end: start + 2 },
      "this comment never ends",
      hint,
    ).withDetails({ rule: "open-comment" });
  }

  private readWord(): void {
    const text = this.text;
    const end = endOfWord(text, this.offset);
    const word = text.slice(this.offset, end);
    const keyword = keywords.get(word);
    if (keyword === undefined) this.emit("identifier", end, word, true);
    else if (keyword === "as" && text[end] === "?") this.emit("as?", end + 1, "as?", false);
    else if (keyword === "as" && text[end] === "!") this.emit("as!", end + 1, "as!", false);
    else this.emit(keyword, end, keyword, true);
  }

  private readPunctuation(): void {
    const kind = punctuationAt(this.text, this.offset);
    if (kind === undefined) {
      const error = explainForeignText(this.text, this.offset);
      this.emitInvalid(error, error.end);
      return;
    }
    this.emit(kind, this.offset + kind.length, kind, false);
    if (this.templateDepth === 0) return;
    if (kind === "(") this.templateDepth++;
    else if (kind === ")" && --this.templateDepth === 0) this.readString(this.offset);
  }

  private skipDigits(start: number, base: number): number {
    const text = this.text;
    let end = start;
    while (end < text.length && (digitValue(text.charCodeAt(end)) < base || text.charCodeAt(end) === underscore)) end++;
    return end;
  }

  private readNumber(): void {
    const { text, offset: start } = this;
    const hasPrefix = text.charCodeAt(start) === zero && isLetter(text.charCodeAt(start + 1));
    const base = hasPrefix ? baseOfPrefix(text[start + 1]) : 10;
    const point = this.skipDigits(hasPrefix ? start + 2 : start, base);
    const hasPoint = base === 10 && text.charCodeAt(point) === dot;
    const end = hasPoint ? this.skipDigits(point + 1, 10) : point;

    if (end - start > syntaxLimits.numberLength) {
      this.refuse("syntax-limit", end, `this number is longer than the limit of ${syntaxLimits.numberLength} digits`);
    } else if (hasPrefix && base === 10) {
      const message = `unknown number prefix \`${text.slice(start, start + 2)}\``;
      this.refuse("syntax-invalid-number", end, message, "the prefixes are `0x`, `0o` and `0b`", {
        rule: "unknown-prefix",
        subject: text.slice(start, end),
      });
    } else if (end !== point + 1) {
      this.emit(hasPoint ? "fixed-point" : "integer", end, text.slice(start, end), false);
    } else if (text.charCodeAt(end) === dot) {
      const dotsEnd = text.charCodeAt(end + 1) === dot ? end + 2 : end + 1;
      this.emitInvalid(rangeError({ start: point, end: dotsEnd }).withDetails({ rule: "no-fraction" }), dotsEnd);
    } else {
      const digits = text.slice(start, point);
      const hint = isLetter(text.charCodeAt(end))
        ? `to use a member of the number, write \`(${digits}).\``
        : `write \`${digits}.0\``;
      this.refuse("syntax-invalid-number", end, "expected digits after the decimal point", hint, {
        rule: "no-fraction",
      });
    }
  }

  /** Reads up to the closing quote, or up to and including the next `\(`. */
  private readString(contentStart: number): void {
    const text = this.text;
    let hasEscapes = false;
    let end = contentStart;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === lineFeed) break;
      if (code === quote || (code === backslash && text.charCodeAt(end + 1) === openParenthesis)) {
        this.emitString(contentStart, end, hasEscapes);
        return;
      }
      if (code !== backslash) continue;
      hasEscapes = true;
      if (end + 1 < text.length && text.charCodeAt(end + 1) !== lineFeed) end++;
    }
    const hint = /[\u201c\u201d]/.test(text.slice(contentStart, end))
      ? 'curly quotes do not end a string: use a straight `"`'
      : 'end it with `"` on the same line; write a line break as `\\n`';
    if (text.charCodeAt(end - 1) === carriageReturn) end--;
    // There is no telling which of the quotes that follow open a string and which close one.
    throw new FatalParseError(
      "syntax-unterminated-string",
      { start: this.offset, end },
      "this string never ends",
      hint,
    ).withDetails({ rule: "string-end" });
  }

  private emitString(contentStart: number, contentEnd: number, hasEscapes: boolean): void {
    const written = this.text.slice(contentStart, contentEnd);
    const decoded = hasEscapes ? decodeEscapes(written, contentStart) : written;
    if (typeof decoded !== "string") this.errors.push(decoded);
    const content = typeof decoded === "string" ? decoded : written;
    if (this.text.charCodeAt(contentEnd) === quote) {
      this.emit("string", contentEnd + 1, content, false);
      return;
    }
    if (this.templateDepth > 0) {
      const span = { start: contentEnd, end: contentEnd + 2 };
      const hint = "put the inner string in a constant first";
      throw new FatalParseError("syntax-nested-template", span, "a string template cannot hold another one", hint);
    }
    this.emit("template", contentEnd + 2, content, false);
    this.ordinal++;
    this.templateDepth = 1;
  }
}
