// A project whose costs a test can choose.

import { contract, folderWith } from "./folder.ts";

const worker = (work: string) =>
  contract(
    "Worker",
    `access(all) fun spin(_ turns: Int) {
  var i = 0
  while i < turns { i = i + 1; ${work} }
}`,
  );

/** `Worker` with a dearer loop. In both, the loop is on line 5. */
export const slowerWorker = worker("let copy = [i, i, i, i]");

export function suiteOf(tests: Record<string, string>): string {
  const functions = Object.entries(tests).map(([name, body]) => `access(all) fun ${name}() { ${body} }`);
  return `import Test
import "Worker"
access(all) fun setup() { Test.expect(Test.deployContract(name: "Worker", path: "Worker.cdc", arguments: []), Test.beNil()) }
access(all) fun spin(_ turns: Int): Test.TransactionResult {
  return Test.executeTransaction(Test.Transaction(code: Test.readFile("spin.cdc"), authorizers: [], signers: [], arguments: [turns]))
}
${functions.join("\n")}`;
}

export function costlyProject(files: Record<string, string | object> = {}, options?: Parameters<typeof folderWith>[1]) {
  const project = {
    "flow.json": { contracts: { Worker: { source: "Worker.cdc", aliases: { testing: "07" } } } },
    "Worker.cdc": worker(""),
    "spin.cdc": `import "Worker"\ntransaction(turns: Int) {\n  execute { Worker.spin(turns) }\n}`,
    "ask.cdc": `import "Worker"\naccess(all) fun main(turns: Int) { Worker.spin(turns) }`,
  };
  return folderWith({ ...project, ...files }, options);
}
