// A failed EVM call gives Cadence a `Result` that says only "execution reverted", and the program fails a line later:
//
//     let result = coa.call(to: token, data: data, gasLimit: 100_000, value: zero)
//     assert(result.status == EVM.Status.successful)
//
// So the run remembers its last call if that failed, and the error's hint says where and why.

import { Failure } from "../../runtime-js/core/failure.ts";
import { type Frame, framesOf } from "../../runtime-js/errors/frames.ts";
import { running } from "../../runtime-js/world/execution.ts";
import { failed } from "./base/problems.ts";
import { findEngine } from "./find-engine.ts";
import type { Outcome } from "./ledger/transition.ts";
import type { EvmSettings } from "./settings.ts";

export function noteOutcome({ problem, data }: Outcome, inArch: Failure | undefined, settings: EvmSettings): void {
  const execution = running();
  execution.whyEvmFailed = undefined;
  if (!problem) return;
  const here = new Failure("evm", "");
  execution.whyEvmFailed = () => {
    const units = [...execution.units, ...execution.world.linker.units];
    const frames = framesOf(here, units);
    const caller = frames.find((frame) => frame.contract !== "EVM");
    const isRevert = problem.code === failed.reverted;
    const what = isRevert ? `reverted ${findEngine(settings).describeRevert(data)}` : `failed: ${problem.message}`;
    const text = `the ${caller ? `EVM call at ${placeOf(caller)}` : "last EVM call"} ${what}`;
    if (!inArch) return text;
    const trace = framesOf(inArch, units).slice(0, -frames.length || undefined);
    const places = trace.map((frame) => `\n  at ${frame.name} (${placeOf(frame)})`);
    return `${text}\nit had called Cadence Arch, which failed: ${inArch.message}${places.join("")}`;
  };
}

function placeOf({ path, line, column }: Frame): string {
  return `${path}:${line}:${column}`;
}
