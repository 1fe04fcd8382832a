import { EVM, type ExecResult, type Message, NobleBN254, type PrecompileInput } from "@ethereumjs/evm";
import { codeOf, openReceiver } from "../base/accounts.ts";
import { bytesOfNumber, NO_BYTES, numberOf, toHex } from "../base/bytes.ts";
import { ARCH_ADDRESS, type Surroundings } from "../base/engine.ts";
import { callArch } from "./arch.ts";
import { delegateOf } from "./delegation.ts";
import { COLD_GAS, callOpcodes, type LastStep, SSTORE, WARM_GAS } from "./halts.ts";
import { parameters, Rules } from "./rules.ts";
import { StateManager } from "./state-manager.ts";

const EXTCODEHASH = 0x3f;

/** The library's EVM with Flow's precompile. Making one is slow, so it serves one transaction after another. */
export class FlowEvm extends EVM {
  /** Of the outermost call, whose way of failing decides Flow's error code. */
  lastStep: LastStep | undefined;
  /** Of the outermost deployment, before its result was checked and paid for as code. */
  initCodeResult: ExecResult | undefined;
  #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    const blockchain = {
      getBlock: async (height: number) => ({ hash: () => this.#surroundings.block.hashAt(height) }),
      putBlock: async () => {},
      shallowCopy: () => blockchain,
    };
    const arch = (input: PrecompileInput) => callArch(input, this.#surroundings.arch);
    super({
      common: new Rules(surroundings.fork, surroundings.chainId),
      params: parameters,
      stateManager: new StateManager(surroundings.state),
      blockchain,
      bn254: new NobleBN254(),
      customPrecompiles: [{ address: `0x${ARCH_ADDRESS}`, function: arch }],
    });
    this.#surroundings = surroundings;
    for (const opcode of [SSTORE, ...callOpcodes]) this.#watch(opcode);
    this.#useOwnCodeHashes();
  }

  begin(surroundings: Surroundings): void {
    this.#surroundings = surroundings;
    this.stateManager = new StateManager(surroundings.state);
    Object.assign(this.journal, { stateManager: this.stateManager });
    this.journal.cleanJournal();
    this.transientStorage.clear();
    this.lastStep = undefined;
    this.initCodeResult = undefined;
  }

  protected override async runInterpreter(...values: Parameters<EVM["runInterpreter"]>): Promise<ExecResult> {
    const [{ depth, isCreate }]: [Message, ...unknown[]] = values;
    const result = await super.runInterpreter(...values);
    if (depth === 0 && isCreate) this.initCodeResult = { ...result };
    return result;
  }

  /** The library calls it for each call and each deployment, with a value or not. */
  protected override async _addToBalance(...values: Parameters<EVM["_addToBalance"]>): Promise<void> {
    const [, { to, value, code }] = values;
    const { state } = this.#surroundings;
    // Only a deployment has its code by now.
    if (code) state.update(toHex(to.bytes), { code: codeOf(NO_BYTES) });
    else if (value > 0n) openReceiver(state, toHex(to.bytes));
    await super._addToBalance(...values);
  }

  /** The library cannot be shown the zeros of `openReceiver`'s oddity, since it would take them for code. */
  #useOwnCodeHashes(): void {
    const entry = this._opcodeMap[EXTCODEHASH];
    if (!entry) return;
    entry.opHandler = ({ stack }) => {
      const { balance, nonce, code } = this.#surroundings.state.account(toHex(addressIn(stack.pop())));
      stack.push(balance || nonce || code.bytes.length > 0 ? numberOf(code.hash) : 0n);
    };
  }

  #accessGas(target: Uint8Array): bigint {
    const delegate = delegateOf(this.#surroundings.state.account(toHex(target)).code);
    const priceOf = (address: Uint8Array) => (this.journal.isWarmedAddress(address) ? WARM_GAS : COLD_GAS);
    return priceOf(target) + (delegate ? priceOf(delegate) : 0n);
  }

  /** Notes what the library forgets by the time that it reports a lack of gas. */
  #watch(opcode: number): void {
    const entry = this._opcodeMap[opcode];
    if (!entry) return;
    const price = entry.gasHandler;
    entry.gasHandler = async (state, gas, common) => {
      if (state.env.depth === 0) {
        const [, target = 0n] = state.stack.peek(2);
        this.lastStep = { gasLeft: state.gasLeft, accessGas: this.#accessGas(addressIn(target)) };
      }
      return price(state, gas, common);
    };
  }
}

function addressIn(word: bigint): Uint8Array {
  return bytesOfNumber(BigInt.asUintN(160, word), 20);
}
