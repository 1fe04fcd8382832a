import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, folderWith } from "../test-support/folder.ts";
import { startServe } from "../test-support/serve.ts";

const HOME = "179b6b1cb6755e31";
const PRICE = "access(all) view fun price(): UFix64";

const TEST = `import Test
import "Shop"

access(all) fun testPrice() {
  Test.expect(Test.deployContract(name: "Rates", path: "imports/${HOME}/Rates.cdc", arguments: []), Test.beNil())
  Test.expect(Test.deployContract(name: "Shop", path: "imports/${HOME}/Shop.cdc", arguments: []), Test.beNil())
  Test.assertEqual(3.0, Shop.price())
}`;

test("a project gets its dependencies from `cdc serve`, and then passes its tests", async () => {
  const provider = folderWith({
    "flow.json": {
      contracts: { Rates: "Rates.cdc", Shop: "Shop.cdc" },
      accounts: { home: { address: HOME } },
      deployments: { emulator: { home: ["Rates", "Shop"] } },
    },
    "Rates.cdc": contract("Rates", `${PRICE} { return 1.5 }`),
    "Shop.cdc": contract("Shop", `${PRICE} { return 2.0 * Rates.price() }`, 'import "Rates"\nimport "FungibleToken"'),
  });
  const { addresses } = await startServe(provider.root);
  const dependency = (name) => ({ source: `emulator://${HOME}.${name}`, aliases: { testing: "0000000000000007" } });
  const { root, cdc, json } = folderWith({
    "flow.json": {
      networks: { emulator: addresses.grpc },
      dependencies: { Rates: dependency("Rates"), Shop: dependency("Shop") },
    },
    "shop_test.cdc": TEST,
  });
  const before = await cdc("test");
  expect([before.code, before.stdout + before.stderr]).toEqual([1, expect.stringContaining("cdc install")]);

  const { dependencies } = await json("install");
  expect(dependencies.map(({ name }) => name)).toEqual(["Rates", "Shop", "FungibleToken", "Burner", "ViewResolver"]);
  expect(dependencies.filter(({ path }) => !existsSync(join(root, path)))).toEqual([]);
  expect(await json("test")).toMatchObject({ "shop_test.cdc": { testPrice: "PASS" } });
});
