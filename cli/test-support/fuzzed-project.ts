// A project with one contract, `Bank`, for the tests of `cdc fuzz`.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
// Loading the command takes long on a busy machine, and must not count towards the time limit of the first test.
import "../commands/fuzz.ts";
import { contract, folderWith } from "./folder.ts";

export const TEST_FILE = "tests/bank_test.cdc";

/** A test file that deploys the contract, and has `send`, `ask`, `alice` and `bob`. */
const OPENING = `import Test
import "Bank"
access(all) let alice = Test.createAccount()
access(all) let bob = Test.createAccount()
access(all) fun setup() { Test.expect(Test.deployContract(name: "Bank", path: "../Bank.cdc", arguments: []), Test.beNil()) }
access(all) fun send(_ name: String, _ arguments: [AnyStruct]): Test.TransactionResult {
  let code = Test.readFile("../transactions/\\(name).cdc")
  return Test.executeTransaction(Test.Transaction(code: code, authorizers: [alice.address], signers: [alice], arguments: arguments))
}
access(all) fun ask(_ expression: String): AnyStruct {
  return Test.executeScript("import \\"Bank\\" access(all) fun main(): AnyStruct { return \\(expression) }", []).returnValue!
}
`;

/** Each of `transactions` is its parameters and the body of its `prepare`, by name. */
export function bankFiles(members: string, tests: string, transactions: Record<string, [string, string]> = {}) {
  const files = Object.entries(transactions).map(([name, [parameters, body]]) => [
    `transactions/${name}.cdc`,
    `import "Bank"\ntransaction(${parameters}) { prepare(signer: auth(Storage) &Account) { ${body} } }`,
  ]);
  return {
    "flow.json": { contracts: { Bank: { source: "Bank.cdc", aliases: { testing: "07" } } } },
    "Bank.cdc": contract("Bank", members),
    [TEST_FILE]: OPENING + tests,
    ...Object.fromEntries(files),
  };
}

/** Other threads need the built package. */
export const SEEDED = ["--jobs", "1", "--seed", "1"];

export function fuzzedProject(files: Record<string, string | object>, options?: Parameters<typeof folderWith>[1]) {
  const folder = folderWith(files, options);
  const read = (path: string) => readFileSync(join(folder.root, path), "utf8");
  const fuzz = (runs: number, ...more: string[]) => folder.json("fuzz", ...SEEDED, "--runs", `${runs}`, ...more);

  /** Gives the findings, once it has seen each of their tests fail with its message, after the file's own tests. */
  async function findings(runs: number, ...more: string[]) {
    const report = await fuzz(runs, ...more);
    const found: { file: string; message: string; test: string }[] = report.findings;
    for (const { file, test } of found) folder.write(file, `${read(file)}\n${test}`);
    const verdicts = await folder.json("test");
    for (const { file, message, test } of found) {
      expect(verdicts[file][/fun (test\w+)/.exec(test)?.[1] ?? ""]).toContain(message.split("\n")[0]);
    }
    return report.findings;
  }
  return { ...folder, read, fuzz, findings };
}
