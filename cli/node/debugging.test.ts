// A debugger's part, played through the inspector protocol as VS Code plays it: pause before each script that has a
// source map, set the breakpoints that the map gives, and go on.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SourceMapConsumer } from "source-map";
import { expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { CDC, eventually, installationWith } from "../test-support/installation.ts";

const files = {
  "flow.json": { contracts: { Till: { source: "Till.cdc", aliases: { testing: "0000000000000007" } } } },
  "Till.cdc": `access(all) contract Till {
    access(all) fun total(price: Int, count: Int): Int {
      let subtotal = price * count
      let label = "sum"; let class = 1.5; let none: Int? = nil
      return subtotal + label.length
    }
  }`,
  "ask.cdc": 'import "Till"\naccess(all) fun main(): Int { return Till.total(price: 6, count: 7) }',
  "till_test.cdc": `import Test
    import "Till"
    access(all) fun setup() { Test.expect(Test.deployContract(name: "Till", path: "Till.cdc", arguments: []), Test.beNil()) }
    access(all) fun testTotal() {
      let expected = 45
      Test.assertEqual(expected, Till.total(price: 6, count: 7))
    }`,
  "built.js": programImporting("./out/Till.js"),
  "direct.js": programImporting("./Till.cdc"),
};

function programImporting(specifier) {
  return `import { createChain } from "cadence-js/runtime";
    import Till from "${specifier}";
    const chain = createChain();
    chain.deploy(Till, { address: "0x06" });
    chain.contract(Till).total(6, 7);`;
}

async function connect(url) {
  const socket = new WebSocket(url);
  onTestFinished(() => socket.terminate());
  const messages = [];
  socket.on("message", (text) => messages.push(JSON.parse(text)));
  await new Promise((resolve, reject) => socket.on("open", resolve).on("error", reject));
  const take = (isWanted) =>
    eventually(() => {
      const index = messages.findIndex(isWanted);
      if (index < 0) throw new Error(`no message for which ${isWanted}`);
      return messages.splice(index, 1)[0];
    });
  let count = 0;
  return {
    event: async (name) => (await take(({ method }) => method === name)).params,
    async send(method, params) {
      const id = ++count;
      socket.send(JSON.stringify({ id, method, params }));
      const { result, error } = await take((message) => message.id === id);
      expect(error).toBeUndefined();
      return result;
    },
  };
}

async function mapOf({ url, sourceMapURL }) {
  const isInline = sourceMapURL.startsWith("data:");
  const base = isInline ? url : new URL(sourceMapURL, url);
  const map = JSON.parse(isInline ? Buffer.from(sourceMapURL.split(",")[1], "base64") : readFileSync(base));
  return new SourceMapConsumer({ ...map, sources: map.sources.map((source) => new URL(source, base).href) });
}

/** Runs up to a breakpoint, and gives the Cadence line at which it stopped and the locals there. */
async function stopAt({ root, start }, argv, path, line) {
  const source = pathToFileURL(join(root, path)).href;
  const { send, event } = await connect((await start("--inspect-brk=127.0.0.1:0", ...argv).next(/ws:\S+\s/)).trim());
  await send("Debugger.enable");
  await send("Debugger.setInstrumentationBreakpoint", { instrumentation: "beforeScriptWithSourceMapExecution" });
  await send("Runtime.runIfWaitingForDebugger");
  const maps = new Map();
  for (;;) {
    const { reason, data, hitBreakpoints, callFrames } = await event("Debugger.paused");
    if (hitBreakpoints?.length > 0) {
      const [{ location, scopeChain }] = callFrames;
      const generated = { line: location.lineNumber + 1, column: location.columnNumber };
      const { result } = await send("Runtime.getProperties", { objectId: scopeChain[0].object.objectId });
      const locals = Object.fromEntries(result.map(({ name, value }) => [name, value?.value]));
      return { line: maps.get(location.scriptId).originalPositionFor(generated).line, locals };
    }
    const map = reason === "instrumentation" && !data.url.includes("node_modules") ? await mapOf(data) : undefined;
    if (map?.sources.includes(source)) {
      maps.set(data.scriptId, map);
      const [first] = map.allGeneratedPositionsFor({ source, line });
      const location = { scriptId: data.scriptId, lineNumber: first.line - 1, columnNumber: first.column };
      await send("Debugger.setBreakpoint", { location });
    }
    await send("Debugger.resume");
  }
}

const inTotal = { line: 5, locals: { price: 6, count: 7, subtotal: 42, label: "sum", class$2: 150000000, none: null } };

test("stops in a built module", async () => {
  const project = installationWith(files);
  await project.cdc("build", "-o", "out");
  expect(await stopAt(project, ["built.js"], "Till.cdc", 5)).toEqual(inTotal);
});

test.for([
  ["cadence-js/register", ["--import", "cadence-js/register", "direct.js"]],
  ["cdc run", [CDC, "run", "ask.cdc"]],
  ["cdc test", [CDC, "test"]],
])("stops in a contract under %s", async ([, argv]) => {
  expect(await stopAt(installationWith(files), argv, "Till.cdc", 5)).toEqual(inTotal);
});

test("stops in a test file", async () => {
  const stop = await stopAt(installationWith(files), [CDC, "test"], "till_test.cdc", 6);
  expect(stop).toEqual({ line: 6, locals: { expected: 45 } });
});
