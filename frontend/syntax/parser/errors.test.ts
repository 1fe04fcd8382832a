import { expect, test } from "vitest";
import { SourceFile } from "../../source-file.ts";
import { parse } from "./parse.ts";

const read = (text) => parse(new SourceFile(text, "test.cdc"));
const inFunction = (statements) => `fun f() {\n  ${statements}\n  g()\n}`;

test.each([
  ["pub fun f() {}", "removed-access", "access(all)"],
  ["struct S { priv let x: Int }", "removed-access", "access(self)"],
  ["struct S { pub(set) var x: Int }", "removed-access", "function that sets"],
  ["fun f(v: &Vault{Token.Receiver, Balance}) {}", "restricted-type", "`{Token.Receiver, Balance}`"],
  ["let v = a.borrow<&Vault{Receiver}>(from: p)", "restricted-type", "`{Receiver}`"],
  ["fun f(): Int{return 1}", "restricted-type", "put a space"],
  ["let r = &a as auth &T", "missing-entitlements", "auth(Withdraw)"],
  ["let r = a.borrow<auth &T>()", "missing-entitlements", "auth(Withdraw)"],
  ["resource R { destroy() { destroy self.a } }", "custom-destructor", "ResourceDestroyed"],
  ["let f: (Int) -> Int = g", "function-type", "fun(Int): Int"],
  ["let f: (Int, Int) -> Int = g", "function-type", "fun(Int): Int"],
  ["let f: () -> Int = g", "function-type", "fun(Int): Int"],
  ["let f: ((Int): Int) = g", "function-type", "fun(Int): Int"],
  ["let f: ((@R, Int): Int) = g", "function-type", "fun(Int): Int"],
  ["let f: ((): Void) = g", "function-type", "fun(Int): Int"],
  ["let t = Type<((Int): Int)>()", "function-type", "fun(Int): Int"],
  ["fun f(g: (Int): Int) {}", "function-type", "fun(Int): Int"],
  ["struct S { let f: (Int) -> Int }", "function-type", "fun(Int): Int"],
  ["fun f() -> Int { return 1 }", "function-type", "): Int {"],
  ...["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "??"].map((sign) => [
    inFunction(`x ${sign}= 1`),
    "foreign-form",
    `x = x ${sign} y`,
  ]),
  [inFunction("x++"), "foreign-form", "x = x + 1"],
  [inFunction("++x"), "foreign-form", "x = x + 1"],
  ["fun f() { x-- }", "foreign-form", "x = x - 1"],
  [inFunction("for i in 0...5 { g() }"), "foreign-form", "InclusiveRange"],
  [inFunction("for i in 0..<5 { g() }"), "foreign-form", "InclusiveRange"],
  [inFunction("for i in a...b { g() }"), "foreign-form", "InclusiveRange"],
  [inFunction("for i in 0 ... 5 { g() }"), "foreign-form", "InclusiveRange"],
  [inFunction("for (var i = 0; i < 5; i++) { g() }"), "expected-token", "for element in array"],
  [inFunction("if a === b { g() }"), "foreign-form", "`==`"],
  [inFunction("if a = b { g() } else { g() }"), "expected-token", "`==`"],
  [inFunction("if a and b { g() }"), "foreign-form", "`&&`"],
  [inFunction("const a = 1"), "foreign-form", "`let`"],
  [inFunction("a() b()"), "missing-separator", "`;`"],
  [inFunction("let a = ()"), "missing-separator", "`();`"],
  [inFunction("a\n  // why\n  .b()"), "unexpected-space", "move the comment"],
  [inFunction("g()\n  pre { true }"), "expected-token", "starts with `pre`"],
  ["let f = (x) => x", "foreign-form", "fun (x: Int)"],
  ["let n = .5", "invalid-number", "`0.5`"],
  [inFunction("let n = 1e5"), "invalid-number", "no exponent"],
  ["import Token from 0xFUNGIBLETOKEN", "invalid-number", "the real address"],
  ["let ns: Int[] = []", "expected-token", "`[Element]`"],
  [inFunction("var n: Int"), "expected-token", "where it is declared"],
  ['let d = ["a": 1]', "expected-token", "`{key: value}`"],
  ["struct S { fun init() {} }", "reserved-word", "without `fun`"],
  ["transaction { excute {} }", "transaction-order", "did you mean `execute`?"],
  ["let t = (1, 2)", "foreign-form", "struct"],
  ["fun f(): (Int, Int) { return g() }", "foreign-form", "struct"],
  ["let (a, b) = t", "foreign-form", "struct"],
  ["let a, b = 1, 2", "foreign-form", "own declaration"],
  ["let a = 1, b = 2", "foreign-form", "own declaration"],
  ["let s = “hello there”", "invalid-quotes", "straight"],
  ["let s = 'hello'", "invalid-quotes", "straight"],
  ['let s = "hello”', "unterminated-string", "straight"],
  ['let s = "a\nb"', "unterminated-string", "`\\n`"],
  [String.raw`let s = "\q"`, "invalid-escape", "`\\t`"],
  [String.raw`let s = "\("\(a)")"`, "nested-template", "constant"],
  ["/* a /* b */", "unterminated-comment", "nest"],
  ["let\u00a0a = 1", "invalid-character", "invisible"],
  ["let größe = 1", "invalid-character", "ASCII"],
  ["let a = 1.toString()", "invalid-number", "(1)."],
  ["let a = x < (y > (z))", "expected-token", "type arguments"],
  ["let a = [1,]", "expected-expression", "remove the comma"],
  ["let a = b. c", "unexpected-space", "remove the space"],
  ["let event = 1", "reserved-word", "another name"],
  ["function f() {}", "foreign-form", "`fun`"],
  ["log(1)", "expected-declaration", "main()"],
  ["view struct S {}", "invalid-modifier", "remove"],
  ["struct S { let x: Int = 1 }", "invalid-default", "self.x ="],
  ["struct S { size(): Int {} }", "invalid-return-type", "fun size"],
  ["import Crypto;", "expected-token", "semicolon"],
  ["transaction { pre {} }", "transaction-order", "prepare() {}"],
  ["transaction { execute {} prepare() {} }", "transaction-order", "then `prepare`"],
])("%j gets one error and a hint", (text, code, hint) => {
  expect(read(text).diagnostics).toMatchObject([{ code: `syntax-${code}`, hint: expect.stringContaining(hint) }]);
});

