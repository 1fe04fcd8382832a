import { describe, expect, test } from "vitest";
import { check, errorsIn } from "./program/testing.ts";

const prelude = '+resource Coin {} +struct Pen { +let colour: String; init() { self.colour = "" } }\n';
const inFunction = (statements, parameters = "") => `${prelude}+fun run(${parameters}) {\n${statements}\n}`;

function onlyError(source, setting) {
  const { diagnostics } = check(source, setting);
  expect(diagnostics).toHaveLength(1);
  return diagnostics[0];
}

describe("hints", () => {
  test.each([
    ["let amount = 1; log(amuont)", "", "did you mean `amount`?"],
    ["getAcount(0x1)", "", "did you mean `getAccount`?"],
    ["Pen().color", "", "did you mean `colour`?"],
    ["[1].lenght", "", "did you mean `length`?"],
    ["", "n: Uint8", "did you mean `UInt8`?"],
    ["pen.colour", "pen: Pen?", "write `?.colour`"],
    ["", "account: AuthAccount", "auth(Storage) &Account"],
    ["", "account: PublicAccount", "`&Account`"],
    ["account.link<&Pen>(/public/a, target: /storage/a)", "account: &Account", "capabilities.storage.issue"],
    ["account.getCapability(/public/a).borrow()", "account: &Account", "account.capabilities.get"],
    ["account.save(1, to: /storage/a)", "account: &Account", "account.storage.save"],
    ["account.load<Int>(from: /storage/a)", "account: &Account", "account.storage.load"],
    ["account.borrow<&Pen>(from: /storage/a)", "account: &Account", "account.storage.borrow"],
    ["account.storage.save(1, to: /storage/a)", "account: &Account", "auth(SaveValue) &"],
    ["destroy coins", "coins: [Coin]", "write `@[Coin]`"],
    ["let coin = create Coin(); destroy coin", "", "write `<-` instead of `=`"],
    ["fun pay(n: Int) {}; fun pay(s: String) {}", "", "no overloading"],
    ["let n: UFix64 = 1", "", "`1.0`"],
    ["let n: Int = maybe", "maybe: Int?", "unwrap it"],
    ['"a" + "b"', "", "concat"],
    ["min(1, 2)", "", "import Comparison"],
    ["[1].push(2)", "", "write `append`"],
    ['"a".size', "", "write `length`"],
    ["Pen().ink", "", "it has `colour`"],
    ["pen.color", "pen: Pen?", "did you mean `colour`?"],
    ['panic("a").concat("b")', "", "never returns"],
    ["account.contracts.update__experimental()", "account: &Account", "write `update`"],
    ["", "ns: Array<Int>", "`[Element]`"],
    ["log(FlowToken.totalSupply)", "", 'add `import "FlowToken"`'],
    ["getAuthAccount(0x1)", "", "`<auth(Storage) &Account>(…)`"],
    ['getAccount("0x1")', "", "without quotes"],
    ["var n = nil; n = 1", "", "`: Int?`"],
    ["var n = 1\nn--\nlog(n)", "", "Cadence has no `--`"],
    ["", "account: auth(Storag) &Account", "did you mean `Storage`?"],
  ])("%s %s", (statements, parameters, hint) => {
    expect(onlyError(inFunction(statements, parameters)).hint).toContain(hint);
  });

  test("a missing access modifier", () => {
    expect(onlyError("struct S {}").hint).toBe("start it with `access(all)`");
  });

  test.each([
    ["access(al) fun f() {}", "did you mean `all`?"],
    ["access(private) fun f() {}", "write `access(self)`"],
    ["+enum Suit: UInt8 { +case hearts +case spades }\n+let suit = Suit.clubs", "it has `hearts` and `spades`"],
    ["transaction { prepare(signer: &Account) {} execute { log(signer) } }", "only `prepare` sees the signers"],
  ])("%s", (source, hint) => {
    expect(onlyError(source, { kind: source.startsWith("transaction") ? "transaction" : "script" }).hint).toContain(
      hint,
    );
  });

  test("a member without its receiver", () => {
    expect(onlyError("+struct S { +fun f() { f() } }").hint).toContain("`self.f`");
  });

  test("a nested type without its contract", () => {
    const imports = { Mint: "+contract Mint { +struct Note {} }" };
    expect(onlyError("import Mint from 0x1 +fun f(n: Note) {}", { imports }).hint).toBe("did you mean `Mint.Note`?");
  });

  test("a missing member is spelt out", () => {
    const source = "+struct interface I { +view fun f(of n: Int): Bool } +struct S: I {}";
    expect(onlyError(source).hint).toBe("add `access(all) view fun f(of: Int): Bool`");
  });
});

