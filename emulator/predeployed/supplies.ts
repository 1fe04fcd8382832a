/** The files for the contracts that Flow pre-deploys and we do not include. Each is asked for at its first use. */
export interface Supplies {
  has(name: string): boolean;
  /** Fails where the file cannot be read. */
  sourceOf(name: string): { readonly path: string; readonly text: string };
  /** What the user can do about a contract that is not supplied. */
  adviceOn(name: string): string;
  /** Absent where only the bridge's contracts are supplied. */
  bridgeParts(): BridgeParts | undefined;
}

/** What the bridge needs besides its contracts. All of it is hexadecimal. */
export interface BridgeParts {
  /** The code that creates each Solidity contract. */
  readonly bytecode: Readonly<Record<"factory" | "registry" | "erc20Deployer" | "erc721Deployer" | "wflow", string>>;
  /** The pieces of Cadence from which the bridge makes a contract for an asset that comes from the EVM. */
  readonly templates: Readonly<Record<"bridgedToken" | "bridgedNFT", readonly string[]>>;
}
