import { expect, test } from "vitest";
import { runText } from "../test-support/run-text.ts";

const PRELUDE = `import "EVM"
  access(all) let wallet = EVM.addressFromString("${"ab".repeat(20)}")
  access(all) fun send(_ data: String) {
    let address = "EVM.addressFromString(\\"${"ab".repeat(20)}\\")"
    let nobody = "EVM.addressFromString(\\"${"0".repeat(40)}\\")"
    let call = "EVM.runTxAs(from: \\(address), to: \\(nobody), data: \\(data), gasLimit: 99999, value: EVM.Balance(attoflow: 0))"
    let code = "import \\"EVM\\" transaction { execute { \\(call) } }"
    Test.expect(Test.executeTransaction(Test.Transaction(code: code, authorizers: [], signers: [], arguments: [])), Test.beSucceeded())
  }
  access(all) fun nonce(): UInt64 {
    let code = "import \\"EVM\\" access(all) fun main(address: EVM.EVMAddress): UInt64 { return address.nonce() }"
    return Test.executeScript(code, [wallet]).returnValue! as! UInt64
  }`;

function problemsOf(...bodies) {
  const { tests } = runText(
    `${PRELUDE} ${bodies.map((body, index) => `access(all) fun test${index}() { ${body} }`).join("\n")}`,
  );
  return tests.map(({ problem }) => problem);
}

test("`Test.reset` undoes the EVM's changes", () => {
  expect(
    problemsOf('send("[]"); send("[]"); Test.assert(nonce() == 2); Test.reset(to: 42); Test.assert(nonce() == 1)'),
  ).toEqual([undefined]);
});

test("what test code does to the EVM does not reach the chain", () => {
  const call = "EVM.runTxAs(from: wallet, to: wallet, data: [], gasLimit: 21000, value: EVM.Balance(attoflow: 0))";
  expect(problemsOf(`${call}; Test.assertEqual([1, 0] as [UInt64], [wallet.nonce(), nonce()])`)).toEqual([undefined]);
});

test("a test that fails hears of a revert that its transaction has passed over", () => {
  const [first, second] = problemsOf('send("[0x5f, 0x5f, 0xfd]"); send("[]"); Test.fail()', "Test.fail()");
  expect([first.hint, second.hint]).toEqual([
    expect.stringMatching(/^the EVM call at .* reverted with no reason$/),
    undefined,
  ]);
});
