import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../../source-file.ts";
import { forEachChild } from "../../syntax/walk.ts";
import { describeType } from "../../types/identifiers.ts";
import { checkProgram } from "./check-program.ts";
import { check, errorsIn } from "./testing.ts";

const library = `
+contract Library {
  +entitlement Lend
  +entitlement mapping Shelving { Lend -> Mutate }
  +event Lent(id: UInt64, to: Address?)
  +enum Genre: UInt8 { +case novel +case atlas }
  +resource interface Item {
    +event ResourceDestroyed(id: UInt64 = self.uuid)
    +view fun title(): String { return "untitled" }
    access(Lend) fun lend(days: Int): Int { pre { days > 0: "no days" } post { result > before(days) } }
  }
  +resource Book: Item {
    access(mapping Shelving) var notes: [String]
    +var sequel: @Book?
    init() { self.notes = []; self.sequel <- nil }
    access(Lend) fun lend(days: Int): Int { emit Lent(id: self.uuid, to: 0x1); return days + 1 }
  }
  +attachment Cover for Book { +fun text(): String { return "\\(base.title())!" } }
  access(account) var shelf: @{UInt64: {Item}}
  +fun print(): @Book { return <-attach Cover() to <-create Book() }
  +fun sort(_ books: @[Book]) {
    while books.length > 0 {
      let book <- books.removeFirst()
      let entitled = &book as auth(Lend) &Book
      entitled.notes[0] = book[Cover]?.text() ?? "bare"
      switch Genre(rawValue: 1) { case Genre.atlas: log(1.5); default: log(/public/books) }
      let old <- self.shelf[book.uuid] <- book
      if let other <- old as? @Book { remove Cover from other; destroy other } else { destroy old }
    }
    for index, letter in "abc" { guard index < 2 else { break } }
    destroy books
  }
  init() { self.shelf <- {} }
}`;

function nodesOf(program) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    forEachChild(node, visit);
  };
  visit(program.syntax);
  return nodes;
}

function find(program, text) {
  return nodesOf(program).findLast(({ start, end }) => program.file.text.slice(start, end) === text);
}

describe("facts", () => {
  const program = check(library, { kind: "contract" });
  const { facts } = program;

  test("the sample is valid", () => {
    expect(program.diagnostics).toEqual([]);
  });

  test.each([
    ["0x1", "Address"],
    ["{}", "{UInt64: {Library.Item}}"],
    ["entitled.notes", "auth(Mutate) &[String]"],
    ["book[Cover]", "(auth(Library.Lend) &Library.Cover)?"],
    ["book[Cover]?.text()", "String?"],
    ["before(days)", "Int"],
    ["base", "&Library.Book"],
    ["Genre(rawValue: 1)", "Library.Genre?"],
  ])("%s has the type %s", (text, type) => {
    expect(describeType(facts.expressionTypes.get(find(program, text)))).toBe(type);
  });

  test("every name, member and call is resolved", () => {
    const tables = { Identifier: facts.bindings, Member: facts.members, Invocation: facts.calls };
    const typeNames = [...facts.attachmentAccesses.keys()].map(({ index }) => index);
    const nodes = nodesOf(program).filter((node) => tables[node.kind] && !typeNames.includes(node));
    expect(nodes.length).toBeGreaterThan(50);
    expect(nodes.filter((node) => !tables[node.kind].has(node) || !facts.expressionTypes.has(node))).toEqual([]);
  });

  test("a use shares the binding of its declaration", () => {
    const script = check("+fun f(n: Int) { if true { let n = true; log(n) } }");
    expect(script.facts.bindings.get(find(script, "n"))).toBe(
      script.facts.bindings.get(find(script, "let n = true").name),
    );
  });

  test("a generic call has its type arguments put in", () => {
    const script = check("+let r = InclusiveRange(UInt8(1), 9)");
    const call = script.facts.calls.get(find(script, "InclusiveRange(UInt8(1), 9)"));
    expect([...call.typeArguments, ...call.parameters].map(describeType)).toEqual(Array(4).fill("UInt8"));
  });
});

