// What `cdc init` writes. There is no package.json: whoever has installed `cdc` has one, which would be in the way.

import { contract, getBalance, openPurse, sendPoints, tests } from "./cadence-files.ts";

/** Flow's tools refuse an account without a key. Each project gets a new one, in a file that git ignores. */
export const KEY_FILE = "emulator-account.pkey";

const configuration = {
  contracts: {
    Points: { source: "cadence/contracts/Points.cdc", aliases: { testing: "0000000000000007" } },
  },
  networks: {
    emulator: "127.0.0.1:3569",
    testing: "127.0.0.1:3569",
    testnet: "access.devnet.nodes.onflow.org:9000",
    mainnet: "access.mainnet.nodes.onflow.org:9000",
  },
  accounts: {
    "emulator-account": { address: "f8d6e0586b0a20c7", key: { type: "file", location: KEY_FILE } },
  },
  deployments: {
    emulator: { "emulator-account": ["Points"] },
  },
};

const ignored = `# Keys and secrets
*.pkey
.env

# What tools write. The fuzzer's findings are worth keeping, and its other inputs are not.
.cdc-fuzz/**/inputs.jsonl
coverage.json
flowdb/
imports/
node_modules/
`;

const readme = `# Points

A small [Cadence](https://cadence-lang.org) project to build on. Accounts keep points in purses, and send them to each other.

| Path                    | Holds                                                          |
| ----------------------- | -------------------------------------------------------------- |
| \`cadence/contracts/\`    | The contract, with a resource and an entitlement               |
| \`cadence/transactions/\` | What accounts can do: open a purse, and send points            |
| \`cadence/scripts/\`      | What anyone can ask: an account's balance                      |
| \`cadence/tests/\`        | Tests, and a property and an invariant for the fuzzer          |
| \`flow.json\`             | Where the contract is deployed. Flow's own tools read this too |

The commands below need the package \`cadence-js\`, installed in this folder or in one above it.

## Test it

Run the tests, and then let the fuzzer look for the cases that they miss:

\`\`\`sh
npx cdc test
npx cdc fuzz --time 5
\`\`\`

To see the fuzzer find something, change \`+ from.balance\` to \`+ from.balance / 2\` in the contract's \`deposit\`.

Look for errors, for risky code and for files that are not formatted. Without \`--check\`, the last command formats them.

\`\`\`sh
npx cdc check
npx cdc lint
npx cdc fmt --check
\`\`\`

## Run it

Each of these deploys the contract on a fresh chain. The first asks for the balance of the account that deployed it, and
the second lets that account send ten points to itself.

\`\`\`sh
npx cdc run cadence/scripts/get_balance.cdc 0xf8d6e0586b0a20c7
npx cdc run cadence/transactions/send_points.cdc 10 0xf8d6e0586b0a20c7 --signer emulator-account
\`\`\`

For an app, start a local Flow network with the contract and a wallet on it. Ctrl-C ends it.

\`\`\`sh
npx cdc serve
\`\`\`

\`${KEY_FILE}\` is the key of that network's first account. Git ignores it, and where it is missing the server
makes a key and prints it. Use it on no other network.
`;

export const projectFiles: Readonly<Record<string, string>> = {
  "README.md": readme,
  ".gitignore": ignored,
  "flow.json": `${JSON.stringify(configuration, undefined, 2)}\n`,
  "cadence/contracts/Points.cdc": contract,
  "cadence/transactions/open_purse.cdc": openPurse,
  "cadence/transactions/send_points.cdc": sendPoints,
  "cadence/scripts/get_balance.cdc": getBalance,
  "cadence/tests/Points_test.cdc": tests,
};
