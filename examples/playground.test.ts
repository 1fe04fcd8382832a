// Pages in a real browser.

import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { hasChromium, visit } from "../cli/test-support/chromium.ts";
import { CDC, installationWith, VITE } from "../cli/test-support/installation.ts";

const PAGE = '<meta charset="utf-8"><script type="module" src="./main.js"></script>';
const SHOW_LINES = 'document.body.append(Object.assign(document.createElement("output"), { value: lines.join(" ") }));';

describe.skipIf(!hasChromium)("in Chromium", () => {
  test("a visitor edits and runs, and sees logs, events and errors at their lines", async () => {
    const { root, node } = installationWith({}, "playground");
    expect(await node(VITE, "build")).toMatchObject({ code: 0 });
    const page = await visit(root);
    const texts = (selector) => page.locator(selector).allTextContents();
    const markedIn = (editor) =>
      page
        .locator(`${editor} .line`)
        .evaluateAll((lines) => lines.flatMap((line, index) => (line.matches(".marked") ? index + 1 : [])));
    const runWith = async (label, before, after) => {
      const area = page.getByLabel(label, { exact: true });
      await area.fill((await area.inputValue()).replace(before, after));
      await page.getByRole("button", { name: "Run" }).click();
      return page.locator("#status").textContent();
    };

    await page.getByText("succeeded").waitFor();
    expect(await texts(".log .content")).toEqual([expect.stringMatching(/^"Signed by 0x\w{16}"$/), "120"]);
    expect(await texts(".event .content")).toEqual([
      "Counter.Raised(by: 100, to: 100)",
      "Counter.Raised(by: 20, to: 120)",
    ]);

    // The caret belongs to a transparent text, which must lie exactly on the coloured one.
    const { x, y, width, height } = await page.locator("#transaction .line").nth(4).boundingBox();
    await page.mouse.click(x + width - 20, y + height / 2);
    await page.keyboard.press("Enter");
    await page.keyboard.type("log(7)");
    await page.keyboard.press("Control+Enter");
    expect((await texts("#transaction .line"))[5]).toBe("        log(7)");
    expect((await texts(".log .content"))[1]).toBe("7");

    expect(await runWith("Transaction", "by: 20", "by: 200")).toBe("failed");
    expect(await texts(".error .content")).toEqual([expect.stringContaining("overflow")]);
    expect([await markedIn("#contract"), await markedIn("#transaction")]).toEqual([[8], [11]]);
    await page.getByRole("button", { name: "transaction.cdc:11:17" }).click();
    expect(
      await page.evaluate(() => document.activeElement.value.slice(document.activeElement.selectionStart)),
    ).toMatch(/^raise\(by: 200\)/);

    expect(await runWith("Contract", /UInt8/g, "UInt16")).toBe("succeeded");
    expect((await texts(".log .content")).at(-1)).toBe("300");

    expect(await runWith("Transaction", "log(Counter.count)", "while true {}")).toBe("failed");
    expect(await markedIn("#transaction")).toEqual([12]);

    expect(await runWith("Contract", "self.count = 0", 'self.count = "<b>"')).toBe("failed");
    expect([await markedIn("#contract"), await markedIn("#transaction")]).toEqual([[13], []]);
    expect(await texts(".remark")).toEqual([expect.stringContaining("expected `UInt16`")]);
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
