// A failure names its cause in the terms of the program.

import { describe, expect, test } from "vitest";
import { createChain } from "./index.ts";

const prelude = `access(all) entitlement Spend
access(all) resource Coin { access(all) fun ring() {} }
access(all) struct Note { access(all) let next: Note?; init(_ next: Note?) { self.next = next } }
access(all) fun main() {
  let account = getAuthAccount<auth(Storage, Capabilities) &Account>(0x06)
  let issue = fun (): Capability<&Coin> { return account.capabilities.storage.issue<&Coin>(/storage/a) }
`;

function failureOf(statements) {
  try {
    createChain({ bare: true }).script(`${prelude}${statements}\n}`);
  } catch (error) {
    return error;
  }
  return expect.unreachable();
}

test.for([
  ["let n: UInt8 = 255; n + 1", "overflow: 256 does not fit in UInt8, whose maximum is 255"],
  ["let n = 1.0; n - 2.5", "underflow: -1.50000000 does not fit in UFix64, whose minimum is 0.00000000"],
  ["let n = -3; UInt(n)", "underflow: -3 does not fit in UInt, whose minimum is 0"],
  ["UInt8(1 << 600)", "overflow: the result does not fit in UInt8, whose maximum is 255"],
  ["[1][3]", "array index out of bounds: 3, but size is 1"],
  ["(1 as AnyStruct) as! String", "expected type `String`, got `Int`"],
  ["(nil as AnyStruct?) as! String", "got `Never?`: the value is nil"],
  [
    "account.storage.save(1, to: /storage/a); account.storage.borrow<&Coin>(from: /storage/a)",
    "expected type `Coin`, got `Int`, at /storage/a in account 0x0000000000000006",
  ],
  ["for n in [1, 2] { account.storage.save(n, to: /storage/a) }", "already stores an object, of type `Int`"],
  ["var coin: @Coin? <- create Coin(); coin <-! create Coin(); destroy coin", "still holds a `Coin`"],
  ["let coin <- create Coin(); let all = [&coin as &Coin]; destroy coin; all[0].ring()", "reference: the `Coin`"],
])("%s", ([statements, message]) => {
  expect(failureOf(statements).message).toContain(message);
});

test.for([
  ["Note(Note(nil)).next!.next!.next!", "next!.next!"],
  ['{"a": {"b": 1}}["a"]!["c"]!', '"c"]!'],
  ['Int.fromString("x")!', 'fromString("x")!'],
])("`!` points at the step that gave nil: %s", ([expression, rest]) => {
  const statement = `let value = ${expression}`;
  expect(statement.slice(failureOf(statement).frames[0].column - 1)).toBe(rest);
});

describe("the hint says why a look into an account gave nil", () => {
  const publish = "account.capabilities.publish(issue(), at: /public/a)\n";

  test.for([
    ["account.storage.borrow<&Coin>(from: /storage/a)!", "account 0x0000000000000006 has nothing at /storage/a"],
    ['account.storage.load<Int>(from: /storage/a) ?? panic("no")', "has nothing at /storage/a"],
    ["account.capabilities.borrow<&Coin>(/public/a)!", "has nothing at /public/a"],
    ["account.capabilities.borrow<auth(Spend) &Coin>(/public/a)!", "which no public capability gives"],
    ["account.capabilities.get<&Coin>(/public/a).borrow()!", "`capabilities.get` found no `&Coin` at /public/a"],
    [`${publish}account.capabilities.borrow<&Note>(/public/a)!`, "is for `&Coin`, not `&Note`"],
    [`${publish}account.capabilities.borrow<&Coin>(/public/a)!`, "points at /storage/a, which holds nothing"],
    ["account.storage.save(1, to: /storage/a); issue().borrow()!", "which holds `Int` and not `Coin`"],
    ["(issue() as Capability).borrow<auth(Spend) &Coin>()!", "lacks the entitlements of `auth(Spend) &Coin`"],
    [
      "let capability = issue(); account.capabilities.storage.getController(byCapabilityID: 1)!.delete(); capability.borrow()!",
      "has been revoked",
    ],
  ])("%s", ([statements, hint]) => {
    expect(failureOf(statements).hint).toContain(hint);
  });

  const miss = "account.storage.copy<Int>(from: /storage/b)\n";
  const save = "account.storage.save(1, to: /storage/a)\n";

  test.for([
    `${miss}${save}panic("no")`,
    `${save}${miss}account.storage.copy<Int>(from: /storage/a); panic("no")`,
    `${miss}assert(false)`,
  ])("unless the miss is past: %#", (statements) => {
    expect(failureOf(statements)).toMatchObject({ hint: undefined, diagnostics: [] });
  });
});
