import { expect, test } from "vitest";
import { Subject } from "../subject.ts";
import { applyEdit } from "./mutant.ts";

const HEAD = "access(all) contract C { ";

/** Each mutant as its kind and the whole changed text. */
function mutantsOf(members: string, around = ["", ""]): string[] {
  const [before, after] = [HEAD + around[0], `${around[1]} }`];
  const { text, mutants } = new Subject({ path: "C.cdc", text: before + members + after }, 0);
  return mutants.map((each) => `${each.kind}: ${applyEdit(text, each).slice(before.length, -after.length)}`.trim());
}

test.for([
  [
    "let x = (a + b) /* * */ * c",
    ["Arithmetic: let x = (a - b) /* * */ * c", "Arithmetic: let x = (a + b) /* * */ / c"],
  ],
  ["let x = a >> b", ["Arithmetic: let x = a << b"]],
  ["let x = a <= b", ["Boundary: let x = a < b", "Comparison: let x = a > b"]],
  ["let x = !a || b ?? c", ["Negation: let x = a || b ?? c", "Logic: let x = !a && b ?? c"]],
  ["let x = 0", ["Constant: let x = 1"]],
  ["let x = 0xff", ["Constant: let x = 0x100", "Constant: let x = 0x0"]],
  ["let x = -0.025", ["Constant: let x = 0.975", "Constant: let x = 0.0"]],
  ['let x = ["a", "\\(a + b)"]', ['Constant: let x = ["", "\\(a + b)"]']],
  ["if (a) {}", ["Branch: if (true) {}", "Branch: if (false) {}"]],
  ["while true { break }", ["Branch: while false { break }", "Statement: while true {  }"]],
  ["if let a = b {}", []],
  ['pre { a: "text" }', ["Condition: pre { true }"]],
  ["post { emit E() }", ["Emit: post { true }"]],
  ['assert(!a, message: "text")', ["Assertion:", 'Negation: assert(a, message: "text")']],
  ['let x = a ?? panic("text"); log(1)', []],
  ["emit E(\n  a: a\n)\nlet x = a", ["Emit: \n\n\nlet x = a"]],
  ["let f = fun(): [Int]? { return a }", ["ReturnValue: let f = fun(): [Int]? { return nil }"]],
  ["let x = a as? auth(E, F) &R", ["Entitlement: let x = a as? auth(F) &R", "Entitlement: let x = a as? auth(E) &R"]],
  ["let x = f<Capability<auth(E) &R>>()", ["Entitlement: let x = f<Capability<&R>>()"]],
])("in a body: %s", ([body, expected]) => {
  expect(mutantsOf(body, ["init() { ", " }"])).toEqual(expected);
});

test.for([
  ["access(account) let a: Int", ["Access: access(all) let a: Int"]],
  ["access(E | F) fun f()", ["Entitlement: access(all) fun f()"]],
  ["access(E, C.F) fun f()", ["Entitlement: access(C.F) fun f()", "Entitlement: access(E) fun f()"]],
  ["access(mapping M) let a: [Int]", []],
  ["access(all) fun f(a: auth(E) &R)", ["Entitlement: access(all) fun f(a: &R)"]],
  ["access(all) fun f(): UFix64 { return a }", ["ReturnValue: access(all) fun f(): UFix64 { return 0.0 }"]],
  ["access(all) fun f(): Bool { return true }", ["ReturnValue: access(all) fun f(): Bool { return false }"]],
  ["access(all) event ResourceDestroyed(a: Int = 1)", []],
])("in a declaration: %s", ([member, expected]) => {
  expect(mutantsOf(member)).toEqual(expected);
});
