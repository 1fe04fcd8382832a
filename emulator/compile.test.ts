import { expect, test } from "vitest";
import { check, compile } from "./compile.ts";

const shared = "access(all) contract A { access(all) struct S {}\naccess(account) fun f() {} }";
const neighbour = 'import "A"\naccess(all) contract B { init() { A.f() } }';

test("an address may be short, for the program and for what it imports", () => {
  const resolve = () => ({ source: shared, path: "A.cdc", address: "0x7" });
  expect(compile(neighbour, { address: "07", resolve }).diagnostics).toEqual([]);
  expect(compile(neighbour, { address: "0x8", resolve }).diagnostics).toMatchObject([{ code: "invalid-access" }]);
  expect(() => compile(shared, { address: "seven" })).toThrow("`address` must be an address");
});

test("a resolver may say why it found nothing", () => {
  const unresolved = { message: "not here", hint: "look there" };
  expect(check(neighbour, { resolve: () => unresolved })).toMatchObject([{ code: "imported-program", ...unresolved }]);
});

test("one file has one set of types for each address that the resolver gives it", () => {
  const source = "import A from 0x1\nimport A as B from 0x2\naccess(all) let s: A.S = B.S()";
  expect(check(source, { resolve: () => ({ source: shared, path: "A.cdc" }) })).toEqual([]);
  const resolve = ({ address }) => ({ source: shared, path: "A.cdc", address });
  expect(check(source, { resolve })).toMatchObject([{ code: "type-mismatch" }]);
});

test("a warning does not keep a program from being compiled", () => {
  const source = "transaction(n: Int) { prepare() {} post { before(n) == n } }";
  expect(check(source)).toMatchObject([{ code: "before-in-transaction", severity: "warning" }]);
  expect(compile(source)).toMatchObject({ code: expect.stringContaining("function link"), diagnostics: check(source) });
});

test("a type beside a transaction is a warning to `check`, and keeps it from being compiled", () => {
  const source = "access(all) resource R {}\ntransaction { execute { destroy create R() } }";
  expect(check(source)).toMatchObject([{ code: "invalid-top-level-declaration", severity: "warning" }]);
  expect(compile(source)).toEqual({ diagnostics: [{ ...check(source)[0], severity: "error" }] });
});
