import { expect, test } from "vitest";
import { applyEdits } from "../../text/edits.ts";
import { serviceWith } from "../test-support/service.ts";

/** Each `$name` must change, and nothing else. The rename is started from each of them in turn. */
function expectRenamed(marked: Record<string, string>) {
  const written = (replacement) =>
    Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, text.replace(/\$(\w+)/g, replacement)]));
  const { service, texts, errorsIn } = serviceWith(written("$1"));
  expect([...texts.keys()].flatMap(errorsIn)).toEqual([]);
  for (const [path, text] of Object.entries(marked)) {
    for (const [count, { index }] of [...text.matchAll(/\$/g)].entries()) {
      const renaming = service.rename(path, index - count, "fresh");
      expect(renaming.refusal).toBeUndefined();
      const renamed = [...texts].map(([path, text]) => [path, applyEdits(text, renaming.edits.get(path) ?? [])]);
      expect(Object.fromEntries(renamed)).toEqual(written("fresh"));
    }
  }
}

const inMain = (body: string, before = "") => `${before}\naccess(all) fun main() { ${body} }`;
const inContract = (members: string, imports = "") => `${imports}\naccess(all) contract C { ${members} }`;

test("a variable, in a template and a closure, but not one that hides it", () => {
  expectRenamed({
    a: inMain('var $n = 1; let f = fun (): String { $n = 2; return "n \\($n)" }; if true { let n = 3 }'),
  });
  expectRenamed({ a: inMain("for i, $x in [1] { log($x + i) }; if let x = 1 as Int? { log(x) }") });
});

test("a type, wherever a type or its constructor can be written", () => {
  expectRenamed({
    c: inContract(`access(all) resource $R {}
      access(all) attachment A for $R {}
      access(all) fun make(_ f: fun(&$R): {Int: [Capability<&C.$R>]}): @$R? { return <-create $R() }`),
    a: inMain("log(Type<@C.$R>()); let R = (1 as AnyStruct) as? &C.$R", 'import "C"'),
  });
  expectRenamed({
    c: inContract("access(all) struct S {}; access(all) attachment $A for S {}"),
    a: inMain("let s = attach C.$A() to C.S(); log(s[C.$A]); remove C.$A from s", 'import "C"'),
  });
});

test("a member, with its interfaces and all their implementations", () => {
  expectRenamed({
    c: inContract(`access(all) struct interface I { access(all) fun $f() { log(1) } }
      access(all) struct interface J { access(all) fun $f() }
      access(all) struct S: I { access(all) fun $f() {} }
      access(all) struct Other { access(all) fun f() {} }`),
    both: 'import "C"\naccess(all) struct Both: C.I, C.J {}',
    a: inMain(
      "(T() as {C.J}).$f(); (nil as C.S?)?.$f(); C.Other().f()",
      'import "C"\naccess(all) struct T: C.J { access(all) fun $f() {} }',
    ),
  });
  expectRenamed({ a: "transaction { let $n: Int; prepare() { let n = 1; self.$n = n } post { self.$n == 1 } }" });
});

test("an entitlement and a mapping", () => {
  const members = (e, m) => `access(all) entitlement ${e}; access(all) entitlement mapping ${m} { ${e} -> ${e} }
    access(all) entitlement mapping N { include ${m} }
    access(all) struct S { access(mapping ${m}) let n: [Int]; access(${e} | Mutate) fun f() {} init() { self.n = [] } }`;
  expectRenamed({ c: inContract(members("$E", "M")), a: inMain("log(&C.S() as auth(C.$E) &C.S)", 'import "C"') });
  expectRenamed({ c: inContract(members("E", "$M")) });
});

test("an enum's case, an event and an event's parameter", () => {
  expectRenamed({ a: inMain("log(E.$a.rawValue)", "access(all) enum E: UInt8 { access(all) case $a }") });
  expectRenamed({ c: inContract("access(all) event $Paid(); init() { emit $Paid(); emit C.$Paid() }") });
  expectRenamed({
    c: inContract("access(all) event Paid($sum: Int); init() { let sum = 1; emit Paid($sum: sum) }"),
    a: inMain("log(((1 as AnyStruct) as! C.Paid).$sum)", 'import "C"'),
  });
});

test("a label, and a parameter that is its own label", () => {
  expectRenamed({
    c: inContract(`access(all) struct interface I { access(all) fun f($to: Int) { pre { $to > 0 } } }
      access(all) struct S: I { access(all) fun f($to to: Int) { log(to) } }`),
    a: inMain("let to = 1; C.S().f($to: to)", 'import "C"'),
  });
  expectRenamed({ a: inMain("f(to: 1)", "access(all) fun f(to $n: Int) { log($n) }") });
  expectRenamed({
    a: inMain("S($n: 1).n", "access(all) struct S { access(all) let n: Int; init($n: Int) { self.n = $n } }"),
  });
});

