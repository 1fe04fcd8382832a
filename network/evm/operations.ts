// What Flow does for each function of `EVM` that changes state or runs code: it makes EVM transactions, charges their
// gas as computation, puts them into the open block and emits their events.

import { change } from "../../runtime-js/core/journal.ts";
import { spend } from "../../runtime-js/core/meter.ts";
import { running } from "../../runtime-js/world/execution.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import { canAfford, charge } from "../computation/gauge.ts";
import { weights } from "../computation/weights.ts";
import { FlowArch } from "./arch.ts";
import { openReceiver } from "./base/accounts.ts";
import { NO_BYTES, ZERO_ADDRESS } from "./base/bytes.ts";
import { COINBASE, type Message, type SignedTransaction } from "./base/engine.ts";
import { type Fork, forks, TRANSACTION_GAS } from "./base/forks.ts";
import { aboveGasCap, failed, isInvalid, type Problem } from "./base/problems.ts";
import { emitTransaction } from "./events.ts";
import { noteOutcome } from "./explain.ts";
import { failInEvm, findEngine, unlessAborted } from "./find-engine.ts";
import { addReceipt, openBlockOf } from "./ledger/blocks.ts";
import {
  type Call,
  DIRECT_CALL_TYPE,
  type Envelope,
  envelopeOf,
  messageOf,
  type Purpose,
} from "./ledger/direct-calls.ts";
import { Draft } from "./ledger/draft.ts";
import { ownedAccountAddress, ownedAccountCode } from "./ledger/owned-accounts.ts";
import type { EvmState } from "./ledger/state.ts";
import { applyMessage, type Context, NO_OUTPUT, type Outcome, refused } from "./ledger/transition.ts";
import type { EvmSettings } from "./settings.ts";

/** FLOW that enters the EVM is minted here, and what leaves it is burnt here. */
const GATEWAY = "0000000000000000000000010000000000000000";
export const ACCOUNT_FACTORY = "0000000000000000000000020000000000000000";

/** Leaves the receiver what Solidity's `transfer` does. */
const TRANSFER_GAS = TRANSACTION_GAS + 2300n;

/** Flow reads the state anew for each operation, in slabs of about this size. */
export const STATE_READ_WEIGHT = 1550 * weights.GetValue;

const chainIds: Readonly<Record<NetworkName, number>> = { testing: 646, emulator: 646, testnet: 545, mainnet: 747 };

export class Operations {
  readonly #state: EvmState;
  readonly #settings: EvmSettings;
  readonly #fork: Fork;

  constructor(state: EvmState, settings: EvmSettings) {
    this.#state = state;
    this.#settings = settings;
    this.#fork = forks[settings.fork];
  }

