import { describe, expect, test } from "vitest";
import { hasChromium, visit } from "../cli/test-support/chromium.ts";
import { CDC, installationWith, VITE } from "../cli/test-support/installation.ts";

test("the ERC-20 example passes its tests", async () => {
  const { code, output } = await installationWith({}, "erc20").node(CDC, "test");
  expect([code, output]).toEqual([0, expect.stringContaining("2 passed")]);
});

describe.skipIf(!hasChromium)("in Chromium", () => {
  test("its page sends coins, and shows why Solidity has refused", async () => {
    const { root, node } = installationWith({}, "erc20");
    expect(await node(VITE, "build")).toMatchObject({ code: 0 });
    const page = await visit(root);
    const send = async (amount) => {
      await page.getByLabel("Amount").fill(amount);
      await page.getByRole("button").click();
      return page.locator("output, [role=alert]").allTextContents();
    };
    expect(await send("300")).toEqual(["700", "300", ""]);
    const refusal =
      /^the EVM call at transfer\.cdc:7:28 reverted with the custom error ERC20InsufficientBalance\(0x\w{40}, 700, 701\)$/;
    expect(await send("701")).toEqual(["700", "300", expect.stringMatching(refusal)]);
  });
});
