import type * as Syntax from "../../frontend/syntax/tree.ts";
import { addressFromNumber } from "../../runtime-js/text/addresses.ts";
import { LAST_GIVEN_ACCOUNT } from "../../runtime-js/world/world.ts";
import type { Project } from "../project/project.ts";
import { parseAddress } from "../project/setting.ts";
import { didYouMean } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";
import { signerCountOf } from "./signature.ts";

const FIRST_SIGNER = 6;

export const defaultSigners = Array.from({ length: LAST_GIVEN_ACCOUNT - FIRST_SIGNER + 1 }, (_, index) =>
  addressFromNumber(FIRST_SIGNER + index),
);

/** The signers of a call. Each transaction takes as many as it needs from the front; the chain refuses too few. */
export class Signers {
  readonly #given: readonly string[];

  constructor(names: readonly string[], project: Project, programs: readonly Syntax.Program[]) {
    this.#given = names.map((name) => addressOf(name, project));
    const most = Math.max(0, ...programs.map(signerCountOf));
    if (names.length > most) {
      const need = most === 0 ? "no transaction needs any" : `no transaction needs more than ${most}`;
      throw new UsageError(`wrong number of signers: got ${names.length}, but ${need}`);
    }
  }

  of(transaction: Syntax.Program): string[] {
    const length = signerCountOf(transaction);
    if (this.#given.length > 0) return this.#given.slice(0, length);
    return Array.from({ length }, (_, index) => addressFromNumber(FIRST_SIGNER + index));
  }
}

/** An account's name comes before an address that is spelled the same. */
function addressOf(name: string, project: Project): string {
  const address = project.accountAddress(name) ?? parseAddress(name);
  if (address) return address;
  const hint = didYouMean(name, project.accountNames) ?? "give an address, or the name of an account in flow.json";
  throw new UsageError(`unknown signer \`${name}\``, hint);
}
