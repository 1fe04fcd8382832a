import { fail } from "../../runtime-js/core/failure.ts";
import { type Abort, ENGINE_KEY, type Engine } from "./base/engine.ts";
import type { EvmSettings } from "./settings.ts";

export function findEngine(settings: EvmSettings): Engine {
  if (!Reflect.has(globalThis, ENGINE_KEY)) settings.loadEngine?.();
  const engine: Engine | undefined = Reflect.get(globalThis, ENGINE_KEY);
  return engine ?? fail("no-evm", 'the engine that runs EVM bytecode is not loaded: add `import "cadence-js/evm"`');
}

/** Ends the Cadence program. Suites match on Flow's heading. */
export function failInEvm(reason: string): never {
  fail("evm", `[Error Code: 1300] evm runtime error: ${reason}`);
}

export function unlessAborted<Answer extends object>(answer: Answer | Abort): Answer {
  return "abort" in answer ? failInEvm(answer.abort) : answer;
}
