// Runs one block, whole. Its outcome follows from the state, its header and its submissions alone, so it can be run again.

import type { Execution } from "../../runtime-js/world/execution.ts";
import type { LedgerObserver } from "../../runtime-js/world/ledger.ts";
import type { Run } from "../../runtime-js/world/run.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { limits } from "../model/limits.ts";
import type {
  Block,
  BlockHeader,
  EmittedEvent,
  ExecutedTransaction,
  Identifier,
  Submission,
} from "../model/records.ts";
import { raiseSequenceNumber } from "./accounts.ts";
import { authorizationError } from "./authorization.ts";
import { type Fault, faultOf, flowErrorOf, type Program, startProgram } from "./programs.ts";
import { unsignedSubmission } from "./unsigned.ts";

export interface Outcome {
  readonly executed: ExecutedTransaction;
  readonly fault?: Fault | undefined;
}

type IdLookup = (height: number) => Identifier | undefined;

/** `idAt` gives the IDs of earlier blocks. */
export function runBlock(
  world: World,
  header: BlockHeader,
  submissions: readonly Submission[],
  idAt: IdLookup,
): Outcome[] {
  const { blocks, ledger } = world;
  const outerIdAt = blocks.idAt;
  blocks.idAt = (height) => (height === header.height ? header.id : idAt(height));
  blocks.state.openedAt = Math.floor(header.timestamp / 1000);
  try {
    const outcomes = submissions.map((submission, index) => runSubmission(world, submission, index));
    blocks.state.transactionCount = submissions.length;
    const { runs } = collectingRuns(world, () => ledger.commitBlock());
    return [...outcomes, ...systemOutcomes(header, runs, outcomes.length)];
  } finally {
    blocks.idAt = outerIdAt;
  }
}

/** Runs a recorded block again, on the state that it first ran on. */
export function replayBlock(world: World, block: Block, idAt: IdLookup): Block {
  const submissions = block.transactions.filter(({ origin }) => origin !== "system");
  return blockOf(block, runBlock(world, block, submissions, idAt));
}

export function blockOf({ id, parentId, height, timestamp }: BlockHeader, outcomes: readonly Outcome[]): Block {
  return { id, parentId, height, timestamp, transactions: outcomes.map(({ executed }) => executed) };
}

function runSubmission(world: World, { id, origin, transaction }: Submission, index: number): Outcome {
  const submission = { id, origin, transaction };
  const error = origin === "signed" ? authorizationError(world, transaction) : undefined;
  if (error) return { executed: { ...submission, error, events: [], logs: [], computation: 0 } };
  const program: Program = { kind: "transaction", source: transaction.script, arguments: transaction.arguments };
  // Only the service account may give a limit of 0, which then means the usual one.
  const gasLimit = transaction.gasLimit || limits.transactionGas;
  const terms = { gasLimit, payer: transaction.payer, isExempt: origin === "host" };
  const { result: done, runs } = collectingRuns(world, () => {
    if (origin === "signed") raiseSequenceNumber(world, transaction.proposalKey);
    world.blocks.state.transactionCount = index;
    return world.ledger.transaction((execution) => startProgram(program, execution, transaction.authorizers), terms);
  });
  // After a failure, the fee is a run of its own.
  return outcomeOf(submission, done, runs.flatMap(eventsOf), program);
}

/** For runs that no client has sent. One that leaves no trace, as the scheduler's look at an empty queue, is left out. */
export function systemOutcomes(
  { parentId }: BlockHeader,
  runs: readonly Run<unknown>[],
  firstIndex: number,
): Outcome[] {
  const notable = runs.filter(
    (done) => done.execution.terms || done.execution.logs.length > 0 || eventsOf(done).length > 0,
  );
  return notable.map((done, offset) => {
    const { world, signers } = done.execution;
    const parts = {
      script: scriptOf(done.execution),
      arguments: [],
      authorizers: signers,
      payer: world.network.serviceAddress,
    };
    const submission = unsignedSubmission("system", parts, { parentId, index: firstIndex + offset });
    return outcomeOf(submission, done, eventsOf(done));
  });
}

function scriptOf({ units: [first], terms }: Execution): string {
  if (terms?.scheduledId) return `// Scheduled transaction ${terms.scheduledId}\ntransaction {}`;
  return (first?.entryPoint && first.module.source) || "// Run by the chain itself\ntransaction {}";
}

function outcomeOf(submission: Submission, done: Run<unknown>, events: EmittedEvent[], program?: Program): Outcome {
  const { logs, computation = 0, terms } = done.execution;
  const fault = "error" in done ? faultOf(done.error, done.execution, program) : undefined;
  const executed = {
    ...submission,
    ...(fault && { error: flowErrorOf(fault) }),
    events,
    logs,
    computation,
    ...(terms?.scheduledId && { scheduledId: terms.scheduledId }),
  };
  return { executed, fault };
}

function eventsOf(done: Run<unknown>): EmittedEvent[] {
  return "error" in done
    ? []
    : done.execution.events.map((json) => ({ type: json.value.id, payload: JSON.stringify(json) }));
}

function collectingRuns<Result>(world: World, action: () => Result): { result: Result; runs: Run<unknown>[] } {
  const runs: Run<unknown>[] = [];
  return { result: observedBy(world, { ran: (done) => runs.push(done) }, action), runs };
}

/** The ledger's own observer hears nothing of `action`. */
export function observedBy<Result>({ ledger }: World, observer: LedgerObserver, action: () => Result): Result {
  const outer = ledger.observer;
  ledger.observer = observer;
  try {
    return action();
  } finally {
    ledger.observer = outer;
  }
}
