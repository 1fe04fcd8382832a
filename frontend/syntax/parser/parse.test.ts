import { describe, expect, test } from "vitest";
import { SourceFile } from "../../source-file.ts";
import { forEachChild } from "../walk.ts";
import { parse, parseExpression, parseType } from "./parse.ts";

const file = (text) => new SourceFile(text, "test.cdc");
const expression = (text) => parseExpression(file(text)).expression;
const type = (text) => parseType(file(text)).type;

function declarations(text) {
  const { program, diagnostics } = parse(file(text));
  expect(diagnostics).toEqual([]);
  return program.declarations;
}

/** Shows how an expression is grouped. */
function shape(node) {
  if (node.kind === "Identifier") return node.text;
  if (node.kind === "IntegerLiteral") return String(node.value);
  const parts = [node.operator ?? node.kind];
  forEachChild(node, (child) => parts.push(shape(child)));
  return `(${parts.join(" ")})`;
}

describe("expressions", () => {
  test.each([
    ["a || b && c == d ?? e | f ^ g", "(|| a (&& b (== c (?? d (| e (^ f g))))))"],
    ["a & b << c + d * e", "(& a (<< b (+ c (* d e))))"],
    ["a - b - c", "(- (- a b) c)"],
    ["a ?? b ?? c", "(?? a (?? b c))"],
    ["a ? b : c ? d : e", "(Conditional a b (Conditional c d e))"],
    ["a >> b > c", "(> (>> a b) c)"],
    ["<-a as! @R", "(<- (as! a))"],
    ["&a[0] as &T", "(as (Reference (Index a 0)))"],
    ["-a.b!", "(- (Force (Member a)))"],
    ["-1 - -(2)", "(- -1 -2)"],
    ["- -1", "(- -1)"],
    ["-0", "(- 0)"],
    ["f<T, &U>(a)", "(Invocation f a)"],
    ["f(a < b, c > d)", "(Invocation f (< a b) (> c d))"],
    ["f(a < b, c > (d))", "(Invocation f (Invocation a d))"],
    ["a\n  .b\n  + c", "(+ (Member a) c)"],
    ["a + b\n // ends one level\n * c", "(* (+ a b) c)"],
    ["attach A(x) to <-r", "(Attach (Invocation A x) (<- r))"],
    ["create A.B(x: y)", "(Create (Invocation (Member A) y))"],
  ])("%j", (text, expected) => expect(shape(expression(text))).toBe(expected));

  test.each([
    ["0xF_f", { value: 255n, base: 16 }],
    ["0b101", { value: 5n, base: 2 }],
    ["0o17", { value: 15n, base: 8 }],
    ["010", { value: 10n, base: 10 }],
    ["-1_0.50", { digits: -1050n, scale: 2, isNegative: true }],
    ["-0.0", { digits: 0n, scale: 1, isNegative: true }],
    [String.raw`"\0\n\"\\(\u{1F600}\u{}\u{D800}"`, { value: '\0\n"\\(😀\uFFFD' }],
    [String.raw`"a\(f(")"))\(y)"`, { texts: ["a", "", ""], expressions: [{ kind: "Invocation" }, { text: "y" }] }],
    ["/storage/self", { domain: { text: "storage" }, name: { text: "self" } }],
    ["(a + b) * c", { start: 0, end: 11, left: { start: 1, end: 6 } }],
  ])("the value of %s", (text, expected) => expect(expression(text)).toMatchObject(expected));

  test("text after the expression leaves none", () => {
    expect(parseExpression(file("1 2"))).toMatchObject({
      expression: undefined,
      diagnostics: [{ start: { column: 3 } }],
    });
  });
});