describe("a mismatch says why the type was expected", () => {
  test.each([
    ["let n: Int = true", "the variable is declared with that type"],
    ["run(n: true)", "that is the type of argument 1 of `run`"],
    ["run(n: n > 0 ? 1 : true)", "that is the type of argument 1 of `run`"],
    ["return 1", "the function declares no return type"],
    ["if n {}", "this is a condition"],
    ["let ns: [Int] = [true]", "that is the type of the array's elements"],
  ])("%s", (statements, reason) => {
    expect(onlyError(inFunction(statements, "n: Int")).message).toContain(`because ${reason},`);
  });
});

describe("notes", () => {
  const notesOf = (statements) =>
    onlyError(inFunction(`let coin <- create Coin()\n${statements}`)).notes.map(
      ({ start, message }) => `${start.line}: ${message}`,
    );

  test("show where a resource went", () => {
    expect(notesOf("let other <- coin\ndestroy other\ncoin.uuid")).toEqual(["4: moved here"]);
  });

  test("show the path on which it is lost", () => {
    expect(notesOf("if true {\ndestroy coin }")).toEqual(["5: destroyed here, on some paths"]);
    expect(notesOf("if true {\nreturn }\ndestroy coin")).toEqual(["5: still held at this return"]);
  });
});

describe("one mistake gives one error", () => {
  const pay = "fun pay(to: Address, memo: String, amount: UFix64) {}\n";

  test.each([
    ["let x: Unknown = []\nlet y: Int = x.size + x[0]\nx(&y)", "3: not-declared"],
    ["let xs: [Unknown] = []\nlet ns: [Int] = xs\nfor x in xs { log([x, 1]) }", "3: not-declared"],
    ["unknown([], {}, &1, label: nil)", "3: not-declared"],
    ["log(Token.supply)\nlet vault: &Token.Vault? = nil\nToken.mint()", "3: not-declared"],
    [`${pay}pay(to: 0x1, amount: 1.0)`, "4: insufficient-arguments"],
    [`${pay}pay(to: 0x1, fee: 1, memo: "", amount: 1.0)`, "4: excessive-arguments"],
    [`${pay}pay(amount: 1.0, to: 0x1, memo: "")`, "4: incorrect-argument-label"],
    [`${pay}fun pay(n: Int) {}\npay(n: 1)`, "4: redeclaration"],
    ["let coin <- create Coin()\nlet coins <- [coin]\ndestroy coins", "4: missing-move-operation"],
    ["let coin <- create Coin()\nlog(coin)", "4: type-mismatch"],
    ["let coin <- create Coin()\ndestroy coin\ncoin.uuid\ncoin.uuid", "5: resource-use-after-invalidation"],
    ["getAccount(0x1).capabilities.borrow<Coin>(/public/coin)", "3: type-mismatch"],
    ["getAuthAccount<auth(Storag) &Account>(0x1).storage.save(1, to: /storage/n)", "3: not-declared"],
    ['let pen = Pen()\npen.colour = "red"', "4: invalid-assignment-access"],
  ])("%s", (statements, error) => {
    expect(errorsIn(inFunction(statements))).toEqual([error]);
  });

  test.each([
    ["+struct S { +let count: Int; init() { self.cuont = 1 } }", "not-declared-member"],
    ["+struct S { +let count: Int; init() { count = 1 } }", "not-declared"],
    ["+resource interface I {} +fun f(r: @I): @{I} { return <-r }", "invalid-interface-type"],
    ["+struct S { access(Edit) fun f() {} } +fun g(s: &S) { s.f() }", "not-declared"],
  ])("%s", (source, code) => {
    expect(onlyError(source).code).toBe(code);
  });

  test("an argument out of order is still checked", () => {
    const errors = errorsIn(inFunction(`${pay}pay(memo: "",\nto: true, amount: 1.0)`));
    expect(errors.sort()).toEqual(["4: incorrect-argument-label", "5: type-mismatch"]);
  });

  test("a declaration without access can still be used", () => {
    expect(errorsIn("+struct S { fun f() {} }\n+let x = S().f()")).toEqual(["1: missing-access-modifier"]);
  });

  test("a failed import can still be used", () => {
    const source = "import Gone from 0x1\n+fun f(x: &{Gone.I}): Gone.T { return Gone.make(x) }";
    expect(errorsIn(source)).toEqual(["1: not-exported"]);
  });
});
