import { describe, expect, test } from "vitest";
import { SourceFile } from "../source-file.ts";
import { checkerCodes } from "./codes.ts";
import { checkProgram } from "./program/check-program.ts";
import { errorsIn } from "./program/testing.ts";

const prelude = "+resource Coin { +fun spend() {} } +struct Pen {} +entitlement Use +struct interface Tool {} ";
const imports = {
  Mint: "+contract Mint { +resource Note {} +event Minted() }",
  Broken: "+let x: Int = true",
  Pair: "+let a = 1 +let b = 2",
};
const run = (statements, parameters = "") => `+fun run(${parameters}) { ${statements} }`;

// Each program makes one mistake, on the line after its only line break.
const programs = {
  "always-failing-non-resource-casting-type": run("\nc as! Pen", "c: @Coin"),
  "always-failing-resource-casting-type": run("\ndestroy Pen() as! @Coin"),
  "ambiguous-intersection-type": run("", "\nx: {}"),
  "assignment-to-constant": run("let n = 1\nn = 2"),
  "assignment-to-constant-member": "+struct S { +let n: Int; init() { self.n = 1 } +fun f() {\nself.n = 2 } }",
  "attach-non-attachment": run("\nattach Pen() to Pen()"),
  "attach-to-invalid-type": `+attachment Cap for AnyStruct {} ${run("\nattach Cap() to 7")}`,
  "composite-kind-mismatch": "\n+resource Saw: Tool {}",
  conformance: "+struct interface Sharp { +fun cut() }\n+struct Spoon: Sharp {}",
  "constant-sized-array-literal-size": "\n+let pair: [Int; 2] = [1]",
  "control-statement": run("switch 1 { default:\ncontinue }"),
  "cyclic-conformance": "\n+struct interface Loop: Loop {}",
  "cyclic-entitlement-mapping": "+entitlement mapping M {\ninclude M }",
  "default-destroy-event-in-non-resource": "\n+struct S { +event ResourceDestroyed() }",
  "default-destroy-invalid-argument": "+resource R { +event ResourceDestroyed(\nn: Int = 1 + 1) }",
  "default-destroy-invalid-parameter": "+resource R { +event ResourceDestroyed(\nns: [Int]? = nil) }",
  "direct-entitlement-annotation": run("", "\nuses: [Use]"),
  "duplicate-conformance": "+struct S: Tool,\nTool {}",
  "duplicate-entitlement-mapping-inclusion": "+entitlement mapping M { include Identity\ninclude Identity }",
  "duplicate-import": "import Mint from 0x1\nimport Mint from 0x1",
  "duplicate-import-alias": 'import a as x,\nb as x from "Pair"',
  "emit-default-destroy-event": "+resource R { +event ResourceDestroyed() +fun f() {\nemit ResourceDestroyed() } }",
  "emit-imported-event": `import Mint from 0x1 ${run("\nemit Mint.Minted()")}`,
  "emit-non-event": run("\nemit Pen()"),
  "excessive-arguments": run("\nPen(1)"),
  "field-reinitialization": "+struct S { +let n: Int; init() { self.n = 1\nself.n = 2 } }",
  "field-type-not-storable": "+contract C {\n+let pen: &Pen?; init() { self.pen = nil } }",
  "field-uninitialized": "+struct S {\n+let n: Int; init(c: Bool) { if c { self.n = 1 } } }",
  "function-expression-in-condition": run("pre {\n(view fun(): Bool { return true })() }"),
  "guard-statement-else-block-must-exit": run("\nguard true else { log(1) }"),
  "imported-program": '\nimport "Broken"',
  "incorrect-argument-label": run("\nrun(too: 1)", "to: Int"),
  "incorrect-transfer-operation": run("\nlet d = c; destroy d", "c: @Coin"),
  "insufficient-arguments": run("\nlog()"),
  "interface-member-conflict": "+struct interface A { +fun f() } +struct interface B: A {\n+view fun f(n: Int) }",
  "intersection-composite-kind-mismatch": `+resource interface Held {} ${run("", "\nx: &{Tool, Held}")}`,
  "intersection-member-clash": `+struct interface A { +let n: Int } +struct interface B { +let n: Bool } ${run("", "\nx: {A, B}")}`,
  "invalid-access": `+struct S { access(Use) fun f() {} } ${run("\ns.f()", "s: &S")}`,
  "invalid-access-modifier": "\naccess(account) struct S {}",
  "invalid-address-literal": "\n+let address: Address = 12",
  "invalid-assignment-access": `+struct S { +var n: Int; init() { self.n = 0 } } ${run("\ns.n = 1", "s: S")}`,
  "invalid-assignment-target": run("\n[1][0] = 2"),
  "invalid-attachment-annotation": `+attachment Cap for Pen {} ${run("", "\ncap: Cap?")}`,
  "invalid-attachment-conformances": "\n+attachment Cap for Pen: Tool {}",
  "invalid-attachment-entitlement": "+attachment Cap for Pen {\naccess(Use) fun f() {} }",
  "invalid-attachment-remove": `+attachment Cap for Pen {} ${run("\nremove Cap from pen", "pen: &Pen")}`,
  "invalid-attachment-usage": `+attachment Cap for Pen {} ${run("\nCap()")}`,
  "invalid-base-type": "\n+attachment Cap for Account {}",
  "invalid-binary-operand": run("\n1 + true"),
  "invalid-binary-operands": run("\n1 + 1.0"),
  "invalid-character-literal": '\n+let c: Character = "ab"',
  "invalid-conditional-resource-operand": run("\ndestroy true ? create Coin() : nil"),
  "invalid-conformance": "\n+struct S: Pen {}",
  "invalid-constant-sized-type-base": run("", "\nx: [Int; 0b1]"),
  "invalid-constant-sized-type-size": run("", "\nx: [Int; 9223372036854775808]"),
  "invalid-construction": run("\ncreate Pen()"),
  "invalid-declaration": "+resource R {\n+fun uuid() {} }",
  "invalid-destruction": run("\ndestroy Pen()"),
  "invalid-dictionary-index-binding": run("\nfor i, key in {1: 2} {}"),
  "invalid-dictionary-key-type": run("", "\nx: {Pen: Int}"),
  "invalid-emit-condition": run("post {\nemit before(1) }"),
  "invalid-entitlement-access": "\naccess(Use) fun f() {}",
  "invalid-entitlement-mapping-inclusion": "+entitlement mapping M {\ninclude Use }",
  "invalid-entitlement-mapping-type": "+struct interface I {\naccess(mapping Use) let ns: [Int] }",
  "invalid-enum-case": "+struct S {\n+case one }",
  "invalid-enum-conformances": "\n+enum E: UInt8, Tool {}",
  "invalid-enum-raw-type": "\n+enum E: String {}",
  "invalid-event-parameter-type": "\n+event Seen(any: AnyStruct)",
  "invalid-event-usage": `+event Seen() ${run("\nSeen()")}`,
  "invalid-failable-resource-downcast-outside-optional-binding": run(
    "\ndestroy c as? @Coin; destroy c",
    "c: @AnyResource",
  ),
  "invalid-field-variable-kind": "+struct S {\naccess(all) n: Int; init() { self.n = 1 } }",
  "invalid-fixed-point-literal-range": "\n+let n: UFix64 = -0.5",
  "invalid-fixed-point-literal-scale": "\n+let n = 0.123456789",
  "invalid-implementation": "+struct interface I {\n+fun f() {} }",
  "invalid-integer-literal-range": "\n+let n = Int8(128)",
  "invalid-interface-condition-resource-invalidation":
    "+struct interface I { +fun f(c: @Coin?) { pre {\nc!.uuid > 0 } } }",
  "invalid-interface-declaration": "\n+enum interface E {}",
  "invalid-interface-type": run("", "\ntools: [Tool]"),
  "invalid-intersected-type": run("", "\nx: {Tool, Pen}"),
  "invalid-intersection-type-duplicate": run("", "\nx: {Tool, Tool}"),
  "invalid-mapping-access": "\naccess(mapping Identity) let ns = [1]",
  "invalid-mapping-access-member-type": "+struct interface I {\naccess(mapping Identity) let pen: &Pen? }",
  "invalid-mapping-authorization": run("", "\npen: auth(mapping Identity) &Pen"),
  "invalid-move": `+contract C {} ${run("\nlog(C)")}`,
  "invalid-move-operation": run("\nlog(<-1)"),
  "invalid-name": "+struct interface I {\n+let init: Int }",
  "invalid-nested-declaration": "+struct S {\n+struct Inner {} }",
  "invalid-nested-resource-move": run("\ndestroy cs[0]; destroy cs", "cs: @[Coin]"),
  "invalid-nested-type": run("", "\nx: Int.Small"),
  "invalid-nil-coalescing-right-resource-operand": run("\ndestroy c ?? create Coin()", "c: @Coin?"),
  "invalid-non-entitlement-access": run("", "\nx: auth(Pen) &Pen"),
  "invalid-non-entitlement-type-in-mapping": "+entitlement mapping M {\nUse -> Int }",
  "invalid-non-enum-case": "+enum E: UInt8 {\n+fun f() {} }",
  "invalid-non-field-mapping-access": "+struct S {\naccess(mapping Identity) fun f() {} }",
  "invalid-non-identifier-failable-resource-downcast": run("\nif let c <- create Coin() as? @Coin { destroy c }"),
  "invalid-non-importable-transaction-parameter-type": "\ntransaction(pen: &Pen) {}",
  "invalid-optional-chaining": run('\n"a"?.length'),
  "invalid-path-domain": run("\nlog(/stroage/a)"),
  "invalid-pragma": "\n#note(name)",
  "invalid-reference-to-optional-type": run("", "\nx: &(Pen?)"),
  "invalid-resource-annotation": run("", "\nf: fun(@Pen): Int"),
  "invalid-resource-array-member": run("\ndestroy cs.reverse(); destroy cs", "cs: @[Coin]"),
  "invalid-resource-assignment": run("var c <- create Coin()\nc <- create Coin(); destroy c"),
  "invalid-resource-creation": `import Mint from 0x1 ${run("\ndestroy create Mint.Note()")}`,
  "invalid-resource-dictionary-member": run("\ncs.values.length; destroy cs", "cs: @{Int: Coin}"),
  "invalid-resource-field": "+struct interface I {\n+let coin: @Coin }",
  "invalid-resource-optional-member": run(
    "\nc.map(fun(c: @Coin): Int { destroy c; return 1 }); destroy c",
    "c: @Coin?",
  ),
  "invalid-self-invalidation": "+resource R { +fun f() {\ndestroy self } }",
  "invalid-swap-expression": run("var n = 1\nn <-> 2"),
  "invalid-transaction-prepare-parameter-type": "transaction {\nprepare(n: Int) {} }",
  "invalid-type-argument": run("", "\nrange: InclusiveRange<Integer>"),
  "invalid-type-argument-count": run("\nType<Int, Int>()"),
  "invalid-type-indexing": run("\nPen()[0]"),
  "invalid-unary-operand": run("\n-n", "n: UInt8"),
  "invalidated-resource-reference": run("let r = &c as &Coin; let s = r; destroy c\ns.spend()", "c: @Coin"),
  "invocation-type-inference": run("\n[revertibleRandom].reverse()"),
  "mapping-access-missing-keyword": "+struct interface I {\naccess(Identity) let ns: [Int] }",
  "missing-access-modifier": "\nfun f() {}",
  "missing-argument-label": run("\nrun(1)", "to: Int"),
  "missing-create": run("\ndestroy Coin()"),
  "missing-enum-raw-type": "\n+enum E {}",
  "missing-function-body": "+struct S {\n+fun f() }",
  "missing-initializer": "+struct S {\n+let n: Int }",
  "missing-move-operation": run("\ndestroy [create Coin()]"),
  "missing-resource-annotation": run("destroy c", "\nc: [Coin]"),
  "missing-return-statement": "\n+fun f(): Int { while true { return 1 } }",
  "missing-return-value": "+fun f(): Int {\nreturn }",
  "missing-switch-case-statements": run("switch 1 {\ncase 1: default: break }"),
  "missing-type-argument": run("", "\nrange: InclusiveRange"),
  "multiple-interface-default-implementations":
    "+struct interface A { +fun f() { log(1) } } +struct interface B { +fun f() { log(2) } }\n+struct S: A, B {}",
  "nested-reference": run("\n&pen as &AnyStruct", "pen: &Pen"),
  "non-reference-type-reference": run("\n&Pen() as Pen"),
  "non-resource-type": run("var n = 1\nlet old = n = 2"),
  "not-callable": run("\n[1].length()"),
  "not-declared": run("\nlog(nothing)"),
  "not-declared-member": run("\nPen().ink"),
  "not-equatable-type": run("\nswitch Pen() { default: break }"),
  "not-exported": "\nimport Bank from 0x1",
  "not-indexable-type": run("\ntrue[0]"),
  "not-indexing-assignable-type": run('var s = "a"\ns[0] = "b"'),
  purity: "+var n = 0 +view fun f() {\nn = 1 }",
  redeclaration: run("let n = 1\nfor n in [1] {}"),
  "reference-to-an-optional": run("\n&pen as &(Pen?)", "pen: Pen?"),
  "resource-capturing": run("fun() {\nc.spend() }; destroy c", "c: @Coin"),
  "resource-field-not-invalidated": "transaction {\nlet c: @Coin prepare() { self.c <- create Coin() } }",
  "resource-loss": run("\nlet c <- create Coin(); if true { destroy c }"),
  "resource-method-binding": run("\nlet f = c.spend; destroy c", "c: @Coin"),
  "resource-use-after-invalidation": run("destroy c\nc.spend()", "c: @Coin"),
  "result-variable-conflict": "+fun f(): Int { post { true }\nlet result = 1; return result }",
  "special-function-default-implementation": "+struct interface I {\ninit() { log(1) } }",
  "switch-default-position": run("switch 1 {\ndefault: break; case 1: break }"),
  "transaction-missing-prepare": "transaction {\nlet n: Int }",
  "type-annotation-required": run("\nlet ns = []"),
  "type-mismatch": run('\nlet n: Int = "one"'),
  "type-mismatch-with-description": run("\nfor n in 3 {}"),
  "type-parameter-type-inference": run("\nType()"),
  "unauthorized-reference-assignment": run("\nns[0] = 1", "ns: auth(Insert) &[Int]"),
  "uninitialized-field-access": "+struct S { +let n: Int; init() {\nself.n = self.m; self.m = 1 } +let m: Int }",
  "uninitialized-use": "+struct S { +let n: Int; init() {\nself.f(); self.n = 1 } +fun f() {} }",
  "unknown-special-function": "+struct S {\nstart() {} }",
  "unparameterized-type-instantiation": run("", "\nx: Pen<Int>"),
  "unreachable-statement": run('panic("")\nlog(1)'),
  "unrepresentable-entitlement-map-output": run("\naccount.storage", "account: auth(Storage | Keys) &Account"),
  "unsupported-optional-chaining-assignment": "+struct S { +var n: Int?; init(s: S?) { self.n = 1\ns?.n = 2 } }",
  "unsupported-resource-for-loop": run("\nfor c in cs {}; destroy cs", "cs: @[Coin]"),
  "wildcard-address-import": "\nimport 0x1",
};

