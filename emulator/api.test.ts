// These run the built package in Node, by its own name.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { compile } from "./index.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
mkdirSync(join(root, "coverage"), { recursive: true });
const folder = mkdtempSync(join(root, "coverage", "api-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(program, ...flags) {
  const file = join(folder, "main.js");
  writeFileSync(file, program);
  return execFileSync(process.execPath, [...flags, file], { encoding: "utf8", stdio: "pipe" }).trim();
}

test("the examples of docs/api.md and docs/values.md hold", () => {
  const page = ["docs/api.md", "docs/values.md"].map((file) => readFileSync(join(root, file), "utf8")).join("");
  const examples = Array.from(page.matchAll(/^```js\r?\n(.*?)^```/gms), (match) => match[1]);
  expect(examples.length).toBeGreaterThan(5);
  expect(run(`${examples.join("\n")}\nconsole.log("done");`)).toBe("done");
});

test("a built module brings the standard contracts to a chain without a compiler", () => {
  const source = 'import "FlowToken"\naccess(all) fun main(): UFix64 { return FlowToken.totalSupply }';
  writeFileSync(join(folder, "supply.js"), compile(source).code);
  const program = `import { createChain } from "cadence-js/runtime";
    import supply from "./supply.js";
    const chain = createChain();
    chain.mintFlow(chain.createAccount(), 1);
    console.log(chain.script(supply).value);`;
  expect(run(program, "--disallow-code-generation-from-strings")).toBe("1000000001.00000000");
});

test("without them, such a chain says what to import", () => {
  const program = `import { createChain } from "cadence-js/runtime";
    const chain = createChain();
    const address = chain.createAccount();
    try { chain.flowBalance(address); } catch (error) { console.log(error.message); }`;
  expect(run(program)).toMatch('add `import "cadence-js/standard"`');
});

test("a chain frees its history with the last snapshot that needs it", () => {
  const program = `import { createChain } from "cadence-js";
    const chain = createChain({ eventLimit: 10 });
    chain.deploy(\`access(all) contract Log {
      access(all) event Written()
      access(all) var lines: [Int]
      access(all) fun write() { self.lines = [1, 2, 3]; emit Written() }
      init() { self.lines = [] }
    }\`, { address: "0x6" });
    const log = chain.contract("Log");
    const grow = () => {
      gc();
      const before = process.memoryUsage().heapUsed;
      for (let count = 0; count < 20000; count++) log.write();
      gc();
      return process.memoryUsage().heapUsed - before;
    };
    grow();
    const held = [chain.snapshot()];
    const withSnapshot = grow();
    held.pop();
    console.log(withSnapshot > 5e6, grow() < 5e5);`;
  expect(run(program, "--expose-gc")).toBe("true true");
}, 60_000);
