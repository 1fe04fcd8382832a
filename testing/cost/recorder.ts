import type { CostObserver } from "../../network/computation/metering.ts";
import type { CallNode } from "../../network/computation/profile.ts";
import { type Costs, costsByLine, type LineCost, type Sender, type Subject } from "./data.ts";
import { CostTotals } from "./totals.ts";

/** A cost is an estimate, so Flow may judge otherwise of one that is within this share of a limit. */
export const MARGIN = 0.1;

const DEAREST_LINES = 3;

/** Collects what the runs on a chain cost. */
export class CostRecorder {
  /** Whoever runs tests keeps this up to date. */
  sender: Sender | undefined;
  readonly #keepsCalls: boolean;
  readonly #totals = new CostTotals();
  #subject: Subject | undefined;

  /** Functions and stacks take time to add up, so they are kept only for those who will show them. */
  constructor(keepsCalls: boolean) {
    this.#keepsCalls = keepsCalls;
  }

  get costs(): Costs {
    return this.#totals.costs;
  }

  /** Only a run that `send` makes is recorded, and not those with which a command looks at the chain. */
  record<Result>({ kind, path }: Subject, send: () => Result): Result {
    this.#subject = { kind, path };
    try {
      return send();
    } finally {
      this.#subject = undefined;
    }
  }

  /** For the chain. A run without a path did not compile, or was refused before it began. */
  readonly observe: CostObserver = (cost) => {
    const subject = this.#subject;
    if (!subject || (cost.hasFailed && cost.path === undefined)) return;
    const { computation, limit } = cost;
    const { kind, path } = subject;
    const { sender } = this;
    this.#totals.addProgram({ kind, path, sender, calls: new Map([[computation, 1]]) });
    if (this.#keepsCalls) this.#addCalls(subject, cost.profile.root);
    if (computation < limit * (1 - MARGIN)) return;
    const wasStopped = cost.hasFailed && computation === limit;
    const dearestLines = dearestLinesOf(cost.profile.root);
    this.#totals.addCostlyRun({ kind, path, sender, computation, limit, wasStopped, dearestLines, runs: 1 });
  };

  #addCalls({ kind, path }: Subject, profile: CallNode): void {
    const program = this.#totals.addStack({ name: `${kind} ${path}`, path, line: 0 }, undefined, profile.lines);
    const waiting = profile.callees.map((node) => ({ node, caller: program }));
    for (const { node, caller } of waiting) {
      const index = this.#totals.addStack(node, caller, node.lines);
      const isOfContract = kind === "deployment" || node.path !== path;
      if (isOfContract) this.#totals.addFunction(node);
      for (const callee of node.callees) waiting.push({ node: callee, caller: index });
    }
  }
}

function dearestLinesOf(root: CallNode): LineCost[] {
  const nodes = [root];
  for (const { callees } of nodes) nodes.push(...callees);
  return [...costsByLine(nodes)]
    .flatMap(([path, lines]) => Array.from(lines, ([line, cost]) => ({ path, line, computation: Math.floor(cost) })))
    .filter(({ computation }) => computation > 0)
    .sort((left, right) => right.computation - left.computation)
    .slice(0, DEAREST_LINES);
}
