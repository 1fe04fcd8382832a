// Who signs, and whose addresses are passed. An invariant such as "the balances add up to the supply" can only add up
// the accounts that its file knows, so the search keeps to those.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { addressFromNumber } from "../../../runtime-js/text/addresses.ts";
import { LAST_GIVEN_ACCOUNT } from "../../../runtime-js/world/world.ts";
import type { PendingTransaction, TestChain } from "../../framework/test-chain.ts";
import { addressesWrittenIn } from "../feedback/constants.ts";
import { addressesIn } from "../inputs/read.ts";
import type { Variable } from "./variables.ts";

const LAST_GIVEN_ADDRESS = addressFromNumber(LAST_GIVEN_ACCOUNT);

/** For a file that knows no account but those of its contracts. */
const STRANGERS = 3;

/** Where a file's accounts show. */
export interface Clues {
  readonly contracts: readonly CheckedProgram[];
  readonly programs: readonly CheckedProgram[];
  readonly variables: readonly Variable[];
  /** By `setup`. */
  readonly sent: readonly PendingTransaction[];
}

export class Accounts {
  /** Of the accounts with which the chain starts. */
  readonly #given: readonly string[];

  constructor(chain: TestChain, clues: Clues) {
    const homes = new Set(clues.contracts.map(({ location }) => location.address));
    const mentioned = new Set(mentionedIn(clues, chain.world.network.serviceAddress));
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

/** The service account counts only if a variable holds it, since it also signs for helpers such as `mintFlow`. */
function mentionedIn({ programs, variables, sent }: Clues, serviceAddress: string): string[] {
  const used = [
    ...programs.flatMap(addressesWrittenIn),
    ...sent.flatMap((transaction) => [...transaction.authorizers, ...addressesIn(transaction.arguments)]),
  ];
  return [...used.filter((address) => address !== serviceAddress), ...variables.flatMap(({ addresses }) => addresses)];
}

function createdAmong(existing: Iterable<string>): string[] {
  return [...existing].filter((address) => address > LAST_GIVEN_ADDRESS);
}
