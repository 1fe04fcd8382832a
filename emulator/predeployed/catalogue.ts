// The contracts that Flow's local chains start with besides the standard ones. We hold none of their code.

import { addressOfRole, standardAddress } from "../../network/genesis.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";

export interface Predeployed {
  /** Where `cdc install` finds it. */
  readonly mainnetAccount?: string;
  /** The service account by default. */
  readonly home?: "token";
  /** Those of one group change each other's state as they start, and so are deployed together, in this order. */
  readonly group?: "bridge" | "epoch";
  /** For `init`, as plain values. */
  readonly args?: readonly unknown[];
  /** Its `init` takes a reference to its account instead. */
  readonly takesAccount?: true;
  /** `flow test` has it, but does not know its address by its name. */
  readonly needsAlias?: true;
  /** `flow emulator` does not have it. */
  readonly isOnlyInTests?: true;
}

const BRIDGE_ACCOUNT = "1e4aa0b87d10b141";

const bridgeUtility: Predeployed = { mainnetAccount: BRIDGE_ACCOUNT, needsAlias: true };
const bridgeInterface: Predeployed = { mainnetAccount: BRIDGE_ACCOUNT };
const bridge: Predeployed = { mainnetAccount: BRIDGE_ACCOUNT, group: "bridge" };
const epoch: Predeployed = { mainnetAccount: "8624b52f9ddcd04a", group: "epoch" };

const candidateLimits = new Map([1, 2, 3, 4, 5].map((role) => [role, 10_000]));

export const predeployedContracts: ReadonlyMap<string, Predeployed> = new Map(
  Object.entries<Predeployed>({
    FlowEVMBridgeCustomAssociations: bridge,
    FlowEVMBridgeConfig: bridge,
    IFlowEVMNFTBridge: bridge,
    IFlowEVMTokenBridge: bridge,
    FlowEVMBridgeUtils: bridge,
    FlowEVMBridgeResolver: bridge,
    FlowEVMBridgeHandlers: bridge,
    FlowEVMBridgeNFTEscrow: bridge,
    FlowEVMBridgeTokenEscrow: bridge,
    FlowEVMBridgeTemplates: bridge,
    FlowEVMBridge: bridge,
    FlowEVMBridgeAccessor: bridge,

    ArrayUtils: bridgeUtility,
    StringUtils: bridgeUtility,
    ScopedFTProviders: bridgeUtility,
    Serialize: bridgeUtility,
    SerializeMetadata: bridgeUtility,
    FlowEVMBridgeCustomAssociationTypes: bridgeUtility,
    FlowEVMBridgeHandlerInterfaces: bridgeInterface,
    IBridgePermissions: bridgeInterface,
    ICrossVM: bridgeInterface,
    ICrossVMAsset: bridgeInterface,
    CrossVMNFT: bridgeInterface,
    CrossVMToken: bridgeInterface,
    IEVMBridgeNFTMinter: bridgeInterface,
    IEVMBridgeTokenMinter: bridgeInterface,

    FlowDKG: epoch,
    FlowClusterQC: epoch,
    // No payout, and no cut of the rewards.
    FlowIDTableStaking: { ...epoch, args: ["0.0", "0.0", candidateLimits] },
    // Epoch 0 has 100 views, of which the auction and each phase of the DKG take 10, and 3 clusters without nodes.
    FlowEpoch: { ...epoch, args: [0, 100, 10, 10, 3, "0.00000005", "", [], [], []] },

    NodeVersionBeacon: { mainnetAccount: "e467b9dd11fa00df", args: [1000] },
    StakingProxy: { mainnetAccount: "62430cf28c26d095" },
    LockedTokens: { mainnetAccount: "8d0e87b65159ae63", takesAccount: true },
    FlowStakingCollection: { mainnetAccount: "8d0e87b65159ae63" },
    FlowExecutionParameters: { mainnetAccount: "f426ff57ee8f6110", home: "token" },
    Migration: { mainnetAccount: "e467b9dd11fa00df" },
    NFTStorefrontV2: { mainnetAccount: "1d7e57aa55817448" },
    ExampleNFT: { isOnlyInTests: true },
  }),
);

/** Only `flow test` and `flow emulator` start with these contracts. */
export function isLocal(network: NetworkName): boolean {
  return network === "testing" || network === "emulator";
}

export function predeployedAddress(network: NetworkName, name: string): string | undefined {
  const contract = predeployedContracts.get(name);
  const isThere = contract?.isOnlyInTests ? network === "testing" : isLocal(network);
  return contract && isThere ? addressOfRole(network, contract.home ?? "service") : undefined;
}

/** What a name means under `flow test` where `flow.json` gives it no alias. */
export function addressWithoutAlias(name: string): string | undefined {
  if (predeployedContracts.get(name)?.needsAlias) return undefined;
  return standardAddress("testing", name) ?? predeployedAddress("testing", name);
}

/** Whether a checkout of onflow/flow-evm-bridge holds it. */
export function isOfBridge(name: string): boolean {
  return predeployedContracts.get(name)?.mainnetAccount === BRIDGE_ACCOUNT;
}

/** The contracts that are deployed together with this one, itself among them. */
export function groupOf(name: string): string[] {
  const group = predeployedContracts.get(name)?.group;
  return group ? [...predeployedContracts].flatMap(([each, other]) => (other.group === group ? each : [])) : [name];
}
