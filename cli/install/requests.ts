// The dependencies that a call asks to add.

import { standardAddress } from "../../network/genesis.ts";
import { parseAddress } from "../project/setting.ts";
import { UsageError } from "../shell/usage-error.ts";

export interface Request {
  readonly network: string;
  readonly address: string;
  /** Absent for all the contracts of the account. */
  readonly contract: string | undefined;
  /** The name to import it by, where that is not its own. */
  readonly name: string | undefined;
}

export function isContractName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

export function parseRequests(words: readonly string[], name: string | undefined): Request[] {
  const requests = words.map((word) => ({ ...parseSource(word), name }));
  if (name === undefined) return requests;
  if (!isContractName(name)) throw new UsageError(`\`--name\` must be a name of Cadence, not \`${name}\``);
  if (requests.length === 1 && requests[0]?.contract) return requests;
  throw new UsageError("`--name` needs exactly one contract", "name it as NETWORK://ADDRESS.Contract");
}

function parseSource(word: string): Omit<Request, "name"> {
  const standard = standardAddress("mainnet", word);
  if (standard) return { network: "mainnet", address: standard, contract: word };
  const [, network, digits = "", contract] = /^([^:]+):\/\/(\w+)(?:\.(\w+))?$/.exec(word) ?? [];
  const address = parseAddress(digits);
  if (network && address) return { network, address, contract };
  const hint =
    "write NETWORK://ADDRESS.Contract, NETWORK://ADDRESS for all of an account, or a standard contract's name";
  throw new UsageError(`\`${word}\` names no dependency`, hint);
}
