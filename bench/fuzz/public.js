// Fuzzes three public projects with the invariants in `public/`: as they are, and with a fault that their tests miss.
//
//     node bench/fuzz/public.js CHECKOUTS [SECONDS] [NAME…]
//
// CHECKOUTS is a folder with checkouts of onflow/flow-ft, onflow/flow-nft and onflow/nft-storefront.

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Each is the invariant that should notice it, a file, a pattern in it, and what replaces that. */
const faults = {
  // Burning less than one token leaves the supply as it is.
  "flow-ft": ["invariantSupply", "contracts/ExampleToken.cdc", /self\.balance > 0\.0/, "self.balance >= 1.0"],
  // IDs repeat after a while, and a deposit destroys the token that had the ID before.
  "flow-nft": ["invariantNoTokenIsLost", "contracts/ExampleNFT.cdc", /self\.id = self\.uuid/, "$& % 16"],
  // A listing that its owner removes stays in the index.
  "nft-storefront": [
    "invariantIndexMatchesListings",
    "contracts/NFTStorefrontV2.cdc",
    /(fun removeListing\(listingResourceID: UInt64\) \{.*?)self\.removeDuplicateListing[^\n]*/s,
    "$1",
  ],
};

const [checkouts, seconds = "600", ...named] = process.argv.slice(2);
if (!checkouts) throw new Error("name the folder with the checkouts");
const command = fileURLToPath(new URL("../../dist/cdc.cjs", import.meta.url));

/** `reached of total`, by the name of the contract. */
function branchesIn(lcov) {
  const records = lcov.split("end_of_record").filter((record) => record.includes("SF:"));
  const field = (record, name) => new RegExp(`^${name}:(.*)$`, "m").exec(record)?.[1] ?? "0";
  return new Map(
    records.map((each) => [basename(field(each, "SF"), ".cdc"), `${field(each, "BRH")} of ${field(each, "BRF")}`]),
  );
}

for (const name of named.length > 0 ? named : Object.keys(faults)) {
  const cwd = mkdtempSync(join(tmpdir(), "fuzz-public-"));
  const cdc = (...call) => spawnSync(process.execPath, [command, ...call], { cwd, encoding: "utf8" });
  const fuzz = (...options) => {
    const { stdout, stderr } = cdc(
      "fuzz",
      "tests/invariants.cdc",
      "--no-corpus",
      "--jobs",
      "1",
      "--seed",
      "1",
      ...options,
    );
    return stderr + stdout;
  };
  cpSync(join(checkouts, name), cwd, { recursive: true, dereference: true });
  cpSync(new URL(`public/${name}.cdc`, import.meta.url), join(cwd, "tests/invariants.cdc"));

  cdc("test", "--cover", "--covercode", "contracts", "--coverprofile", "own.lcov");
  const own = branchesIn(readFileSync(join(cwd, "own.lcov"), "utf8"));
  const report = fuzz("--time", seconds);
  console.log(`## ${name}\n\n${report}\n| Contract | Its tests | cdc fuzz |\n| --- | --- | --- |`);
  for (const [, contract, branches] of report.matchAll(/^ {2}(\w+) +(\d+ of \d+)$/gm)) {
    console.log(`| ${contract} | ${own.get(contract) ?? "none"} | ${branches} |`);
  }

  const [invariant, path, pattern, replacement] = faults[name];
  const sound = readFileSync(join(cwd, path), "utf8");
  if (!pattern.test(sound)) throw new Error(`${path} has changed, and the fault cannot be planted`);
  writeFileSync(join(cwd, path), sound.replace(pattern, replacement));
  console.log(`\nWith the fault, its own tests ${cdc("test").status === 0 ? "pass" : "FAIL"}.\n`);
  console.log(fuzz("--time", seconds, "--name", invariant).replace(/^warning.*\n( {2}.*\n)*/gm, ""));
  rmSync(cwd, { recursive: true });
}
