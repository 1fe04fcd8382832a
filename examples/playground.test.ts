// Pages in a real browser.

import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { hasChromium, visit } from "../cli/test-support/chromium.ts";
import { CDC, installationWith, VITE } from "../cli/test-support/installation.ts";

const PAGE = '<meta charset="utf-8"><script type="module" src="./main.js"></script>';
const SHOW_LINES = 'document.body.append(Object.assign(document.createElement("output"), { value: lines.join(" ") }));';

async function openPlayground() {
  const { root, node } = installationWith({}, "playground");
  expect(await node(VITE, "build")).toMatchObject({ code: 0 });
  const page = await visit(root);
  await page.getByText("succeeded").waitFor();
  return {
    page,
    texts: (selector) => page.locator(selector).allTextContents(),
    async replace(label, before, after) {
      const editor = page.getByRole("textbox", { name: label, exact: true });
      await editor.fill((await editor.locator(".cm-line").allTextContents()).join("\n").replace(before, after));
    },
    async run() {
      await page.getByRole("button", { name: "Run" }).click();
      return page.locator("#status").textContent();
    },
  };
}

describe.skipIf(!hasChromium)("in Chromium", () => {
  test("a visitor edits and runs, and sees logs, events, costs and failures at their lines", async () => {
    const { page, texts, replace, run } = await openPlayground();
    const marked = () => page.locator(".marked").evaluateAll((lines) => lines.map((line) => line.textContent.trim()));

    expect(await texts(".log .content")).toEqual([expect.stringMatching(/^"Signed by 0x\w{16}"$/), "120"]);
    expect(await texts(".event .content")).toEqual([
      "Counter.Raised(by: 100, to: 100)",
      "Counter.Raised(by: 20, to: 120)",
    ]);
    expect(await texts(".cost .content")).toEqual([
      expect.stringMatching(/^contract.cdc: \d+ computation/),
      expect.stringMatching(/^transaction.cdc: \d+ computation/),
    ]);

    await page.locator("#transaction .cm-line", { hasText: "Signed by" }).click();
    await page.keyboard.press("End");
    await page.keyboard.press("Enter");
    await page.keyboard.type("if true {\nlog(7)");
    await page.keyboard.press("Control+Enter");
    const typed = (await texts("#transaction .cm-line")).slice(5, 8);
    expect(typed).toEqual(["        if true {", "            log(7)", "        }"]);
    expect((await texts(".log .content"))[1]).toBe("7");

    await replace("Transaction", "by: 20", "by: 200");
    expect(await run()).toBe("failed");
    expect(await texts(".error .content")).toEqual([expect.stringContaining("overflow")]);
    expect(await marked()).toEqual(["self.count = self.count + by", "Counter.raise(by: 200)"]);
    await page.getByRole("button", { name: "transaction.cdc:13:17" }).click();
    await page.keyboard.press("Shift+End");
    expect(await page.evaluate(() => `${document.getSelection()}`)).toBe("raise(by: 200)");

    await replace("Contract", /UInt8/g, "UInt16");
    expect(await run()).toBe("succeeded");
    expect((await texts(".log .content")).at(-1)).toBe("300");

    await replace("Transaction", "log(Counter.count)", "while true {}");
    expect(await run()).toBe("failed");
    expect(await marked()).toEqual(["while true {}"]);
  });

  test("the editors show errors, hovers, completions and the emitted code as one types", async () => {
    const { page, texts, replace } = await openPlayground();
    const shown = (selector) => expect.poll(() => texts(selector), { timeout: 60_000 });

    await shown("#emitted .cm-content").toEqual([expect.stringContaining("function link(")]);
    await replace("Contract", "Adds to", "Adds <b>to</b>");
    await page.locator("#transaction .cm-line", { hasText: "by: 100" }).hover({ position: { x: 150, y: 10 } });
    await shown(".description > *").toEqual([
      "access(all) fun raise(by: UInt8)",
      "Declared in `Counter`.",
      "Adds <b>to</b> the count, and tells everyone.",
    ]);

    await replace("Contract", /\bcount\b/g, "total");
    await shown("#transaction .cm-lintRange-error").toEqual(["count"]);

    await page.locator("#transaction .cm-line", { hasText: "by: 20" }).click();
    await page.keyboard.press("End");
    await page.keyboard.type("\nlog(Counter.to");
    await page.getByRole("option", { name: "total" }).click();
    await shown("#transaction .cm-line").toContain("        log(Counter.total)");

    await replace("Transaction", "Counter.count", "Counter.total");
    await shown(".cm-lintRange-error").toEqual([]);
    await shown("#emitted h2").toEqual(["JavaScript of transaction.cdc"]);
    await shown("#emitted .cm-content").toEqual([expect.stringContaining("Counter")]);
  });

  test("esbuild bundles the whole API, with the standard contracts and cryptography", async () => {
    const { root } = installationWith({
      "dist/index.html": PAGE,
      "main.js": `import { check, compile, createChain } from "cadence-js";
        const source = 'access(all) fun main(): String { return String.encodeHex(HashAlgorithm.SHA2_256.hash([])) }';
        const chain = createChain();
        const account = chain.createAccount();
        chain.mintFlow(account, 2);
        const lines = [chain.flowBalance(account), chain.script(source).value.slice(0, 8)];
        lines.push(check(source.replace("String", "Int"))[0].code, JSON.parse(compile(source).map).sources);
        ${SHOW_LINES}`,
    });
    await build({ absWorkingDir: root, entryPoints: ["main.js"], outdir: "dist", bundle: true, format: "esm" });
    expect(await (await visit(root)).locator("output").textContent()).toBe(
      "2.00000000 e3b0c442 type-mismatch main.cdc",
    );
  });

  test("built modules run where `eval` is forbidden, and name their Cadence lines", async () => {
    const { root, node } = installationWith(
      {
        "dist/index.html": PAGE,
        "dist/main.js": `import { createChain, Token, transfer } from "./bundle.js";
          const lines = [];
          try { eval("1") } catch (error) { lines.push(error.name) }
          const chain = createChain();
          const [alice, bob] = [chain.createAccount(), chain.createAccount()];
          chain.deploy(Token, { address: alice });
          chain.transaction(transfer, { signers: [alice], args: ["1.5", bob] });
          lines.push(chain.contract(Token).receivedBy(bob));
          try { chain.transaction(transfer, { signers: [alice], args: ["5000.0", bob] }) }
          catch ({ frames }) { lines.push(...frames.map(({ path, line }) => path + ":" + line)) }
          ${SHOW_LINES}`,
      },
      "vitest",
    );
    expect((await node(CDC, "build", "--bundle", "-o", "dist")).code).toBe(0);
    const page = await visit(root, { "Content-Security-Policy": "script-src 'self'" });
    expect(await page.locator("output").textContent()).toBe("EvalError 1.50000000 Token.cdc:24 transfer.cdc:8");
  });
});
