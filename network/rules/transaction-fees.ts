// `FlowFees` works out each fee and takes it, so that its events, and any change to its prices, are as on Flow.

import { numberTypes } from "../../frontend/types/primitives.ts";
import { narrow } from "../../frontend/types/representation.ts";
import { accountReference } from "../../runtime-js/accounts/account.ts";
import { Failure, fail } from "../../runtime-js/core/failure.ts";
import { formatNumber } from "../../runtime-js/numbers/numerals.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import { callOn } from "../../runtime-js/values/composites/host-calls.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { MAINNET_FEE_PER_UNIT, MAINNET_INCLUSION_FEE } from "../fees.ts";
import { amountOf, standardInstance, storedByService } from "./standard-state.ts";

/** 1.0 as a `UFix64`. It is the effort of including any transaction, while a unit of computation is 0.00000001. */
const ONE = 100_000_000;

/** `FlowFees` starts with the emulator's flat price. */
export function setMainnetPrices(world: World): void {
  const prices = [MAINNET_INCLUSION_FEE, MAINNET_FEE_PER_UNIT * BigInt(ONE)].map(narrow);
  callOn(storedByService(world, "flowFeesAdmin"), "setFeeParameters", ONE, ...prices);
}

export function feeFor(world: World, computation: number): bigint {
  return amountOf(callFees(world, "computeFees", ONE, computation));
}

/** Takes the fee, or all that the payer has if that is less. */
export function deductFee(world: World, payer: string, computation: number): void {
  try {
    callFees(world, "deductTransactionFee", accountReference(payer), ONE, computation);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const phrase = `failed to deduct ${feeFor(world, computation)} transaction fees from ${payer.slice(2)}`;
    fail("fee-deduction", `[Error Code: 1109] ${phrase}: ${error.message}`);
  }
}

/** Flow asks only that a payer covers its own storage, whatever the fee. */
export function requireSolvent(world: World, payer: string): void {
  if (!world.accountAt(payer).stored.has("/storage/flowTokenVault")) {
    fail("account-not-found", `[Error Code: 1201] account not found for address ${payer.slice(2)}, which is to pay`);
  }
  const required = amountOf(callOn(standardInstance(world, "FlowStorageFees"), "defaultTokenReservedBalance", payer));
  if (world.network.balanceOf(payer) >= required) return;
  const phrase = "has insufficient balance to attempt transaction execution";
  const amount = formatNumber(numberTypes.UFix64, narrow(required));
  fail(
    "insufficient-payer-balance",
    `[Error Code: 1118] payer ${payer.slice(2)} ${phrase} (required balance: ${amount})`,
  );
}

function callFees(world: World, name: string, ...values: Value[]): Value {
  return callOn(standardInstance(world, "FlowFees"), name, ...values);
}
