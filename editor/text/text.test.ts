import { expect, test } from "vitest";
import { tokenize } from "../../frontend/syntax/lexer/lexer.ts";
import { commentsOf } from "./comments.ts";
import { applyEdits } from "./edits.ts";

test("edits apply at the offsets of the original, in whatever order they are given", () => {
  const edits = [
    { start: 8, end: 9, text: "22" },
    { start: 0, end: 3, text: "var" },
    { start: 8, end: 8, text: "-" },
    { start: 8, end: 8, text: "(" },
    { start: 9, end: 9, text: ")" },
  ];
  expect(applyEdits("let x = 1", edits)).toBe("var x = -(22)");
});

test("edits that overlap are refused", () => {
  const edits = [0, 1].map((start) => ({ start, end: 3, text: "" }));
  expect(() => applyEdits("let", edits)).toThrow("overlap");
});

test("comments are found between tokens, and not in strings", () => {
  const text = '// a\r\nlet x = /* b /* c */ // */ "// d \\(1 /**/) /* e */" / 2 /// f';
  const comments = commentsOf(text, tokenize(text, []));
  expect(comments.map((each) => each.text)).toEqual(["// a", "/* b /* c */ // */", "/**/", "/// f"]);
  expect(comments.map(({ kind }) => kind)).toEqual(["line", "block", "block", "line"]);
});
