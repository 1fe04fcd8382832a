// After a crash, the log has blocks that the saved state lacks. They are run again. Another release may get other
// results, since any fix can change what a transaction does, and then the state would not be the one that clients have
// seen.

import type { World } from "../../runtime-js/world/world.ts";
import { blockOf, replayBlock, runBlock } from "../execution/producer.ts";
import type { Store } from "../history/store.ts";
import { blockId } from "../model/identifiers.ts";
import type { Block, EmittedEvent, ExecutedTransaction, Submission } from "../model/records.ts";

/** Runs the blocks from one height up to another, and says what has come out differently. */
export function replay(
  world: World,
  from: number,
  to: number,
  blockAt: (height: number) => Block | undefined,
): string[] {
  const differences: string[] = [];
  for (let height = from; height <= to; height++) {
    const recorded = blockAt(height);
    const difference =
      recorded &&
      compare(
        recorded,
        replayBlock(world, recorded, (each) => blockAt(each)?.id),
      );
    if (difference) differences.push(`in block ${height}, ${difference}`);
  }
  return differences;
}

/** Gives a block to those that the last server has accepted, but not lived to run. */
export function sealPending(store: Store, pending: readonly Submission[]): void {
  const submissions = pending.filter(({ id }) => store.heightOfTransaction(id) === undefined);
  if (submissions.length === 0) return;
  const { id: parentId, height, timestamp } = store.latest;
  const place = { parentId, height: height + 1, timestamp: Math.max(timestamp, Date.now()) };
  const header = { id: blockId(place, submissions), ...place };
  store.append(
    blockOf(
      header,
      runBlock(store.world, header, submissions, (each) => store.blockAt(each)?.id),
    ),
  );
}

function compare(recorded: Block, replayed: Block): string | undefined {
  for (const [index, earlier] of recorded.transactions.entries()) {
    const difference = differenceOf(earlier, replayed.transactions[index]);
    if (difference) return `transaction ${earlier.id} ${difference}`;
  }
  return replayed.transactions.length > recorded.transactions.length
    ? "more scheduled transactions run now"
    : undefined;
}

/** The wording of an error, the logs and the computation may change without any effect on the state. */
function differenceOf(earlier: ExecutedTransaction, now: ExecutedTransaction | undefined): string | undefined {
  if (!now) return "does not run now";
  if (!earlier.error && now.error) return `has succeeded, but fails now with the code ${now.error.code}`;
  if (earlier.error && !now.error) return "has failed, but succeeds now";
  const [before, after] = [earlier, now].map(({ events }) => events.map(effectOf).join("\n"));
  return before === after ? undefined : "emits other events now";
}

/** The event of a fee also gives the computation, after the amount. */
function effectOf({ type, payload }: EmittedEvent): string {
  return type.endsWith(".FlowFees.FeesDeducted") ? JSON.stringify(JSON.parse(payload).value.fields[0]) : payload;
}
