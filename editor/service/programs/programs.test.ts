import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { serviceWith } from "../test-support/service.ts";
import { parseDocument } from "./documents.ts";

const files = {
  a: "access(all) contract A { access(all) fun f(): Int { return 1 } }",
  b: 'import "A"\naccess(all) contract B { access(all) fun g(): Int { return A.f() } }',
  c: 'import "B"\naccess(all) let n: Int = B.g()',
};

test("a change checks the file and its importers again, and nothing else", () => {
  const { service, setText } = serviceWith(files);
  const analyses = () => Object.keys(files).map((path) => service.programs.analysisOf(path));
  const before = analyses();
  setText("b", `${files.b} `);
  expect(analyses().map((each, index) => each === before[index])).toEqual([true, false, false]);
});

test("an altered text is checked against the same imports, and nobody else sees it", () => {
  const { service, errorsIn } = serviceWith(files);
  const before = service.programs.analysisOf("b");
  const altered = service.programs.checkAltered(parseDocument("b", files.b.replace("g(): Int", "h(): Bool")));
  expect(altered.errors.map(({ code }) => code)).toEqual(["type-mismatch"]);
  expect(altered.program.imports[0].program).toBe(before.program.imports[0].program);
  expect(service.programs.analysisOf("b")).toBe(before);
  expect(errorsIn("c")).toEqual([]);
});

test("an importer gets its own errors, and none for what a failed import has left unknown", () => {
  const { errorsIn } = serviceWith({
    a: `import "Missing"
      access(all) contract A { access(all) struct S: Missing.I { access(Missing.E) fun f(): Int { return true } } }`,
    b: 'import "A"\naccess(all) fun g(s: &A.S): Bool { s.inherited(); return s.f() }',
  });
  expect(errorsIn("b").map(({ message }) => message)).toEqual([expect.stringMatching(/^expected `Bool`/)]);
});

test("a circle of imports is reported, and forgotten once it is opened", () => {
  const { setText, errorsIn } = serviceWith(files);
  const codes = () => Object.keys(files).flatMap((path) => errorsIn(path).map(({ code }) => code));
  setText("a", `import "B"\n${files.a}`);
  expect(codes()).toEqual(["cyclic-imports"]);
  setText("a", files.a);
  expect(codes()).toEqual([]);
});

test.for([
  ["left open", "    access(all) fun f() {\n        if true {\n    }\n    access(all) fun g() {}\n}"],
  ["left open by a member", "    access(all) fun f() {\n    // and\n    access(all) fun g() {}\n}"],
  ["closed twice", "    access(all) fun f() {\n        }\n    }\n    access(all) fun g() {}\n}"],
  ["cut off", "    access(all) fun f() {}\n    access(all) fun g() { // and"],
])("a block that is %s leaves the members where they are", ([, members]) => {
  const text = `access(all) contract C {\n${members}`;
  const { syntax, syntaxErrors } = parseDocument("c", text);
  expect(syntaxErrors).not.toEqual([]);
  expect(syntax.declarations[0].members.map(({ name }) => text.slice(name.start, name.end))).toEqual(["f", "g"]);
});

test("nothing keeps an earlier version's tree or types", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const version = (n: number) => `import "FungibleToken"
    access(all) contract A {
      access(all) entitlement E
      access(all) resource R: FungibleToken.Balance { access(all) var balance: UFix64; init() { self.balance = ${n}.0 } }
      access(all) fun f(): Int { self.account.storage.borrow<auth(E, Mutate) &R>(from: /storage/r)?.balance; return 1 }
    }`;
  const { service, setText } = serviceWith(files);
  const versions = Array.from({ length: 20 }, (_, n) => {
    setText("a", version(n));
    for (const path of Object.keys(files)) service.problems(path);
    service.rename("a", version(n).indexOf("f()"), "h");
    const { program } = service.programs.analysisOf("a");
    return [new WeakRef(program.syntax), new WeakRef(program.types.get("A"))];
  });
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(
    versions
      .slice(0, -2)
      .flat()
      .filter((each) => each.deref()),
  ).toHaveLength(0);
});
