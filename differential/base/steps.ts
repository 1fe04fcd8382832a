// Steps and their results, in the format that the reference reads and writes.

import { CadenceError, type Chain } from "cadence-js";

/** A value in JSON-Cadence. */
export interface Argument {
  readonly type: string;
  readonly value: unknown;
}

export type Step =
  | { readonly script: string; readonly args?: readonly Argument[] }
  | { readonly transaction: string; readonly args?: readonly Argument[]; readonly signers?: readonly string[] }
  | { readonly deploy: string; readonly name: string; readonly signers: readonly string[] };

export interface Fault {
  readonly code: string;
  readonly message?: string;
  readonly line?: number | undefined;
  readonly endLine?: number | undefined;
  /** Ours only: the line of the call that led there. */
  readonly callLine?: number | undefined;
}

export interface Result {
  readonly value?: unknown;
  readonly logs?: readonly string[];
  readonly events?: readonly unknown[];
  readonly diagnostics?: readonly Fault[];
  readonly error?: Fault;
}

/** The step's source, and that of a contract which it takes as its argument. */
export function textsOf(step: Step): string[] {
  if ("deploy" in step) return [step.deploy];
  const code = step.args?.[0]?.value;
  return ["script" in step ? step.script : step.transaction, ...(typeof code === "string" ? [code] : [])];
}

export function withText(step: Step, index: number, text: string): Step {
  if ("deploy" in step) return { ...step, deploy: text };
  if (index > 0) return { ...step, args: [{ type: "String", value: text }] };
  return "script" in step ? { ...step, script: text } : { ...step, transaction: text };
}

export function resultOf(chain: Chain, step: Step): Result {
  try {
    const { json, logs, events } = perform(chain, step);
    return { value: json, logs, events: events.map((event) => event.json) };
  } catch (error) {
    if (!(error instanceof CadenceError)) return { error: { code: "internal", message: String(error) } };
    const { code, message, logs, frames, diagnostics } = error;
    const mistakes = diagnostics.filter(({ severity }) => severity === "error");
    if (mistakes.length === 0)
      return { logs, error: { code, message, line: frames[0]?.line, callLine: frames[1]?.line } };
    return { logs, diagnostics: mistakes.map(({ code, message, start }) => ({ code, message, line: start.line })) };
  }
}

const addContract = `transaction(name: String, code: String) {
  prepare(signer: auth(Contracts) &Account) { signer.contracts.add(name: name, code: code.decodeHex()) }
}`;

function perform(chain: Chain, step: Step) {
  const signers = "signers" in step ? [...(step.signers ?? [])] : [];
  if ("deploy" in step)
    return chain.transaction(addContract, { signers, args: [step.name, Buffer.from(step.deploy).toString("hex")] });
  const jsonArgs = [...(step.args ?? [])];
  return "script" in step
    ? chain.script(step.script, { jsonArgs })
    : chain.transaction(step.transaction, { signers, jsonArgs });
}
