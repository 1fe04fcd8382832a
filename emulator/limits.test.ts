import { expect, test } from "vitest";
import { createChain } from "./index.ts";

const counter = `access(all) contract Counter {
  access(all) var count: Int
  init() { self.count = 0 }
  access(all) fun spin(_ turns: Int) { while self.count < turns { self.count = self.count + 1 } }
  access(all) fun sink(_ depth: Int) { self.count = self.count + 1; if depth > 1 { self.sink(depth - 1) } }
}`;

function attempt(options, call) {
  const chain = createChain({ bare: true, ...options });
  chain.deploy(counter, { address: "0x01" });
  const state = (error) => ({ error, count: chain.contract("Counter").count });
  try {
    chain.transaction(`import Counter from 0x01\ntransaction { execute { Counter.${call} } }`);
    return state(undefined);
  } catch (error) {
    return state(error);
  }
}

test("past the compute limit, the error names it and the chain stays as it was", () => {
  expect(attempt({ computeLimit: 100_000 }, "spin(1000)")).toEqual({ count: 1000n });
  const { error, count } = attempt({ computeLimit: 100_000 }, "spin(100000)");
  expect(error).toMatchObject({ code: "computation-limit", message: "computation exceeds limit (100000)" });
  expect(error.frames[0]).toMatchObject({ name: "Counter.spin", line: 4 });
  expect(count).toBe(0n);
});

test.each([
  [{}, 2000],
  [{ depthLimit: 50 }, 50],
])("with %o, calls nest %i deep and no deeper", (options, depth) => {
  expect(attempt(options, `sink(${depth})`)).toEqual({ count: BigInt(depth) });
  const { error, count } = attempt(options, `sink(${depth + 1})`);
  expect(error.code).toBe("call-stack-limit-exceeded");
  expect(error.message).toContain(`over ${depth} deep`);
  expect(count).toBe(0n);
});

test("a depth limit beyond the engine's stack still gives a Cadence error", () => {
  const { error, count } = attempt({ depthLimit: 10_000_000 }, "sink(5000000)");
  expect(error.code).toBe("call-stack-limit-exceeded");
  expect(count).toBe(0n);
});

test.each([
  ["a chain of +", `return 0${" + 1".repeat(480)}`, 480n],
  ["a chain of else if", `if false {}${" else if false {}".repeat(480)} else { return 1 }\n return 0`, 1n],
  ["nested blocks", `${"if true {".repeat(240)} return 2 ${"}".repeat(240)}\n return 0`, 2n],
  ["a chain of calls", `return "a"${'.concat("a")'.repeat(240)}.length`, 241n],
])("%s just within the parser's limit runs", (_, body, expected) => {
  expect(createChain({ bare: true }).script(`access(all) fun main(): Int { ${body} }`).value).toBe(expected);
});
