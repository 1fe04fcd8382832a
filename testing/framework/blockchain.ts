// The functions through which `Test` reaches the chain. They run in the sandbox, and pass values as JSON-Cadence.

import { addressWithoutAlias } from "../../emulator/predeployed/catalogue.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { arrayOf, optionalOf } from "../../frontend/types/constructors.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import type { Type } from "../../frontend/types/model.ts";
import { anyStructType, stringType } from "../../frontend/types/primitives.ts";
import { Failure, fail, Refusal } from "../../runtime-js/core/failure.ts";
import type { FailureCode } from "../../runtime-js/core/failure-codes.ts";
import { exportValue } from "../../runtime-js/export/export-values.ts";
import type { JsonCadence, JsonEvent } from "../../runtime-js/export/json-cadence.ts";
import { importValue } from "../../runtime-js/import/import-values.ts";
import type { CadenceNumber } from "../../runtime-js/numbers/index.ts";
import { TIMESTAMP_SCALE } from "../../runtime-js/state/blocks.ts";
import { normalize, quote } from "../../runtime-js/text/strings.ts";
import { fitTo } from "../../runtime-js/values/base/forms.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { readField } from "../../runtime-js/values/composites/fields.ts";
import { running } from "../../runtime-js/world/execution.ts";
import type { Run } from "../../runtime-js/world/run.ts";
import type { Problems } from "../failures/problems.ts";
import type { Source, Unreadable } from "../host.ts";
import type { ChainProblem } from "../results.ts";
import { counterpart } from "../sandbox/transplant.ts";
import type { LogCollector } from "./log-collector.ts";
import type { TestChain } from "./test-chain.ts";
import type { TestTypes } from "./test-types.ts";

export const blockchainDeclarations = `
  fun readFile(_ path: String): String
  fun serviceAccount(): TestAccount
  fun createAccount(): TestAccount
  fun getAccount(_ address: Address): TestAccount
  fun deployContract(name: String, path: String, arguments: [AnyStruct]): Error?
  fun executeScript(_ script: String, _ arguments: [AnyStruct]): ScriptResult
  fun executeTransaction(_ tx: Transaction): TransactionResult
  fun executeTransactions(_ transactions: [Transaction]): [TransactionResult]
  fun addTransaction(_ tx: Transaction)
  fun executeNextTransaction(): TransactionResult?
  fun commitBlock()
  fun events(): [AnyStruct]
  fun eventsOfType(_ type: Type): [AnyStruct]
  fun logs(): [String]
  fun moveTime(by delta: Fix64)
  fun freezeTime()
  fun unfreezeTime()
  fun reset(to height: UInt64)
  fun createSnapshot(name: String)
  fun loadSnapshot(name: String)
`;

export interface BlockchainContext {
  readonly chain: TestChain;
  readonly problems: Problems;
  readonly logs: LogCollector;
  readFile(path: string): Source | Unreadable;
}

/** With metering off, this brings `computationUsed` to about the size of the network's figure. */
const FUEL_PER_COMPUTATION = 200;

