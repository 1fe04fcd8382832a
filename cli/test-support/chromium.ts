// A real browser: the one that `CHROMIUM` names, else a Chromium or Chrome on the `PATH`.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { expect, onTestFinished } from "vitest";

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);

export const hasChromium = executablePath !== undefined;

if (!hasChromium) process.stderr.write("Skipped the browser tests: install Chromium, or name one in CHROMIUM.\n");

/** It closes with the test, which fails if the page has thrown an exception. */
export async function newPage(args: string[] = []): Promise<Page> {
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const exceptions: Error[] = [];
  page.on("pageerror", (error) => exceptions.push(error));
  onTestFinished(() => expect(exceptions).toEqual([]));
  return page;
}

/** Serves the project's `dist` and opens it. */
export async function visit(root: string, headers: Record<string, string> = {}): Promise<Page> {
  const options = { host: "127.0.0.1", port: 0, headers };
  const server = await preview({ root, configFile: false, logLevel: "silent", preview: options });
  onTestFinished(() => server.close());
  const page = await newPage();
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  return page;
}
