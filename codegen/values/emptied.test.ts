import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

const program = (body) => `
  access(all) struct Table {
    access(all) var rows: [[Int]]
    init() { self.rows = [[1]] }
    access(all) fun reset(): [Int] { self.rows[0] = [9]; return [] }
    access(all) view fun nothing(): [Int] { return [] }
    access(all) fun test(): Bool { ${body} }
  }
  access(all) fun main(): Bool { return Table().test() }`;

test.each([
  ["the left side of `==` is emptied by the right one", "return self.rows[0] == self.reset()", true],
  ["so is the subject of a `switch`", "switch self.rows[0] { case self.reset(): return true }; return false", true],
  ["a copy in a variable is not", "let row = self.rows[0]; return row == self.reset()", false],
])("%s", (_, body, expected) => {
  expect(createChain({ bare: true }).script(program(body)).value).toBe(expected);
});

test("nothing is marked where the later code has no effects", () => {
  expect(compile(program("return self.rows[0] == self.reset()")).code).toContain("$markAliased(");
  expect(compile(program("return self.rows[0] == self.nothing()")).code).not.toContain("$markAliased(");
});