export function blockchain(types: TestTypes, { chain, problems, logs, readFile }: BlockchainContext) {
  const { ledger, blocks, network, aliases } = chain.world;
  /** Code that is sent just as it was read is named after its file. */
  const pathsByText = new Map<string, string>();
  const programOf = (text: string, kind: string): Source => ({ text, path: pathsByText.get(text) ?? `${kind}.cdc` });

  function read(path: string): Source {
    const source = readFile(path);
    return "problem" in source ? fail("unreadable-file", `cannot read file ${quote(path)}: ${source.problem}`) : source;
  }

  /** Keeps a run's logs and its failure for the report. Gives its `Test.Error`, or nil if it succeeded. */
  function recordRun(kind: ChainProblem["kind"], program: Source, done: Run<unknown>): Composite | null {
    problems.forgetLast();
    if ("error" in done && done.error.code === "internal") throw done.error.cause;
    const text = "error" in done ? problems.onChain(kind, done.error, done.execution, program) : undefined;
    logs.collect(running(), done.execution);
    // A program that succeeds may hide a revert, which the test then meets as a wrong value.
    if (text === undefined) running().whyEvmFailed = done.execution.whyEvmFailed ?? running().whyEvmFailed;
    return text === undefined ? null : types.make("Error", text);
  }

  function getAccount(address: string): Composite {
    if (!chain.accounts.has(address)) fail("unknown-account", missingAccount(address), { address });
    return types.make("TestAccount", address, chain.key);
  }

  function addTransaction(transaction: Value): void {
    const field = (name: string) => (transaction instanceof Composite ? readField(transaction, name) : undefined);
    chain.addTransaction({
      program: programOf(String(field("code")), "transaction"),
      arguments: exportAll(field("arguments")),
      authorizers: itemsOf(field("authorizers")).map(String),
      signers: itemsOf(field("signers")).flatMap((each) =>
        each instanceof Composite ? `${readField(each, "address")}` : [],
      ),
    });
  }

  function executeNextTransaction(): Composite | null {
    const executed = chain.executeNext();
    if (!executed) return null;
    const { program, done, fuel } = executed;
    if ("error" in done && done.error.diagnostics.length > 0) requireSyntax(program);
    const error = recordRun("transaction", program, done);
    const status = types.status(error ? "failed" : "succeeded");
    const computation = done.execution.computation ?? Math.ceil(fuel / FUEL_PER_COMPUTATION);
    return types.make("TransactionResult", status, error, computation);
  }

  /** A transaction that cannot be parsed ends the test, and gets no block. */
  function requireSyntax({ text, path }: Source): void {
    const { diagnostics } = parse(new SourceFile(text, path));
    if (diagnostics.length === 0) return;
    problems.files.set(path, text);
    chain.reset(blocks.height);
    throw new Refusal(diagnostics);
  }

  function executeAll(transactions: readonly Value[]): Value[] {
    for (const transaction of transactions) addTransaction(transaction);
    const results = transactions.map(executeNextTransaction);
    chain.commitBlock();
    return results;
  }

  function imported(events: readonly JsonEvent[]): ArrayValue {
    return new ArrayValue(
      arrayOf(anyStructType),
      events.map((event) => importValue(event, undefined)),
    );
  }

  return {
    readFile(path: string): string {
      const source = read(path);
      const text = normalize(source.text);
      pathsByText.set(text, source.path);
      return text;
    },

    getAccount,
    serviceAccount: () => getAccount(network.serviceAddress),
    createAccount: () => getAccount(chain.createAccount()),

    deployContract(name: string, path: string, values: ArrayValue): Composite | null {
      const program = read(path);
      const address = aliases?.get(name) ?? addressWithoutAlias(name);
      const advice = "give it a `testing` alias in flow.json";
      const refuse = (code: FailureCode, message: string) =>
        types.make("Error", problems.offChain("deployment", code, message));
      if (!address) return refuse("contract-not-found", `could not resolve address of contract ${name}: ${advice}`);
      if (!chain.accounts.has(address)) return refuse("unknown-account", missingAccount(address));
      return recordRun("deployment", program, chain.deploy(name, address, { program, arguments: exportAll(values) }));
    },

    executeScript(code: string, values: ArrayValue): Composite {
      const failed = (error: Composite | null) => types.make("ScriptResult", types.status("failed"), null, error);
      const program = programOf(code, "script");
      try {
        const done = chain.runScript({ program, arguments: exportAll(values) });
        const error = recordRun("script", program, done);
        if ("error" in done) return failed(error);
        const value = importValue(done.result.json, counterpart(done.result.type));
        return types.make("ScriptResult", types.status("succeeded"), fitTo(value, optionalOf(anyStructType)), null);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        const message = `a value cannot pass between the script and the test: ${error.message}`;
        const hint =
          "its type must be declared in a contract, and it must hold no function, account, account key or block";
        return failed(types.make("Error", problems.offChain("script", error.code, message, hint)));
      }
    },

    addTransaction,
    executeNextTransaction,
    executeTransaction: (transaction: Composite) => executeAll([transaction])[0],
    executeTransactions: ({ items }: ArrayValue) =>
      new ArrayValue(arrayOf(types.named("TransactionResult")), executeAll(items)),
    commitBlock: () => chain.commitBlock(),

    events: () => imported(ledger.events()),
    eventsOfType: (type: Type) => imported(chain.eventsOfType(typeId(type))),

    logs(): ArrayValue {
      logs.collect(running());
      return new ArrayValue(arrayOf(stringType), logs.unquoted());
    },

    moveTime: (delta: CadenceNumber) => chain.moveTime(Number(BigInt(delta) / TIMESTAMP_SCALE)),
    freezeTime: () => blocks.freezeTime(),
    unfreezeTime: () => blocks.unfreezeTime(),
    reset: (height: CadenceNumber) => chain.reset(Number(height)),
    createSnapshot: (name: string) => chain.createSnapshot(name),
    loadSnapshot: (name: string) => chain.loadSnapshot(name),
  };
}

function missingAccount(address: string): string {
  return `account with address ${address.slice(2)} not found`;
}

function itemsOf(array: Value): readonly Value[] {
  return array instanceof ArrayValue ? array.items : [];
}

function exportAll(array: Value): JsonCadence[] {
  return array instanceof ArrayValue ? array.taggedItems().map(exportValue) : [];
}
