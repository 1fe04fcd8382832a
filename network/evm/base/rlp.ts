import { bytesOfNumber } from "./bytes.ts";

export type RlpItem = Uint8Array | bigint | number | readonly RlpItem[];

const STRING = 0x80;
const LIST = 0xc0;
const LONGEST_SHORT = 55;

export function encodeRlp(item: RlpItem): Uint8Array {
  if (typeof item !== "object") return encodeRlp(bytesOfNumber(item));
  if (!(item instanceof Uint8Array)) return listOfEncoded(item.map(encodeRlp));
  return item.length === 1 && (item[0] ?? 0) < STRING ? item : withLength(STRING, [item]);
}

/** The list of items that are encoded already. */
export function listOfEncoded(items: readonly Uint8Array[]): Uint8Array {
  return withLength(LIST, items);
}

function withLength(kind: number, parts: readonly Uint8Array[]): Uint8Array {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const digits = size > LONGEST_SHORT ? bytesOfNumber(size) : [];
  const encoded = new Uint8Array(1 + digits.length + size);
  encoded[0] = kind + Math.min(size, LONGEST_SHORT) + digits.length;
  let offset = 1;
  for (const part of [digits, ...parts]) {
    encoded.set(part, offset);
    offset += part.length;
  }
  return encoded;
}
