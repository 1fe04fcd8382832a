// A program or a history as the steps that both sides run.

import { createChain } from "cadence-js";
import { type Result, resultOf, type Step } from "../base/steps.ts";
import type { Program } from "../generator/program.ts";
import { readBack } from "../histories/read-back.ts";

/** A transaction shows a contract's events, and the script after it what was kept or rolled back. */
function stepsOf({ source, isContract }: Program): Step[] {
  if (!isContract) return [{ script: source }];
  return [
    { deploy: source, name: "C", signers: ["0x01"] },
    { transaction: "import C from 0x01\ntransaction { execute { C.main() } }" },
    { script: "import C from 0x01\naccess(all) fun main(): [AnyStruct] { return C.main() }" },
  ];
}

/** What is run on one new chain. After each step of a history, all storage is read back. */
export interface Case {
  readonly steps: readonly Step[];
  readonly isHistory: boolean;
}

export function caseOf(program: Program): Case {
  return { steps: stepsOf(program), isHistory: false };
}

/** The steps that were run, with those that read back, and the result of each. */
export interface Run {
  readonly steps: readonly Step[];
  readonly results: readonly Result[];
}

export function run({ steps, isHistory }: Case, computeLimit?: number): Run {
  const chain = createChain({ bare: true, computeLimit });
  const done: { steps: Step[]; results: Result[] } = { steps: [], results: [] };
  const record = (step: Step) => {
    const result = resultOf(chain, step);
    done.steps.push(step);
    done.results.push(result);
    return result;
  };
  for (const step of steps) {
    record(step);
    if (isHistory) readBack(record);
  }
  return done;
}
