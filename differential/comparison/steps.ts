// How a program is run, in the format that the reference reads and writes.

import { CadenceError, type Chain, createChain } from "cadence-js";
import type { Program } from "../generator/program.ts";

export type Step =
  | { readonly script: string }
  | { readonly transaction: string }
  | { readonly deploy: string; readonly name: string; readonly signers: readonly string[] };

export interface Fault {
  readonly code: string;
  readonly message?: string;
  readonly line?: number | undefined;
  readonly endLine?: number;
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

/** A transaction shows a contract's events, and the script after it what was kept or rolled back. */
export function stepsOf({ source, isContract }: Program): Step[] {
  if (!isContract) return [{ script: source }];
  return [
    { deploy: source, name: "C", signers: ["0x01"] },
    { transaction: "import C from 0x01\ntransaction { execute { C.main() } }" },
    { script: "import C from 0x01\naccess(all) fun main(): [AnyStruct] { return C.main() }" },
  ];
}

export function run(program: Program, computeLimit?: number): Result[] {
  const chain = createChain({ bare: true, computeLimit });
  return stepsOf(program).map((step) => {
    try {
      const { json, logs, events } = perform(chain, step);
      return { value: json, logs, events: events.map((event) => event.json) };
    } catch (error) {
      if (!(error instanceof CadenceError)) return { error: { code: "internal", message: String(error) } };
      const { code, message, logs, frames, diagnostics } = error;
      const mistakes = diagnostics.filter(({ severity }) => severity === "error");
      if (mistakes.length === 0)
        return { logs, error: { code, message, line: frames[0]?.line, callLine: frames[1]?.line } };
      return { diagnostics: mistakes.map(({ code, message, start }) => ({ code, message, line: start.line })) };
    }
  });
}

const addContract = `transaction(name: String, code: String) {
  prepare(signer: auth(Contracts) &Account) { signer.contracts.add(name: name, code: code.decodeHex()) }
}`;

function perform(chain: Chain, step: Step) {
  if ("script" in step) return chain.script(step.script);
  if ("transaction" in step) return chain.transaction(step.transaction);
  const args = [step.name, Buffer.from(step.deploy).toString("hex")];
  return chain.transaction(addContract, { signers: [...step.signers], args });
}
