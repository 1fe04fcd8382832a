// A direct call is a transaction that Cadence sends. It has no signature and no price, and its sender may have code.

import { concatBytes, fromHex, keccak, NO_BYTES, numberOf, ZERO_ADDRESS } from "../base/bytes.ts";
import type { Message } from "../base/engine.ts";
import { encodeRlp } from "../base/rlp.ts";

export const DIRECT_CALL_TYPE = 0xff;

export const purposes = { deposit: 1, withdrawal: 2, transfer: 3, deployment: 4, call: 5 } as const;

export type Purpose = keyof typeof purposes;

export type Call = Pick<Message, "from" | "to" | "data" | "value" | "gasLimit">;

/** How a transaction appears in its event. */
export interface Envelope {
  readonly type: number;
  readonly hash: Uint8Array;
  readonly payload: Uint8Array;
}

export function messageOf(call: Call, nonce: bigint): Message {
  return { ...call, nonce, gasPrice: 0n, maxGasPrice: 0n, accessList: [], authorizations: [] };
}

/** The hash is that of a legacy transaction whose signature holds the type, the sender and the purpose. */
export function envelopeOf(purpose: Purpose, { from, to, data, value, gasLimit, nonce }: Message): Envelope {
  const [type, subtype, sender] = [DIRECT_CALL_TYPE, purposes[purpose], fromHex(from)];
  const legacy = [nonce, 0, gasLimit, to ? fromHex(to) : NO_BYTES, value, data, type, numberOf(sender), subtype];
  const fields = [type, subtype, sender, fromHex(to ?? ZERO_ADDRESS), data, value, gasLimit, nonce];
  return { type, hash: keccak(encodeRlp(legacy)), payload: concatBytes(Uint8Array.of(type), encodeRlp(fields)) };
}
