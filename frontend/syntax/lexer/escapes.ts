import { ParseError } from "../errors/parse-error.ts";

const simpleEscapes: ReadonlyMap<string, string> = new Map([
  ["0", "\0"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ['"', '"'],
  ["'", "'"],
  ["\\", "\\"],
]);

const unicodeEscape = /^\\u\{([0-9a-fA-F]{0,8})\}/;

/** Decodes a piece of a string literal that starts at `offset` in its file. Gives the first error, if any. */
export function decodeEscapes(written: string, offset: number): string | ParseError {
  let decoded = "";
  let done = 0;
  for (let start = written.indexOf("\\"); start >= 0; start = written.indexOf("\\", done)) {
    const simple = simpleEscapes.get(written.charAt(start + 1));
    const digits = simple === undefined ? unicodeEscape.exec(written.slice(start, start + 12))?.[1] : undefined;
    const character = digits === undefined ? simple : decodeCodePoint(digits);
    if (character === undefined) {
      return invalidEscape(`\\${String.fromCodePoint(written.codePointAt(start + 1) ?? 0)}`, offset + start);
    }
    decoded += written.slice(done, start) + character;
    done = start + (digits === undefined ? 2 : digits.length + 4);
  }
  return decoded + written.slice(done);
}

/** `\u{}` stands for nothing, and a number that is no Unicode scalar for the replacement character. */
function decodeCodePoint(digits: string): string {
  if (digits === "") return "";
  const code = Number.parseInt(digits, 16);
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\uFFFD" : String.fromCodePoint(code);
}

function invalidEscape(written: string, start: number): ParseError {
  const hint =
    written === "\\u"
      ? "write up to eight hexadecimal digits in braces, as in `\\u{1F600}`"
      : "the escapes are `\\n`, `\\r`, `\\t`, `\\0`, `\\\"`, `\\'`, `\\\\` and `\\u{…}`";
  const span = { start, end: start + written.length };
  return new ParseError("syntax-invalid-escape", span, `invalid escape sequence \`${written}\``, hint).withDetails({
    rule: "escape",
    subject: written.slice(1),
  });
}
