import { describe, expect, test } from "vitest";
import { expectWarnings, fixed } from "../../test-support.ts";

const inMain = (body) => `+struct S { +fun change() {} }
+fun take(_ n: UInt8) {}
+fun main(n: UInt8, text: String, maybe: Int?, s: S?, any: AnyStruct, d: {String: Int}) {
${body}
}`;

/** Each case is the code before and after its fixes, or code that the rule accepts. */
const cases = {
  "unnecessary-force": [
    ["log(n! + 1)", "log(n + 1)"],
    ["log(maybe!!)", "log(maybe!)"],
    ["log(n!as Integer)", "log(n as Integer)"],
    "log(any!)",
  ],
  "redundant-cast": [
    ["log(n as UInt8)", "log(n)"],
    ["log((n as! UInt8).toString())", "log(n.toString())"],
    ["log(((n + 1) as UInt8) * 2)", "log((n + 1) * 2)"],
    ["log(n * (n + 1) as UInt8)", "log(n * (n + 1))"],
    ["take(1 as UInt8)", "take(1)"],
    ["let x = 1 as Int", "let x = 1"],
    ["log(n as /* small */ UInt8)", "log(n as /* small */ UInt8)"],
    ["log(n /* small */ as UInt8)", "log(n /* small */ as UInt8)"],
    "let x = 1 as UInt8",
    "let x: Integer = 1 as Int",
    "log([] as [Int])",
    "log(&n as &UInt8)",
    "log(n as Integer)",
    "log(any as! Int)",
  ],
  "redundant-parens": [
    ["if (n > 1) {}", "if n > 1 {}"],
    ["while((n > 1)){}", "while n > 1 {}"],
    ["if ((n + 1) > (2)) {}", "if (n + 1) > (2) {}"],
    "if (n > 1) && (n < 9) {}",
    "if (n > 1 && n < 9) {}",
    "if (\nn > 1\n) {}",
  ],
  "redundant-type-annotation": [
    ["let x: S = S()", "let x = S()"],
    ["let x: Int = 1", "let x = 1"],
    ["var x: UInt64 = UInt64(n)", "var x = UInt64(n)"],
    "let x: UInt8 = 1",
    "let x: S? = S()",
    "let x: UFix64 = 1.0",
    "let x: [Int] = []",
    'let x: Character = "a"',
    "var x: Int = 0",
  ],
  "number-function-arguments": [
    ["log(n + UInt8(1))", "log(n + 1)"],
    ["take(UInt8(1) + n)", "take(1 + n)"],
    ["let x = UInt8(1)", "let x: UInt8 = 1"],
    ["let x = UFix64(2)", "let x = 2.0"],
    ["let x = Fix64(2.5)", "let x: Fix64 = 2.5"],
    "log(UInt8(1))",
    "log(n << UInt8(1))",
    "let x = UInt8(1) + n",
    "let x = UInt8(1.5)",
    "let x = UInt64(n)",
  ],
  "string-concat": [
    ['let x = "a\\n".concat(text).concat("\\"")', 'let x = "a\\n\\(text)\\""'],
    ['let x = "\\(n): ".concat((n + 1).toString())', 'let x = "\\(n): \\(n + 1)"'],
    "let x = text.concat(text)",
    'let x = "a".concat(n > 1 ? "s" : "")',
    'panic("no ".concat(text))',
    'var x = text\nx = x.concat(", ")',
  ],
  "dictionary-keys-iteration": [
    ["for key in d.keys { take(1) }", "for key in d { take(1) }"],
    "for key in d.keys { d.remove(key: key) }",
    "for at, key in d.keys {}",
    "let alias = &d as auth(Mutate) &{String: Int}\nfor key in d.keys { alias[key] = nil }",
    "fun clear(_ key: String) { d[key] = nil }\nfor key in d.keys { clear(key) }",
  ],
  "if-let": [
    "if maybe != nil { log(maybe! + maybe!) } // warns",
    'if nil != d["a"] { log(d["a"]!) } // warns',
    "if s != nil { s!.change() }",
    'if d["a"] != nil { d["a"] = d["a"]! + 1 }',
    "if maybe != nil { log(1) } else { log(maybe!) }",
  ],
};

describe.for(Object.keys(cases))("%s", (code) => {
  test.for(cases[code].map((each) => [each].flat()))("%j", ([before, after]) => {
    if (after === undefined) expectWarnings(code, inMain(before));
    else expect(fixed(code, inMain(before))).toBe(inMain(after));
  });
});

test("a cast that cannot fail has no fix, since it changes the type", () => {
  const source = inMain("log(n as? UInt8) // warns\nlog(n as! Integer) // warns");
  expectWarnings("redundant-cast", source);
  expect(fixed("redundant-cast", source)).toBe(source);
});

test("cyclomatic-complexity starts above 20 paths", () => {
  const branches = (count) => "if n > 1 {}\n".repeat(count);
  expectWarnings(
    "cyclomatic-complexity",
    `+fun f(n: Int) {\n${branches(19)}}\n+fun g(n: Int) { // warns\n${branches(20)}}`,
  );
});
