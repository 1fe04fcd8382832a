// The page under FCL's other ways to log in, and under a foreign app. `examples/app.test.ts` has the usual way.

import { createServer } from "node:http";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasChromium, newPage } from "../../cli/test-support/chromium.ts";
import { listen } from "../http/listen.ts";
import { startServer } from "../index.ts";

const bundling = { bundle: true, write: false, globalName: "fcl" };
const FCL = hasChromium && buildSync({ entryPoints: ["@onflow/fcl"], ...bundling }).outputFiles[0].text;

/** Every name leads to loopback, where one server gives FCL and an empty page. */
async function appAt(name) {
  const server = await startServer();
  onTestFinished(server.close);
  const app = createServer(({ url }, response) => {
    response.setHeader("content-type", `${url === "/fcl.js" ? "text/javascript" : "text/html"}; charset=utf-8`);
    response.end(url === "/fcl.js" ? FCL : '<body><script src="/fcl.js"></script>');
  });
  const { address, close } = await listen(app, "127.0.0.1", 0, "an app");
  onTestFinished(close);
  const page = await newPage(["--no-proxy-server", "--host-resolver-rules=MAP *.example 127.0.0.1"]);
  await page.goto(`http://${address.replace("127.0.0.1", name)}`);
  return { server, page };
}

function logIn(page, { rest, wallet }, method, path) {
  const settings = { "accessNode.api": rest, "discovery.wallet": wallet + path, "discovery.wallet.method": method };
  return page.evaluate(async (settings) => {
    fcl.config({ ...settings, "fcl.accountProof.resolver": async () => ({ nonce: "ab".repeat(32) }) });
    const { addr, services } = await fcl.authenticate();
    const signatures = await fcl.currentUser.signUserMessage("c0ffee");
    return [addr, services.find(({ type }) => type === "account-proof").data.address, signatures[0].addr];
  }, settings);
}

describe.skipIf(!hasChromium)("in Chromium", () => {
  test("FCL logs in through a pop-up, and by polling", async () => {
    const { server, page } = await appAt("localhost");
    const expected = Array(3).fill(server.serviceAddress);
    const pick = (view) => view.getByText(server.serviceAddress).click();
    // The pop-up closes as it is clicked.
    const picked = page.waitForEvent("popup").then((popup) => pick(popup).catch(() => {}));
    expect(await logIn(page, server, "POP/RPC", "/fcl/authn")).toEqual(expected);
    await picked;

    await page.evaluate(() => fcl.unauthenticate());
    const [user] = await Promise.all([
      logIn(page, server, "HTTP/POST", "/api/authn"),
      pick(page.frameLocator("iframe")),
    ]);
    expect(user).toEqual(expected);
  });

  test("a foreign app can neither show the page nor have it create an account", async () => {
    const { server, page } = await appAt("foreign.example");
    const answers = ["/fcl/authn", "/api/accounts"].map((path) => page.waitForResponse(server.wallet + path));
    await page.evaluate(async (wallet) => {
      document.body.append(
        Object.assign(document.createElement("iframe"), { referrerPolicy: "no-referrer", src: `${wallet}/fcl/authn` }),
      );
      await fetch(`${wallet}/api/accounts`, { method: "POST", mode: "no-cors", body: "{}" }).catch(() => {});
    }, server.wallet);
    expect((await Promise.all(answers)).map((answer) => answer.status())).toEqual([403, 403]);
  });
});