  createAccount(uuid: bigint): string {
    const draft = new Draft(this.#state);
    const [to, code] = [ownedAccountAddress(uuid), ownedAccountCode()];
    const { gasLimit, gasUsed } = this.#fork.ownedAccount;
    const call = { from: ACCOUNT_FACTORY, to, data: code.bytes, value: 0n, gasLimit };
    const { nonce } = draft.account(ACCOUNT_FACTORY);
    requireComputation(gasLimit);
    draft.update(ACCOUNT_FACTORY, { nonce: nonce + 1n });
    draft.update(to, { nonce: 1n, code });
    draft.commit();
    charge(STATE_READ_WEIGHT + Number(gasUsed) * weights.EVMGasUsage);
    const outcome = { ...NO_OUTPUT, gasUsed, deployed: to };
    // An oddity of Flow: this event has the index 0 wherever in its block it stands.
    this.#record(envelopeOf("deployment", messageOf(call, nonce)), outcome, 0);
    return to;
  }

  deposit(to: string, amount: bigint): void {
    this.#addSupply(amount);
    this.#transfer("deposit", GATEWAY, to, amount);
  }

  withdraw(from: string, amount: bigint): void {
    this.#transfer("withdrawal", from, GATEWAY, amount);
    this.#addSupply(-amount);
  }

  /** A call to the zero address is a deployment. */
  call(purpose: Purpose, call: Call): Outcome {
    const draft = new Draft(this.#state);
    const message = messageOf(
      { ...call, to: call.to === ZERO_ADDRESS ? undefined : call.to },
      draft.account(call.from).nonce,
    );
    requireComputation(call.gasLimit);
    const outcome = this.#apply(message, draft, aboveGasCap(call.gasLimit, this.#fork));
    draft.commit();
    if (!isInvalid(outcome.problem)) this.#record(envelopeOf(purpose, message), outcome);
    return outcome;
  }

  dryCall(call: Call): Outcome {
    requireComputation(call.gasLimit);
    return this.#apply(messageOf(call, 0n), new Draft(this.#state), undefined);
  }

  /** The fees of them all go on to `collector` afterwards, in a transaction of their own. */
  run(payloads: readonly Uint8Array[], collector: string): Outcome[] {
    if (payloads.length === 0) failInEvm("unexpected empty result has been returned");
    const batch = payloads.map((payload) => ({ ...this.#decode(payload), payload }));
    requireComputation(batch.reduce((sum, { message }) => sum + message.gasLimit, 0n));
    const balance = () => new Draft(this.#state).account(COINBASE).balance;
    const before = balance();
    const outcomes = batch.map((transaction) => {
      const { message, signatureProblem, problemFor } = transaction;
      const draft = new Draft(this.#state);
      const outcome = this.#apply(
        message,
        draft,
        signatureProblem ?? problemFor(message.from, draft.account(message.from), this.#fork),
      );
      draft.commit();
      if (!isInvalid(outcome.problem)) this.#record(transaction, outcome);
      return outcome;
    });
    const { whyEvmFailed } = running();
    if (balance() > before) this.#transfer("transfer", COINBASE, collector, balance() - before);
    running().whyEvmFailed = whyEvmFailed;
    return outcomes;
  }

  dryRun(payload: Uint8Array, from: string): Outcome {
    const { message, isUnsigned, signatureProblem, problemFor } = this.#decode(payload);
    requireComputation(message.gasLimit);
    if (!isUnsigned) failInEvm(signatureProblem?.message ?? "a dry run takes a transaction that is not signed");
    return this.#apply({ ...message, from }, new Draft(this.#state), problemFor(from, undefined, this.#fork));
  }

  #decode(payload: Uint8Array): SignedTransaction {
    spend(payload.length);
    charge(payload.length * weights.RLPDecoding);
    return unlessAborted(findEngine(this.#settings).decodeTransaction(payload, chainIds[this.#settings.network]));
  }

  #addSupply(amount: bigint): void {
    const draft = new Draft(this.#state);
    openReceiver(draft, GATEWAY);
    draft.addBalance(GATEWAY, amount);
    draft.commit();
    change(this.#state).totalSupply += amount;
  }

  /** Its caller gets no `Result`, so the program fails with it. */
  #transfer(purpose: Purpose, from: string, to: string, value: bigint): void {
    const gasLimit = TRANSFER_GAS + (purpose === "withdrawal" ? 0n : this.#fork.accountGas);
    const { problem } = this.call(purpose, { from, to, data: NO_BYTES, value, gasLimit });
    if (problem) failInEvm(problem.message);
  }

  #apply(message: Message, state: Draft, refusal: Problem | undefined): Outcome {
    const { world } = running();
    const arch = new FlowArch(world);
    const context: Context = {
      fork: this.#fork,
      chainId: chainIds[this.#settings.network],
      block: openBlockOf(this.#state, world),
      state,
      arch,
      runBytecode: (sent, gas) => unlessAborted(findEngine(this.#settings).execute(sent, gas, context)),
    };
    const outcome = refusal ? refused(refusal) : applyMessage(message, context);
    noteOutcome(outcome, arch.failure, this.#settings);
    charge(STATE_READ_WEIGHT + Number(outcome.gasUsed) * weights.EVMGasUsage);
    spend(Number(outcome.gasUsed));
    return outcome;
  }

  #record(envelope: Envelope, outcome: Outcome, shownIndex?: number): void {
    const { world } = running();
    const { problem, gasUsed, logs, data } = outcome;
    const type = envelope.type === DIRECT_CALL_TYPE ? 0 : envelope.type;
    const index = addReceipt(this.#state, world, { hash: envelope.hash, type, hasSucceeded: !problem, gasUsed, logs });
    const reason = problem?.code === failed.reverted ? findEngine(this.#settings).revertReason(data) : undefined;
    emitTransaction(envelope, outcome, {
      index: shownIndex ?? index,
      height: openBlockOf(this.#state, world).height,
      reason,
    });
  }
}

/** The whole gas limit must fit, however little of it will be used. */
function requireComputation(gasLimit: bigint): void {
  if (!canAfford(Number(gasLimit) * weights.EVMGasUsage)) failInEvm("insufficient computation");
}
