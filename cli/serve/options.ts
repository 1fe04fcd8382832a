// The flags of `flow emulator`, and a few of our own.

import { LOOPBACK, type PortSettings } from "../../server/ports.ts";
import { defaultSettings, type ServiceSettings } from "../../server/service/settings.ts";
import { evmForkOption } from "../options/chain.ts";
import { ignoredOptions, withoutEffect } from "../options/flow.ts";
import { bridgeOption, configOption } from "../options/project.ts";
import type { Call } from "../shell/call.ts";
import { jsonOption, type Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

const defaultPorts = { grpc: 3569, rest: 8888, admin: 8080, wallet: 8701 };
const portOptions = { grpc: "port", rest: "rest-port", admin: "admin-port", wallet: "wallet-port" };
const LAST_PORT = 65_535;

export const DEFAULT_DBPATH = "./flowdb";

/** The emulator's options of which we have only its default. */
const fixedFlags = ["scheduled-transactions", "contract-removal"];
const fixedValues = { "chain-id": "emulator", "log-format": "text" };

/** Those that we lack, by the reason. */
const lacking: Readonly<Record<string, readonly string[]>> = {
  "cadence-js cannot fork a network": [
    "fork",
    "fork-host",
    "fork-height",
    "fork-cache-dir",
    "rpc-host",
    "start-block-height",
    "checkpoint-dir",
    "state-hash",
  ],
  "state is kept in memory, or in a folder with `--persist`": ["redis-url", "sqlite-url"],
  "the addresses are those of the emulator's default": ["simple-addresses"],
  "the amounts are the emulator's defaults": ["token-supply", "storage-per-flow", "min-account-balance"],
  "list the contracts under `deployments` in flow.json": ["contracts"],
  "pass `--bridge FOLDER` to have the bridge": ["setup-vm-bridge"],
  "the wallet needs the private key, so pass `--service-priv-key`": ["service-pub-key"],
  "each result has its computation, and `cdc run --gas-profile` tells more": [
    "computation-reporting",
    "computation-profiling",
  ],
  "there is no debugger": ["debugger-port"],
  "there is no reflection and no log of requests": ["grpc-debug", "rest-debug"],
  "the server starts without flow.json": ["init"],
  "only Cadence 1.0 runs here": ["legacy-upgrade"],
  "the EVM has no test helpers": ["evm-test-helpers"],
};

const unlisted: readonly Option[] = [
  ...["transaction-max-gas-limit", "script-gas-limit"].map((name) => ({ name, value: "N", help: "An older name" })),
  ...["snapshot", ...fixedFlags].map((name) => withoutEffect({ name })),
  ...Object.entries(fixedValues).map(([name, value]) => withoutEffect({ name, value })),
  ...ignoredOptions,
  ...Object.entries(lacking).flatMap(([help, names]) => names.map((name) => ({ name, help, isUnsupported: true }))),
];

export const serveOptions: readonly Option[] = [
  {
    name: "port",
    short: "p",
    value: "N",
    help: `Of gRPC (default: ${defaultPorts.grpc}); any port may be 0 for a free one`,
  },
  { name: "rest-port", value: "N", help: `Of REST and its WebSocket (default: ${defaultPorts.rest})` },
  { name: "admin-port", value: "N", help: `Of the admin routes (default: ${defaultPorts.admin})` },
  { name: "wallet-port", value: "N", help: `Of the wallet (default: ${defaultPorts.wallet})` },
  { name: "host", value: "HOST", help: `Where to listen (default: ${LOOPBACK})` },
  { name: "allow-origin", value: "URL", help: "Let this site use the wallet and the admin routes; may repeat" },
  { name: "watch", short: "w", help: "Update each contract when its file changes" },
  {
    name: "block-time",
    short: "b",
    value: "TIME",
    help: "Such as 500ms or 1s (default: a block for each transaction)",
  },
  { name: "persist", help: "Keep the chain on disk" },
  { name: "dbpath", value: "FOLDER", help: `Where --persist keeps it (default: ${DEFAULT_DBPATH})` },
  { name: "accept-replay", help: "Open that folder even if its last blocks give other results now" },
  { name: "skip-tx-validation", help: "Check neither signatures nor sequence numbers" },
  { name: "transaction-fees", help: "Charge 0.00001 FLOW for each transaction" },
  { name: "storage-limit", help: "Allow 100 MB for each FLOW; on unless --storage-limit=false" },
  {
    name: "transaction-expiry",
    value: "N",
    help: `How many blocks old a reference block may be, or 0 for any (default: ${defaultSettings.transactionExpiry})`,
  },
  {
    name: "transaction-max-compute-limit",
    value: "N",
    help: `The highest limit that a transaction may have (default: ${defaultSettings.transactionGas})`,
  },
  {
    name: "script-compute-limit",
    value: "N",
    help: `The limit of each script (default: ${defaultSettings.scriptGas})`,
  },
  { name: "num-accounts", value: "N", help: "Start with this many accounts at least, each with 1,000 FLOW" },
  { name: "service-priv-key", value: "HEX", help: "In place of the service account's key in flow.json" },
  { name: "service-sig-algo", value: "NAME", help: "Of that key: ECDSA_P256 (default) or ECDSA_secp256k1" },
  { name: "service-hash-algo", value: "NAME", help: "Of that key: SHA3_256 (default) or SHA2_256" },
  { name: "coverage-reporting", help: "Count the contracts' lines, for /emulator/codeCoverage" },
  { name: "verbose", short: "v", help: "Show each event too" },
  configOption,
  bridgeOption,
  evmForkOption,
  { ...jsonOption, help: "Print the addresses as one line of JSON, and nothing else but to the standard error" },
  ...unlisted.map((option) => ({ ...option, isUnlisted: true })),
];

export function refuseUnsupportedValues(call: Call): void {
  const [word] = call.positionals;
  // `flow emulator start` is the older spelling of `flow emulator`.
  if (word !== undefined && call.positionals.join() !== "start") {
    throw new UsageError(
      `\`cdc serve\` takes no arguments, but got \`${word}\``,
      "to turn a flag off, write `--flag=false`",
    );
  }
  const turnedOff = fixedFlags.find((name) => !call.flag(name, true));
  if (turnedOff) throw new UsageError(`\`--${turnedOff}=false\` is not supported: it is always on`);
  for (const [name, only] of Object.entries(fixedValues)) {
    const value = call.text(name) ?? only;
    if (value.toLowerCase() !== only)
      throw new UsageError(`\`--${name} ${value}\` is not supported: it is always \`${only}\``);
  }
}

export function portsOf(call: Call): PortSettings["ports"] {
  const portOf = (name: keyof typeof defaultPorts) => {
    const port = call.wholeNumber(portOptions[name], 0) ?? defaultPorts[name];
    if (port > LAST_PORT) throw new UsageError(`\`--${portOptions[name]}\` must be ${LAST_PORT} at most, not ${port}`);
    return port;
  };
  return { rest: portOf("rest"), grpc: portOf("grpc"), admin: portOf("admin"), wallet: portOf("wallet") };
}

export function serviceSettingsOf(call: Call): ServiceSettings {
  const limitOf = (name: string) =>
    call.wholeNumber(`${name}-compute-limit`, 1) ?? call.wholeNumber(`${name}-gas-limit`, 1);
  return {
    blockTime: millisecondsOf(call.text("block-time") ?? "0"),
    transactionExpiry: call.wholeNumber("transaction-expiry", 0) ?? defaultSettings.transactionExpiry,
    checksSignatures: !call.flag("skip-tx-validation"),
    transactionGas: limitOf("transaction-max") ?? defaultSettings.transactionGas,
    scriptGas: limitOf("script") ?? defaultSettings.scriptGas,
  };
}

const units: Readonly<Record<string, number>> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
};
const DURATION_PART = /(\d+\.?\d*|\.\d+)(ns|us|µs|ms|s|m|h)/g;
const LONGEST_HOURS = 500;

/** Reads a duration as Go writes it, such as `1m30s`. */
function millisecondsOf(text: string): number {
  if (text === "0") return 0;
  const parts = [...text.matchAll(DURATION_PART)];
  const total = parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (units[unit] ?? 0), 0);
  const isDuration = parts.length > 0 && parts.map(([part]) => part).join("") === text;
  if (isDuration && total <= LONGEST_HOURS * 3_600_000) return Math.ceil(total);
  throw new UsageError(
    `\`--block-time\` must be a time of up to ${LONGEST_HOURS}h, not \`${text}\``,
    "give its unit, as in 500ms or 1m30s",
  );
}
