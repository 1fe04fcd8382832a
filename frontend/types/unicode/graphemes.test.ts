import { expect, test } from "vitest";
import { isCharacter } from "./graphemes.ts";

test.each([
  ["a letter", "a"],
  ["CR LF", "\r\n"],
  ["a letter with marks", "x\u0323\u0301"],
  ["a spacing mark", "\u0915\u0903"],
  ["a prepended sign", "\u06001"],
  ["jamo", "\u1100\u1161\u11a8"],
  ["an open syllable and a vowel", "\uac00\u1161"],
  ["a flag", "\u{1f1e8}\u{1f1e6}"],
  ["joined emoji", "\u{1f469}\u{1f3fb}\u200d\u{1f680}"],
])("%s is one character", (_, text) => {
  expect(isCharacter(text)).toBe(true);
});

test.each([
  ["nothing", ""],
  ["LF CR", "\n\r"],
  ["a mark after a control", "\n\u0301"],
  ["a closed syllable and a vowel", "\uac01\u1161"],
  ["three regional indicators", "\u{1f1e8}\u{1f1e6}\u{1f1e8}"],
  ["an emoji joined to a letter", "a\u200d\u{1f680}"],
  ["an Indic conjunct, which Unicode 15.1 joins,", "\u0915\u094d\u0937"],
])("%s is not one character", (_, text) => {
  expect(isCharacter(text)).toBe(false);
});
