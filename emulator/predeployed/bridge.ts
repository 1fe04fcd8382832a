// Gives the bridge the state that it has when one of Flow's local chains starts.

import connectSolidity from "./scripts/connect-solidity.cdc" with { type: "text" };
import deploySolidity from "./scripts/deploy-solidity.cdc" with { type: "text" };
import handleWflow from "./scripts/handle-wflow.cdc" with { type: "text" };
import openAccount from "./scripts/open-account.cdc" with { type: "text" };
import openBridge from "./scripts/open-bridge.cdc" with { type: "text" };
import routeCalls from "./scripts/route-calls.cdc" with { type: "text" };
import storeTemplate from "./scripts/store-template.cdc" with { type: "text" };
import type { BridgeParts } from "./supplies.ts";

/** A look at one of these in the service account is a use of the bridge, though no contract of it is imported. */
export const BRIDGE_PATHS: readonly string[] = ["/storage/evm", "/public/evm", "/storage/evmBridgeRouter"];

/** Stands for the factory where there is no bytecode. */
const NO_ADDRESS = "0".repeat(40);

export interface BridgeSite {
  readonly address: string;
  /** Deploys the bridge's contracts that are supplied, with these arguments by name. */
  deploy(args: ReadonlyMap<string, readonly unknown[]>): void;
  isDeployed(name: string): boolean;
  /** Runs a script whose changes stay. Its first argument is `address`. */
  run(name: string, script: string, ...args: unknown[]): unknown;
}

/**
 * The calls to the EVM come in Flow's order and number, since they decide the Solidity contracts' addresses. A project
 * may have installed only the contracts that it imports, and the steps for the others are left out.
 */
export function setUpBridge(site: BridgeSite, parts: BridgeParts | undefined): void {
  const create = (code: string) => String(site.run("deploy-solidity", deploySolidity, code));
  site.run("open-account", openAccount);
  let factory = NO_ADDRESS;
  if (parts) {
    const { bytecode } = parts;
    factory = create(bytecode.factory);
    const others = [bytecode.registry, bytecode.erc20Deployer, bytecode.erc721Deployer].map(create);
    site.run("connect-solidity", connectSolidity, factory, ...others);
  }
  site.deploy(new Map(Object.entries({ FlowEVMBridgeUtils: [factory], FlowEVMBridgeAccessor: [site.address] })));
  if (site.isDeployed("FlowEVMBridgeAccessor")) site.run("route-calls", routeCalls);
  if (parts) {
    for (const template of Object.entries(parts.templates)) site.run("store-template", storeTemplate, ...template);
    site.run("handle-wflow", handleWflow, create(parts.bytecode.wflow));
  }
  if (site.isDeployed("FlowEVMBridgeConfig")) site.run("open-bridge", openBridge);
}
