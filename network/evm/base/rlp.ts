import { bytesOfNumber, concatBytes } from "./bytes.ts";

export type RlpItem = Uint8Array | bigint | number | readonly RlpItem[];

const STRING = 0x80;
const LIST = 0xc0;
const LONGEST_SHORT = 55;

export function encodeRlp(item: RlpItem): Uint8Array {
  if (typeof item !== "object") return encodeRlp(bytesOfNumber(item));
  if (!(item instanceof Uint8Array)) return withLength(LIST, concatBytes(...item.map(encodeRlp)));
  return item.length === 1 && (item[0] ?? 0) < STRING ? item : withLength(STRING, item);
}

function withLength(kind: number, content: Uint8Array): Uint8Array {
  if (content.length <= LONGEST_SHORT) return concatBytes(Uint8Array.of(kind + content.length), content);
  const length = bytesOfNumber(content.length);
  return concatBytes(Uint8Array.of(kind + LONGEST_SHORT + length.length), length, content);
}
