// Random contracts. Each has a few functions, which do some things, keep what they see in memory, and end in some way.
//
// A call's data is one byte that picks the function, then three words: any address, an address that is no Cadence-owned
// account (whose code differs from Flow's), and a number. No address takes part in arithmetic, so that each can be mapped.

import type { Random } from "../base/random.ts";
import { assemble, deploying, hexOf, type Opcode, type Operand, op, writing } from "./assembler.ts";

export const FUNCTIONS = 4;
export const ARCH = (1n << 64n) + 1n;

const [ANYONE, PEER, NUMBER] = [op("CALLDATALOAD", 1), op("CALLDATALOAD", 33), op("CALLDATALOAD", 65)];
const CALL_DATA_BYTES = 97;
const SEEN = 0x200;

/** What contracts create. Their addresses must follow from their parents', so they create nothing themselves. */
export const children = [
  deploying(assemble([op("SSTORE", 0, op("CALLER")), op("LOG1", 0, 0, op("ADDRESS"))])),
  deploying(assemble([op("SELFDESTRUCT", op("CALLER"))]), [op("SSTORE", 1, 7)]),
  assemble([op("SSTORE", 1, 7), op("SELFDESTRUCT", op("ORIGIN"))]),
  assemble([op("REVERT", 0, 32)]),
  deploying("ef00"),
  "",
];

export const SALTS = 2;

export function generateContract(random: Random): string {
  const numbers = Array.from({ length: FUNCTIONS }, (_, index) => index);
  const dispatch = numbers.map((each) =>
    op("JUMPI", `@f${each}`, op("EQ", op("BYTE", 0, op("CALLDATALOAD", 0)), each)),
  );
  const bodies = numbers.flatMap((each) => [`:f${each}`, ...new Body(random, `f${each}`).whole()]);
  const runtime = assemble([...dispatch, op("STOP"), ...bodies]);
  return random.choose([
    [10, () => deploying(runtime)],
    [5, () => deploying(runtime, new Body(random, "init").actions())],
    [1, () => assemble(new Body(random, "init").actions().concat(op("REVERT", 0, 32)))],
    [1, () => random.pick(children)],
    [1, () => assemble([op("RETURN", 0, random.pick([2000, 24_576, 24_577]))])],
  ]);
}

class Body {
  readonly #random: Random;
  readonly #label: string;
  #seen = 0;

  constructor(random: Random, label: string) {
    this.#random = random;
    this.#label = label;
  }

