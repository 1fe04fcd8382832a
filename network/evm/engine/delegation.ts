// EIP-7702: a wallet signs that it shall run the code of another address. Its own code is then a marker and that address.

import { codeOf } from "../base/accounts.ts";
import { fromHex, NO_BYTES, toHex, ZERO_ADDRESS } from "../base/bytes.ts";
import type { Code, Message, Surroundings } from "../base/engine.ts";

const MARKER = "ef0100";

/** The intrinsic gas has paid for a new account. */
const EXISTING_ACCOUNT_REFUND = 12_500n;

export function delegateOf({ bytes }: Code): Uint8Array | undefined {
  return bytes.length === 23 && toHex(bytes).startsWith(MARKER) ? bytes.subarray(-20) : undefined;
}

/** Whether a key may act for an account with this code. */
export function isWallet(code: Code): boolean {
  return code.bytes.length === 0 || delegateOf(code) !== undefined;
}

/** One that does not hold is skipped. The others stay even if the call fails. Gives the gas to refund. */
export function applyAuthorizations(
  { authorizations }: Message,
  { state }: Surroundings,
  warm: (address: string) => void,
): bigint {
  let refund = 0n;
  for (const { signer, nonce, delegate } of authorizations) {
    if (!signer) continue;
    warm(signer);
    const account = state.account(signer);
    if (!isWallet(account.code) || account.nonce !== nonce) continue;
    if (state.exists(signer)) refund += EXISTING_ACCOUNT_REFUND;
    const code = codeOf(delegate === ZERO_ADDRESS ? NO_BYTES : fromHex(MARKER + delegate));
    state.update(signer, { nonce: nonce + 1n, code });
  }
  return refund;
}
