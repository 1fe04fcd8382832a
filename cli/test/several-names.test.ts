import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const numbered = (name, n, imports) => contract(name, `access(all) fun n(): Int { return ${n} }`, imports);
const both = 'import Cup, Mug from "Cup"';

function projectWith(mugAlias) {
  const entry = (name, testing) => [name, { source: `${name}.cdc`, aliases: { testing } }];
  return folderWith({
    "flow.json": { contracts: Object.fromEntries([entry("Cup", "07"), entry("Mug", mugAlias), entry("Tray", "08")]) },
    "Cup.cdc": numbered("Cup", 1),
    "Mug.cdc": numbered("Mug", 2),
    "Tray.cdc": numbered("Tray", "Cup.n() + Mug.n()", 'import Cup, Mug from "./any/path.cdc"'),
    "sum.cdc": script("Cup.n() + Mug.n()", both),
    "a_test.cdc": `import Test\nimport Cup, Mug as Beaker from "Cup"\nimport "Tray"
      access(all) fun setup() {
        for name in ["Cup", "Mug", "Tray"] {
          Test.expect(Test.deployContract(name: name, path: name.concat(".cdc"), arguments: []), Test.beNil())
        }
      }
      access(all) fun testAll() {
        Test.assertEqual([1, 2, 3], [Cup.n(), Beaker.n(), Tray.n()])
        Test.assertEqual(3, Test.executeScript(Test.readFile("sum.cdc"), []).returnValue! as! Int)
      }`,
  });
}

test("a string import takes all its names from the account of the first", async () => {
  const { cdc } = projectWith("07");
  expect((await cdc("test")).stdout).toContain("\n1 passed (");
  expect((await cdc("run", "sum.cdc", "-n", "testing")).stdout).toMatch(/\n3\n$/);
});

test("a later name that lives in another account is not found", async () => {
  expect((await projectWith("09").cdc("test")).code).toBe(1);
});
