import { join } from "node:path";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { installationWith, VITEST } from "../test-support/installation.ts";
import { answering, mistyped, PANIC_STACK, panicking, project } from "../test-support/plugin-project.ts";
import cadence from "./vite.ts";

const optionsFor = (root) => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [cadence()],
  // Vite names each module by its path from the current folder, which for a user is the project's.
  build: { ssr: "main.js", outDir: "out", sourcemap: true, rolldownOptions: { cwd: root } },
});

const underVitest = {
  "vitest.config.js": 'import cadence from "cadence-js/vite"; export default { plugins: [cadence()] };',
  "ask.test.js": `import { createChain } from "cadence-js";
    import { readFileSync } from "node:fs";
    import { test } from "vitest";
    import ask from "./ask.cdc";
    test("asks", () => {
      const chain = createChain();
      chain.deploy(readFileSync("contracts/Oracle.cdc", "utf8"), { address: "0x06", path: "contracts/Oracle.cdc" });
      chain.script(ask);
    });`,
};

async function serve(root) {
  const server = await createServer({ ...optionsFor(root), server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  return (url) => server.environments.ssr.transformRequest(url);
}

test("a build passes source maps on", async () => {
  const { root, node, read } = installationWith(panicking);
  await build(optionsFor(root));
  expect((await node("--enable-source-maps", "out/main.js")).output).toMatch(PANIC_STACK);
  expect(JSON.parse(read("out/main.js.map")).sources).toContain("../contracts/Oracle.cdc");
  expect(read("out/main.js")).not.toContain(root);
});

test("reports an error at its place in the Cadence, and leaves `?raw` to Vite", async () => {
  const { root } = installationWith(mistyped);
  const request = await serve(root);
  await expect(request("/ask.cdc")).rejects.toMatchObject({
    message: expect.stringContaining("contracts/Oracle.cdc:3:48"),
    loc: { file: join(root, "contracts/Oracle.cdc"), line: 3, column: 47 },
  });
  expect((await request("/ask.cdc?raw")).code).toContain(JSON.stringify(project["ask.cdc"]));
});

test("a failing Vitest test shows the Cadence line, and then its own", async () => {
  const { node, write } = installationWith({ ...panicking, ...underVitest });
  write("ask.test.js", `import "./contracts/Oracle.cdc"; ${underVitest["ask.test.js"]}`);
  const { code, output } = await node(VITEST, "run");
  expect(code).toBe(1);
  expect(output).toMatch(/❯ Oracle\.answer contracts\/Oracle\.cdc:3:48\n.*3\| access\(all\) fun answer/s);
  expect(output).toMatch(/❯ main ask\.cdc:3:17\n ❯ ask\.test\.js:8:13\n/);
});

test("Vitest runs again when a contract changes that only Cadence imports, also after an error", async () => {
  const { start, write } = installationWith({ ...project, ...underVitest });
  const { next, answerTo } = start(VITEST, "--watch");
  await next(/1 passed.*Waiting for file changes/s);
  await answerTo(
    () => write("contracts/Oracle.cdc", answering("Bool", "true")),
    /--> ask\.cdc:3.*Watching for file changes/s,
  );
  await answerTo(() => write("contracts/Oracle.cdc", answering("Int", "1")), /1 passed.*Waiting for file changes/s);
});

test("Vitest runs again when an error that it started with is mended in such a contract", async () => {
  const { start, write } = installationWith({ ...mistyped, ...underVitest });
  const { next, answerTo } = start(VITEST, "--watch");
  await next(/Oracle\.cdc:3:48.*Watching for file changes/s);
  await answerTo(() => write("contracts/Oracle.cdc", answering("Int", "1")), /1 passed/);
});

test("Vitest's coverage counts the Cadence, and nothing that only the compiler wrote", async () => {
  const { node, read } = installationWith({
    "vitest.config.js": underVitest["vitest.config.js"],
    "Shop.cdc": `access(all) contract Shop {
      access(all) struct Price { init() {} }
      access(all) resource Box {
        access(all) let inner: @Box?
        init() { self.inner <- nil }
      }
      access(all) let box: @Box
      access(all) fun sell(_ amount: Int) {
        pre { amount > 0: "too few" }
        post { amount < 9 }
        log(Price())
      }
      access(all) fun close() {
        log("never")
      }
      init() { self.box <- create Box() }
    }`,
    "sell.cdc": 'import "Shop"\ntransaction { execute { Shop.sell(1) } }',
    "shop.test.js": `import { createChain } from "cadence-js";
      import { test } from "vitest";
      import sell from "./sell.cdc";
      import Shop from "./Shop.cdc";
      test("sells", () => {
        const chain = createChain();
        chain.deploy(Shop, { address: "0x06" });
        chain.transaction(sell);
      });`,
  });
  expect((await node(VITEST, "run", "--coverage", "--coverage.reporter=lcovonly")).code).toBe(0);
  const missed = read("coverage/lcov.info").match(/^(SF:.*|DA:\d+,0|FNDA:0|BRDA:.*,0)(?=,|$)/gm);
  expect(missed).toEqual(["SF:Shop.cdc", "FNDA:0", "DA:14,0", "SF:sell.cdc"]);
});
