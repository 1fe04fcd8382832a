import { EVM, type ExecResult, type Message, NobleBN254, type PrecompileInput } from "@ethereumjs/evm";
import { setLengthLeft } from "@ethereumjs/util";
import { bytesOfNumber } from "../base/bytes.ts";
import { ARCH_ADDRESS, type Surroundings } from "../base/engine.ts";
import { callArch } from "./arch.ts";
import { callOpcodes, type LastStep, SSTORE } from "./halts.ts";
import { parameters, Rules } from "./rules.ts";
import { StateManager } from "./state-manager.ts";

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

  /** Notes what the library forgets by the time that it reports a lack of gas. */
  #watch(opcode: number): void {
    const entry = this._opcodeMap[opcode];
    if (!entry) return;
    const price = entry.gasHandler;
    entry.gasHandler = async (state, gas, common) => {
      if (state.env.depth === 0) {
        const [, target = 0n] = state.stack.peek(2);
        const address = setLengthLeft(bytesOfNumber(BigInt.asUintN(160, target)), 20);
        this.lastStep = { gasLeft: state.gasLeft, isWarm: this.journal.isWarmedAddress(address) };
      }
      return price(state, gas, common);
    };
  }
}
