// A temporary becomes a statement only where that keeps the order of evaluation.

import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

const program = (body) => `
  access(all) struct Box { access(all) let n: Int; init(_ n: Int) { self.n = n } }
  access(all) var total = 0
  access(all) fun box(_ n: Int): Box? { log(n); total = total + 1; return n < 3 ? Box(n) : nil }
  access(all) fun note(_ n: Int): Int { log(n); return n }
  access(all) fun main() { ${body} }`;

test.each([
  ["after a call", "[note(1), box(2)?.n]", "1 2"],
  ["after another temporary", "[box(1)?.n, box(2)?.n]", "1 2"],
  ["after a variable that it changes", "log([total, box(1)?.n])", "1 [0, 1]"],
  ["on the right of `&&`", "note(1) == 0 && box(2)?.n == 2", "1"],
  ["on the right of `??`", "box(1)?.n ?? box(2)?.n", "1"],
  ["in an arm", "total > 0 ? box(1)?.n : box(2)?.n", "2"],
  ["in the test of a loop", "while box(total + 1)?.n != nil {}", "1 2 3"],
  ["in the test of `else if`", "if note(1) == 1 {} else if box(2)?.n == 2 {}", "1"],
  ["in a later case", "switch box(1)?.n { case 1: log(0) case box(2)?.n: log(9) }", "1 0"],
])("one %s waits for its turn", (_, body, logs) => {
  expect(createChain({ bare: true }).script(program(body)).logs.join(" ")).toBe(logs);
});

test("one that comes first is a constant before its statement", () => {
  expect(compile(program("let n = box(1)?.n")).code).toMatch(/const \$box = box\(1\);\s+const n = \$box === null/);
});

test("one may be named as a type that the module mentions later", () => {
  const source = `
    access(all) struct Holder { access(all) let IntArray: String?; init() { self.IntArray = "text" } }
    access(all) fun main(): [Int] {
      if true { log(Holder().IntArray?.length) }
      return [1]
    }`;
  expect(compile(source).code).not.toContain("const $IntArray = $arrayOf");
  expect(createChain({ bare: true }).script(source)).toMatchObject({ logs: ["4"], value: [1n] });
});
