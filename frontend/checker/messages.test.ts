import { describe, expect, test } from "vitest";
import { check, errorsIn } from "./testing.ts";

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
  ])("%s %s", (statements, parameters, hint) => {
    expect(onlyError(inFunction(statements, parameters)).hint).toContain(hint);
  });

  test("a missing access modifier", () => {
    expect(onlyError("struct S {}").hint).toBe("start it with `access(all)`");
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
  test.each([
    ["let x: Unknown = []\nlet y: Int = x.size + x[0]\nx(&y)", "3: not-declared"],
    ["let xs: [Unknown] = []\nlet ns: [Int] = xs\nfor x in xs { log([x, 1]) }", "3: not-declared"],
    ["unknown([], {}, &1, label: nil)", "3: not-declared"],
  ])("%s", (statements, error) => {
    expect(errorsIn(inFunction(statements))).toEqual([error]);
  });

  test("a declaration without access can still be used", () => {
    expect(errorsIn("+struct S { fun f() {} }\n+let x = S().f()")).toEqual(["1: missing-access-modifier"]);
  });

  test("a failed import can still be used", () => {
    const source = "import Gone from 0x1\n+fun f(x: &{Gone.I}): Gone.T { return Gone.make(x) }";
    expect(errorsIn(source)).toEqual(["1: not-exported"]);
  });
});
