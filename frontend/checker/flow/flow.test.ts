import { describe, expect, test } from "vitest";
import { errorsIn } from "../program/testing.ts";

const codesIn = (source) => errorsIn(source).map((error) => error.replace(/^\d+: /, ""));
const lost = ["resource-loss"];
const used = ["resource-use-after-invalidation"];

describe("resources", () => {
  test.each([
    ["if c { destroy r } else { destroy r }", []],
    ["if c { destroy r; return }; destroy r", []],
    ['if c { destroy r } else { panic("") }', []],
    ["guard c else { destroy r; return }; destroy r", []],
    ["switch 1 { case 1: destroy r; case 2: destroy r; default: destroy r }", []],
    ["while c { let s <- create R(); if c { destroy s; continue }; destroy s }; destroy r", [...lost, ...used]],
    ["while c { let s <- create R(); destroy s; if c { break } }; destroy r", []],
    ["if let s <- r as? @R { destroy s } else { destroy r }", []],
    ["var s <- r; let old <- s <- create R(); destroy old; destroy s", []],
    ["if let s <- r as? @R { destroy s }", lost],
    ["switch 1 { case 1: destroy r }", lost],
    ["switch 1 { default: if c { break }; destroy r }", lost],
    ["while c { destroy r }", lost],
    ["c && r.eat(<-create R()) && create R().eat(<-r)", [...lost, ...lost]],
    ["if c { return }; destroy r", lost],
    ["r.eat(<-r)", used],
    ["var s <- r; let old <- s <- s; destroy old; destroy s", used],
  ])("%s", (statements, codes) => {
    const resource = "+resource R { +fun eat(_ r: @R): Bool { destroy r; return true } }";
    expect(codesIn(`${resource} +fun f(r: @R, c: Bool) { ${statements} }`)).toEqual(codes);
  });

  test("a transaction's field leaves in `execute` only", () => {
    const transaction = (prepare, execute) =>
      `+resource R {} transaction { let r: @R prepare() { self.r <- create R(); ${prepare} } execute { ${execute} } }`;
    expect(codesIn(transaction("", "destroy self.r"))).toEqual([]);
    expect(codesIn(transaction("", "destroy self.r; self.r.uuid"))).toEqual(used);
    expect(codesIn(transaction("destroy self.r", "destroy self.r"))).toEqual(["invalid-nested-resource-move"]);
    expect(codesIn(transaction("", "fun() { destroy self.r }"))).toEqual(["resource-capturing"]);
  });
});

describe("initialisation", () => {
  test.each([
    ["if c { self.n = 1 } else { self.n = 2 }", true],
    ['if c { panic("") } else { self.n = 2 }', true],
    ["switch 1 { case 1: self.n = 1; default: self.n = 2 }", true],
    ["while c { self.n = 1 }", false],
    ["if c { return }; self.n = 1", false],
    // Sound, but the network refuses it.
    ['if c { if c { panic("") }; self.n = 1 } else { self.n = 2 }', false],
  ])("%s", (statements, isAccepted) => {
    const source = `+struct S { +let n: Int; init(c: Bool) { ${statements} } }`;
    expect(codesIn(source)).toEqual(isAccepted ? [] : ["field-uninitialized"]);
  });
});

describe("a view function", () => {
  test.each([
    ["var ns = [1]; ns[0] = 2", true],
    ["own[0] = 2", true],
    ["let g = fun() { log(1) }", true],
    ["shared[0] = 2", false],
    ["own.append(1)", false],
    ["var n = 1; view fun() { n = 2 }", false],
  ])("%s", (statements, isPure) => {
    const source = `+view fun f(own: [Int], shared: auth(Mutate) &[Int]) { ${statements} }`;
    expect(codesIn(source)).toEqual(isPure ? [] : ["purity"]);
  });
});

test.each([
  ['pre { panic("") } post { before(1) == 1 }', ["unreachable-statement"]],
  ['post { before(panic("")) == nil; before(1) == 1 }', ["unreachable-statement"]],
  ['post { before(1) == 1; before(panic("")) == nil }', []],
  ['pre { panic("") } post { true }', []],
])("a `before` must be reachable: %s", (conditions, codes) => {
  expect(codesIn(`access(all) fun f() { ${conditions} }`)).toEqual(codes);
});
