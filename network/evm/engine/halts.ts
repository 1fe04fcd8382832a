// Flow's code for a failed call follows from which check of its own engine came first. The library makes the same calls
// fail, but says "out of gas" for several of these causes. So we look at the instruction that it stopped on.

import { EVMError, type ExecResult } from "@ethereumjs/evm";
import { largest } from "../base/amounts.ts";
import { failed, OUT_OF_GAS, type Problem } from "../base/problems.ts";

/** As things stood before the last `SSTORE` or call was priced. */
export interface LastStep {
  readonly gasLeft: bigint;
  /** What a call pays for looking at its target, and at the address that this delegates to. */
  readonly accessGas: bigint;
}

interface Observations {
  readonly lastStep: LastStep | undefined;
  readonly initCodeResult: ExecResult | undefined;
}

type RunState = NonNullable<ExecResult["runState"]>;

export const WARM_GAS = 100n;
export const COLD_GAS = 2600n;

export const SSTORE = 0x55;
export const callOpcodes = [0xf1, 0xf2, 0xf4, 0xfa];
const RETURNDATACOPY = 0x3e;
const INVALID = 0xfe;

const errors = EVMError.errorMessages;

const plainProblems: Readonly<Record<string, Problem>> = {
  [errors.REVERT]: { code: failed.reverted, message: "execution reverted" },
  [errors.CREATE_COLLISION]: { code: failed.addressTaken, message: "contract address collision" },
  [errors.CODESIZE_EXCEEDS_MAXIMUM]: { code: failed.codeSize, message: "max code size exceeded" },
  [errors.STACK_OVERFLOW]: { code: failed.other, message: "stack limit reached 1024 (1023)" },
  [errors.INITCODE_SIZE_VIOLATION]: { code: failed.other, message: "out of gas: max initcode size exceeded" },
};

export function problemOf({ exceptionError, runState }: ExecResult, seen: Observations): Problem | undefined {
  if (!exceptionError) return undefined;
  const message: string = exceptionError.error;
  const plain = plainProblems[message];
  if (plain) return plain;
  if (seen.initCodeResult && !seen.initCodeResult.exceptionError) return problemOfCode(seen.initCodeResult.returnValue);
  if (message.startsWith(errors.INVALID_JUMP)) return { code: failed.badJump, message: "invalid jump destination" };
  if (message === errors.OUT_OF_GAS) return (runState && disguisedProblem(runState, seen.lastStep)) ?? OUT_OF_GAS;
  if (message !== errors.INVALID_OPCODE || !runState) return { code: failed.other, message };
  const opcode = runState.code[runState.programCounter] ?? INVALID;
  const name = opcode === INVALID ? "INVALID" : `opcode 0x${opcode.toString(16)} not defined`;
  return { code: failed.other, message: `invalid opcode: ${name}` };
}

/** A deployment has run to its end, but what it gave cannot be stored. */
function problemOfCode([first]: Uint8Array): Problem {
  if (first === 0xef) return { code: failed.reservedCode, message: "invalid code: must not begin with 0xef" };
  return { code: failed.outOfGasForCode, message: "contract creation code storage out of gas" };
}

const STIPEND = 2300n;
const LARGEST_MEMORY = 0x1f_ffff_ffe0n;
const LARGEST_SIZE = 2n ** 64n - 32n;

function disguisedProblem({ opCode, stack, returnBytes }: RunState, step: LastStep | undefined): Problem | undefined {
  const operands = stack.getStack().reverse();
  const memory = memoryNeeded(opCode, operands);
  const inPricing = (cause: string): Problem => ({ code: failed.other, message: `out of gas: ${cause}` });
  const { gasLeft = 0n, accessGas = 0n } = step ?? {};
  if (memory > LARGEST_SIZE) return { code: failed.gasOverflow, message: "gas uint64 overflow" };
  if (opCode === SSTORE && gasLeft <= STIPEND) return inPricing("not enough gas for reentrancy sentry");
  if (callOpcodes.includes(opCode) && gasLeft >= WARM_GAS && gasLeft < accessGas) return inPricing("out of gas");
  if (memory > LARGEST_MEMORY) return inPricing("gas uint64 overflow");
  const [, offset = 0n, length = 0n] = operands;
  if (opCode !== RETURNDATACOPY || offset + length <= returnBytes.length) return undefined;
  return { code: failed.returnDataBounds, message: "return data out of bounds" };
}

/** By opcode, the places on the stack of the offset and the length of each range of memory. A `bigint` is a fixed length. */
const memoryRanges: readonly (readonly [opcodes: readonly number[], ...ranges: [number, number | bigint][]])[] = [
  [
    [0x20, 0xa0, 0xa1, 0xa2, 0xa3, 0xa4, 0xf3, 0xfd],
    [0, 1],
  ], // KECCAK256, LOG0 to LOG4, RETURN, REVERT
  [
    [0x37, 0x39, RETURNDATACOPY],
    [0, 2],
  ], // CALLDATACOPY, CODECOPY
  [[0x3c], [1, 3]], // EXTCODECOPY
  [
    [0x51, 0x52],
    [0, 32n],
  ], // MLOAD, MSTORE
  [[0x53], [0, 1n]], // MSTORE8
  [[0x5e], [0, 2], [1, 2]], // MCOPY
  [
    [0xf0, 0xf5],
    [1, 2],
  ], // CREATE, CREATE2
  [
    [0xf1, 0xf2],
    [3, 4],
    [5, 6],
  ], // CALL, CALLCODE
  [
    [0xf4, 0xfa],
    [2, 3],
    [4, 5],
  ], // DELEGATECALL, STATICCALL
];

function memoryNeeded(opcode: number, operands: readonly bigint[]): bigint {
  const [, ...ranges] = memoryRanges.find(([opcodes]) => opcodes.includes(opcode)) ?? [];
  const ends = ranges.map(([offset, size]) => {
    const length = typeof size === "bigint" ? size : operands[size];
    return length ? (operands[offset] ?? 0n) + length : 0n;
  });
  return largest(0n, ...ends);
}
