// How many transactions `cdc fuzz` sends each second on flow-ft's ExampleToken, beside Flow's virtual machine.
//
//     node bench/fuzz/speed.js FLOW_FT_CHECKOUT FLOW_NETWORK_PROGRAM [SECONDS]
//
// Both get the project's transactions that move tokens. The fuzzer's time also holds its invariant and its search. The
// network's holds only the transactions, without their blocks, and its quickest kind counts, even if that is a refusal.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const [checkout, network, seconds = "20"] = process.argv.slice(2);
if (!network) throw new Error("name a checkout of onflow/flow-ft, and the program that runs Flow's virtual machine");
const read = (path) => readFileSync(join(checkout, path), "utf8");

const [ADMIN, HOLDER, STRANGER] = ["07", "08", "09"].map((digits) => `0x${digits.padStart(16, "0")}`);
const amount = (value) => ({ type: "UFix64", value });
const address = (value) => ({ type: "Address", value });
const sending = (name, signer, ...args) => ({ transaction: read(`transactions/${name}.cdc`), signers: [signer], args });

const kinds = {
  mint: sending("mint_tokens", ADMIN, address(HOLDER), amount("1.0")),
  transfer: sending("transfer_tokens", ADMIN, amount("0.1"), address(HOLDER)),
  burn: sending(
    "burn_tokens",
    ADMIN,
    { type: "String", value: `A.${ADMIN.slice(2)}.ExampleToken.Vault` },
    amount("0.1"),
  ),
  "refused transfer": sending("transfer_tokens", STRANGER, amount("0.1"), address(HOLDER)),
  "refused mint": sending("mint_tokens", HOLDER, address(HOLDER), amount("1.0")),
};

function networkRates() {
  const repeat = 300;
  const contracts = ["utility/Burner", "FungibleToken", "FungibleTokenMetadataViews", "ExampleToken"];
  const setUp = [
    ...contracts.map((name) => ({ deploy: read(`contracts/${name}.cdc`), name: basename(name), signers: [ADMIN] })),
    sending("setup_account", HOLDER),
  ];
  const steps = [...setUp, ...Object.values(kinds).map((step) => ({ ...step, repeat }))];
  const printed = execFileSync(network, { input: JSON.stringify({ id: "speed", steps }), maxBuffer: 2 ** 28 });
  const outcomes = JSON.parse(printed).steps.slice(setUp.length);
  return Object.keys(kinds).map((kind, index) => {
    const { error, diagnostics, milliseconds } = outcomes[index].expect;
    if (diagnostics || Boolean(error) !== kind.startsWith("refused"))
      throw new Error(`${kind}: ${JSON.stringify(error ?? diagnostics)}`);
    return [kind, (1000 * repeat) / milliseconds];
  });
}

function fuzzerRate(jobs) {
  const cwd = mkdtempSync(join(tmpdir(), "fuzz-speed-"));
  for (const path of ["flow.json", "contracts", "transactions"])
    cpSync(join(checkout, path), join(cwd, path), { recursive: true });
  cpSync(new URL("public/flow-ft-supply.cdc", import.meta.url), join(cwd, "tests/supply_test.cdc"));
  const command = fileURLToPath(new URL("../../dist/cdc.cjs", import.meta.url));
  const call = [command, "fuzz", "--no-corpus", "--seed", "1", "--time", seconds, "--jobs", `${jobs}`];
  const { stdout, status } = spawnSync(process.execPath, call, { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  if (status !== 0) throw new Error(stdout);
  return Number(/transactions \((\d+)\/s\)/.exec(stdout)[1]);
}

const rates = networkRates();
const quickest = Math.max(...rates.map(([, rate]) => rate));
console.log("| What | Transactions each second | Times the network's quickest |\n| --- | --- | --- |");
for (const [kind, rate] of rates) console.log(`| The network: ${kind} | ${rate.toFixed(0)} | |`);
for (const jobs of new Set([1, availableParallelism()])) {
  const rate = fuzzerRate(jobs);
  console.log(`| \`cdc fuzz --jobs ${jobs}\` | ${rate} | ${(rate / quickest).toFixed(1)} |`);
}
