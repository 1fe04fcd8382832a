import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";
import { CDC, installationWith, packageRoot, TSC } from "../test-support/installation.ts";

const files = {
  "A.cdc": contract("A", 'access(all) struct CadenceError {}\naccess(all) fun fail(): Int { panic("no") }'),
  "get-it.cdc": script("fails ? A.fail() : 7", 'import "A"', "fails: Bool"),
};

/** Builds, takes every package away, and runs `main` with no means to evaluate text. */
async function runAlone(programs, named, main) {
  const { root, node } = installationWith({ ...programs, "main.js": main });
  expect((await node(CDC, "build", ...named, "--bundle", "-o", "out")).code).toBe(0);
  rmSync(join(root, "node_modules"), { recursive: true });
  return (...flags) => node("--disallow-code-generation-from-strings", ...flags, "main.js");
}

test("runs alone, and names the Cadence lines with or without source maps", async () => {
  const main = `import get, { A, CadenceError, createChain, get_it } from "./out/get-it.js";
    const chain = createChain();
    chain.deploy(A, { address: "0x06" });
    console.log(get === get_it, chain.script(get, { args: [false] }).value);
    try { chain.script(get, { args: [true] }) } catch (error) { console.log(error instanceof CadenceError, error.stack) }`;
  const run = await runAlone(files, ["get-it.cdc"], main);
  const expected = /^true 7n\ntrue CadenceError: .*no\n +at A\.fail \(A\.cdc:4:31\)\n +at main \(get-it\.cdc:3:20\)/;
  expect((await run()).output).toMatch(expected);
  expect((await run("--enable-source-maps")).output).toMatch(expected);
});

test("brings the standard contracts and cryptography for programs that use them", async () => {
  const programs = {
    "supply.cdc": script("FlowToken.totalSupply", 'import "FlowToken"'),
    "hash.cdc": script("String.encodeHex(HashAlgorithm.SHA2_256.hash([]))"),
  };
  const main = `import { createChain, hash, supply } from "./out/bundle.js";
    for (const each of [supply, hash]) console.log(createChain().script(each).value);`;
  expect((await (await runAlone(programs, [], main))()).output).toMatch(/^1000000000\.00000000\ne3b0c44298fc1c14/);
});

test("holds the standard contracts that its programs can reach, and says so of another", async () => {
  const programs = {
    "accounts.cdc": `import "Burner"
      transaction { prepare(payer: auth(BorrowValue) &Account) {
        log(Account(payer: payer).availableBalance)
        log(payer.contracts.names.contains("EVM") || payer.storage.storagePaths.contains(/storage/EVMHeartbeat))
      } }`,
  };
  const main = `import { readFileSync } from "node:fs";
    import { accounts, createChain } from "./out/accounts.js";
    const chain = createChain();
    console.log(chain.transaction(accounts, { signers: ["0x01"] }).logs.join());
    console.log(readFileSync("out/accounts.js", "utf8").match(/(?<=^ {2}name: ")\\w+/gm).sort().join(" "));
    try { chain.contract("EVM") } catch (error) { console.log(error.code, error.message) }`;
  const { output } = await (await runAlone(programs, [], main))();
  expect(output.split("\n")).toEqual([
    "0.00000000,false",
    "Burner FlowFees FlowServiceAccount FlowStorageFees FlowToken FungibleToken FungibleTokenMetadataViews MetadataViews NonFungibleToken ViewResolver",
    "contract-not-found this bundle does not hold the standard contract `EVM`: import it in one of the bundle's programs",
    "",
  ]);
});

test.for([[[]], [["--lean"]]])("brings the ABI coder with EVM %s", async ([flags]) => {
  const programs = { "encode.cdc": script("EVM.encodeABI([true])[31]", 'import "EVM"') };
  const main = `import { createChain, encode } from "./out/encode.js";
    console.log(createChain().script(encode).value);`;
  expect((await (await runAlone(programs, flags, main))()).output).toBe("1\n");
});

test("moves FLOW in the EVM alone, and runs bytecode once the engine is imported", async () => {
  const use = `import "EVM" import "FlowToken" import "FungibleToken"
    transaction(code: [UInt8]) { prepare(service: auth(Storage) &Account) {
      let flow = service.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
      let coa <- EVM.createCadenceOwnedAccount()
      coa.deposit(from: <-(flow.withdraw(amount: 2.0) as! @FlowToken.Vault))
      log(coa.call(to: coa.address(), data: code, gasLimit: 30000, value: EVM.Balance(attoflow: 1)).errorCode)
      destroy coa
    } }`;
  const main = `import { createChain, use } from "./out/use.js";
    const send = (code) => createChain().transaction(use, { signers: ["0x01"], args: [code] }).logs[0];
    console.log(send([]));
    try { send([1]) } catch (error) { console.log(error.code, error.message) }
    await import("cadence-js/evm");
    console.log(send([1]));`;
  const { node } = installationWith({ "use.cdc": use, "main.js": main });
  expect((await node(CDC, "build", "use.cdc", "--bundle", "-o", "out")).code).toBe(0);
  expect((await node("--disallow-code-generation-from-strings", "main.js")).output).toMatch(
    /^0\nno-evm .*`import "cadence-js\/evm"`\n306\n$/,
  );
});

test("is the same wherever the project and the package are, and has declarations", async () => {
  const [here, there] = [installationWith(files), installationWith(files)];
  await here.node(CDC, "build", "--bundle", "-o", "out");
  await there.node(CDC, "build", there.root, "--bundle", "-o", join(there.root, "out"));
  for (const file of ["out/bundle.js", "out/bundle.js.map", "out/bundle.d.ts"]) {
    expect(there.read(file)).toBe(here.read(file));
    for (const path of [here.root, packageRoot, "node_modules"]) expect(here.read(file)).not.toContain(path);
  }
  here.write(
    "main.ts",
    `import { CadenceError, createChain, get_it } from "./out/bundle.js";
    createChain().script(get_it, { args: [new Error() instanceof CadenceError] });
    // @ts-expect-error
    createChain().script(get_it, { args: [1] });`,
  );
  expect(await here.node(TSC, "--strict", "--noEmit", "main.ts")).toEqual({ code: 0, output: "" });
});

test("refuses two programs of one name, and options that do not go with it", async () => {
  const { cdc } = folderWith({ "a/get.cdc": script("1"), "b/get.cdc": script("2") });
  expect((await cdc("build", "--bundle", "-o", "out")).stderr).toContain("would both be exported as `get`");
  expect((await cdc("build", "--bundle", "--types")).stderr).toContain("do not go together");
});
