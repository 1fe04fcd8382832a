// `cdc fuzz` runs a file in other conditions than `cdc test` does: at a fixed date, with a clock that only steps move,
// and with test code that sees the chain as it is. A finding that shows only then has a test that asks for the same.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { TestChain } from "../framework/test-chain.ts";

/** The start of 2026, in seconds since 1970. */
export const SEARCH_TIME = 1_767_225_600;

/** A test with this line in its doc comment runs in those conditions, on a chain of its own. */
export const REPLAY_MARK = "cdc-fuzz: replay";

export function isReplay({ syntax }: CheckedProgram, name: string): boolean {
  return syntax.declarations.some(
    (node) => node.kind === "Function" && node.name.text === name && node.documentation?.includes(REPLAY_MARK),
  );
}

/** At the time of the last block, by the calls with which a pasted test comes back there. */
export function stopTime(chain: TestChain): void {
  const { blocks } = chain.world;
  if (blocks.state.transactionCount > 0) chain.commitBlock();
  const { height } = blocks;
  chain.commitBlock();
  chain.reset(height);
  blocks.freezeTime();
}
