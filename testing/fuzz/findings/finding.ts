import type { Frame } from "../../../runtime-js/errors/frames.ts";
import type { TestProblem } from "../../results.ts";
import { functionNamed, problemAt } from "../execution/declarations.ts";
import { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import type { Step, Target } from "../execution/step.ts";
import { scalarOf } from "../feedback/survey.ts";
import { write } from "../inputs/write.ts";
import { type PastedTest, pastedTest, type Replay, returnedFalse } from "./pasted-test.ts";
import { shrink } from "./shrink.ts";
import { StepWriter } from "./step-writer.ts";

export interface Finding {
  /** The path of the test file. */
  readonly file: string;
  readonly name: string;
  readonly steps: readonly Step[];
  /** One for each step. */
  readonly lines: readonly string[];
  readonly problem: TestProblem;
  /** The functions of contracts and transactions that the last step has run. */
  readonly reached: readonly Frame[];
  readonly testName: string;
  readonly test: PastedTest;
}

/** Absent if the steps do not fail again. `earlier` are the file's other findings. */
export function findingOf(
  session: Session,
  target: Target,
  key: string,
  found: readonly Step[],
  earlier: readonly Finding[],
): Finding | undefined {
  const steps = shrink(session, target, key, found);
  const replay = replayOf(session, target, key, steps);
  if (!replay) return undefined;
  const { name } = replay.violation;
  const writer = new StepWriter(session);
  const problem = replay.violation.problem ?? falseResult(session, writer, name);
  const testName = testNameFor(
    name,
    (each) => session.program.values.has(each) || earlier.some((other) => other.testName === each),
  );
  const test = pastedTest(session, writer, replay, testName);
  const lines = steps.map((step) => writer.describe(step));
  return { file: session.file.source.path, name, steps, lines, problem, reached: replay.reached, testName, test };
}

function replayOf(
  session: Session,
  target: Target,
  key: string,
  steps: readonly Step[],
): (Replay & { reached: Frame[] }) | undefined {
  const { performer } = session;
  const { runs } = performer.totals;
  const testPaths = performer.file.programs.map(({ file }) => file.path);
  const held: string[][] = [];
  let reached: Frame[] = [];
  const noteReached = (): void => {
    reached = performer.tracer.functions().filter(({ path }) => !testPaths.includes(path));
  };
  performer.hasReadDirectly = false;
  performer.tracer.clear();
  let { position, violations } = Position.start(session, target, new Set());
  for (const step of steps) {
    const broken = violations.map(({ name }) => name);
    held.push(target.isSequence ? session.invariants.filter((name) => !broken.includes(name)) : []);
    ({ position, violations } = position.take(step, new Set(), noteReached));
  }
  const violation = violations.find((each) => each.key === key);
  if (!violation) return undefined;
  const message = violation.problem?.message ?? returnedFalse(violation.name);
  const usesChain = target.isSequence || performer.totals.runs > runs;
  return { steps, violation, message, held, reached, usesChain, readsDirectly: performer.hasReadDirectly };
}

/** There is no stack, so it points at the last comparison that the function has just made. */
function falseResult({ program, performer }: Session, { scope }: StepWriter, name: string): TestProblem {
  const { file } = program;
  const { start = 0, end = 0, name: heading } = functionNamed(program, name) ?? {};
  const comparison = performer.tracer.comparisons().findLast(({ place }) => {
    const { span, kind } = place.site;
    return place.file === file && span.start >= start && span.end <= end && kind === "comparison";
  });
  const [left, right] = [comparison?.left, comparison?.right].map((operand) => {
    const input = comparison && operand !== undefined && scalarOf(operand, comparison.place.site.type);
    return input && write(input, undefined, scope).replace(/ as \w+$/, "");
  });
  const hint = comparison && `the left side was ${left}, and the right side ${right}`;
  const span = comparison?.place.site.span ?? heading ?? { start, end };
  return problemAt(program, span, name, { code: "assertion", message: returnedFalse(name), hint });
}

function testNameFor(name: string, isTaken: (name: string) => boolean): string {
  const words = name.split(/\W+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const stem = `test${words.join("")}`;
  for (let number = 1; ; number++) {
    const candidate = number > 1 ? `${stem}${number}` : stem;
    if (!isTaken(candidate)) return candidate;
  }
}
