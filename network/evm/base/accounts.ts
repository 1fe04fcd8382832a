import { fromHex, keccak, NO_BYTES, toHex } from "./bytes.ts";
import type { Account, Code, WorkingState } from "./engine.ts";
import { encodeRlp } from "./rlp.ts";

export const EMPTY_SLOT = "0".repeat(64);

export const UNUSED_ACCOUNT: Account = { balance: 0n, nonce: 0n, code: { bytes: NO_BYTES, hash: new Uint8Array(32) } };

export function codeOf(bytes: Uint8Array): Code {
  return { bytes, hash: keccak(bytes) };
}

/**
 * An oddity of Flow: only an account that begins as the receiver of a call gets the hash of its empty code. One that
 * begins in another way, as by sending a free transaction, keeps the zeros of an unused address.
 */
export function openReceiver(state: WorkingState, address: string): void {
  if (!state.exists(address)) state.update(address, { code: codeOf(NO_BYTES) });
}

/** Where a contract goes that this account deploys with this nonce. */
export function deployedAddress(deployer: string, nonce: bigint): string {
  return toHex(keccak(encodeRlp([fromHex(deployer), nonce]))).slice(-40);
}
