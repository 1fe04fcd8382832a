// `npm run solidity`: compiles the project's Solidity into the files that hold its bytecode. They are committed, so that
// building the package needs no Solidity compiler.

import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import solc from "solc";

/** The source, the file that is made of it, and that file's text. */
const targets = [
  [
    "network/evm/ledger/CadenceOwnedAccount.sol",
    "network/evm/ledger/account-code.ts",
    ({ deployedBytecode }) =>
      `// Made from CadenceOwnedAccount.sol by \`npm run solidity\`.\n\nexport const ACCOUNT_CODE =\n  "${deployedBytecode.object}";\n`,
  ],
  // With no line break at its end, since `decodeHex` takes none.
  ["examples/erc20/solidity/Coin.sol", "examples/erc20/solidity/Coin.bin", ({ bytecode }) => bytecode.object],
];

/** Gives each output's path and text. */
export function compileSolidity() {
  return targets.map(([source, output, print]) => {
    const { base, name } = parse(source);
    const input = {
      language: "Solidity",
      sources: { [base]: { content: readFileSync(source, "utf8") } },
      settings: {
        evmVersion: "osaka",
        optimizer: { enabled: true, runs: 1 },
        metadata: { appendCBOR: false },
        outputSelection: { "*": { "*": ["evm.bytecode.object", "evm.deployedBytecode.object"] } },
      },
    };
    const { contracts, errors = [] } = JSON.parse(solc.compile(JSON.stringify(input)));
    const refusals = errors.filter(({ severity }) => severity === "error");
    if (refusals.length > 0) throw new Error(refusals.map((each) => each.formattedMessage).join("\n"));
    return [output, print(contracts[base][name].evm)];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [output, text] of compileSolidity()) writeFileSync(output, text);
}
