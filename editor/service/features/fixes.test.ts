import { expect, test } from "vitest";
import { check } from "../../../emulator/compile.ts";
import { applyEdits } from "../../text/edits.ts";
import { serviceWith } from "../test-support/service.ts";

const declarations = `
access(all) resource R {}
access(all) struct interface I { access(all) fun f(to n: Int): Int }
access(all) struct S { access(all) let size: Int; init() { self.size = 1 } }
access(all) event Done()
access(all) fun take(_ r: @R) { destroy r }
access(all) fun pay(to: Int, _ sum: UFix64) {}
`;
const inBody = (code: string) => `access(all) fun main(account: auth(Storage) &Account, s: S?, n: Int) { ${code} }`;

// `«old→new»` is what the first fix changes.
test.for([
  ...[
    "let count = 1; log(«cuont→count»)",
    "log(«null→nil»)",
    "let b: «Boolean→Bool» = true",
    "log([1].«size→length»)",
    "log(s«.→?.»size)",
    "log(S()«?.→.»size)",
    "log(S().size«()→»)",
    "log(account.«storageUsed→storage.used»)",
    "log(/«storag→storage»/a)",
    "account.storage.borrow<«@→&»R>(from: /storage/a)",
    "let r «=→<-» create R(); destroy r",
    "let r <- «→create »R(); destroy r",
    "let t = «create →»S()",
    "let r <- create R(); take(«→<-»r)",
    "log(«<- →»(n))",
    "let r: «→@»R <- create R(); destroy r",
    "let t: «@→»S = S()",
    "let i: [&«I→{I}»] = []",
    "pay(«→to: »(1), 1.0)",
    "pay(«ot→to»: 1, 1.0)",
    "pay(to: 1, «sum: →»(1.0))",
    "pay(to: 1, «1→1.0»)",
    "pay(to: 1, «n→UFix64(n)»)",
    "pay(to: 1, «(n + 1) * 2→UFix64((n + 1) * 2)»)",
    "let t: S = s«→!»",
    "let t: String = n«→.toString()»",
    "«let→var» m = 1; m = 2",
    "«→emit »Done()",
    "«access(all) →»let m = 1",
    "log(n «===→==» 1)",
    "log(«.5→0.5»)",
    "«const→let» m = 1",
    "log(1)«→;» log(2)",
  ].map(inBody),
  "«pub→access(all)» fun g() {}",
  "access(«public→all») fun g() {}",
  "«→access(all) »fun g() {}",
  "«access(self)→access(all)» struct T {}",
  "access(all) fun g()« ->→:» Int { return 1 }",
  "access(all) fun g(i: &«AnyStruct{I}→{I}») {}",
  "access(all) enum E«→: UInt8» {}",
  "access(all) enum E: UInt8 { «case a→access(all) case a» }",
  "access(all) struct T { access(all) fun g() { «g→self.g»() } }",
  '«→import "FlowToken"\n»access(all) let n = FlowToken.totalSupply',
  'import "FungibleToken" // a\n«→import "FlowToken"\n»access(all) let n = FlowToken.totalSupply',
  'import "FungibleToken"\naccess(all) fun g(v: &{«Vault→FungibleToken.Vault»}) {}',
  'access(all) struct T: I {«→\n    access(all) fun f(to: Int): Int {\n        panic("not implemented")\n    }\n»}',
])("%s", (marked) => {
  const [wrong, right] = ["$1", "$2"].map((side) => marked.replace(/«(.*)→(.*)»/s, side) + declarations);
  const { errorsIn, setText } = serviceWith({ a: wrong });
  const [fix] = errorsIn("a").flatMap(({ fixes }) => fixes);
  expect(fix && applyEdits(wrong, fix.edits)).toBe(right);
  setText("a", right);
  expect(errorsIn("a")).toEqual([]);
});

test("a fix ends its lines as the file does", () => {
  const { errorsIn } = serviceWith({ a: "access(all) let n = FlowToken.totalSupply\r\n" });
  expect(errorsIn("a")[0].fixes[0].edits).toEqual([{ start: 0, end: 0, text: 'import "FlowToken"\r\n' }]);
});

test("the public diagnostic has only the hint's words", () => {
  const [diagnostic] = check("pub fun main() {}");
  expect(Reflect.ownKeys(diagnostic)).toEqual(["severity", "code", "message", "path", "start", "end", "hint"]);
  expect(diagnostic.hint).toBe("write `access(all)`");
});
