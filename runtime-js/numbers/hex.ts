import { textOfCodes } from "../core/code-units.ts";
import { fail } from "../core/failure.ts";
import { allocateElements } from "../core/text-cost.ts";

export function encodeHex(bytes: readonly number[]): string {
  allocateElements(bytes.length * 2);
  const codes: number[] = [];
  for (const byte of bytes) codes.push(digitCode(byte >> 4), digitCode(byte & 15));
  return textOfCodes(codes);
}

export function decodeHex(text: string): number[] {
  allocateElements(text.length >> 1);
  if (text.length % 2 !== 0) refuse(text);
  const bytes: number[] = [];
  for (let offset = 0; offset < text.length; offset += 2) {
    const byte = (digitValue(text.charCodeAt(offset)) << 4) | digitValue(text.charCodeAt(offset + 1));
    bytes.push(byte < 0 ? refuse(text) : byte);
  }
  return bytes;
}

function refuse(text: string): never {
  const [character] = /[^\da-fA-F]/u.exec(text) ?? fail("invalid-hex-length", "hex string has non-even length");
  fail("invalid-hex-byte", `invalid byte in hex string: ${JSON.stringify(character)}`, { character });
}

function digitCode(value: number): number {
  return value + (value < 10 ? 0x30 : 0x57);
}

/** -1 for what is no digit. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
}
