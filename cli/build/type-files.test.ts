import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";
import { installationWith, TSC } from "../test-support/installation.ts";

const files = {
  "src/A.cdc": contract("A"),
  "src/get.cdc": script("flag", 'import "A"', "flag: Bool"),
  "src/main.ts": `import { createChain } from "cadence-js";
    import get from "./get.cdc";
    createChain().script(get, { args: [true] });
    // @ts-expect-error
    createChain().script(get, { args: [1] });`,
};

test.for([
  [{ module: "preserve" }, [], "src/get.cdc.d.ts"],
  [{ module: "nodenext", allowArbitraryExtensions: true }, [], "src/get.d.cdc.ts"],
  [{ module: "preserve", rootDirs: [".", "types"] }, ["-o", "types", "--keep-folders"], "types/src/get.cdc.d.ts"],
])("tsc finds them under %j", async ([options, flags, expected]) => {
  const compilerOptions = { strict: true, noEmit: true, target: "es2022", ...options };
  const { json, node } = installationWith({ ...files, "tsconfig.json": { compilerOptions } });
  expect((await json("build", "--types", ...flags)).outputs).toEqual([expected.replace("get", "A"), expected]);
  expect(await node(TSC)).toEqual({ code: 0, output: "" });
});

test("follows `extends`, and explains a tsconfig.json that it cannot read", async () => {
  const extending = { ...files, "tsconfig.json": '// A comment.\n{ "extends": "./base.json" }' };
  const { json } = folderWith({ ...extending, "base.json": { compilerOptions: { module: "node16" } } });
  expect((await json("build", "--types")).outputs).toContain("src/get.d.cdc.ts");
  const stderr = expect.stringMatching(/cannot read tsconfig\.json: .*base\.json/);
  expect(await folderWith(extending).cdc("build", "--types")).toMatchObject({ code: 2, stderr });
});
