// Runs the tests of this repository that are written in Cadence.

import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { cadenceFilesIn } from "../files/find.ts";
import { main } from "../main.ts";
import { packageRoot } from "../test-support/installation.ts";

const files = ["network/contracts/tests", "testing/tests", "examples/token"].flatMap((project) =>
  cadenceFilesIn(join(packageRoot, project))
    .filter((file) => file.endsWith("_test.cdc"))
    .map((file) => [relative(packageRoot, file), join(packageRoot, project), file]),
);

test.for(files)("%s", async ([, cwd, file]) => {
  let text = "";
  const output = { write: (more) => (text += more) };
  const code = await main(["test", file], { cwd, env: {}, stdout: output, stderr: output });
  expect(code, text).toBe(0);
  const declared = readFileSync(file, "utf8").match(/(?<=fun )test\w*/g);
  expect(text.match(/(?<=^- PASS: ).*/gm)).toEqual(declared ?? "at least one test");
});