  whole(): string[] {
    return [...this.actions(), this.#ending()];
  }

  actions(): string[] {
    return this.#random.several(0, 5, () => this.#action());
  }

  #see(value: string): string {
    return op("MSTORE", SEEN + 32 * this.#seen++, value);
  }

  #action(): string {
    const random = this.#random;
    const slot = random.between(0, 2);
    const stored = (): Operand => random.pick([0, 0, 1, 2, NUMBER, op("CALLER")]);
    const addresses = [ANYONE, PEER, op("CALLER"), op("ADDRESS"), op("COINBASE"), ARCH, 4];
    return random.choose<string>([
      [6, () => op("SSTORE", slot, stored())],
      [3, () => this.#see(op("SLOAD", slot))],
      [1, () => op("TSTORE", slot, stored())],
      [1, () => this.#see(op("TLOAD", slot))],
      [3, () => random.pick([op("LOG0", SEEN, 32 * this.#seen), op("LOG2", SEEN, 32, op("CALLER"), NUMBER)])],
      [2, () => this.#see(op("BALANCE", random.pick(addresses)))],
      [1, () => this.#see(op("EXTCODESIZE", PEER))],
      [1, () => this.#see(op("EXTCODEHASH", PEER))],
      [4, () => this.#see(op(random.pick(observations)))],
      [1, () => this.#see(op(random.pick(operators), this.#number(), this.#number()))],
      [1, () => this.#see(op(random.pick(["CLZ", "BLOBHASH"]), this.#number()))],
      [3, () => this.#see(op("CALL", this.#gas(), random.pick(addresses), this.#value(), 0, 0, 0, 0))],
      [5, () => this.#callPeer()],
      [2, () => this.#callPrecompile()],
      [2, () => this.#create()],
    ]);
  }

  #number(): Operand {
    return this.#random.pick([0, 1, 31, 255, NUMBER, 2n ** 255n, 2n ** 256n - 1n, 2n ** 64n + 5n]);
  }

  #gas(): Operand {
    return this.#random.pick([op("GAS"), op("GAS"), 0, 2300, 10_000, 50_000]);
  }

  #value(): Operand {
    return this.#random.pick([0, 0, 0, 1, op("CALLVALUE"), op("SELFBALANCE"), 10n ** 24n]);
  }

  #callPeer(): string {
    const kind = this.#random.pick(["CALL", "CALL", "CALLCODE", "DELEGATECALL", "STATICCALL"] as const);
    const value = kind === "CALL" || kind === "CALLCODE" ? [this.#value()] : [];
    const data = [op("CALLDATACOPY", 0, 0, CALL_DATA_BYTES), op("MSTORE8", 0, this.#random.between(0, FUNCTIONS))];
    return [...data, this.#result(op(kind, this.#gas(), PEER, ...value, 0, CALL_DATA_BYTES, 0x100, 32))].join(" ");
  }

  #callPrecompile(): string {
    const word = (number: number): string => hexOf(number, 32);
    const [address, input] = this.#random.pick<[Operand, string]>([
      [this.#random.between(1, 0x12), [1, 2, 1, 2].map(word).join("")],
      [5, `${[1, 1, 1].map(word).join("")}030507`],
      [0x100, word(1).repeat(5)],
      [ARCH, "53e87d66"],
      [ARCH, "12345678"],
    ]);
    return `${writing(0, input)} ${this.#result(op("STATICCALL", this.#gas(), address, 0, input.length / 2, 0x100, 32))}`;
  }

  #result(call: string): string {
    return [this.#see(call), this.#see(op("RETURNDATASIZE")), this.#see(op("MLOAD", 0x100))].join(" ");
  }

  #create(): string {
    const code = this.#random.pick(children);
    const operands = [this.#value(), 0, code.length / 2];
    const salted = () => op("CREATE2", ...operands, this.#random.between(0, SALTS - 1));
    const created = this.#see(this.#random.chance(0.5) ? op("CREATE", ...operands) : salted());
    const call = op("CALL", op("GAS"), op("MLOAD", SEEN + 32 * (this.#seen - 1)), 0, 0, 0, 0, 0);
    return [writing(0, code), created, this.#random.chance(0.5) ? this.#see(call) : ""].join(" ");
  }

  #ending(): string {
    const random = this.#random;
    const reverting = (data: string): string => `${writing(0, data)} ${op("REVERT", 0, data.length / 2)}`;
    const reason = `08c379a0${hexOf(32, 32)}${hexOf(2, 32)}${"6e6f".padEnd(64, "0")}`;
    const loop = `:${this.#label}-loop`;
    return random.choose<string>([
      [24, () => op("RETURN", SEEN, 32 * this.#seen)],
      [2, () => op("STOP")],
      [3, () => op("REVERT", SEEN, 32 * this.#seen)],
      [2, () => reverting(random.pick([reason, `4e487b71${hexOf(random.pick([1, 0x11, 0x99]), 32)}`]))],
      [1, () => op("SELFDESTRUCT", random.pick([ANYONE, op("ADDRESS")]))],
      [1, () => random.pick([op("INVALID"), "0c", op("POP"), op("JUMP", 1), op("RETURNDATACOPY", 0, 0x1000, 1)])],
      [1, () => `${op("MLOAD", random.pick([2n ** 30n, 2n ** 40n, 2n ** 64n]))} ${op("STOP")}`],
      [
        1,
        () =>
          `${loop} ${random.pick([op("SSTORE", 0, 1), op("GAS"), op("POP", op("BALANCE", 9))])} ${op("JUMP", `@${loop.slice(1)}`)}`,
      ],
    ]);
  }
}

const observations: readonly Opcode[] = [
  "ADDRESS",
  "ORIGIN",
  "CALLER",
  "CALLVALUE",
  "CALLDATASIZE",
  "CODESIZE",
  "GASPRICE",
  "COINBASE",
  "NUMBER",
  "GASLIMIT",
  "CHAINID",
  "SELFBALANCE",
  "BASEFEE",
  "MSIZE",
  "GAS",
  "GAS",
  "GAS",
];

const operators: readonly Opcode[] = [
  "ADD",
  "MUL",
  "SUB",
  "DIV",
  "SDIV",
  "MOD",
  "EXP",
  "SIGNEXTEND",
  "LT",
  "XOR",
  "SHL",
  "SAR",
];
