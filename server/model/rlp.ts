// Writes RLP, the encoding of all that Flow signs and hashes.

/** A number is a whole one from 0 up, and a string stands for its UTF-8. */
export type RlpItem = Uint8Array | string | number | readonly RlpItem[];

const STRING = 0x80;
const LIST = 0xc0;
const LONGEST_SHORT = 55;

export function encodeRlp(item: RlpItem): Buffer {
  if (typeof item === "number") return encodeRlp(bigEndian(item));
  if (typeof item === "string") return encodeRlp(Buffer.from(item));
  if (!(item instanceof Uint8Array)) return listOfEncoded(item.map(encodeRlp));
  const [first = STRING] = item;
  return item.length === 1 && first < STRING ? Buffer.from(item) : withLength(STRING, [item]);
}

/** The list of items that are encoded already. */
export function listOfEncoded(items: readonly Uint8Array[]): Buffer {
  return withLength(LIST, items);
}

function withLength(kind: number, parts: readonly Uint8Array[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length <= LONGEST_SHORT) return Buffer.concat([Uint8Array.of(kind + length), ...parts]);
  const digits = bigEndian(length);
  return Buffer.concat([Uint8Array.of(kind + LONGEST_SHORT + digits.length), digits, ...parts]);
}

function bigEndian(value: number): Uint8Array {
  const bytes: number[] = [];
  for (let rest = value; rest > 0; rest = Math.floor(rest / 256)) bytes.unshift(rest % 256);
  return Uint8Array.from(bytes);
}
