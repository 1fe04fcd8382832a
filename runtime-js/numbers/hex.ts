import { fail } from "../core/failure.ts";
import { allocateElements } from "../core/text-cost.ts";

export function encodeHex(bytes: readonly number[]): string {
  allocateElements(bytes.length * 2);
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(digitCode(byte >> 4), digitCode(byte & 15));
  return text;
}

export function decodeHex(text: string): number[] {
  allocateElements(text.length >> 1);
  const invalid = /[^\da-fA-F]/u.exec(text);
  if (invalid)
    fail("invalid-hex-byte", `invalid byte in hex string: ${JSON.stringify(invalid[0])}`, { character: invalid[0] });
  if (text.length % 2 !== 0) fail("invalid-hex-length", "hex string has non-even length");
  const bytes: number[] = [];
  for (let offset = 0; offset < text.length; offset += 2) {
    bytes.push(digitValue(text.charCodeAt(offset)) * 16 + digitValue(text.charCodeAt(offset + 1)));
  }
  return bytes;
}

function digitCode(value: number): number {
  return value + (value < 10 ? 0x30 : 0x57);
}

function digitValue(code: number): number {
  return (code & 15) + (code > 0x39 ? 9 : 0);
}
