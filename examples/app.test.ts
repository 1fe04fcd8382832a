// The example app with the unchanged `@onflow/fcl`, against `cdc serve` and its wallet.

import { describe, expect, test } from "vitest";
import { hasChromium, visit } from "../cli/test-support/chromium.ts";
import { installationWith, VITE } from "../cli/test-support/installation.ts";
import { startServe } from "../cli/test-support/serve.ts";

const NAME = "<img src=x onerror=alert(1)>";

describe.skipIf(!hasChromium)("in Chromium", () => {
  test("a visitor creates an account, logs in and sends a transaction", async () => {
    const { root, node, write } = installationWith({}, "app");
    const { rest, wallet } = (await startServe(root)).addresses;
    write(".env", `VITE_REST=${rest}\nVITE_WALLET=${wallet}\n`);
    expect(await node(VITE, "build", "--minify", "false")).toMatchObject({ code: 0 });
    const page = await visit(root);
    const frame = page.frameLocator("iframe");
    const click = (within, name) => within.getByRole("button", { name }).first().click();

    await click(page, "Log in");
    await click(frame, "Cancel");
    await page.locator("iframe").waitFor({ state: "detached" });

    await click(page, "Log in");
    await frame.getByText(`to log in to Guestbook at ${new URL(page.url()).origin}`).waitFor();
    await frame.getByLabel("Name of a new account").fill(NAME);
    await click(frame, "Create account");
    await click(frame, `Add 100 FLOW to ${NAME}`);
    await frame.getByText("1,100.001 FLOW").waitFor();
    await frame.getByText(NAME).click();

    await page.getByLabel("Your entry").fill("Hello");
    await click(page, "Sign");
    expect(await page.locator("li").textContent()).toBe("Hello0x179b6b1cb6755e31");

    await page.getByLabel("Your entry").fill("o".repeat(81));
    await click(page, "Sign");
    await page.getByText("an entry has at most 80 characters").waitFor();
  });
});
