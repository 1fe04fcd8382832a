// Cadence prints a string in ASCII, as in "Caf\u{e9}". Reports for people show the letters, and keep the escape for
// whatever is invisible or could steer a terminal.

const STRING_LITERAL = /"[^"\\]*(?:\\.[^"\\]*)*"?/gs;
const ESCAPES = /\\\\|(?:\\u\{(?:10|[\da-f])?[\da-f]{1,4}\})+/g;

/** Changes only what stands inside double quotes. */
export function readable(printed: string): string {
  if (!printed.includes("\\u{")) return printed;
  return printed.replace(STRING_LITERAL, (literal) => literal.replace(ESCAPES, unescaped));
}

function unescaped(escapes: string): string {
  if (escapes === "\\\\") return escapes;
  const characters = escapes.replace(/\\u\{(\w+)\}/g, (_, digits: string) =>
    String.fromCodePoint(Number(`0x${digits}`)),
  );
  // An emoji with the invisible characters that shape it, or else one character that cannot be seen. The engine takes
  // a millisecond to build these classes, so they are not a constant that each start would pay for.
  return characters.replace(
    /(\p{Extended_Pictographic}(?:\uFE0F|\p{Emoji_Modifier}|\u200D\p{Extended_Pictographic})*)|[\p{C}\p{Z}\p{DI}\p{ASCII}]/gu,
    (found, emoji?: string) => emoji ?? `\\u{${found.codePointAt(0)?.toString(16)}}`,
  );
}
