// Who signs, and whose addresses are passed. An invariant such as "the balances add up to the supply" can only add up
// the accounts that its file knows, so the search keeps to those.

import { addressFromNumber } from "../../../runtime-js/text/addresses.ts";
import { LAST_GIVEN_ACCOUNT } from "../../../runtime-js/world/world.ts";
import type { TestChain } from "../../framework/test-chain.ts";

const LAST_GIVEN_ADDRESS = addressFromNumber(LAST_GIVEN_ACCOUNT);

/** For a file that knows no account but those of its contracts. */
const STRANGERS = 3;

export class Accounts {
  /** Of the accounts with which the chain starts. */
  readonly #given: readonly string[];

  /** `homes` hold the project's contracts, and `mentioned` are the addresses that the file has used or named. */
  constructor(chain: TestChain, homes: ReadonlySet<string>, mentioned: ReadonlySet<string>) {
    const given = [...chain.accounts].filter((address) => address <= LAST_GIVEN_ADDRESS);
    const known = given.filter((address) => homes.has(address) || mentioned.has(address));
    const { serviceAddress } = chain.world.network;
    const hasUsers = [...known, ...createdAmong(chain.accounts)].some(
      (address) => !homes.has(address) && address !== serviceAddress,
    );
    const strangers = hasUsers ? [] : given.filter((address) => !known.includes(address)).slice(-STRANGERS);
    this.#given = [...known, ...strangers];
  }

  /** `existing` are all that a chain has, with those that steps have created. */
  among(existing: Iterable<string>): string[] {
    return [...this.#given, ...createdAmong(existing)];
  }
}

function createdAmong(existing: Iterable<string>): string[] {
  return [...existing].filter((address) => address > LAST_GIVEN_ADDRESS);
}
