import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

const program = (body, post = "true") => `
  access(all) resource Inner {
    access(all) let n: Int
    init() { self.n = 1 }
    access(all) fun test(_ outer: &Outer, _ no: Bool, _ none: &Outer?, _ some: Int?): Int {
      post { ${post} }
      ${body}
    }
  }
  access(all) resource Outer {
    access(all) var inner: @Inner?
    init() { self.inner <- create Inner() }
    access(all) fun drop(): Int { let old <- self.inner <- nil; destroy old; return 0 }
    access(all) fun keep(): Int { return 0 }
    access(all) view fun take(_ n: Int) {}
  }
  access(all) fun main(): Int {
    let outer <- create Outer()
    let reference = &outer as &Outer
    let result = reference.inner!.test(reference, false, nil, 1)
    destroy outer
    return result
  }`;

const run = (source) => createChain({ bare: true }).script(source).value;

test.each([
  ["the right side of `&&`", "let b = no && self.n > 0"],
  ["the right side of `||`", "let b = !no || self.n > 0"],
  ["the right side of `??`", "let b = some ?? self.n"],
  ["an arm of a choice", "let b = no ? self.n : 0"],
  ["an argument after `?.`", "none?.take(self.n)"],
  ["a branch", "if no { let b = self.n }"],
  ["a later test of a chain", "if !no {} else if self.n > 0 {}"],
  ["a loop", "while no { let b = self.n }"],
  ["a loop that is left early", "while true { if !no { break }; let b = self.n }"],
  ["a later case", "switch 0 { case 0: let a = 0; case self.n: let b = 0 }"],
  ["the `else` of a guard", "guard !no else { return self.n }"],
])("a check of `self` in %s does not stand for the next one", (_, skipped) => {
  expect(run(program(`outer.keep(); ${skipped}; return self.n`))).toBe(1n);
  expect(() => run(program(`outer.drop(); ${skipped}; return self.n`))).toThrow("has been moved or destroyed");
});

test.each([
  ["in the same expression", "outer.keep(); return self.n + outer.drop() + self.n", "true"],
  [
    "in the next turn",
    "outer.keep(); var sum = self.n; for i in [1, 2] { sum = self.n + outer.drop() }; return 0",
    "true",
  ],
  ["after an early return", "outer.drop(); if !no { return 0 }; return self.n", "self.n == 1"],
  ["after the message of a condition", "return outer.drop()", 'true: "\\(self.n)"\nself.n == 1'],
])("`self` is checked again %s", (_, body, post) => {
  expect(() => run(program(body, post))).toThrow("has been moved or destroyed");
});

test("one check serves until the next call that could move `self`", () => {
  const { code } = compile(program("outer.keep(); let a = self.n + self.n; outer.keep(); return self.n + self.n"));
  expect(code.match(/\$requireUnmoved\(this, \$start\)\.n/g)).toHaveLength(2);
});
