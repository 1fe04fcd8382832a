import type { Checkpoint } from "../../runtime-js/world/ledger.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { limits } from "../model/limits.ts";
import type { Block, ExecutedTransaction, Identifier } from "../model/records.ts";
import type { Store } from "./store.ts";

/** Keeps the latest blocks, as many as `limits` allows. */
export class MemoryStore implements Store {
  readonly world: World;
  latest: Block;
  lowestHeight: number;
  readonly #blocks = new Map<number, Block>();
  /** By the ID of a transaction, and by the number of a scheduled one, which is too short to be an ID. */
  readonly #heights = new Map<string, number>();
  readonly #snapshots = new Map<string, { readonly blocks: readonly Block[]; readonly state: Checkpoint }>();
  #bytes = 0;

  constructor(world: World, root: Block) {
    this.world = world;
    this.latest = root;
    this.lowestHeight = root.height;
    this.append(root);
  }

  blockAt(height: number): Block | undefined {
    return this.#blocks.get(height);
  }

  heightOfTransaction(id: Identifier): number | undefined {
    return this.#heights.get(id);
  }

  heightOfScheduled(scheduledId: string): number | undefined {
    return this.#heights.get(scheduledId);
  }

  append(block: Block): void {
    if (this.#blocks.size === 0) this.lowestHeight = block.height;
    this.latest = block;
    this.#blocks.set(block.height, block);
    for (const transaction of block.transactions) {
      this.#heights.set(transaction.id, block.height);
      if (transaction.scheduledId) this.#heights.set(transaction.scheduledId, block.height);
      this.#bytes += sizeOf(transaction);
    }
    while (this.lowestHeight < block.height && this.#isOverfull()) this.#forget(this.lowestHeight++);
  }

  async flush(): Promise<void> {}

  rollBack(height: number): void {
    for (let above = this.latest.height; above > height; above--) this.#forget(above);
    this.latest = this.#blocks.get(height) ?? this.latest;
  }

  /** Puts these blocks, oldest first, in the place of all others. */
  replaceBlocks(blocks: readonly Block[]): void {
    for (const height of this.#blocks.keys()) this.#forget(height);
    for (const block of blocks) this.append(block);
  }

  snapshotNames(): string[] {
    return [...this.#snapshots.keys()];
  }

  saveSnapshot(name: string): void {
    this.#snapshots.set(name, { blocks: [...this.#blocks.values()], state: this.world.ledger.snapshot() });
  }

  loadSnapshot(name: string): void {
    const snapshot = this.#snapshots.get(name);
    if (!snapshot) return;
    this.world.ledger.restore(snapshot.state);
    this.replaceBlocks(snapshot.blocks);
  }

  async close(): Promise<void> {}

  #isOverfull(): boolean {
    return this.#blocks.size > limits.keptBlocks || this.#bytes > limits.keptBytes;
  }

  #forget(height: number): void {
    for (const transaction of this.#blocks.get(height)?.transactions ?? []) {
      this.#heights.delete(transaction.id);
      if (transaction.scheduledId) this.#heights.delete(transaction.scheduledId);
      this.#bytes -= sizeOf(transaction);
    }
    this.#blocks.delete(height);
  }
}

/** Roughly what a transaction takes apart from its texts. */
const FIXED_BYTES = 1000;

function sizeOf({ transaction, events, logs, error }: ExecutedTransaction): number {
  const signatures = [...transaction.payloadSignatures, ...transaction.envelopeSignatures];
  const texts = [
    transaction.script,
    error?.message ?? "",
    ...transaction.arguments,
    ...transaction.authorizers,
    ...signatures.map(({ signature, extensionData = "" }) => signature + extensionData),
    ...events.map(({ payload }) => payload),
    ...logs,
  ];
  return texts.reduce((sum, text) => sum + text.length, FIXED_BYTES);
}