/** These mistakes cannot be made without another on the same line. */
const companions = {
  "invalid-interface-condition-resource-invalidation": "resource-loss",
  "reference-to-an-optional": "invalid-reference-to-optional-type",
};

const testedBelow = [
  "before-in-transaction",
  "ambiguous-import",
  "cyclic-imports",
  "invalid-top-level-declaration",
  "too-deeply-nested",
];

describe("codes", () => {
  test.each(Object.entries(programs))("%s", (code, source) => {
    const errors = errorsIn(prelude + source, { imports });
    expect(errors.filter((error) => error !== `2: ${companions[code]}`)).toEqual([`2: ${code}`]);
  });

  test("each has a test", () => {
    expect([...Object.keys(programs), ...testedBelow].sort()).toEqual(Object.keys(checkerCodes).sort());
  });

  test.each([
    ["ambiguous", "ambiguous-import"],
    ["cycle", "cyclic-imports"],
    ["not-found", "imported-program"],
  ])("an import that fails as %s", (failure, code) => {
    const resolveImport = () => ({ failure, message: "why", hint: "how" });
    const file = new SourceFile('import "A"\naccess(all) let x = A.b', "test.cdc");
    const { diagnostics } = checkProgram(file, { location: { prefix: "s.0" }, resolveImport });
    expect(diagnostics).toMatchObject([{ code, message: "why", hint: "how" }]);
  });

  test("what may stand at the top level depends on the kind of program", () => {
    const source = "+fun f() {}\n+contract Main {}\n+struct S {}";
    const refused = (...lines) => lines.map((line) => `${line}: invalid-top-level-declaration`);
    expect(errorsIn(source)).toEqual([]);
    expect(errorsIn(source, { kind: "transaction" })).toEqual(refused(2, 3));
    expect(errorsIn(source, { kind: "contract" })).toEqual(refused(1, 3));
  });

  test("an inferred type has a greatest depth", () => {
    const wrappers = Array.from({ length: 600 }, (_, index) => `+let a${index + 1} = [a${index}]`);
    expect(errorsIn(`+let a0 = 1\n${wrappers.join("\n")}`)).toEqual(["503: too-deeply-nested"]);
  });

  test("types nested beyond the stack are refused", () => {
    const mappings = Array.from(
      { length: 20_000 },
      (_, index) => `+entitlement mapping M${index} { include M${index + 1} }`,
    );
    expect(errorsIn(mappings.join("\n"))).toEqual(["1: too-deeply-nested"]);
  });
});