test.each([
  "let a = 1_",
  "let a = 0x",
  "let a = 0z1",
  "let a = f(1: 2)",
  "let a: [Int; -1] = b",
  "let a: Int ? = b",
  "let a: {[Int]} = b",
  "let a = (1\n // why\n)",
  "let a = f<(T>(z)",
  "let a = f<auth(A, B,) &T>(z)",
  "let a = f<{A,}>(z)",
  "import A from 0x00000000000000001",
  "access(A, B | C) fun f() {}",
  "access(A, B,) fun f() {}",
  "access(A, all) fun f() {}",
  "access(all) access(all) fun f() {}",
  "fun f()",
  "fun f(a: Int = 1) {}",
  "event ResourceDestroyed(a: Int)",
  "struct S: I{}",
])("%j is refused", (text) => expect(read(text).diagnostics).toHaveLength(1));

test.each([
  "let from = 1; let view = 2; let type = 3",
  "fun f(a: Int,) { g(1,) }",
  "access(A,) fun f() {}",
  "access(all)",
  "struct S { stray }",
  "struct S { let self: Int }",
  "fun f() { access(all) x = 1 }",
  "fun f() { (a\n) b }",
  "fun f() { if let a = b\n // why\n { } }",
  "let a: fun() ? = b",
  "let a = 1._",
  "transaction { prepare() {} post {} execute {} }",
])("%j is accepted, as on the network", (text) => expect(read(text).diagnostics).toEqual([]));

test("parsing resumes at the next statement, member and declaration", () => {
  const { program, diagnostics } = read(`struct S {
    fun a() {
      let x = * / 2
      good(1
      let y = 2
    }
    let b Int
    fun c() {}
  }
  fun d(: Int) { ignored() }
  fun e() {}`);
  expect(diagnostics.map(({ start }) => start.line)).toEqual([3, 5, 7, 10]);
  expect(program.declarations).toMatchObject([
    { members: [{ body: { statements: [{ name: { text: "y" } }] } }, { name: { text: "c" } }] },
    { name: { text: "e" } },
  ]);
});

test("a missing brace gives one error", () => {
  const { diagnostics } = read("struct S {\n fun a() {\n if x\n b()\n }\n return 1\n }\n init() {}\n}");
  expect(diagnostics).toMatchObject([{ start: { line: 4, column: 2 } }]);
});

test("half of a surrogate pair is named, even in a comment", () => {
  expect(read("// 😀\n// \uD83D").diagnostics).toMatchObject([
    { message: expect.stringContaining("U+D83D"), start: { line: 2, column: 4 } },
  ]);
});
