import { standardAddress } from "../../network/genesis.ts";
import { networkNames } from "../../runtime-js/world/network.ts";
import type { Setting } from "./setting.ts";

/** The one standard contract that Flow's CLI takes for an ordinary dependency. */
const ORDINARY_CONTRACT = "FlowTransactionSchedulerUtils";

/** Where a dependency comes from: `network://address.Name`. */
export class Dependency {
  readonly network: string;
  readonly address: string;
  readonly name: string;

  constructor(source: Setting) {
    const [, network, digits, name] = /^([^:]+):\/\/(?:0x)?([\da-f]+)\.(\w+)$/i.exec(source.text()) ?? [];
    if (!network || !digits || !name) source.refuse('must have the form "network://address.Name"');
    this.network = network;
    this.address = `0x${digits.toLowerCase().padStart(16, "0")}`;
    this.name = name;
  }

  /** Where `cdc install` puts it. */
  get installedPath(): string {
    return `imports/${this.address.slice(2)}/${this.name}.cdc`;
  }

  /** A standard contract has its addresses on the emulator, testnet and mainnet, whatever its aliases say. */
  fixedAddressOn(network: string): string | undefined {
    const isStandard = this.name !== ORDINARY_CONTRACT && this.#standardAddressOn(this.network) === this.address;
    return isStandard ? this.#standardAddressOn(network) : undefined;
  }

  #standardAddressOn(network: string): string | undefined {
    const known = networkNames.find((name) => name === network && name !== "testing");
    return known && standardAddress(known, this.name);
  }
}
