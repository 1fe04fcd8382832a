import { expect, test } from "vitest";
import { SourceFile } from "../source-file.ts";
import { parse } from "../syntax/parser/parse.ts";
import { isRemovable, validateUpdate } from "./index.ts";

function version(source, imports = []) {
  const file = new SourceFile(source, "C.cdc");
  const { program, diagnostics } = parse(file);
  expect(diagnostics).toEqual([]);
  return { file, syntax: program, imports };
}

const reasonsAgainst = (previous, next) => validateUpdate(previous, next).map(({ message }) => message);

const contract = (members, header = "") => version(`${header} contract C {\n${members}\n}`);

test.each([
  ["let a: Int; let b: Int", "var b: Int; fun f() {}"],
  ["struct S {}; let a: [S]", "struct S {}; struct T {}; let a: [C.S]"],
  ["enum E: UInt8 { case a }", "enum E: UInt8 { case a; case b }"],
  ["struct S: I {}", "struct S: J, C.I {}"],
  ["struct interface J: I {}", "struct interface J {}"],
  ["event E(a: Int)", "event E(b: String)"],
  ["struct S {}", "#removedType(S)"],
])("`%s` may become `%s`", (before, after) => expect(reasonsAgainst(contract(before), contract(after))).toEqual([]));

test.each([
  ["", "let a: Int", "line 2: the field `C.a` cannot be added"],
  [
    "struct S { let a: Int }",
    "struct S {\nlet a: Int? }",
    "line 3: the type of the field `S.a` cannot change from `Int` to `Int?`",
  ],
  ["let a: [Int; 2]", "let a: [Int; 3]", "cannot change"],
  ["let a: {I, J}", "let a: {J, I}", "cannot change"],
  ["let a: Capability<auth(E, F) &S>", "let a: Capability<auth(E | F) &S>", "cannot change"],
  ["let a: Capability<&fun(Int)>", "let a: Capability<&fun(): Int>", "cannot change"],
  ["struct S {}", "resource S {}", "from `struct` to `resource`"],
  ["struct S: I {}", "struct S {}", "must keep its conformance to `I`"],
  ["enum E: UInt8 {}", "enum E: UInt16 {}", "must keep its raw type `UInt8`"],
  ["enum E: UInt8 { case a; case b }", "enum E: UInt8 { case a }", "`E.b` cannot be removed"],
  ["enum E: UInt8 { case a }", "enum E: UInt8 { case b; case a }", "`E.a` cannot give its place to `b`"],
  ["attachment A for S {}", "attachment A for T {}", "the base type of `A`"],
  ["event E()", "", "add `#removedType(E)`"],
  ["struct interface I {}", "#removedType(I)", "can never be removed"],
  ["#removedType(S)", "", "must stay"],
  ["", "#removedType(S)\nstruct S {}", "line 3: `S` cannot be declared"],
  ["", "#removedType(S, T)", "takes the name of one nested type"],
])("`%s` may not become `%s`", (before, after, reason) => {
  expect(reasonsAgainst(contract(before), contract(after))).toEqual([expect.stringContaining(reason)]);
});

test("a field's type must come from the same contract", () => {
  const field = "let a: T.S";
  const before = contract(field, "import T from 0x01;");
  for (const header of ["import T from 0x02;", "import U as T from 0x01;"]) {
    expect(reasonsAgainst(before, contract(field, header))).toEqual([expect.stringContaining("an import has changed")]);
  }
  const program = { location: { address: "0x0000000000000001", name: "T" } };
  const imports = [{ request: { origin: { kind: "string", text: "T" } }, program }];
  expect(reasonsAgainst(before, version(`import "T"; contract C { ${field} }`, imports))).toEqual([]);
});

test("the contract itself keeps its name and kind", () => {
  expect(reasonsAgainst(contract(""), version("contract D {}"))).toEqual(["line 1: `C` cannot be renamed to `D`"]);
  expect(reasonsAgainst(contract(""), version("contract interface C {}"))).toHaveLength(1);
  expect(reasonsAgainst(contract(""), version(""))).toEqual([expect.stringContaining("declares no contract")]);
});

test("a contract with an enum cannot be removed", () => {
  expect(["struct S {}", "enum E: UInt8 {}"].map((members) => isRemovable(contract(members)))).toEqual([true, false]);
});
