import { expect, test } from "vitest";
import { Style } from "../shell/style.ts";
import { renderDiagnostics } from "./diagnostics.ts";
import { stackLines } from "./failure.ts";

const span = (line, from, to) => ({ start: { line, column: from }, end: { line, column: to } });

function render(text, details) {
  const diagnostic = { severity: "error", code: "c", message: "m", path: "a.cdc", ...details };
  return renderDiagnostics([diagnostic], () => text, new Style(false))
    .trimEnd()
    .split("\n");
}

test("shows notes in the order of the file, and then the hint", () => {
  const text = `moved here\n${"\n".repeat(8)}used here`;
  expect(render(text, { ...span(10, 1, 5), notes: [{ message: "note", ...span(1, 7, 11) }], hint: "h" })).toEqual([
    "error[c]: m",
    "   --> a.cdc:10:1",
    "    |",
    "  1 | moved here",
    "    |       ---- note",
    "  ...",
    " 10 | used here",
    "    | ^^^^",
    "  hint: h",
  ]);
});

test.for([
  ["\t\tx", span(1, 3, 4), 8, 1],
  ["日本 語x", span(1, 4, 6), 5, 3],
  ["🙂e\u0301 x", span(1, 6, 7), 4, 1],
  ["ab cd  \nef", { start: { line: 1, column: 4 }, end: { line: 2, column: 2 } }, 3, 2],
  ["ab", span(1, 3, 3), 2, 1],
])("underlines the right cells of %j", ([text, place, indent, length]) => {
  expect(render(text, place).at(-1)).toBe(`   | ${" ".repeat(indent)}${"^".repeat(length)}`);
});

test("shows a window of a very long line", () => {
  const [line, underline] = render(`${"a".repeat(1e6)}HERE${"b".repeat(1e6)}`, span(1, 1e6 + 1, 1e6 + 5)).slice(-2);
  expect(line).toMatch(/^ 1 \| …a{40}HEREb{76}…$/);
  expect(underline.indexOf("^^^^")).toBe(line.indexOf("HERE"));
});

test("keeps control characters from the terminal", () => {
  expect(render("\x1b[2Jx", { ...span(1, 5, 6), message: "\x07\u202e" }).join("")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test("folds long recursion, mutual or not, and leaves short recursion", () => {
  const linesOf = (names) => stackLines([...names].map((name) => ({ name, path: "a", line: 1, column: 2 })));
  expect(linesOf(`x${"fg".repeat(500)}m`)).toEqual([
    "at x (a:1:2)",
    "at f (a:1:2)",
    "at g (a:1:2)",
    "… the 2 frames above, 499 more times",
    "at m (a:1:2)",
  ]);
  expect(linesOf("ffffm")[1]).toBe("… the frame above, 3 more times");
  expect(linesOf("fffm")).toHaveLength(4);
});

test("does not count a recursion whose start the stack has lost", () => {
  const frames = [...`${"fg".repeat(50)}f`].map((name) => ({ name, path: "a", line: 1, column: 2 }));
  expect(stackLines(frames)).toContain("… the 2 frames above, at least 49 more times");
});
