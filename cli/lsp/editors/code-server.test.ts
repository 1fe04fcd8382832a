import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { newPage } from "../../test-support/chromium.ts";
import { editedProject, editorsFolder } from "../../test-support/editors.ts";
import { eventually, packageRoot } from "../../test-support/installation.ts";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "chat.disableAIFeatures": true,
  "telemetry.telemetryLevel": "off",
};

/** On loopback, with the packed extension and without a marketplace. Gives its URL. */
async function startCodeServer({ home, env, write }) {
  const program = join(editorsFolder, "code-server");
  const folders = ["--user-data-dir", home, "--extensions-dir", join(home, "extensions")];
  // It needs the Node that came with it.
  const options = { env: { ...env, PATH: editorsFolder + delimiter + env.PATH, EXTENSIONS_GALLERY: "{}" } };
  write(".home/User/settings.json", SETTINGS);
  const extension = join(packageRoot, "vscode/cadence-js.vsix");
  await promisify(execFile)(program, [...folders, "--install-extension", extension], options);

  const flags =
    "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust";
  const server = spawn(program, [...folders, ...flags.split(" ")], { ...options, detached: true });
  let output = "";
  server.stdout.on("data", (text) => (output += text));
  onTestFinished(async () => {
    // Its whole group, which holds the extension host and the language server.
    process.kill(-server.pid, "SIGKILL");
    await once(server, "close");
  });
  return eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
}

test.runIf(editorsFolder)(
  "VS Code shows an error, goes to a definition, renames, completes and runs a test",
  { timeout: 300_000 },
  async () => {
    const project = editedProject();
    const url = await startCodeServer(project);
    const page = await newPage();
    await page.route(
      (request) => request.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    const { keyboard } = page;
    const open = async (name) => {
      await page.getByRole("treeitem", { name }).click();
      await page.locator(".tab.active", { hasText: name }).waitFor();
    };
    const line = (text) => page.locator(".editor-instance .view-line", { hasText: text });

    await page.goto(`${url}/?folder=${encodeURIComponent(project.root)}`);
    await open("read.cdc");
    await page.locator(".squiggly-error").waitFor();
    await line("wrong").getByText("1", { exact: true }).hover();
    await page.locator(".monaco-hover", { hasText: "expected `Bool`" }).first().waitFor();
    await keyboard.press("Escape");

    await line("return").getByText("count", { exact: true }).click();
    await keyboard.press("F12");
    await page.locator(".tab.active", { hasText: "Counter.cdc" }).waitFor();

    await page.locator(".monaco-breadcrumbs").getByText("count", { exact: true }).waitFor();
    await keyboard.press("F2");
    await page.locator(".rename-input").fill("total");
    await keyboard.press("Enter");
    await eventually(() => expect(project.read("read.cdc")).toContain("Counter.total()"));

    await open("read.cdc");
    await line("wrong").click();
    await keyboard.press("End");
    await keyboard.type("\nlet later = Counter.");
    await page.locator(".suggest-widget .monaco-list-row", { hasText: "total" }).click();
    await line("let later = Counter.total").waitFor();

    await open("sum_test.cdc");
    await page.locator(".codelens-decoration a").first().click();
    await page.locator(".notification-toast", { hasText: /testSum.*passed/ }).waitFor();
  },
);
