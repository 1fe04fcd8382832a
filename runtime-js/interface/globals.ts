// The values that are in scope in every program, under their Cadence names. Type arguments come last.

import type { NumberType } from "../../frontend/types/model.ts";
import { accountReference, createAccount, getAccount } from "../accounts/account.ts";
import { getBlock, getCurrentBlock, getTransactionIndex } from "../library/blocks.ts";
import { assert, log, panic } from "../library/control.ts";
import { BLS, PublicKey, RLP } from "../library/cryptography.ts";
import { comparisons } from "../library/numbers.ts";
import { revertibleRandom } from "../library/random.ts";
import { StringBuilder } from "../library/text.ts";
import { typeConstructors } from "../library/types.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import { addressFromNumber } from "../text/addresses.ts";
import { InclusiveRange } from "../values/collections/range.ts";

export const globals = {
  panic,
  assert,
  log,
  revertibleRandom,
  getCurrentBlock,
  getBlock,
  getTransactionIndex,
  getAccount,
  getAuthAccount: accountReference,
  Account: createAccount,
  Address: addressFromNumber,
  PublicKey: PublicKey.validated,
  InclusiveRange: (start: CadenceNumber, end: CadenceNumber, step: CadenceNumber | undefined, type: NumberType) =>
    new InclusiveRange(start, end, step, type),
  StoragePath: (identifier: string) => `/storage/${identifier}`,
  PublicPath: (identifier: string) => `/public/${identifier}`,
  PrivatePath: (identifier: string) => `/private/${identifier}`,
  String: () => "",
  StringBuilder: () => new StringBuilder(),
  RLP: new RLP(),
  BLS: new BLS(),
  ...typeConstructors,
  ...comparisons,
};
