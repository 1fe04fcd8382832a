// Flow's computation. The figures are what flow-go's virtual machine reports for the same programs.

import { compile, createChain } from "cadence-js";
import { createChain as createRuntimeChain } from "cadence-js/runtime";
import { describe, expect, test } from "vitest";

const types = `
  access(all) struct interface Sized { access(all) fun size(_ n: Int): Int { pre { n > 0 } post { result >= before(n) } } }
  access(all) struct Point: Sized {
    access(all) var x: Int
    init() { self.x = 1 }
    access(all) fun size(_ n: Int): Int { return n }
  }
  access(all) struct Line { access(all) let ends: [Point]; init() { self.ends = [Point(), Point()] } }
  access(all) resource Coin { access(all) event ResourceDestroyed(id: UInt64 = self.uuid) }`;

const repeated = (statement, setUp = "", turns = 1000) => `${types}
  access(all) fun main() {
    ${setUp}
    var turn: UInt16 = 0
    while turn < ${turns} {
      turn = turn + 1
      ${statement}
    }
  }`;

const chainWith = (metering) => createChain({ bare: true, metering });

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("it did not fail");
}

describe("a thousand turns of", () => {
  test.for([
    ["", "", 239],
    ["if false {} else if false {} else {}", "", 410],
    ["idle()", "fun idle() {}", 486],
    ["point.x", "let point = Point()", 870],
    ["point?.size(1)", "let point: Point? = nil", 325],
    ["false && point.x > 0", "let point = Point()", 326],
    ["Point()", "", 1273],
    ["Line()", "", 3614],
    ["let other = line", "let line = Line()", 646],
    ["destroy create Coin()", "", 3464],
    ["list[0] = list[1]", "let list = [1, 2, 3]", 1091],
    ["for each in list {}", "let list = [1, 2, 3]", 530],
    ["list.reverse()", "let list = [1, 2, 3]", 2799],
    ['table["c"] = table["a"]', 'let table = {"a": 1, "b": 2}', 1281],
    ["table.keys", 'let table = {"a": 1, "b": 2}', 989],
    ["text.concat(text)", 'let text = "hello"', 1167],
    ["text.length", 'let text = "hello"', 325],
    ["HashAlgorithm.SHA3_256.hash([1])", "", 1697],
  ])("`%s` cost what they do on Flow", ([statement, setUp, cost]) => {
    expect(chainWith("report").script(repeated(statement, setUp)).computation).toBe(cost);
  });

  const storedList = `let storage = getAuthAccount<auth(Storage) &Account>(0x6).storage
    storage.save([1], to: /storage/a)
    let list = storage.borrow<auth(Mutate) &[Int]>(from: /storage/a)!`;

  test.for([
    ["point.size(1)", "let point = Point()", 834],
    ["list.append(1)", storedList, 2315],
  ])("`%s` cost within a hundredth of that", ([statement, setUp, cost]) => {
    const { computation } = chainWith("report").script(repeated(statement, setUp));
    expect(Math.abs(computation / cost - 1)).toBeLessThan(0.01);
  });
});

test("with metering off an outcome has no computation", () => {
  expect(chainWith(undefined).script(repeated(""))).not.toHaveProperty("computation");
});

test("`report` lets a program pass the limit", () => {
  expect(chainWith("report").script(repeated(""), { gasLimit: 10 }).computation).toBe(239);
});

describe("`enforce`", () => {
  test("stops at the limit, with both of Flow's phrases", () => {
    const error = failureOf(() => chainWith("enforce").script(repeated(""), { gasLimit: 200 }));
    expect(error).toMatchObject({ code: "computation-limit", computation: 200 });
    expect(error.message).toContain("[Error Code: 1110] computation limit exceeded (used: 201, limit: 200)");
    expect(error.message).toContain("computation exceeds limit");
    expect(error.frames[0].name).toBe("main");
  });

  test("allows a transaction 9,999 and a script 100,000", () => {
    const chain = chainWith("enforce");
    expect(failureOf(() => chain.transaction("transaction { execute { while true {} } }")).computation).toBe(9999);
    expect(failureOf(() => chain.script("access(all) fun main() { while true {} }")).computation).toBe(100_000);
  });
});

test("a failure has the cost up to that point", () => {
  const error = failureOf(() => chainWith("report").script(repeated('if turn == 1000 { panic("late") }')));
  expect(error.code).toBe("panic");
  expect(error.computation).toBeGreaterThan(239);
});

test("listing a stored collection pays for the bytes that it reads", () => {
  const chain = chainWith("report");
  const run = (statements) =>
    chain.transaction(`transaction { prepare(me: auth(Storage) &Account) { ${statements} } }`, { signers: ["0x6"] });
  const fill = (path, text) =>
    run(
      `let all: {Int: String} = {}; while all.length < 500 { all[all.length] = "${text}" }; me.storage.save(all, to: ${path})`,
    );
  const list = (path) => run(`me.storage.borrow<&{Int: String}>(from: ${path})!.keys`).computation;
  fill("/storage/short", "");
  fill("/storage/long", "x".repeat(100));
  // 50,000 more bytes are 188 units.
  expect(list("/storage/long") - list("/storage/short")).toBeGreaterThan(180);
  expect(list("/storage/long") - list("/storage/short")).toBeLessThan(240);
});

test("a cost does not depend on whether the run had to load a standard contract", () => {
  const chain = createChain({ metering: "report" });
  const source = `import "FlowToken"
    access(all) fun main(): UFix64 { return getAccount(0x6).balance + FlowToken.totalSupply }`;
  expect(chain.script(source).computation).toBe(chain.script(source).computation);
});

describe("a built module", () => {
  const built = async () =>
    (await import(`data:text/javascript,${encodeURIComponent(compile(repeated("")).code)}`)).default;

  test("has no counters, and is compiled again by a chain that meters", async () => {
    expect(compile(repeated("")).code).not.toContain("$meter");
    expect(chainWith("report").script(await built()).computation).toBe(239);
  });

  test("cannot be metered without its source", async () => {
    const lean = { ...(await built()), source: undefined };
    expect(() => chainWith("report").script(lean)).toThrow("its source is needed to count its computation");
  });

  test("cannot be metered without a compiler", () => {
    expect(() => createRuntimeChain({ metering: "report" })).toThrow('import `createChain` from "cadence-js"');
  });
});

test("the options are checked", () => {
  expect(() => chainWith("on")).toThrow('`metering` must be one of "off", "report", "enforce", got');
  expect(() => chainWith("enforce").script(repeated(""), { gasLimit: 0 })).toThrow(
    "`gasLimit` must be a whole number from 1 up",
  );
});
