// Bytecode is written as hexadecimal text. A label is `@name` where it is pushed, and `:name` where it stands.

export const opcodes = {
  STOP: "00",
  ADD: "01",
  MUL: "02",
  SUB: "03",
  DIV: "04",
  SDIV: "05",
  MOD: "06",
  EXP: "0a",
  SIGNEXTEND: "0b",
  LT: "10",
  EQ: "14",
  XOR: "18",
  BYTE: "1a",
  SHL: "1b",
  SAR: "1d",
  CLZ: "1e",
  ADDRESS: "30",
  BALANCE: "31",
  ORIGIN: "32",
  CALLER: "33",
  CALLVALUE: "34",
  CALLDATALOAD: "35",
  CALLDATASIZE: "36",
  CALLDATACOPY: "37",
  CODESIZE: "38",
  CODECOPY: "39",
  GASPRICE: "3a",
  EXTCODESIZE: "3b",
  RETURNDATASIZE: "3d",
  RETURNDATACOPY: "3e",
  EXTCODEHASH: "3f",
  COINBASE: "41",
  NUMBER: "43",
  GASLIMIT: "45",
  CHAINID: "46",
  SELFBALANCE: "47",
  BASEFEE: "48",
  BLOBHASH: "49",
  POP: "50",
  MLOAD: "51",
  MSTORE: "52",
  MSTORE8: "53",
  SLOAD: "54",
  SSTORE: "55",
  JUMP: "56",
  JUMPI: "57",
  MSIZE: "59",
  GAS: "5a",
  TLOAD: "5c",
  TSTORE: "5d",
  MCOPY: "5e",
  LOG0: "a0",
  LOG1: "a1",
  LOG2: "a2",
  CREATE: "f0",
  CALL: "f1",
  CALLCODE: "f2",
  RETURN: "f3",
  DELEGATECALL: "f4",
  CREATE2: "f5",
  STATICCALL: "fa",
  REVERT: "fd",
  INVALID: "fe",
  SELFDESTRUCT: "ff",
};

export type Opcode = keyof typeof opcodes;

/** Code that leaves one value on the stack, or a number to push. */
export type Operand = string | number | bigint;

export function hexOf(number: number | bigint, bytes = 0): string {
  const digits = number.toString(16);
  return digits.padStart(Math.max(2 * bytes, digits.length + (digits.length % 2)), "0");
}

/** The first operand ends up on top of the stack. */
export function op(opcode: Opcode, ...operands: Operand[]): string {
  const push = (digits: string): string => hexOf(0x5f + digits.length / 2) + digits;
  const pushed = operands.map((operand) => (typeof operand === "string" ? operand : push(hexOf(operand))));
  return [...pushed.reverse(), opcodes[opcode]].join(" ");
}

export function assemble(parts: readonly string[]): string {
  const tokens = parts.join(" ").split(" ");
  const encode = (token: string, places: ReadonlyMap<string, number>): string => {
    if (token.startsWith(":")) return "5b";
    return token.startsWith("@") ? `61${hexOf(places.get(token.slice(1)) ?? 0, 2)}` : token;
  };
  const places = new Map<string, number>();
  let place = 0;
  for (const token of tokens) {
    if (token.startsWith(":")) places.set(token.slice(1), place);
    place += encode(token, places).length / 2;
  }
  return tokens.map((token) => encode(token, places)).join("");
}

/** Code that runs `setUp`, and then gives `runtime` as the contract. */
export function deploying(runtime: string, setUp: readonly string[] = []): string {
  const size = runtime.length / 2;
  const copy = op("CODECOPY", 0, op("ADD", "@runtime", 1), size);
  return assemble([...setUp, copy, op("RETURN", 0, size), ":runtime", runtime]);
}

/** Code that puts these bytes into memory. */
export function writing(offset: number, bytes: string): string {
  const words = bytes.match(/.{1,64}/g) ?? [];
  return words.map((word, index) => op("MSTORE", offset + 32 * index, BigInt(`0x${word.padEnd(64, "0")}`))).join(" ");
}
