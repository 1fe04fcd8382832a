// The entry `cadence-js/server`.

import { worldOf } from "../emulator/chains.ts";
import { type Chain, createChain } from "../emulator/index.ts";
import { pausedBeacons } from "../network/randomness/beacon.ts";
import { describeInput } from "../runtime-js/import/place.ts";
import type { World } from "../runtime-js/world/world.ts";
import { rootBlockOf } from "./execution/genesis.ts";
import { MemoryStore } from "./history/memory-store.ts";
import { Guard } from "./http/guard.ts";
import { refuse } from "./model/errors.ts";
import { sharedPrivateKey } from "./model/keys.ts";
import { type Addresses, LOOPBACK, openPorts } from "./ports.ts";
import { Service } from "./service/service.ts";
import { defaultSettings } from "./service/settings.ts";
import { followChain } from "./service/shared-chain.ts";

export interface ServerOptions {
  /** From `createChain`. By default a new one with the addresses and the rules of Flow's emulator. */
  chain?: Chain | undefined;
  /** Loopback by default. */
  host?: string | undefined;
  /** Those that are left out are free ones. */
  ports?: { [Name in keyof Addresses]?: number | undefined } | undefined;
  /** Milliseconds between blocks. By default each transaction gets a block as it arrives. */
  blockTime?: number | undefined;
  /** How many blocks old a transaction's reference block may be: 10 by default, and any number at 0. */
  transactionExpiry?: number | undefined;
  /** Checks neither signatures nor sequence numbers. */
  skipTxValidation?: boolean | undefined;
  /** Pages that may use the wallet and the admin routes, besides the local ones. */
  allowOrigins?: readonly string[] | undefined;
}

export interface Server extends Addresses {
  /** It stays usable, and clients see what is done to it. */
  readonly chain: Chain;
  readonly serviceAddress: string;
  /** Of the service account and of those from `chain.createAccount()`, in hexadecimal: P-256, with SHA3-256. */
  readonly privateKey: string;
  /** Ends all connections. */
  close(): Promise<void>;
}

/** Serves a chain over Flow's Access API, with the emulator's admin routes and a wallet. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  requireKnown(options);
  const { chain = newChain(), host = LOOPBACK, ports = {}, skipTxValidation, allowOrigins = [] } = options;
  const port = (name: keyof Addresses) => wholeOption(`ports.${name}`, ports[name] ?? 0, LAST_PORT);
  const numbers = { rest: port("rest"), grpc: port("grpc"), admin: port("admin"), wallet: port("wallet") };
  const settings = {
    ...defaultSettings,
    blockTime: wholeOption("blockTime", options.blockTime ?? defaultSettings.blockTime),
    transactionExpiry: wholeOption("transactionExpiry", options.transactionExpiry ?? defaultSettings.transactionExpiry),
    checksSignatures: !skipTxValidation,
  };
  const guard = new Guard(host, allowOrigins);
  const world = requireServable(chain);

  const store = new MemoryStore(world, rootBlockOf(world));
  const service = new Service(store, settings);
  const stopFollowing = followChain(store, service.sequencer);
  const release = () => service.close().finally(stopFollowing);
  const { serviceAddress } = service;
  const accounts = [{ name: "service", address: serviceAddress, keyIndex: 0, key: sharedPrivateKey }];
  const open = await openPorts(service, { host, ports: numbers, guard, accounts }).catch(async (error) => {
    await release();
    throw error;
  });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= open.close().then(release));
  return { ...open.addresses, chain, serviceAddress, privateKey: sharedPrivateKey.privateKey, close };
}

function newChain(): Chain {
  const chain = createChain({ network: "emulator", metering: "enforce", storageLimit: true });
  const world = requireServable(chain);
  pausedBeacons.add(world);
  world.accountRules?.allowAnyRemoval();
  return chain;
}

function requireServable(chain: Chain): World {
  const world =
    worldOf(chain) ??
    refuse("invalid", '`chain` must come from `createChain` of "cadence-js", since clients send source');
  if (world.isBare) refuse("invalid", "a bare chain cannot be served, since it has neither blocks nor FLOW");
  if (world.ledger.observer) refuse("conflict", "this chain has a server already: close that one first");
  return world;
}

const optionNames: readonly string[] = [
  "chain",
  "host",
  "ports",
  "blockTime",
  "transactionExpiry",
  "skipTxValidation",
  "allowOrigins",
] satisfies (keyof ServerOptions)[];

/** Callers may have no types. */
function requireKnown(options: ServerOptions): void {
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name));
  if (unknown) refuse("invalid", `\`startServer\` has no option \`${unknown}\`: it takes ${optionNames.join(", ")}`);
  if (!Array.isArray(options.allowOrigins ?? [])) refuse("invalid", "`allowOrigins` must be a list of origins");
}

const LAST_PORT = 65_535;
/** The longest that a timer can wait. */
const LARGEST_OPTION = 2 ** 31 - 1;

function wholeOption(name: string, value: number, most = LARGEST_OPTION): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  refuse("invalid", `\`${name}\` must be a whole number from 0 to ${most}, got ${describeInput(value)}`);
}
