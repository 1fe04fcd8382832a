/** `docs/serve.md` states them all. */
export const limits = {
  /** Flow's own limit. */
  transactionBytes: 1_500_000,
  /** Of a request or a message: room for the largest transaction in base64. */
  bodyBytes: 4 * 1024 * 1024,
  /** Flow's own limit, unless the service account pays. */
  transactionGas: 9999,
  scriptGas: 100_000,
  /** These two hold over REST alone, as on Flow. */
  arguments: 100,
  authorizers: 100,
  /** Transactions that wait for the next block. */
  pendingTransactions: 10_000,
  pendingBytes: 64 * 1024 * 1024,
  /** Blocks in one query for events. */
  eventRange: 250,
  /** Blocks in one query for blocks. */
  blockRange: 50,
  /** The latest blocks whose state a script can read, and that a rollback can reach. */
  keptStates: 256,
  /** What a history in memory keeps. Whichever is reached first drops the oldest blocks. */
  keptBlocks: 10_000,
  keptBytes: 64 * 1024 * 1024,
  snapshots: 100,
  /** Over all clients and protocols. */
  subscriptions: 1000,
  subscriptionsPerSocket: 100,
  /** Of what a subscription filters by. */
  filterEntries: 1000,
  /** At each port. */
  connections: 1000,
} as const;
