import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("a few rounds of `kill -9` under load lose no acknowledged transaction", async () => {
  const script = fileURLToPath(new URL("crashes.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [script, "3"]);
  expect(stdout).toMatch(/^3 kills under load and 1 around a start: the folder has always opened, with all \d\d+ /);
});