describe("imports", () => {
  const imports = { Library: library, Helpers: "+fun help() {} access(self) fun hidden() {} +var count = 0" };

  test("a contract is seen through a reference, with its own binding", () => {
    const script = check("import Library as Books from 0x1 +let g = Books.Genre.novel", { imports });
    expect(script.diagnostics).toEqual([]);
    const use = find(script, "Books");
    expect(describeType(script.facts.expressionTypes.get(use))).toBe("&Library");
    expect(script.facts.bindings.get(use)).toBe(script.imports[0].program.values.get("Library"));
  });

  test("`access(account)` lets in the same account only", () => {
    const source = (address) => `import Library from ${address} +contract Main { init() { Library.shelf.length } }`;
    expect(errorsIn(source("0x2"), { kind: "contract", imports })).toEqual([]);
    expect(errorsIn(source("0x1"), { kind: "contract", imports })).toEqual(["1: invalid-access"]);
  });

  test("a file gives its public declarations, as constants", () => {
    const source = 'import "Helpers" +fun f() { help()\nhidden()\ncount = 1 }';
    expect(errorsIn(source, { imports })).toEqual(["2: not-declared", "3: assignment-to-constant"]);
    expect(errorsIn('import hidden from "Helpers"', { imports })).toEqual(["1: invalid-access"]);
  });

  test("`Comparison` is built in", () => {
    expect(errorsIn("import Comparison +let n: UInt8 = clamp(UInt8(1), min: 2, max: 3)")).toEqual([]);
    expect(errorsIn("import Comparison +let n = min(nil, nil)")).toEqual(["1: invalid-type-argument"]);
  });
});

describe("oddities that decide a verdict", () => {
  test.each([
    ["+let n = [1][1 + 1]", ["1: invalid-binary-operands"]],
    ["+let n = 184467440737.1", []],
    ["+resource R { +event ResourceDestroyed() +struct interface I {} }", []],
    ["+contract C { +struct ResourceDestroyed {} }", ["1: default-destroy-event-in-non-resource"]],
    ["+contract C { +struct account {} }", ["1: redeclaration"]],
    ["+contract interface C { +struct interface I {} } +struct interface I {}", ["1: redeclaration"]],
    ["+contract C { +struct interface I {} +struct S: C.I {} }", ["1: not-declared"]],
    ["+fun f(_: Int) { f(1) }", []],
    ["+fun f(result: Int): Int { post {} return 1 }", ["1: result-variable-conflict"]],
    ["+struct interface A { +fun f(): {A} } +struct interface B: A { +fun f(): {B} }", []],
    [
      "+struct interface A { +fun f(): {A} } +struct interface B: A { +fun f(): {B} }\n+fun g(b: {B}) {}",
      ["2: intersection-member-clash"],
    ],
    ["+fun f(n: &Int) { f(n: &1) }", ["1: type-annotation-required"]],
  ])("%s", (source, errors) => {
    expect(errorsIn(source)).toEqual(errors);
  });
});

test("a program with a syntax error is not checked", () => {
  expect(errorsIn("+let n: Int = true\n+let =")).toEqual([expect.stringMatching(/^2: syntax/)]);
});

test("`declarationsOnly` gives members and skips code", () => {
  const file = new SourceFile("access(all) struct S { access(all) fun f(): Int { return true } }", "test.cdc");
  const program = checkProgram(file, { location: { prefix: "s.0" }, resolveImport: () => {}, declarationsOnly: true });
  expect(program.diagnostics).toEqual([]);
  expect([...program.types.get("S").members.keys()]).toEqual(["f"]);
});

test("mutated source never makes the checker throw", () => {
  const tokens = library.match(/\+?\w+|<-|\s+|./g);
  const words = tokens.flatMap((token, index) => (/\w/.test(token) ? [index] : []));
  const replacements = [...new Set(tokens), "[self]", "&Book", "{Item}", "Never", "before(nil)", "Cover?"];
  const edit = fc.tuple(fc.constantFrom(...words), fc.constantFrom(...replacements));
  let checked = 0;
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const mutant = edits.reduce((all, [index, text]) => all.with(index, text), tokens);
    const { diagnostics, file } = check(mutant.join(""));
    if (!diagnostics.some(({ code }) => code.startsWith("syntax"))) checked++;
    for (const { code, message, start } of diagnostics) {
      expect(code).not.toBe("too-deeply-nested");
      expect(message).not.toMatch(/undefined|<<invalid>>/);
      expect(start.line).toBeLessThanOrEqual(file.text.split("\n").length);
    }
  });
  fc.assert(property, { seed: 1105, numRuns: 1000 });
  expect(checked).toBeGreaterThan(100);
}, 60_000);

test("`before` in a transaction's `post` is a warning, and in a function nothing", () => {
  const source = `+fun f(n: Int) { post { before(n) == n } }
    transaction(n: Int) { prepare() {}
      post { before(n) == n } }`;
  const { diagnostics, warnings } = check(source, { kind: "transaction" });
  expect(diagnostics).toEqual([]);
  expect(warnings).toMatchObject([{ severity: "warning", code: "before-in-transaction", start: { line: 3 } }]);
});
