// What Flow checks of a signed transaction before it looks at the sender's funds, in Flow's order.

import { checksummed } from "../base/bytes.ts";
import type { Account, Message } from "../base/engine.ts";
import type { Fork } from "../base/forks.ts";
import { aboveGasCap, invalid, type Problem } from "../base/problems.ts";
import { isWallet } from "./delegation.ts";

export function problemOfSender(message: Message, sender: Account, fork: Fork): Problem | undefined {
  const nonces = `tx: ${message.nonce} state: ${sender.nonce}`;
  if (message.nonce > sender.nonce) return problem(invalid.nonceTooHigh, "nonce too high", message, nonces);
  if (message.nonce < sender.nonce) return problem(invalid.nonceTooLow, "nonce too low", message, nonces);
  const tooMuchGas = aboveGasCap(message.gasLimit, fork);
  if (tooMuchGas || isWallet(sender.code)) return tooMuchGas;
  return problem(invalid.senderHasCode, "sender not an eoa", message, `len(code): ${sender.code.bytes.length}`);
}

export function problemOfTerms(message: Message, tip: bigint, isDelegating: boolean): Problem | undefined {
  const cap = message.maxGasPrice;
  const [capWords, tipWords] = ["max fee per gas", "max priority fee per gas"];
  const fees = `maxPriorityFeePerGas: ${tip}, maxFeePerGas: ${cap}`;
  if (cap >> 256n) return problem(invalid.capTooLarge, `${capWords} higher than 2^256-1`, message, fees);
  if (tip >> 256n) return problem(invalid.tipTooLarge, `${tipWords} higher than 2^256-1`, message, fees);
  if (tip > cap) return problem(invalid.tipAboveCap, `${tipWords} higher than ${capWords}`, message, fees);
  if (!isDelegating || message.authorizations.length > 0) return undefined;
  return {
    code: invalid.other,
    message: `EIP-7702 transaction with empty auth list (sender ${checksummed(message.from)})`,
  };
}

function problem(code: number, words: string, { from }: Message, details: string): Problem {
  return { code, message: `${words}: address ${checksummed(from)}, ${details}` };
}
