import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, script } from "../test-support/folder.ts";
import { installationWith } from "../test-support/installation.ts";

const files = {
  "package.json": { type: "commonjs" },
  "get.cdc": script("FlowToken.totalSupply", 'import "FlowToken"'),
};

test.for([[[]], [["--bundle"]]])("what a build with %j writes loads in a CommonJS package", async ([flags]) => {
  const { cdc, node } = installationWith({
    ...files,
    "main.mjs": `import { createChain } from "cadence-js";
      import get from "./dist/get.js";
      console.log(createChain().script(get).value);`,
  });
  for (const _ of ["new", "again"]) {
    expect(await cdc("build", "-o", "dist", ...flags)).toMatchObject({ code: 0, stderr: "" });
    expect(await node("main.mjs")).toEqual({ code: 0, output: "1000000000.00000000\n" });
  }
});

test.for([
  ["src", "src/deep/main.js"],
  [".", "package.json"],
])("warns where -o %s holds files that would become ES modules too", async ([folder, obstacle]) => {
  const { cdc, root } = folderWith({ ...files, "src/deep/main.js": "module.exports = 1;" });
  const { code, stderr } = await cdc("build", "-o", folder);
  expect(code).toBe(0);
  expect(stderr).toContain('Node will not load these ES modules, because package.json says `"type": "commonjs"`');
  expect(stderr).toContain(obstacle);
  expect(existsSync(join(root, "src/package.json"))).toBe(false);
});

test.for([{ type: "module" }, {}])("adds nothing under the manifest %j", async (manifest) => {
  const { json } = folderWith({ ...files, "package.json": manifest });
  expect((await json("build", "-o", "dist")).outputs).toHaveLength(3);
});
