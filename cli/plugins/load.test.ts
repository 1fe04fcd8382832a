// What all plugins share: they find an import where the commands do.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";
import { loadModule, reportOf } from "./load.ts";

const token = contract("Token", "access(all) fun right() {}");
const decoy = contract("Token");
const using = (imports) => ({ "scripts/get.cdc": script("Token.right()", imports) });
const listed = (aliases) => ({ contracts: { Token: { source: "lib/Coin.cdc", aliases } } });

test.for([
  ["beside the importer", { ...using('import "Token"'), "scripts/Token.cdc": token, "other/Token.cdc": decoy }],
  ["by its path", { ...using('import Token from "../lib/Coin.cdc"'), "lib/Coin.cdc": token }],
  ["anywhere in a folder of loose files", { ...using('import "Token"'), "lib/Coin.cdc": token }],
  ["there, from an address", { ...using("import Token from 0x07"), "lib/Coin.cdc": token }],
  ["in flow.json", { ...using('import "Token"'), "flow.json": listed(), "lib/Coin.cdc": token, "Token.cdc": decoy }],
  ["among the standard ones", { "scripts/get.cdc": script("FlowToken.totalSupply", 'import "FlowToken"') }],
])("finds a contract %s, and gives the code that `cdc build` writes", async ([, files]) => {
  const { root, cdc } = folderWith(files);
  const { module, problems } = loadModule(join(root, "scripts/get.cdc"), root, {});
  expect(problems).toEqual([]);
  expect((await cdc("build", "-o", "out", "--keep-folders")).code).toBe(0);
  const built = readFileSync(join(root, "out/scripts/get.js"), "utf8");
  expect(`${module.code}//# sourceMappingURL=get.js.map\n`).toBe(built);
});

test("takes a network and another flow.json", () => {
  const { root } = folderWith({
    ...using("import Token from 0x0a"),
    "lib/Coin.cdc": token,
    "other.json": listed({ emulator: "0000000000000009", testnet: "000000000000000a" }),
  });
  const reportUnder = (options) => reportOf(loadModule(join(root, "scripts/get.cdc"), root, options).problems);
  expect(reportUnder({ configPath: "other.json", network: "testnet" })).toBe("");
  expect(reportUnder({ configPath: "other.json" })).toContain("on emulator it is at 0x0000000000000009");
  expect(reportUnder({ network: "tesnet" })).toContain("did you mean `testnet`?");
  expect(reportUnder({ configPath: "gone.json" })).toContain("cannot read gone.json");
});

test("refuses an import that is missing, and waits for its file", () => {
  const { root } = folderWith({ ...using('import "Token"'), "flow.json": {} });
  const { module, problems, inputs } = loadModule(join(root, "scripts/get.cdc"), root, {});
  expect(module).toBeUndefined();
  expect(problems).toMatchObject([{ message: "cannot find contract `Token`", place: { line: 1, column: 7 } }]);
  expect(inputs).toEqual(["scripts/get.cdc", "flow.json", "scripts/Token.cdc"].map((path) => join(root, path)));
});
