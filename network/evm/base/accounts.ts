import { fromHex, keccak, NO_BYTES, toHex } from "./bytes.ts";
import type { Account, Code } from "./engine.ts";
import { encodeRlp } from "./rlp.ts";

export const EMPTY_SLOT = "0".repeat(64);

let emptyAccount: Account | undefined;

export function codeOf(bytes: Uint8Array): Code {
  return { bytes, hash: keccak(bytes) };
}

export function newAccount(): Account {
  emptyAccount ??= { balance: 0n, nonce: 0n, code: codeOf(NO_BYTES) };
  return emptyAccount;
}

/** Where a contract goes that this account deploys with this nonce. */
export function deployedAddress(deployer: string, nonce: bigint): string {
  return toHex(keccak(encodeRlp([fromHex(deployer), nonce]))).slice(-40);
}
