import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, script } from "../test-support/folder.ts";

const mine = "export function link(a, b) {}\n//# sourceMappingURL=index.js.map\n";

test.for([
  ["src/index.js", []],
  ["src/index.js.map", []],
  ["src/index.d.ts", []],
  ["src/bundle.js", ["--bundle"]],
  ["src/index.cdc.d.ts", ["--types"]],
])("leaves a hand-written %s alone, and writes nothing", async ([path, flags]) => {
  const { cdc, root } = folderWith({ "a.cdc": script("1"), "index.cdc": script("2"), [path]: mine });
  const stderr = expect.stringContaining(`would overwrite ${path}, which \`cdc build\` did not write`);
  expect(await cdc("build", "-o", "src", ...flags)).toMatchObject({ code: 2, stderr });
  expect(readFileSync(join(root, path), "utf8")).toBe(mine);
  expect(readdirSync(join(root, "src"))).toHaveLength(1);
});

test.for([
  [[], []],
  [[], ["--bundle"]],
  [["--bundle"], []],
  [["--types"], ["--types"]],
])("overwrites what a build with %j wrote, in one with %j", async ([first, second]) => {
  const { cdc, json, root } = folderWith({ "a.cdc": script("1", 'import "FlowToken"') });
  await cdc("build", "-o", "out", ...first);
  writeFileSync(join(root, "a.cdc"), script("1", "", "renewed: Int"));
  const { outputs } = await json("build", "-o", "out", ...second);
  expect(readFileSync(join(root, outputs[0]), "utf8")).toContain("renewed");
});
