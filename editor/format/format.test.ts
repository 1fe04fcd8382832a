import { describe, expect, test } from "vitest";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { findDifference } from "./difference.ts";
import { format } from "./format.ts";

const run = (text) => format(new SourceFile(text, "test.cdc"));

/** Also that the result stays as it is. */
function expectFormat(text, expected = text) {
  expect(run(text)).toEqual({ text: expected });
  expect(run(expected)).toEqual({ text: expected });
}

const inFunction = (statements) => `fun main() {\n${statements.replace(/^(?=.)/gm, "    ")}\n}\n`;
const file = ([, text, expected = text]) => expectFormat(`${text}\n`, `${expected}\n`);
const statements = ([, text, expected = text]) => expectFormat(inFunction(text), inFunction(expected));

const [a, b, c] = [..."abc"].map((letter) => letter.repeat(35));
const message = `"${"long ".repeat(20)}"`;

test.for([
  ["imports", 'import  A ,B as C  from 0x01;import"D"', 'import A, B as C from 0x01\nimport "D"'],
  ["pragmas", "# allow ( a )", "#allow(a)"],
  [
    "modifiers",
    "access ( E|F )\nview\nfun f ( ) : Int{\nreturn 1}",
    "access(E | F) view fun f(): Int {\n    return 1\n}",
  ],
  [
    "members",
    "resource interface R:A,B {let a:Int;fun f(_ x:@R)\nevent E(id:Int,)}",
    "resource interface R: A, B {\n    let a: Int\n    fun f(_ x: @R)\n    event E(id: Int)\n}",
  ],
  ["empty bodies", "attachment A for R : I {\n\n}", "attachment A for R: I {}"],
  ["enums", "enum E:UInt8 {case a;case b}", "enum E: UInt8 {\n    case a\n    case b\n}"],
  ["mappings", "entitlement mapping M{A->B include N}", "entitlement mapping M {\n    A -> B\n    include N\n}"],
  [
    "types",
    "let a : { String : [ auth ( E,F ) & { I,J }? ; 2 ] } = b as! Capability< & ( view fun ( Int ) : Int?? ) >",
    "let a: {String: [auth(E, F) &{I, J}?; 2]} = b as! Capability<&(view fun(Int): Int??)>",
  ],
  [
    "transactions, in the author's order",
    'transaction ( ){let a:Int;prepare(s:&Account){} post{a>0:"no"} execute{\nf()}}',
    'transaction() {\n    let a: Int\n    prepare(s: &Account) {}\n    post { a > 0: "no" }\n    execute {\n        f()\n    }\n}',
  ],
  [
    "wide parameters",
    `fun f(${a}: A, ${b}: B, ${c}: C): D {}`,
    `fun f(\n    ${a}: A,\n    ${b}: B,\n    ${c}: C\n): D {}`,
  ],
  ["wide conformances", `struct S: ${a}, ${b}, ${c} {}`, `struct S:\n    ${a},\n    ${b},\n    ${c}\n{}`],
  ["empty lines", "\n\nlet a = 1\n\n\n\nstruct S {\n\nlet b: B\n\n}\n\n", "let a = 1\n\nstruct S {\n\n    let b: B\n}"],
])("declarations: %s", file);

