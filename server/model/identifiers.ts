// A block's ID, and its collection's, end in its height. So neither needs an index, and a store finds blocks by height
// alone. The height is masked by a hash of the rest, so an ID that was made up has a height that no chain reaches.

import { createHash } from "node:crypto";
import { quote, refuse } from "./errors.ts";
import type { Address, BlockHeader, Identifier, Submission } from "./records.ts";

export const ZERO_ID: Identifier = "0".repeat(64);
export const ZERO_ADDRESS: Address = `0x${"0".repeat(16)}`;

const HEIGHT_BYTES = 6;
const HEIGHT_OFFSET = 32 - HEIGHT_BYTES;

/** It is known before the block runs, since its transactions can ask for it. */
export function blockId(header: Omit<BlockHeader, "id">, submissions: readonly Submission[]): Identifier {
  const parts = [header.parentId, header.timestamp, ...submissions.map(({ id }) => id)];
  return identifierAt(header.height, `block ${parts.join(" ")}`);
}

export function collectionId({ id, height }: BlockHeader): Identifier {
  return identifierAt(height, `collection ${id}`);
}

/** The only height at which a block or a collection can have this ID. */
export function heightIn(id: Identifier): number {
  return toggleMask(Buffer.from(id, "hex")).readUIntBE(HEIGHT_OFFSET, HEIGHT_BYTES);
}

function identifierAt(height: number, content: string): Identifier {
  const bytes = createHash("sha256").update(content).digest();
  bytes.writeUIntBE(height, HEIGHT_OFFSET, HEIGHT_BYTES);
  return toggleMask(bytes).toString("hex");
}

function toggleMask(bytes: Buffer): Buffer {
  const mask = createHash("sha256").update(bytes.subarray(0, HEIGHT_OFFSET)).digest();
  for (let index = 0; index < HEIGHT_BYTES; index++) {
    bytes.writeUInt8(mask.readUInt8(index) ^ bytes.readUInt8(HEIGHT_OFFSET + index), HEIGHT_OFFSET + index);
  }
  return bytes;
}

/** `what` names the field for the message. */
export function parseIdentifier(text: string, what: string): Identifier {
  const digits = /^(?:0x)?([\da-f]{64})$/i.exec(text)?.[1];
  return (
    digits?.toLowerCase() ??
    refuse("invalid", `invalid ID format: ${what} must be 64 hexadecimal digits, got ${quote(text)}`)
  );
}

export function parseAddress(text: string, what: string): Address {
  const digits = /^(?:0x)?([\da-f]{1,16})$/i.exec(text)?.[1];
  if (!digits) refuse("invalid", `invalid address: ${what} must be up to 16 hexadecimal digits, got ${quote(text)}`);
  return `0x${digits.toLowerCase().padStart(16, "0")}`;
}
