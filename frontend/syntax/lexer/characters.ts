import type { Punctuation } from "../tokens.ts";

export const tab = 9;
export const lineFeed = 10;
export const carriageReturn = 13;
export const space = 32;
export const quote = 34;
export const openParenthesis = 40;
export const star = 42;
export const dot = 46;
export const slash = 47;
export const zero = 48;
export const backslash = 92;
export const underscore = 95;

const upperA = 65;
const upperZ = 90;
const lowerA = 97;
const lowerF = 102;
const lowerZ = 122;
const lowerCaseBit = 32;

export function isSpace(code: number): boolean {
  return code === space || code === lineFeed || code === tab || code === carriageReturn;
}

export function isLetter(code: number): boolean {
  return (code >= lowerA && code <= lowerZ) || (code >= upperA && code <= upperZ);
}

export function isDigit(code: number): boolean {
  return code >= zero && code <= zero + 9;
}

/** A regular expression is machine code from its first use, where a loop over characters is slow for a long time. */
const wordParts = /\w*/y;

/** Where the letters, digits and underscores that start at `offset` end. */
export function endOfWord(text: string, offset: number): number {
  wordParts.lastIndex = offset;
  wordParts.test(text);
  return wordParts.lastIndex;
}

/** The value of a hexadecimal digit, and 16 for any other character. */
export function digitValue(code: number): number {
  if (isDigit(code)) return code - zero;
  const lowerCase = code | lowerCaseBit;
  return lowerCase >= lowerA && lowerCase <= lowerF ? lowerCase - lowerA + 10 : 16;
}

/** Longer spellings come before those that they start with. */
const punctuation: readonly Punctuation[] = [
  ...(["<-!", "<->", "<-", "<<", "<=", ">=", "==", "!=", "&&", "||", "??", "?.", "->"] as const),
  ...(["(", ")", "[", "]", "{", "}", ",", ";", ":", ".", "?", "@", "#", "="] as const),
  ...(["+", "-", "*", "/", "%", "&", "|", "^", "!", "<", ">"] as const),
];

const punctuationByFirstCode: Punctuation[][] = Array.from({ length: 128 }, () => []);
for (const spelling of punctuation) punctuationByFirstCode[spelling.charCodeAt(0)]?.push(spelling);

export function punctuationAt(text: string, offset: number): Punctuation | undefined {
  const candidates = punctuationByFirstCode[text.charCodeAt(offset)];
  if (candidates === undefined) return undefined;
  for (let index = 0; index < candidates.length; index++) {
    const spelling = candidates[index];
    if (spelling !== undefined && (spelling.length === 1 || text.startsWith(spelling, offset))) return spelling;
  }
  return undefined;
}