test("a contract, and apart from it an alias", () => {
  const aliased = (c, d) => inMain(`let s: ${d}.S = ${d}.S()`, `import ${c} as ${d} from 0x06`);
  expectRenamed({
    c: "access(all) contract $C { access(all) struct S {} init() { $C.S() } }",
    a: inMain("$C.S()", 'import "$C"'),
    b: inMain("$C.S()", 'import $C from "./c.cdc"'),
    d: aliased("$C", "D"),
    e: aliased("$C", "C"),
  });
  expectRenamed({ c: inContract("access(all) struct S {}"), d: aliased("C", "$D") });
});

const vault = (cursor: string) =>
  inContract(
    `access(all) resource R: FungibleToken.Balance, FungibleToken.Receiver {
      access(all) var balance: UFix64
      access(all) fun deposit(from: @{FungibleToken.Vault}) { destroy from }
      access(all) fun give(_ v: @{FungibleToken.Vault}) { self.deposit(from: <-v) }
      access(all) view fun getSupportedVaultTypes(): {Type: Bool} { return {} }
      init() { self.balance = 0.0 }
    }`,
    'import "FungibleToken"',
  ).replace(cursor.replace("‸", ""), cursor);

test("a parameter whose label a standard interface fixes keeps that label", () => {
  const { service, texts, cursor } = serviceWith({ c: vault("destroy ‸from") });
  const renamed = applyEdits(texts.get("c"), service.rename(...cursor, "sent").edits.get("c"));
  expect(renamed).toBe(texts.get("c").replace("(from: @", "(from sent: @").replace("destroy from", "destroy sent"));
});

test.for([
  [vault("FungibleToken.‸Balance"), "x", "FungibleToken.cdc, which comes with Flow"],
  [vault("var ‸balance"), "x", "it must match `FungibleToken.Balance.balance`"],
  [vault("deposit(‸from: <-"), "x", "it must match `FungibleToken.Receiver.deposit.from`"],
  ['access(all) struct S: StructStringer { access(all) view fun ‸toString(): String { return "" } }', "x", "built-in"],
  ["access(all) resource R { access(all) event ‸ResourceDestroyed() }", "x", "has a meaning in the language"],
  [inMain("[1].‸length"), "x", "it is built in"],
  [inMain("‸return"), "x", "it is a keyword"],
  [inMain("‸unknown"), "x", "no declaration of it is known"],
  [inMain("let ‸a = 1; let = "), "x", "has syntax errors"],
  ["access(all) fun ‸main() {}", "x", "is called by this name"],
  ["access(all) fun ‸f() {}", "main", "is called from outside"],
  [inMain("let ‸a = 1"), "self", "that is a keyword"],
  [inMain("let ‸a = 1"), "a b", "only letters"],
  [inMain("let ‸a = 1; let b = 2"), "b", "`b` is already declared"],
  [inMain("let ‸a = 1; if true { let b = 2; log(a) }"), "b", "would come to mean another declaration"],
  [inMain("let b = 1; if true { let ‸a = 2; log(b) }"), "b", "would come to mean another declaration"],
  ["access(all) fun f(‸a: fun(AnyStruct)) { log(1) }", "log", "would come to mean another declaration"],
  ["access(all) contract ‸C {}", "FlowToken", "a contract of that name"],
  [
    "access(all) struct interface I { access(all) fun g() { log(1) } }\naccess(all) struct S: I { access(all) fun ‸f() {} }",
    "g",
    "`S` has a member of that name",
  ],
])("refuses %s as %s", ([text, newName, reason]) => {
  const { service, cursor } = serviceWith({ a: text });
  expect(service.rename(...cursor, newName).refusal).toContain(reason);
});

test("a refused rename leaves the service as it was", () => {
  const { service, cursor, errorsIn } = serviceWith({
    c: "access(all) contract ‸C {}",
    a: inMain("", 'import "C"\naccess(all) struct Taken {}'),
  });
  const before = service.programs.analysisOf("a");
  expect(service.rename(...cursor, "Taken").refusal).toContain("a:2 would have the error");
  expect(service.programs.analysisOf("a")).toBe(before);
  expect(errorsIn("a")).toEqual([]);
});

test("the old name is reported where it stands in a string, or in code that could not be checked", () => {
  const { service, cursor, texts } = serviceWith({
    c: inContract("access(all) struct ‸Card {}"),
    a: inMain('CompositeType("A.06.C.Card"); log("Cards \\(1)\\nCard") // Card\n', 'import "C"'),
    b: inMain("C.Card(); X.Card()", 'import "C"'),
  });
  const { mentions } = service.rename(...cursor, "Ticket");
  const before = mentions.map(({ path, start, end }) => `${path} ${texts.get(path).slice(start - 5, end)}`);
  expect(before).toEqual(["a 06.C.Card", "a (1)\\nCard", "b ); X.Card"]);
});
