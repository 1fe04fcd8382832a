import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { meter } from "../core/meter.ts";
import * as strings from "./strings.ts";

const accented = "x\u0301";
const flag = "\u{1f1e8}\u{1f1e6}";

beforeEach(() => {
  meter.fuel = 1e8;
  strings.forgetCharacterIndices();
});

test.each([
  [strings.length, [`a\r\n${flag}${accented}`], 4],
  [strings.characterAt, [`${flag}${accented}`, 1n], accented],
  [strings.characters, [`a${flag}${flag}`], ["a", flag, flag]],
  [strings.slice, [`a${flag}bc`, 1, 3], `${flag}b`],
  [strings.concat, ["e", "\u0301"], "\u00e9"],
  [strings.concat, ["\u1100", "\u1161"], "\uac00"],
  [strings.join, [["e", "e"], "\u0301"], "\u00e9e"],
  [strings.fromCharacters, [["a", flag]], `a${flag}`],
  [strings.contains, [accented, "x"], false],
  [strings.contains, ["\r\n", "\n"], false],
  [strings.contains, ["", ""], true],
  [strings.index, [`${flag}${accented}x`, "x"], 2],
  [strings.index, ["abc", "d"], -1],
  [strings.count, ["aaaaa", "aa"], 2],
  [strings.count, [flag, ""], 2],
  [strings.split, [`x${accented}x`, "x"], ["", accented, ""]],
  [strings.split, ["", ""], []],
  [strings.replaceAll, ["ab", "", "-"], "-a-b-"],
  [strings.replaceAll, ["", "", "-"], "-"],
  [strings.replaceAll, ["aba", "a", "$&"], "$&b$&"],
  [strings.toLower, ["AÉ"], "aé"],
  [strings.toLower, ["ΟΣ İ \u1c89"], "οσ i \u1c89"],
  [strings.utf8, ["aé"], [0x61, 0xc3, 0xa9]],
  [strings.utf8, ["€🙂a"], [0xe2, 0x82, 0xac, 0xf0, 0x9f, 0x99, 0x82, 0x61]],
  [strings.utf8Length, ["aé€🙂"], 10],
  [strings.fromUTF8, [Array(3000).fill(0x61)], "a".repeat(3000)],
  [strings.fromUTF8, [[0xef, 0xbb, 0xbf, 0x65, 0xcc, 0x81]], "\ufeff\u00e9"],
  [strings.fromUTF8, [[0xed, 0xa0, 0x80]], null],
  [strings.encodeHex, [[0, 0x9a, 0xff]], "009aff"],
  [strings.decodeHex, ["009aFf"], [0, 0x9a, 0xff]],
  [strings.quote, ["'\"\\\0\n\x7fé\u{1f680}"], String.raw`"'\"\\\0\n\u{7f}\u{e9}\u{1f680}"`],
])("member case %#", (member, operands, expected) => {
  expect(member(...operands)).toEqual(expected);
});

test.each([
  ["string-index-out-of-bounds", () => strings.characterAt(flag, 1)],
  ["string-index-out-of-bounds", () => strings.characterAt("a", -1)],
  ["overflow", () => strings.characterAt("a", 2n ** 63n)],
  ["string-slice-indices", () => strings.slice("a", 0, 2)],
  ["invalid-slice-index", () => strings.slice("a", 1, 0)],
  ["invalid-hex-byte", () => strings.decodeHex("0x1")],
  ["invalid-hex-length", () => strings.decodeHex("abc")],
])("fails with %s", (code, run) => {
  expect(run).toThrow(expect.objectContaining({ code }));
});

test("order is by code point", () => {
  const sorted = ["", "a", "ab", "b", "\uffff", "\u{1f680}", "\u{1f681}"];
  expect(sorted.toReversed().sort(strings.compare)).toEqual(sorted);
  expect(strings.compare(flag, flag)).toBe(0);
});

test("what is remembered of a growing string is what a fresh look gives", () => {
  const pieces = fc.constantFrom("a".repeat(300), "e".repeat(30), "e", "\r", "\n", "\u0301", "\u{1f1e8}");
  const property = fc.property(fc.array(fc.tuple(pieces, fc.boolean())), (steps) => {
    let text = "";
    for (const [piece, isPrepended] of steps) {
      const parts = isPrepended ? [piece, text] : [text, piece];
      text = strings.concat(...parts);
      expect(text).toBe(parts.join("").normalize());
      expect(strings.length(text)).toBe([...new Intl.Segmenter().segment(text)].length);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("growing a string and walking it costs fuel in proportion to its length", () => {
  const size = 10_000;
  meter.fuel = size * 50;
  let plain = "";
  while (strings.length(plain) < size) plain = strings.concat(plain, "a");
  const flags = flag.repeat(size);
  let seen = "";
  for (let index = 0; index < strings.length(flags); index++) {
    seen += strings.characterAt(flags, index) + strings.characterAt(plain, index);
  }
  expect(seen).toBe(`${flag}a`.repeat(size));
});

test.each([
  ["concat", (text) => strings.concat(text, text)],
  ["a template", (text) => strings.normalize(text + text)],
  ["replaceAll", (text) => strings.replaceAll(text, "a", text)],
])("a string that keeps growing by %s runs out of fuel", (_, grow) => {
  const growForever = () => {
    for (let text = "aa"; ; ) text = grow(text);
  };
  expect(growForever).toThrow(expect.objectContaining({ code: "computation-limit" }));
});
