// What Flow's networks start with, and where.

import type { NetworkName } from "../runtime-js/world/network.ts";

type Role = "service" | "token" | "flowToken" | "fees" | "nft" | "burner" | "executor";

const roleAddresses: Record<NetworkName, Record<Role, string>> = {
  testing: {
    service: "0x0000000000000001",
    token: "0x0000000000000002",
    flowToken: "0x0000000000000003",
    fees: "0x0000000000000004",
    nft: "0x0000000000000001",
    burner: "0x0000000000000001",
    executor: "0x0000000000000005",
  },
  emulator: {
    service: "0xf8d6e0586b0a20c7",
    token: "0xee82856bf20e2aa6",
    flowToken: "0x0ae53cb6e3f42a79",
    fees: "0xe5a8b7f23e8b548f",
    nft: "0xf8d6e0586b0a20c7",
    burner: "0xf8d6e0586b0a20c7",
    executor: "0x01cf0e2f2f715450",
  },
  testnet: {
    service: "0x8c5303eaa26202d6",
    token: "0x9a0766d93b6608b7",
    flowToken: "0x7e60df042a9c0868",
    fees: "0x912d5440f7e3769e",
    nft: "0x631e88ae7f1d7c20",
    burner: "0x9a0766d93b6608b7",
    executor: "0x9275945e651650bd",
  },
  mainnet: {
    service: "0xe467b9dd11fa00df",
    token: "0xf233dcee88fe0abe",
    flowToken: "0x1654653399040a61",
    fees: "0xf919ee77447b7497",
    nft: "0x1d7e57aa55817448",
    burner: "0xf233dcee88fe0abe",
    executor: "0x45df3724e7c13957",
  },
};

export function addressOfRole(network: NetworkName, role: Role): string {
  return roleAddresses[network][role];
}

export function systemAddresses(network: NetworkName): string[] {
  return Object.values(roleAddresses[network]);
}

export interface StandardContract {
  readonly home: Role;
  /** The account that is passed to its `setUpService`. */
  readonly serves?: Role;
  /** The storage paths that it fills at the start, and the IDs of the capabilities that it issues, by account. */
  readonly fills?: readonly (readonly [Role, ...(string | number)[]])[];
  /** The last capability ID that earlier contracts have taken. */
  readonly capabilitiesBefore?: number;
}

/** What `FlowToken` puts into every account that exists at the start. */
const vaultKeys = ["/storage/flowTokenVault", "/public/flowTokenReceiver", "/public/flowTokenBalance", 1, 2];

/** Each comes after those that it imports. */
export const standardContracts: ReadonlyMap<string, StandardContract> = new Map<string, StandardContract>([
  ["Burner", { home: "burner" }],
  ["Crypto", { home: "service" }],
  ["ViewResolver", { home: "nft" }],
  ["NonFungibleToken", { home: "nft" }],
  ["FungibleToken", { home: "token" }],
  ["FungibleTokenSwitchboard", { home: "token" }],
  ["MetadataViews", { home: "nft" }],
  ["FungibleTokenMetadataViews", { home: "token" }],
  [
    "FlowToken",
    {
      home: "flowToken",
      serves: "service",
      fills: [["service", "/storage/flowTokenAdmin", "/storage/flowTokenMinter", "/storage/flowTokenEVMGateway"]],
    },
  ],
  ["FlowStorageFees", { home: "service", fills: [["service", "/storage/storageFeesAdmin"]] }],
  ["FlowFees", { home: "fees", serves: "service", fills: [["service", "/storage/flowFeesAdmin"]] }],
  ["FlowServiceAccount", { home: "service", fills: [["service", "/storage/flowServiceAdmin"]] }],
  [
    "RandomBeaconHistory",
    {
      home: "service",
      fills: [["service", "/storage/FlowRandomBeaconHistoryHeartbeat", "/storage/randomBeaconHistoryBackfiller"]],
    },
  ],
  ["EVM", { home: "service", fills: [["service", "/storage/EVMHeartbeat"]] }],
  ["CrossVMMetadataViews", { home: "nft" }],
  [
    "FlowTransactionScheduler",
    {
      home: "service",
      serves: "executor",
      fills: [
        ["service", "/storage/sharedScheduler", 3, 4],
        ["executor", "/storage/executeScheduledTransactionsCapability"],
      ],
      capabilitiesBefore: 2,
    },
  ],
  ["FlowTransactionSchedulerUtils", { home: "service" }],
]);

/** `FlowNetwork` calls these for accounts, balances and capacities, whatever a program imports. */
export const calledByNetwork = ["FlowToken", "FlowStorageFees", "FlowServiceAccount"] as const;

export function standardAddress(network: NetworkName, name: string): string | undefined {
  const contract = standardContracts.get(name);
  return contract && addressOfRole(network, contract.home);
}

type Fills = ReadonlyMap<string | number, string>;

const vaultFills: Fills = new Map(vaultKeys.map((key) => [key, "FlowToken"]));

/** The contract that fills each path and capability ID of an account that exists at the start. */
export function fillsOf(network: NetworkName, address: string): Fills {
  if (address !== addressOfRole(network, "service") && address !== addressOfRole(network, "executor"))
    return vaultFills;
  const found = new Map(vaultFills);
  for (const [name, { fills = [] }] of standardContracts) {
    for (const [role, ...keys] of fills) {
      if (addressOfRole(network, role) === address) for (const key of keys) found.set(key, name);
    }
  }
  return found;
}

const unsupported: readonly [family: string, names: RegExp][] = [
  ["staking", /^(FlowIDTableStaking|FlowStakingCollection|LockedTokens|StakingProxy)$/],
  ["epoch", /^(FlowEpoch|FlowClusterQC|FlowDKG|NodeVersionBeacon)$/],
  ["bridge", /^(I?FlowEVM\w*Bridge\w*|I?CrossVM(NFT|Token|Asset)?|IBridgePermissions|IEVMBridge\w+)$/],
];

/** For a contract that Flow's networks have and ours does not. */
export function whyUnsupported(name: string): string | undefined {
  const [family] = unsupported.find(([, names]) => names.test(name)) ?? [];
  return family && `\`${name}\` is one of Flow's ${family} contracts, which cadence-js does not include`;
}