test.for([
  ["spaces", "x=-a*( b+c )>>2??d?e:[1,2][ 0 ]!", "x = -a * (b + c) >> 2 ?? d ? e : [1, 2][0]!"],
  ["moves", "let a<-b[0]<- create R( )\nx<->y\nreturn <- a", "let a <- b[0] <- create R()\nx <-> y\nreturn <-a"],
  ["literals and parentheses stay", 'f(0xFF_00, 1_0.50, "\\u{41}\\( a+b )", /storage/a, ((a)), {1: 2})'],
  ["loops", "for i,x in xs{\nwhile(x){break}}", "for i, x in xs {\n    while (x) { break }\n}"],
  ["else", "if a { b() }\nelse if let c=d { e() }", "if a {\n    b()\n} else if let c = d {\n    e()\n}"],
  ["guard", "guard a else{return}", "guard a else { return }"],
  [
    "cases",
    "switch a {\ncase 1: f()\n\ndefault: g(); h() }",
    "switch a {\n    case 1: f()\n\n    default:\n        g()\n        h()\n}",
  ],
  ["wide arguments", `f(${a}, b: ${b}, ${c})`, `f(\n    ${a},\n    b: ${b},\n    ${c}\n)`],
  ["a list that the author broke", "f(a,\n  b,)", "f(\n    a,\n    b\n)"],
  ["a function among arguments", "f(fun() {\n    g()\n}, message: m)"],
  ["a lone collection", `f([${a}, ${b}, ${c}])`, `f([\n    ${a},\n    ${b},\n    ${c}\n])`],
  ["a lone message", `panic(${message})`],
  ["rows of numbers", "x = [1,2,\n3,4]", "x = [\n    1, 2,\n    3, 4\n]"],
  ["many numbers", `x = [${"10, ".repeat(29)}10]`, `x = [\n    ${"10, ".repeat(22)}10,\n    ${"10, ".repeat(6)}10\n]`],
  ["wide tests", `if ${a} && ${b} && ${c} { f() }`, `if ${a}\n    && ${b}\n    && ${c}\n{\n    f()\n}`],
  ["operators lead their lines", "x = a ?\n  b +\n  c : d", "x = a\n    ? b\n        + c\n    : d"],
  ["a default", `let x = f(y) ?? panic(${message})`, `let x = f(y)\n    ?? panic(${message})`],
  [
    "a default after broken arguments",
    `x = f(${a}, ${b}, ${c}) ?? d`,
    `x = f(\n    ${a},\n    ${b},\n    ${c}\n) ?? d`,
  ],
  ["a wide chain", `x.f(${a}).y.g(${b})!.h(${c})`, `x.f(${a})\n    .y.g(${b})!\n    .h(${c})`],
  ["a chain that the author broke", 'x = s\n    .concat("a: ").concat(a)\n    .concat("b: ").concat(b)'],
  ["a wide start of a value", `let ${a} = ${b}.${c}(x)`, `let ${a} =\n    ${b}.${c}(x)`],
  ["a value that the author laid out", `let ${a} = ${b}.${c}(\n    x\n)`],
  ["conditions", `pre {\na: ${message}\nb : "b" }`, `pre {\n    a:\n        ${message}\n    b: "b"\n}`],
])("statements: %s", statements);

test.for([
  ["at the ends of lines, which they do not widen", `f(a, b) // ${a} ${b} ${c}\ng()`],
  ["in lists", "f( // first\n    a, // second\n\n    // third\n    b\n    // last\n)"],
  ["within a line", "f(/*a*/a,/*b*/b/*c*/)", "f(/*a*/ a, /*b*/ b /*c*/)"],
  ["in empty brackets", "if a {\n    // nothing\n}\nf(/* none */)"],
  ["around else", "if a {\n    b()\n}\n// otherwise\nelse { // here\n    c()\n}"],
  ["on their side of an operator", "x = a && // one\n    b\ny = a // two\n    && b"],
  [
    "of cases",
    "switch a {\n    // one\n    case 1:\n        f()\n        // done\n    // two\n    case 2:\n        // nothing\n}",
  ],
  ["that span lines", "      /* a  \n\n         b */\nf()", "/* a\n\n   b */\nf()"],
])("comments %s", statements);

test.for([
  ["a semicolon before an operator", "a;\n-b;\n(c)"],
  ["a semicolon after ()", "a = ();\nb()"],
  ["a semicolon after a doc comment", "a()\n/// of nothing\n;\nfun f() {}"],
  ["a comment that ends an operand", "x = a\n    + b\n    // times\n    * c"],
  ["tokens that would merge", "f(<- !a, & &b, 1 .toString())"],
  ["a member of a cast", "a as T .b"],
  ["a call of an attach expression", "x = attach A() to b\n    (c)"],
  ["a body that could be a restriction", "f(a < b, fun() { })"],
  ["modifiers of nothing", "access(all)\nx = 1"],
])("what the parser depends on stays: %s", statements);

describe("files", () => {
  test("without code", () => {
    expectFormat(" \n\n", "");
    expectFormat("\n// only this", "// only this\n");
  });

  test("keep the line end that most of their lines have", () => {
    expectFormat("// a\r\nlet a=1\r\nlet b=2\n", "// a\r\nlet a = 1\r\nlet b = 2\r\n");
  });

  test("that do not parse give their errors", () => {
    expect(run("let a = \r\n)").diagnostics).toMatchObject([
      { code: "syntax-expected-expression", start: { line: 2 } },
    ]);
  });

  test("are refused where spaces would pass a limit of the network", () => {
    const { diagnostics } = run(inFunction("x=a<b;".repeat(300)));
    expect(diagnostics).toMatchObject([{ code: "unformattable", message: expect.stringContaining("too ambiguous") }]);
  });
});

test.for([
  ["let a = 1 + 2", "let a = 1 + 3", "this code would change", 12],
  ["let a = [1]", "let a = [1, 2]", "this code would change", 8],
  ["/// a\nlet a = 1 let b = 2", "let a = 1\n/// a\nlet b = 2", "this code would change", 6],
  ["let a = 1 // a", "let a = 1", "a comment would change", 10],
  ["let a = 1", "let a = 1 // a", "a comment would change", 0],
])("the check of the result tells %j from %j", ([text, result, reason, start]) => {
  const original = { ...parse(new SourceFile(text, "")), text };
  expect(findDifference(original, result)).toMatchObject({ reason, span: { start } });
});
