// A chain that JavaScript has given to the server stays usable from JavaScript. What is done to it there shows in the
// server's history: its blocks with their events, and its going back to a snapshot.

import type { Run } from "../../runtime-js/world/run.ts";
import { rootBlockOf } from "../execution/genesis.ts";
import { blockOf, systemOutcomes } from "../execution/producer.ts";
import type { MemoryStore } from "../history/memory-store.ts";
import type { Sequencer } from "./sequencer.ts";

/** Gives the function that ends it. */
export function followChain(store: MemoryStore, sequencer: Sequencer): () => void {
  const { blocks, ledger } = store.world;
  let runs: Run<unknown>[] = [];
  ledger.observer = {
    ran(done) {
      // The chain makes no block for a call that fails, but it does for a scheduled transaction.
      if (!("error" in done) || done.execution.terms?.scheduledId) runs.push(done);
    },
    committed() {
      const header = sequencer.nextHeader(blocks.secondsAt(blocks.height) * 1000, []);
      const outcomes = systemOutcomes(header, runs, 0);
      runs = [];
      store.append(blockOf(header, outcomes));
      sequencer.announce(outcomes);
    },
    restored() {
      const block = store.blockAt(blocks.height);
      // A snapshot that was taken as the server started, or before, has no ID.
      const isKnown = block && (blocks.state.id ?? rootBlockOf(store.world).id) === block.id;
      if (isKnown) store.rollBack(block.height);
      else store.replaceBlocks([rootBlockOf(store.world)]);
      sequencer.restart();
    },
  };
  return () => {
    ledger.observer = undefined;
    blocks.idAt = undefined;
  };
}
