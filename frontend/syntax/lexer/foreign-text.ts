import { ParseError } from "../errors/parse-error.ts";

const closingQuotes: ReadonlyMap<string, string> = new Map([
  ["“", '”“"'],
  ["”", '”“"'],
  ["„", '”“"'],
  ["‘", "’‘'"],
  ["’", "’‘'"],
  ["'", "'"],
  ["`", "`"],
]);

/** The error for text at `start` with which no token begins. Its span is all that the lexer should skip. */
export function explainForeignText(text: string, start: number): ParseError {
  const code = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const closers = closingQuotes.get(character);
  if (closers !== undefined) return wrongQuotes(text, start, closers);

  let end = start + character.length;
  while (text.charCodeAt(end) > 127) end++;
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const isInvisible = /[\p{C}\p{Z}]/u.test(character);
  const message = `unexpected character ${isInvisible ? number : `\`${character}\` (${number})`}`;
  return new ParseError(
    "syntax-invalid-character",
    { start, end },
    message,
    hintFor(character, isInvisible),
  ).withDetails({
    rule: "character",
    subject: character,
  });
}

function hintFor(character: string, isInvisible: boolean): string | undefined {
  if (isInvisible) return "it is invisible: delete it, or type a plain space in its place";
  if (/\p{L}/u.test(character)) return "names consist of ASCII letters, digits and `_`";
  return /[\p{Pd}\u2212]/u.test(character) ? "type a plain `-`" : undefined;
}

function wrongQuotes(text: string, start: number, closers: string): ParseError {
  let end = start + 1;
  while (end < text.length && text[end] !== "\n" && text[end] !== "\r") {
    if (closers.includes(text.charAt(end++))) break;
  }
  const quotes = text[start] === "'" ? "single quotes" : text[start] === "`" ? "backticks" : "curly quotes";
  const hint = 'use straight double quotes: `"text"`';
  return new ParseError(
    "syntax-invalid-quotes",
    { start, end },
    `a string cannot be written in ${quotes}`,
    hint,
  ).withDetails({ rule: "character", subject: text[start] });
}

/** Half of a surrogate pair has no UTF-8 form, so such a text could never be sent to the network. */
export function findLoneSurrogate(text: string): ParseError | undefined {
  const start = text.search(/[\uD800-\uDFFF]/u);
  if (start < 0) return undefined;
  const number = text.charCodeAt(start).toString(16).toUpperCase();
  const message = `the text is not valid Unicode: U+${number} is half of a surrogate pair`;
  return new ParseError(
    "syntax-invalid-character",
    { start, end: start + 1 },
    message,
    "delete or retype the character",
  );
}
