// The test that shows a finding. Its forms are tried from the plainest on, as `cdc test` would run them, and the first
// that fails in the same way is given.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { boolType } from "../../../frontend/types/primitives.ts";
import { runTestFile } from "../../runner/run.ts";
import { REPLAY_MARK, SEARCH_TIME } from "../../runner/search-conditions.ts";
import { FALSE_POST_CONDITION } from "../execution/performer.ts";
import type { Session } from "../execution/session.ts";
import type { Step, Violation } from "../execution/step.ts";
import { chainReset, variableResets } from "./preamble.ts";
import { INDENT, type StepWriter } from "./step-writer.ts";

/** A failing sequence, and what playing it has shown. */
export interface Replay {
  readonly steps: readonly Step[];
  readonly violation: Violation;
  readonly message: string;
  /** The invariants that held after `setup`, and after each step but the last. */
  readonly held: readonly (readonly string[])[];
  readonly usesChain: boolean;
  readonly readsDirectly: boolean;
}

export interface PastedTest {
  readonly source: string;
  /** Whether it was seen to fail. */
  readonly isConfirmed: boolean;
}

const HOUR = 3600;

/** `cdc test` starts at any hour, so a plain test must fail at other times of the day and the week too. */
const [FIRST_START, ...OTHER_STARTS] = [8_791, 17_555, 4_003].map((hours) => SEARCH_TIME + hours * HOUR);

const REPLAY_COMMENT = [
  `/// ${REPLAY_MARK}`,
  "/// The line above has `cdc test` run this as `cdc fuzz` did: right after `setup`, on a chain of its own.",
];

export function pastedTest(session: Session, writer: StepWriter, replay: Replay, name: string): PastedTest {
  const usesTime = session.readsTime || replay.steps.some((step) => session.callables.get(step.name)?.kind === "time");
  const readsDirectly = replay.readsDirectly || session.performer.file.programs.some(asksForBlock);
  const variables = readsDirectly ? undefined : variableResets(session, writer.scope);
  const preamble = variables && [...(replay.usesChain ? chainReset(session, usesTime) : []), ...variables];
  const bodies = [false, true].map((checksEachStep) => statementsOf(session, writer, replay, checksEachStep));
  const declare = (comment: readonly string[], statements: readonly string[]) =>
    [...comment, `access(all) fun ${name}() {`, ...statements.map((each) => each.replace(/^/gm, INDENT)), "}", ""].join(
      "\n",
    );
  const fails = (source: string, startTime: number | undefined, only?: string): boolean => {
    const { host, options, source: file } = session.file;
    const text = `${file.text}\n${source}`;
    const { tests } = runTestFile({ ...file, text }, host, { name: only, chain: { ...options, startTime } });
    const problem = tests.find((test) => test.name === name)?.problem;
    return [problem, problem?.cause].some((each) => each?.message.includes(replay.message));
  };
  const plain = new Set(preamble ? bodies.map((body) => declare([], [...preamble, ...body])) : []);
  const marked = bodies.map((body) => declare(REPLAY_COMMENT, body));
  const starts = session.readsTime ? OTHER_STARTS : OTHER_STARTS.slice(0, 1);
  const confirmed =
    [...plain].find((source) => starts.every((start) => fails(source, start, name)) && fails(source, FIRST_START)) ??
    marked.find((source) => fails(source, FIRST_START, name));
  return { source: confirmed ?? marked[0] ?? "", isConfirmed: confirmed !== undefined };
}

function asksForBlock({ facts }: CheckedProgram): boolean {
  return [...facts.bindings.values()].some(
    ({ kind, name }) => kind === "built-in" && /^get(Current)?Block$/.test(name),
  );
}

/** Nothing asserts that a step succeeds, since the mended contract may well refuse it. */
function statementsOf(
  session: Session,
  writer: StepWriter,
  { steps, violation, held }: Replay,
  checksEachStep: boolean,
): string[] {
  const checksBefore = (index: number) => (checksEachStep ? (held[index] ?? []).map((name) => `${name}()`) : []);
  const statements = steps.flatMap((step, index) => [...checksBefore(index), writer.statement(step)]);
  const { name, transactions } = violation;
  const kind = session.callables.get(steps.at(-1)?.name ?? "")?.kind;
  if (transactions) {
    // An action that has not minded the failure would not mind it in the test either.
    const resent = kind === "action" ? transactions.map((each) => writer.resending(each)) : statements.slice(-1);
    if (resent.includes(undefined)) return statements;
    return [
      ...statements.slice(0, -1),
      ...resent.slice(0, -1).flatMap((each) => each ?? []),
      `let error = ${resent.at(-1)}.error?.message ?? ""`,
      `Test.assert(!error.contains("${FALSE_POST_CONDITION}"), message: error)`,
    ];
  }
  const isInvariant = session.invariants.includes(name);
  const call = isInvariant ? `${name}()` : statements.pop();
  const type = session.program.values.get(name)?.type;
  const isAsserted = (isInvariant || kind === "property") && type?.kind === "function" && type.result === boolType;
  return [...statements, isAsserted ? `assert(${call}, message: "${returnedFalse(name)}")` : `${call}`];
}

export function returnedFalse(name: string): string {
  return `${name} returned false`;
}
