// The one place where bytes become text, for Cadence, `flow.json` and arguments alike.

import { SourceFile } from "../../frontend/source-file.ts";
import type { Position } from "../../frontend/types/diagnostics/diagnostic.ts";

export interface Decoded {
  /** Without a byte-order mark, and with `\n` at the end of each line. What could not be read is U+FFFD. */
  readonly text: string;
  /** How the file is saved, where Flow could not read that. */
  readonly unportable?: string;
  /** Present where the bytes are not valid Unicode. */
  readonly fault?: { readonly cause: string; readonly position: Position };
}

export function decode(bytes: Buffer): Decoded {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") return faulty("", 0, "it is saved as UTF-32");
  if (mark.startsWith("fffe")) return decodeUtf16(bytes.subarray(2), false);
  if (mark.startsWith("feff")) return decodeUtf16(bytes.subarray(2), true);
  if (mark.startsWith("efbbbf"))
    return { ...decodeUtf8(bytes.subarray(3)), unportable: "as UTF-8 with a byte-order mark" };
  if (/^(..00..00|00..00..)$/.test(mark)) return faulty("", 0, "it looks like UTF-16 without a byte-order mark");
  return decodeUtf8(bytes);
}

function decodeUtf8(bytes: Buffer): Decoded {
  const text = bytes.toString("utf8");
  // U+FFFD in the text marks a bad byte, unless the file holds that very character (EF BF BD).
  let offset = 0;
  let from = 0;
  for (let index = text.indexOf("\uFFFD"); index >= 0; index = text.indexOf("\uFFFD", index + 1)) {
    offset += Buffer.byteLength(text.slice(from, index));
    from = index;
    const found = bytes.toString("hex", offset, offset + 3);
    if (found === "efbfbd") continue;
    const byte = `0x${found.slice(0, 2).toUpperCase()}`;
    return faulty(text, index, `byte ${byte} is not UTF-8, so it may be saved in a legacy code page`);
  }
  return { text: withLineFeeds(text), ...(endsLinesWithCr(text) && { unportable: "with CR alone between its lines" }) };
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): Decoded {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (isBigEndian ? units.swap16() : units).toString("utf16le");
  const lone = text.search(/\p{Surrogate}/u);
  if (lone >= 0) return faulty(text.replace(/\p{Surrogate}/gu, "\uFFFD"), lone, "half of a UTF-16 pair is missing");
  if (units.length < bytes.length) return faulty(text, text.length, "it ends in the middle of a UTF-16 character");
  return { text: withLineFeeds(text), unportable: "as UTF-16" };
}

function faulty(text: string, offset: number, cause: string): Decoded {
  return { text: withLineFeeds(text), fault: { cause, position: new SourceFile(text, "").positionAt(offset) } };
}

function withLineFeeds(text: string): string {
  return text.replaceAll(endsLinesWithCr(text) ? "\r" : "\r\n", "\n");
}

/** Flow sees one line in such a file, so its first `//` hides all the rest. */
function endsLinesWithCr(text: string): boolean {
  return !text.includes("\n") && text.includes("\r");
}
