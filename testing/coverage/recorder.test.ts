import { describe, expect, test } from "vitest";
import { compile } from "../../emulator/compile.ts";
import { ChainCompiler } from "../../emulator/compiler/chain-compiler.ts";
import { Chain } from "../../runtime-js/chain/chain.ts";
import { createWorld } from "../../runtime-js/chain/options.ts";
import { lineCounts, mergeCoverage } from "./data.ts";
import { Recorder } from "./recorder.ts";

function chainWith(recorder, options = {}) {
  const world = createWorld(options);
  world.compiler = new ChainCompiler(world, recorder);
  return new Chain(world);
}

const newRecorder = () => new Recorder(({ file }) => (file.path === "unlisted.cdc" ? undefined : file.path));

/** Runs the script once for each argument, whether or not it fails. */
function cover(source, ...args) {
  const recorder = newRecorder();
  const chain = chainWith(recorder);
  for (const argument of args) {
    try {
      chain.script(source, { args: [argument] });
    } catch (error) {
      if (!["condition", "panic"].includes(error.code)) throw error;
    }
  }
  return recorder.take()[0];
}

const countsOf = (parts) => parts.map(({ count }) => count);

describe("lines", () => {
  test("are those on which a statement or a condition starts, and add up their statements", () => {
    const source = `access(all) let limit = 2
      access(all) fun main(n: Int) {
        pre {
          n > 0
        }
        fun twice(_ x: Int): Int {
          return x
            * 2
        }
        var i = 0; i = i
        while i < n {
          i = i + 1
        }
        if i > limit {
          twice(i)
        } else if i == 0 {
          return
        }
      }`;
    const expected = { 4: 3, 7: 1, 10: 4, 11: 2, 12: 4, 14: 2, 15: 1, 16: 1, 17: 0 };
    expect(Object.fromEntries(lineCounts(cover(source, 0, 1, 3)))).toEqual(expected);
  });

  test("count up to a failure, though the chain rolls back", () => {
    const source = 'access(all) fun main(n: Int) {\n if n > 0 { panic("no") }\n log(n)\n}';
    expect(countsOf(cover(source, 1).statements)).toEqual([1, 1, 0]);
  });
});

test.for([
  ["if", "if n > 1 {}", [2, 1]],
  ["if", "if let found = some {}", [2, 1]],
  ["guard", "guard n > 2 else { return }", [1, 2]],
  ["guard", "guard let found = some else { return }", [2, 1]],
  ["switch", "switch n {\n case 1: break\n case 7: break\n default: break }", [1, 0, 2]],
  ["?:", "log(n > 1 ? 0 : 1)", [2, 1]],
  ["??", "log(some ?? 0)", [2, 1]],
  ["??", "log((false as Bool?) ?? true)", [3, 0]],
  ["?.", "log(some?.toString())", [2, 1]],
  ["&&", "log(n > 1 && true)", [2, 1]],
  ["||", "log(n > 2 || true)", [1, 2]],
  ["condition", "fun check() { post { n > 1 } }; check()", [2, 1]],
])("the arms of %s in `%s`", ([kind, statement, expected]) => {
  const source = `access(all) fun main(n: Int) { let some = {2: 2, 3: 3}[n]; ${statement} }`;
  const { branches } = cover(source, 1, 2, 3);
  expect(branches.map((branch) => [branch.kind, countsOf(branch.arms)])).toEqual([[kind, expected]]);
});

test("a condition stays apart from the operator that is its test", () => {
  const { branches } = cover("access(all) fun main(n: Int) { pre { n > 0 && n < 5 } }", 9);
  expect(Object.fromEntries(branches.map(({ kind, arms }) => [kind, countsOf(arms)]))).toEqual({
    condition: [0, 1],
    "&&": [1, 0],
  });
});

test("a type may be named after the counters", () => {
  const source = "access(all) struct counters {} access(all) fun main(n: Int) { log(Type<counters>()) }";
  expect(countsOf(cover(source, 0).statements)).toEqual([1]);
});

test("functions are those with code to run, by their names in stack traces", () => {
  const recorder = newRecorder();
  const chain = chainWith(recorder);
  const contract = `access(all) contract Shop {
    access(all) event Opened()
    access(all) struct interface Priced {
      access(all) fun price(): Int { post { result > 0 } }
      access(all) fun tax(): Int { return 0 }
    }
    access(all) struct Tea: Priced { access(all) fun price(): Int { return fun (): Int { return 3 }() } }
    init() {}
  }`;
  chain.deploy(contract, { address: "0x06" });
  chain.transaction("import Shop from 0x06 transaction { prepare() {} execute { Shop.Tea().price() } }");
  const functions = recorder.take().flatMap((file) => file.functions.map(({ name, count }) => `${name} ${count}`));
  expect(functions).toEqual([
    "Shop.Priced.tax 0",
    "Shop.Tea.price 1",
    "Shop.Tea.price.<anonymous> 1",
    "Shop.init 1",
    "prepare 1",
    "execute 1",
  ]);
});

describe("a recorder", () => {
  const source = "access(all) fun main(n: Int) { if n > 0 { log(n) } }";

  test("gives each count once, and the parts add up to the whole", () => {
    const recorder = newRecorder();
    const parts = [0, 1, 1].flatMap((argument) => {
      chainWith(recorder).script(source, { args: [argument] });
      return structuredClone(recorder.take());
    });
    expect(recorder.take()).toEqual([]);
    expect(mergeCoverage(parts)).toEqual([cover(source, 0, 1, 1)]);
  });

  test("shares no compiled code with other chains", () => {
    const [first, second] = [newRecorder(), newRecorder()];
    for (const recorder of [undefined, first, second, undefined, second]) {
      chainWith(recorder).script(source, { args: [0] });
    }
    expect([first, second].map((recorder) => recorder.take()[0].statements[0].count)).toEqual([1, 2]);
  });

  test("leaves out what is not attributed to a file, and files in which no statement ran", () => {
    const recorder = newRecorder();
    chainWith(recorder).script(source, { args: [1], path: "unlisted.cdc" });
    chainWith(recorder).deploy("access(all) contract Idle { access(all) fun f() { log(1) } init() {} }", {
      address: "0x06",
    });
    expect(recorder.take()).toEqual([]);
  });

  test("changes neither where a program fails nor how far its fuel goes", () => {
    const endless = "access(all) fun main() {\n var n = 0\n while n >= 0 && true {\n n = n + 1; log(n) } }";
    const [plain, counted] = [undefined, newRecorder()].map((recorder) => {
      try {
        return chainWith(recorder, { computeLimit: 5000 }).script(endless);
      } catch ({ code, frames, logs }) {
        return { code, frames, turns: logs.length };
      }
    });
    expect(plain.turns).toBeGreaterThan(10);
    expect(plain.frames).toHaveLength(1);
    expect(counted).toEqual(plain);
  });
});

test("without a recorder, code holds no counters", () => {
  const source = "access(all) fun main(n: Int?) { pre { n != 0 } if true && n?.toString() == nil { log(n ?? 1) } }";
  expect(compile(source).code).not.toContain("$counters");
  // The emulator hands none to such code, which would fail if it held any.
  expect(chainWith(undefined).script(source, { args: [null] }).logs).toEqual(["1"]);
});
