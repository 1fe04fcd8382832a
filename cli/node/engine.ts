/**
 * A suite runs thousands of functions briefly, and each test file links its contracts anew. Node 20's engine would
 * spend a third of the processor's time optimising code that is about to be dropped, so it is told to wait longer.
 * Much of what a start makes lives on, so the young generation also gets its full size after the first collections.
 * Later engines have a cheaper tier between, and other flags.
 *
 * Call it before code is read from the cache, since V8 rejects code that was compiled under other flags.
 */
export function tuneForSuites(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=1000000 --semi-space-growth-factor=16");
}
