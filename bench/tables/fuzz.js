// How many transactions `cdc fuzz` sends each second on flow-ft's ExampleToken, beside Flow's virtual machine.
//
// The fuzzer sends all of the project's transactions, and its time also holds its invariant, its search and warming up.
// The network runs five kinds of them, two of which it refuses, and its time leaves out the ends of their blocks.

import { cpSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { CDC, inFolder, pathInPackage, runNode } from "../harness/command.js";
import { runDriver } from "../harness/reference.js";

const SECONDS = "20";

const [ADMIN, HOLDER, STRANGER] = ["07", "08", "09"].map((digits) => `0x${digits.padStart(16, "0")}`);
const amount = (value) => ({ type: "UFix64", value });
const address = (value) => ({ type: "Address", value });
const sending = (name, signer, ...args) => ({ name, signers: [signer], args });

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

export const needs = ["flow-ft", "network"];

export const columns = ["Who", "Transactions a second", "Times Flow's five in turn", "Times its quickest"];

export async function measure({ "flow-ft": checkout, network }) {
  const rates = networkRates(checkout, network);
  const quickest = Math.max(...rates.map(([, rate]) => rate));
  const mixed = rates.length / rates.reduce((sum, [, rate]) => sum + 1 / rate, 0);
  const rows = rates.map(([kind, rate]) => [`Flow's virtual machine: ${kind}`, rate, "", ""]);
  for (const jobs of new Set([1, availableParallelism()])) {
    const rate = await inFolder((folder) => fuzzerRate(checkout, folder, jobs));
    rows.push([`\`cdc fuzz --jobs ${jobs}\``, rate, rate / mixed, rate / quickest]);
  }
  return rows;
}

function networkRates(checkout, network) {
  const read = (path) => readFileSync(join(checkout, path), "utf8");
  const stepOf = ({ name, ...step }) => ({ ...step, transaction: read(`transactions/${name}.cdc`) });
  const repeat = 300;
  const contracts = ["utility/Burner", "FungibleToken", "FungibleTokenMetadataViews", "ExampleToken"];
  const setUp = [
    ...contracts.map((name) => ({ deploy: read(`contracts/${name}.cdc`), name: basename(name), signers: [ADMIN] })),
    stepOf(sending("setup_account", HOLDER)),
  ];
  const steps = [...setUp, ...Object.values(kinds).map((step) => ({ ...stepOf(step), repeat }))];
  const outcomes = runDriver(network, { steps }).slice(setUp.length);
  return Object.keys(kinds).map((kind, index) => {
    const { error, diagnostics, milliseconds } = outcomes[index].expect;
    if (diagnostics || Boolean(error) !== kind.startsWith("refused"))
      throw new Error(`${kind}: ${JSON.stringify(error ?? diagnostics)}`);
    return [kind, (1000 * repeat) / milliseconds];
  });
}

function fuzzerRate(checkout, folder, jobs) {
  for (const path of ["flow.json", "contracts", "transactions"])
    cpSync(join(checkout, path), join(folder, path), { recursive: true });
  cpSync(pathInPackage("bench/fuzz/public/flow-ft-supply.cdc"), join(folder, "tests/supply_test.cdc"));
  const printed = runNode([CDC, "fuzz", "--no-corpus", "--seed", "1", "--time", SECONDS, "--jobs", `${jobs}`], folder);
  return Number(/transactions \((\d+)\/s\)/.exec(printed)[1]);
}
