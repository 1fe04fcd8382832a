import { expect, test } from "vitest";
import { builtInMemberNames, builtInTypeNames, builtInValueNames } from "../../../frontend/built-ins/index.ts";
import { libraryMembers } from "../../../frontend/built-ins/library-members.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import { serviceWith } from "../test-support/service.ts";

const bank = `
/// Keeps money.
access(all) contract Bank {
    access(all) entitlement Take
    access(all) event Paid(to who: Address)
    access(all) enum Kind: UInt8 { access(all) case gold }
    access(all) resource interface Source {
        /**
         * Takes some out.
         *   Not all.
         */
        access(Take) fun take(amount sum: UFix64): @Purse
    }
    access(all) resource Purse: Source {
        access(all) var log: [Int]
        access(Take) fun take(amount sum: UFix64): @Purse { return <-create Purse(1) }
        init(_ first: Int) { self.log = [first] }
    }
}`;

function hoverIn(code: string) {
  const a = `import "Bank"\naccess(all) fun f(p: auth(Bank.Take) &Bank.Purse, a: &Account) {\n  ${code}\n}`;
  const { service, cursor } = serviceWith({ bank, a });
  return service.hover(...cursor);
}

test.for([
  ["‸Bank.Kind.gold", "contract Bank", "Keeps money."],
  ["Bank.Kind.go‸ld", "case Bank.Kind.gold"],
  ["Type<Bank.‸Paid>()", "event Bank.Paid(to who: Address)"],
  ["Type<@Bank.Purse‸>()", "resource Bank.Purse: Bank.Source\ninit(_ first: Int)"],
  [
    "destroy p.‸take(amount: 1.0)",
    "access(Bank.Take) fun take(amount sum: UFix64): @Bank.Purse",
    "Takes some out.\n  Not all.",
  ],
  ["destroy p.take(‸amount: 1.0)", "amount: UFix64"],
  ["var ‸n = [1.5]", "var n: [UFix64]"],
  ["let ‸n = unknown", "let n: …"],
  ["‸p", "p: auth(Bank.Take) &Bank.Purse"],
  ["‸assert(true)", "view fun assert(_ condition: Bool, message?: String)", expect.stringContaining("unless")],
  ["[1].‸firstIndex(of: 1)", "access(all) view fun firstIndex(of: Int): Int?", expect.stringContaining("index")],
  ["let n: ‸Word8 = 1", "Word8", expect.stringContaining("8 bits that wraps")],
  ["let = ; if true { ‸a", "a: &Account"],
])("%s", ([code, declaration, documentation]) => {
  expect(hoverIn(code)).toMatchObject({ declaration, documentation });
});

test("a field says what reading it through a reference gives", () => {
  expect(hoverIn("p.‸log").notes).toEqual([
    "Declared in `Bank.Purse`.",
    "Read through a reference, it gives `&[Int]`.",
  ]);
});

test("a resource says where it is moved, on each path", () => {
  const { notes } = hoverIn("let ‸r <- p.take(amount: 1.0)\nif true {\n  destroy r\n} else {\n  f(<-r)\n}");
  expect(notes).toEqual([
    "The resource is destroyed on line 5: `destroy r`",
    "The resource is moved on line 7: `f(<-r)`",
  ]);
});

test("each built-in name and member has its sentence", () => {
  const receivers = ["Int8", "Address", "String", "Character", "Type", "Int?", "[Int]", "[Int; 1]", "{Int: Int}"];
  const others = ["InclusiveRange<Int>", "Capability<&Int>", ...Array.from(libraryMembers.keys(), describeType)];
  const members = [...receivers, ...others]
    .filter((type) => type !== "RLP" && type !== "BLS")
    .flatMap((written) => {
      const { service, cursor } = serviceWith({ a: `access(all) fun f(‸x: ${written}) {}` });
      const [{ type }] = [...service.programs.analysisOf(cursor[0]).program.facts.bindings.values()].slice(-1);
      return builtInMemberNames(type).map((name) => `fun (x: ${written}) { x.‸${name} }`);
    });
  expect(members.length).toBeGreaterThan(150);
  const names = [
    ...builtInValueNames("script").map((name) => `‸${name}`),
    ...builtInTypeNames().map((name) => `1 as ‸${name}`),
  ];
  const isBare = (code: string) => {
    const { service, cursor } = serviceWith({ a: `access(all) let it = ${code}` });
    return !service.hover(...cursor)?.documentation;
  };
  expect([...members, ...names].filter(isBare)).toEqual([]);
});
