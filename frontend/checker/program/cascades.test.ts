import { expect, test } from "vitest";
import { errorsIn } from "./testing.ts";

test.for([
  ["an inherited member", "+struct S: Gone.Named { +fun f(): String { return self.name() } }"],
  ["one from two steps up", "+struct interface I: Gone.Named {} +struct S: I {} +let n = S().name"],
  ["one through an intersection", "+struct interface I {} +fun f(x: &{I, Gone.Named}) { x.name() }"],
  ["an inherited supertype", "+struct interface I {} +struct S: Gone.Named {} +let all: [{I}] = [S()]"],
  ["a default implementation", "+struct interface I { +fun f() } +struct S: I, Gone.Named {}"],
  [
    "an attachment's kind",
    "+resource R {} +attachment A for Gone.Vault { +let r: @R; init() { self.r <- create R() } }",
  ],
  ["an attachment's entitlement", "+struct S {} +attachment A for S { access(Gone.Use) fun f() {} }"],
  [
    "what a mapping gives",
    `+struct S { access(mapping Gone.M) let x: [Int]; init() { self.x = [] } }
     +fun f(s: &S) { s.x.append(1) }`,
  ],
])("a missing import has no echo in %s", ([, source]) => {
  expect(errorsIn(`import "Gone"\n${source}`)).toEqual(["1: imported-program"]);
});

test("a missing file could have declared any name, and a missing contract only its own", () => {
  const uses = "\n+let x: Shape = draw()";
  expect(errorsIn(`import "./shapes.cdc"${uses}`)).toEqual(["1: imported-program"]);
  expect(errorsIn(`import "Gone"${uses}`)).toEqual(["1: imported-program", "2: not-declared", "2: not-declared"]);
});

test("mistakes that no interface could explain are still told", () => {
  const source = `import "Gone"
    +struct interface I { +let size: Int }
    +struct S: I, Gone.Named {}
    +let n: Int = S()
    +let m = [S()].size`;
  expect(errorsIn(source)).toEqual([
    "1: imported-program",
    "3: conformance",
    "4: type-mismatch",
    "5: not-declared-member",
  ]);
});
