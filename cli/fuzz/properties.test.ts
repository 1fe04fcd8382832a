import { expect, test } from "vitest";
import { bankFiles, fuzzedProject, SEEDED } from "../test-support/fuzzed-project.ts";

const types = `
  access(all) enum Colour: UInt8 { access(all) case red; access(all) case green; access(all) case blue }
  access(all) struct interface Shape { access(all) let size: Int8 }
  access(all) struct Square: Shape { access(all) let size: Int8; init(_ side: Int8) { pre { side > 0 } self.size = side } }
  access(all) struct Tree { access(all) let children: [Tree]; init(children: [Tree]) { self.children = children } }
  access(all) resource Coin {}
  access(all) fun half(_ n: Int): Int { pre { n % 2 == 0: "odd" } return n / 2 }`;

const project = (tests) => fuzzedProject(bankFiles(types, tests));

// Each is a parameter, what is wrongly claimed of it, and the simplest value that shows so.
const claims = [
  ["x: UInt8", "x < 200", "200"],
  ["x: Int", "x > -1000", "-1000"],
  ["x: Int256", "x != Int256.min", `-${2n ** 255n}`],
  ["x: Word64", "x ^ 0x5555 != 0xdeadbeefcafe", `${0xdeadbeefcafen ^ 0x5555n}`],
  ["x: UInt64", "x > 1000000000 || x * x != 1522756", "1234"],
  ["x: UFix64", "x <= 100.0", "101.0"],
  ["x: Fix128", "x <= 0.0 || x >= 0.001", "0.0001"],
  ["x: String", "x.length == x.utf8.length", expect.stringMatching(/^"(\\u\{\w+\})+"$|^"\\r\\n"$/)],
  ["x: String", '"<".concat(x) != "<".concat("open").concat(" sesame")', '"open sesame"'],
  ["x: Character", 'x != "€"', '"\\u{20ac}"'],
  ["x: Bool?", "x != true", "true"],
  ["x: Address", "x != bob.address", "bob.address"],
  ["x: Test.TestAccount", "x.address != bob.address", "bob"],
  ["x: StoragePath", "x != /storage/secret", "/storage/secret"],
  ["x: Type", "x != Type<@Bank.Coin>()", 'CompositeType("A.0000000000000007.Bank.Coin")!'],
  ["x: [UInt16]", "x.length != 3", "[0, 0, 0]"],
  ["x: [UInt8]", "x != [222, 173, 190, 239]", "[222, 173, 190, 239]"],
  ["x: [Int; 2]", "x[1] < 7", "[0, 7]"],
  ["x: {String: UInt8}", 'x["key"] != 9', '{"key": 9}'],
  ["x: Bank.Colour", "x != Bank.Colour.blue", "Bank.Colour.blue"],
  ["x: HashAlgorithm", "x.rawValue != 3", "HashAlgorithm.SHA3_256"],
  ["x: {Bank.Shape}", "x.size != 5", "Bank.Square(5)"],
  ["x: Bank.Tree", "x.children.length == 0", "Bank.Tree(children: [Bank.Tree(children: [])])"],
  ["x: AnyStruct", "x as? UInt32 == nil", "0 as UInt32"],
  ["x: SignedInteger", "x as? Int16 == nil", "0 as Int16"],
];

test("makes values of every kind of type, finds the one that matters, and shrinks it", async () => {
  const tests = claims.map(
    ([parameter, claim], index) => `access(all) fun fuzz${index}(_ ${parameter}): Bool { return ${claim} }`,
  );
  const findings = await project(tests.join("\n")).findings(60_000);
  const argumentOf = (index) =>
    findings.find(({ name }) => name === `fuzz${index}`)?.steps[0].replace(/^\w+\(|\)$/g, "");
  expect(claims.map(([, claim], index) => [claim, argumentOf(index)])).toEqual(
    claims.map(([, claim, value]) => [claim, value]),
  );
});

test("shrinks arrays that must stay equally long", async () => {
  const tests = `access(all) fun fuzzPairs(keys: [UInt8], values: [UInt8]): Bool {
    pre { keys.length == values.length }
    return keys.length < 2 || values[keys.length - 1] < 9
  }`;
  expect((await project(tests).findings(2000))[0].steps).toEqual(["fuzzPairs(keys: [0, 0], values: [0, 9])"]);
});

test("only a property's own `pre` discards an input", async () => {
  const findings = await project(`
    access(all) fun fuzzOwn(n: Int) { pre { n % 2 == 0 } Bank.half(n) }
    access(all) fun fuzzOthers(n: Int) { Bank.half(n) }
    access(all) fun fuzzPost(n: UInt8) { post { n < 3: "large" } }`).findings(300);
  expect(findings.map(({ steps, message }) => [...steps, message])).toEqual([
    ["fuzzOthers(n: 1)", "pre-condition failed: odd"],
    ["fuzzPost(n: 3)", "post-condition failed: large"],
  ]);
});

test("each run starts from the state after `setup`, with the file's variables", async () => {
  const { fuzz } = project(`
    access(all) var calls = 0
    access(all) let seen: [Int] = []
    access(all) fun fuzzFresh(n: Int): Bool {
      calls = calls + 1
      seen.append(n)
      return calls == 1 && seen.length == 1 && Test.createAccount().address == 0x1c
    }`);
  expect(await fuzz(100)).toEqual({ ok: true, seed: 1, runs: 100, findings: [] });
});

test("names a parameter that cannot be made, and goes on with the other properties", async () => {
  const { fuzz } = project(`
    access(all) fun fuzzCoin(coin: @Bank.Coin) { destroy coin }
    access(all) fun fuzzLinks(links: [Capability]) {}
    access(all) fun fuzzNumber(): Int { return 0 }
    access(all) fun invariantOf(n: Int) {}
    access(all) fun fuzzFine(n: Int) {}`);
  const { ok, runs, errors } = await fuzz(10);
  expect([ok, runs]).toEqual([false, 10]);
  expect(errors.map(({ message }) => message.replace(" cannot be fuzzed", ""))).toEqual([
    "`fuzzCoin`: its parameter `coin` cannot be made: `@Bank.Coin` is a resource, which only its contract can create",
    "`fuzzLinks`: its parameter `links` cannot be made: `Capability` is a capability, which only an account can issue",
    "`fuzzNumber`: it must return `Bool` or nothing",
    "`invariantOf`: an invariant takes no parameters",
  ]);
});

test("names a property that discards nearly everything", async () => {
  const { cdc } = project('access(all) fun fuzzPicky(n: UInt8) { pre { n > 200 && n < 100: "never" } }');
  const { stdout, stderr } = await cdc("fuzz", ...SEEDED, "--runs", "50");
  expect(stderr).toContain("`fuzzPicky` discarded 50 of its 50 inputs\n  pre-condition failed: never");
  expect(stdout).toContain("No findings, 1 warning");
});

test("a runaway input is a finding only if it would also run out of fuel in a test", async () => {
  const { fuzz } = project(`
    access(all) fun fuzzEndless(n: UInt8) { while n == 77 {} }
    access(all) fun fuzzLong(n: UInt8) { var turns = 0; while n == 77 && turns < 1600000 { turns = turns + 1 } }`);
  const { findings } = await fuzz(12, "--compute-limit", "8000000");
  expect(findings.map(({ steps, message }) => [...steps, message])).toEqual([
    ["fuzzEndless(n: 77)", "computation exceeds limit (8000000)"],
  ]);
});
