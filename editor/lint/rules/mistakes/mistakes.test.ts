import { expect, test } from "vitest";
import { expectWarnings, fixed } from "../../test-support.ts";

test("unused-result is about code without an effect, and about failures that nobody sees", () => {
  expectWarnings(
    "unused-result",
    `+var count = 0
    +fun double(_ n: Int): Int { var twice = n; twice = twice * 2; return twice }
    +fun next(): Int { count = count + 1; return count }
    +fun tryNext(): Bool { count = count + 1; return count < 9 }
    +view fun checked(_ n: Int): Int { pre { n > 0 }; return n }
    +fun main(list: [Int], flags: {Int: Bool}, maybe: Int?) {
      count == 1 // warns
      list.concat([1]) // warns
      list.length // warns
      double(1) // warns
      tryNext() // warns
      next()
      checked(1)
      list.removeFirst()
      flags.remove(key: 1)
      maybe!
      maybe ?? panic("none")
      let _ = double(1)
    }`,
  );
});

test("unused-variable", () => {
  expectWarnings(
    "unused-variable",
    `+let exported = 1
    access(self) let hidden = 1 // warns
    +struct interface Shape { +fun area(unit: Int): Int }
    +struct Dot: Shape {
      +fun area(unit: Int): Int { return 0 }
      +fun grow(by: Int) {} // warns
      +fun shrink(by: Int) { panic("a dot cannot") }
      init(size: Int) {} // warns
    }
    +fun visit(key: Int): Bool { return true }
    +fun main(maybe: Int?, _ignored: Int, limit: Int) {
      pre { limit > 0 }
      let idle = 1 // warns
      var written = 1 // warns
      written = 2
      let shadowed = 1 // warns
      if let value = maybe { let shadowed = 2; log(shadowed) }
      let _kept = 1
      let flags = {1: true}
      flags.forEachKey(visit)
    }`,
  );
  const source = "transaction(amount: UFix64) { // warns\nprepare(signer: &Account) {} }";
  expectWarnings("unused-variable", source, { kind: "transaction" });
});

test("an unused variable is removed only if its value is a literal", () => {
  const source = (idle) => `+fun main() {\n${idle}  let block = getCurrentBlock()\n  let noted = 2 // why\n  log(1)\n}`;
  expect(fixed("unused-variable", source("  let idle = 1\n"))).toBe(source(""));
});

const imports = {
  A: "+contract A { +entitlement E\n +struct interface I {} }",
  B: "+contract B { +fun f() {} }",
  C: "+contract C {}",
  helpers: "+fun setup() {}",
};

test("unused-import sees names in every position, and leaves libraries", () => {
  for (const use of ["+struct S: A.I {}", "+struct S { access(A.E) fun f() {} }", "+let t = Type<auth(A.E) &Int>()"])
    expectWarnings("unused-import", `import A from 0x1\n${use}`, { imports });
  expectWarnings("unused-import", 'import A from 0x1 // warns\nimport "helpers"\n// A\n+let a = "A"', { imports });
});

test.for([
  ["import A from 0x1\nimport B from 0x1\n", "import B from 0x1\n"],
  ["import A, B, C from 0x1\n", "import B from 0x1\n"],
  ["import C as D, B from 0x1\r\n", "import B from 0x1\r\n"],
])("unused-import fixes %j", ([before, after]) => {
  expect(fixed("unused-import", `${before}+fun main() { B.f() }`, { imports })).toBe(`${after}+fun main() { B.f() }`);
});

test("deprecated-member reads the doc comments of imported contracts", () => {
  const Market = `+contract Market {
    /// Deprecated: use \`quote\`.
    +fun price(): Int { return self.cost }
    /** The cost. **DEPRECATED** */
    +let cost: Int
    /// Replaces the deprecated \`price\`.
    +fun quote(): Int { return 1 }
    init() { self.cost = 1 }
  }`;
  expectWarnings("deprecated-member", Market, { kind: "contract" });
  expectWarnings(
    "deprecated-member",
    `import Market from 0x1
    +fun main() {
      Market.price() // warns
      Market.cost // warns
      Market.quote()
    }`,
    { imports: { Market } },
  );
});
