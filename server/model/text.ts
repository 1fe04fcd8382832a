import { isUtf8 } from "node:buffer";
import { refuse } from "./errors.ts";

/** For code and arguments, whose text must give the same bytes again, since those are what was signed. */
export function decodeText(bytes: Uint8Array, what: string): string {
  if (!isUtf8(bytes)) refuse("invalid", `${what} is not valid UTF-8`);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
}
