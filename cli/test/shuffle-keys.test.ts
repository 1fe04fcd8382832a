import { expect, test } from "vitest";
import { folderWith, script } from "../test-support/folder.ts";

const numbers = Array.from({ length: 16 }, (_, index) => index);
const dictionary = `{${numbers.map((each) => `${each}: true`).join(", ")}}`;
const files = {
  "keys.cdc": script(`${dictionary}.keys`),
  "a_test.cdc": `import Test
    access(all) fun testOnChain() {
      Test.assertEqual([${numbers}], Test.executeScript(Test.readFile("keys.cdc"), []).returnValue! as! [Int])
    }
    access(all) fun testInTestCode() { Test.assertEqual([${numbers}], ${dictionary}.keys) }
    access(all) fun testSound() { Test.assertEqual(16, ${dictionary}.keys.length) }`,
};

test("tests that lean on the order of keys fail, and the seed repeats the run", async () => {
  const { cdc, json } = folderWith(files);
  expect((await cdc("test")).code).toBe(0);
  const { code, stdout } = await cdc("test", "--shuffle-keys");
  expect(code).toBe(1);
  expect(stdout.match(/(PASS|FAIL): \w+/g)).toEqual(["FAIL: testOnChain", "FAIL: testInTestCode", "PASS: testSound"]);
  const options = /--shuffle-keys --seed \d+/.exec(stdout)[0].split(" ");
  const withoutTime = (text) => text.replace(/\([\d.]+ s\)/, "");
  expect(withoutTime((await cdc("test", ...options)).stdout)).toBe(withoutTime(stdout));
  expect((await json("test", ...options)).meta.seed).toBe(options[2]);
  expect((await cdc("test", ...options, "--reporter", "junit")).stdout).toContain(`name="seed" value="${options[2]}"`);
});

test("run gives the seed too", async () => {
  const { cdc, json } = folderWith(files);
  const first = await cdc("run", "keys.cdc", "--shuffle-keys");
  const options = /--shuffle-keys --seed \d+/.exec(first.stderr)[0].split(" ");
  expect(first.stdout).not.toBe((await cdc("run", "keys.cdc")).stdout);
  expect(await cdc("run", "keys.cdc", ...options)).toEqual(first);
  expect((await json("run", "keys.cdc", ...options)).seed).toBe(Number(options[2]));
});