test.each([
  ["&T?", { kind: "OptionalType", inner: { kind: "ReferenceType" } }],
  ["&(T?)", { kind: "ReferenceType", referenced: { kind: "OptionalType" } }],
  ["T??", { inner: { inner: { name: { text: "T" } } } }],
  ["[A.B; 2]", { element: { nested: [{ text: "B" }] }, size: { value: 2n } }],
  ["{K: V}", { kind: "DictionaryType" }],
  ["auth(A | B) &{I, J}", { authorization: { needs: "any" }, referenced: { interfaces: [{}, {}] } }],
  ["auth(mapping M) &T", { authorization: { kind: "Mapping" } }],
  ["view fun(@R): Int?", { isView: true, parameters: [{ isResource: true }], returnType: { type: { inner: {} } } }],
  ["A<B<C>>", { typeArguments: [{ type: { kind: "InstantiationType" } }] }],
])("the type %s", (text, expected) => expect(type(text)).toMatchObject(expected));

describe("declarations", () => {
  test("imports", () => {
    expect(declarations('import A as B, from from 0xA_b import "T" import Crypto')).toMatchObject([
      { names: [{ alias: { text: "B" } }, { name: { text: "from" } }], origin: { text: "0x00000000000000ab" } },
      { names: [], origin: { kind: "string", text: "T" } },
      { names: [], origin: { kind: "identifier", text: "Crypto" } },
    ]);
  });

  test("members", () => {
    const text = "resource interface R: I { access(E) var x: Int; view init() fun f(_ a: Int) event E(id: Int) }";
    const [{ isInterface, members }] = declarations(text);
    expect(isInterface).toBe(true);
    expect(members).toMatchObject([
      { kind: "Field", keyword: "var", access: { needs: "all" } },
      { kind: "SpecialFunction", isView: true, body: undefined },
      { kind: "Function", parameters: [{ label: { text: "_" }, name: { text: "a" } }] },
      { keyword: "event", members: [{ name: { text: "init" }, parameters: [{}] }] },
    ]);
  });

  test("a line break ends a statement before `(`, `[` and `!`, and after `return`", () => {
    const [{ body }] = declarations("fun f() { a\n(b)\n[c]\n!d\nreturn\ne }");
    expect(body.statements).toHaveLength(6);
  });

  test.each([
    ["/// a\n/// b\n", " a\n b"],
    ["/// a\r\n/// b\r\n", " a\n b"],
    ["/** a /* b */ */", " a /* b */ "],
    ["/// a\n// b\n", undefined],
    ["/**/", undefined],
  ])("the documentation in %j", (comment, expected) => {
    expect(declarations(`${comment}access(all) fun f() {}`)[0].documentation).toBe(expected);
  });

  test("line endings, tabs and the final newline change no position", () => {
    const positions = (text) => {
      const found = [];
      const visit = (node) => {
        found.push([node.kind, file(text).positionAt(node.start), file(text).positionAt(node.end)]);
        forEachChild(node, visit);
      };
      declarations(text).forEach(visit);
      return found;
    };
    const text = "fun f() {\n let a = 1 // one\n return a\n  + 2\n}\n";
    expect(positions(text)).toHaveLength(7);
    expect(positions(text.trim().replaceAll("\n", "\r\n").replaceAll(" ", "\t"))).toEqual(positions(text));
  });
});

test("the walker reaches every expression, in source order", () => {
  const text = String.raw`
    #a
    resource R { event ResourceDestroyed(x: Int = b) }
    transaction {
      prepare() { let x <- c <- d; e <-> f; g = fun() { post { h: i } } }
      pre { emit j(k) }
      execute {
        if let x = l { m } else if n { return o }
        guard p else { destroy q }
        switch r { case s: t default: u }
        while v { for x in [w] { remove A from x } }
      }
      post { {y: "\(z)"} }
    }`;
  let names = "";
  const visit = (node) => {
    if (node.kind === "Identifier") names += node.text;
    forEachChild(node, visit);
  };
  declarations(text).forEach(visit);
  expect(names).toBe("abcdefghijklmnopqrstuvwxyz");
});
