// Cadence-owned accounts, as the EVM sees them.

import { codeOf } from "../base/accounts.ts";
import { fromHex } from "../base/bytes.ts";
import type { Code } from "../base/engine.ts";
import { ACCOUNT_CODE } from "./account-code.ts";

/** What its `receive` costs, which is the same in Flow's contract. */
export const RECEIVE_GAS = 55n;

let code: Code | undefined;

export function ownedAccountCode(): Code {
  code ??= codeOf(fromHex(ACCOUNT_CODE));
  return code;
}

/** A fixed prefix, then the resource's UUID scrambled by an odd factor, which keeps it unique. */
export function ownedAccountAddress(uuid: bigint): string {
  return ((2n << 64n) + BigInt.asUintN(64, uuid * 0xffeeddccbbaa9977n)).toString(16).padStart(40, "0");
}
