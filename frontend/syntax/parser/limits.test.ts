import fc from "fast-check";
import { expect, test } from "vitest";
import { SourceFile } from "../../source-file.ts";
import { syntaxCodes } from "../errors/codes.ts";
import { syntaxLimits } from "../limits.ts";
import { parse } from "./parse.ts";

const diagnose = (text) => parse(new SourceFile(text, "test.cdc")).diagnostics;
const nest = (open, inner, close, count) => open.repeat(count) + inner + close.repeat(count);
const many = 100_000;

test.each([
  ["blocks", `fun f() {${nest("if a{", "", "}", many)}}`, "500 levels"],
  ["functions", nest("fun f(){", "", "}", 50_000), "500 levels"],
  ["composites", nest("struct S{", "", "}", many), "500 levels"],
  ["parentheses", `let a = ${nest("(", "1", ")", many)}`, "16 levels"],
  ["dictionaries", `fun f() ${nest("{", "", "}", many)}`, "16 levels"],
  ["types", `let a: ${nest("[", "T", "]", many)} = b`, "16 levels"],
  ["optionals", `let a: T${"?".repeat(many)} = b`, "500 levels"],
  ["sums", `let a = 1${" + 1".repeat(many)}`, "500 levels"],
  ["members", `let a = b${".a".repeat(many)}`, "500 levels"],
  ["nested names", `let a <- create b${".a".repeat(many)}()`, "500 levels"],
  ["calls", `let a = b${"()".repeat(many)}`, "500 levels"],
  ["unwrappings", `let a = b${"!".repeat(many)}`, "500 levels"],
  ["negations", `let a = ${"!".repeat(many)}b`, "16 levels"],
  ["defaults", `let a = b${" ?? b".repeat(many)}`, "16 levels"],
  ["branches", `fun f() { if a {}${" else if a {}".repeat(10_000)} }`, "500 levels"],
  ["chains within chains", `let a = ${nest("(", "1", `${"+1".repeat(300)})`, 2)}`, "500 levels"],
  ["comparisons", `let a = b${"<b".repeat(many)}`, "64 in one expression"],
  ["tokens", ";".repeat(syntaxLimits.tokens + 1), "524288 tokens"],
  ["digits", `let a = ${"9".repeat(1_000_000)}`, "20000 digits"],
  ["characters", `let a = "${"a".repeat(100_000_000)}"`, "4000000 characters"],
])("too many %s end in one error that names the limit", (_, text, limit) => {
  expect(diagnose(text)).toMatchObject([{ code: "syntax-limit", message: expect.stringContaining(limit) }]);
});

test.each([
  ["parentheses", (count) => `let a = ${nest("(", "1", ")", count)}`, 15],
  ["array types", (count) => `let a: ${nest("[", "T", "]", count)} = b`, 15],
  ["comparisons with a number", (count) => "let a = b < 1\n".repeat(count), 256],
  ["comparisons with a name", (count) => "let a = b < c\n".repeat(count), 205],
])("the network's limit on %s is kept exactly", (_, program, most) => {
  expect(diagnose(program(most))).toEqual([]);
  expect(diagnose(program(most + 1))).toMatchObject([{ code: "syntax-limit" }]);
});

test("long chains and wide programs are within the limits", () => {
  expect(diagnose(`let a = b${".concat(c)".repeat(240)}`)).toEqual([]);
  expect(diagnose(`fun f() { if a {}${" else if a {}".repeat(480)} }`)).toEqual([]);
  expect(diagnose(`let a = [${"b.c + 1,".repeat(10_000)} 1]`)).toEqual([]);
});

test.each(["let = 1\n", "pub let a = 1\n", "$ "])("errors such as %j are capped", (mistake) => {
  const diagnostics = diagnose(mistake.repeat(1000));
  expect(diagnostics).toHaveLength(syntaxLimits.diagnostics + 1);
  expect(diagnostics.at(-1).code).toBe("syntax-limit");
});

const sample = String.raw`import A as B from 0x01
  #pragma("a")
  /** Doc. */ access(all) contract C: I {
    entitlement mapping M { include N  E -> F }
    access(E | F) attachment T for R { view init(_ a: auth(mapping M) &{I}?) { pre { a < 1.5: "no \(a)" } } }
    enum K: UInt8 { case a }
    fun f(g: fun([Int; 2]): @{Int: R}) {
      if let x <- a.b<&T>(c: /storage/d) as? @R { emit E() } else { x[0] <-> y!.z }
      for i, v in [0b1] { switch v { case -1: break; default: remove T from r } } // Done.
    }
  }
  transaction(a: Int) { let b: Int prepare() {} execute { destroy attach T() to <-create R() } }`;

test("mutated source never makes the parser throw", () => {
  expect(diagnose(sample)).toEqual([]);
  const pieces = sample.match(/\w+|\s+|./g);
  const insertion = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 2 }));
  const edit = fc.tuple(fc.nat(pieces.length), fc.nat(3), insertion);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
    const mutant = [...pieces];
    for (const [index, count, text] of edits) mutant.splice(index, count, text);
    for (const { code, start, end } of diagnose(mutant.join(""))) {
      expect(syntaxCodes).toHaveProperty(code);
      expect(end.line - start.line || end.column - start.column).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
