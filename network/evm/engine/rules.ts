import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { paramsEVM } from "@ethereumjs/evm";
import type { Fork } from "../base/forks.ts";
import { kzg } from "./kzg.ts";

/**
 * The library follows a later draft of Amsterdam than Flow does, with these proposals more. Flow lacks 2780 too, but
 * what the library does for that one outside of transactions is to charge for a new receiver, as Flow does.
 */
const NOT_ON_FLOW = [7928, 7997, 8038, 8246, 8282];

/** The library's prices, where those of Flow's draft are not different. */
export const parameters = {
  ...Object.fromEntries(Object.entries(paramsEVM).filter(([proposal]) => !NOT_ON_FLOW.includes(Number(proposal)))),
  7954: { maxCodeSize: 32_768, maxInitCodeSize: 65_536 },
  8037: { ...paramsEVM[8037], createGas: 9000, create2Gas: 9000, sstoreInitEIP2200Gas: 2900 },
};

/** The library asks these questions at every opcode, and answers each by searching a list. We remember the answers. */
export class Rules extends Common {
  // The base class asks while it is being built, before this exists.
  declare private readonly answers: { proposals: boolean[]; forks: Map<string, boolean> } | undefined;

  constructor(fork: Fork, chainId: number) {
    const hardfork = fork.name === "osaka" ? Hardfork.Osaka : Hardfork.Amsterdam;
    super({ chain: { ...Mainnet, chainId }, hardfork, customCrypto: { kzg } });
    const proposals = Array.from(
      { length: 10_000 },
      (_, each) => !NOT_ON_FLOW.includes(each) && super.isActivatedEIP(each),
    );
    this.answers = { proposals, forks: new Map() };
  }

  override isActivatedEIP(proposal: number): boolean {
    return this.answers?.proposals[proposal] ?? super.isActivatedEIP(proposal);
  }

  override gteHardfork(fork: string): boolean {
    const answer = this.answers?.forks.get(fork) ?? super.gteHardfork(fork);
    this.answers?.forks.set(fork, answer);
    return answer;
  }
}
