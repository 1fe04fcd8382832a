// A record is one line of JSON, `["1c291ca3",{…}]`: the CRC-32 of its content's bytes, and then the content.

import { crc32 } from "node:zlib";

export const NEWLINE = 0x0a;

const START = '["00000000",'.length;
const END = "]\n";

export function encodeRecord(content: unknown): Buffer {
  const record = Buffer.from(`${" ".repeat(START)}${JSON.stringify(content)}${END}`);
  record.write(startOf(record), "latin1");
  return record;
}

/** Takes a line with its line break. */
export function isSound(record: Buffer): boolean {
  const textOf = (from: number, to?: number): string => record.subarray(from, to).toString("latin1");
  return textOf(-END.length) === END && textOf(0, START) === startOf(record);
}

/** The JSON of a sound record's content. */
export function contentOf(record: Buffer): string {
  return record.toString("utf8", START, record.length - END.length);
}

function startOf(record: Buffer): string {
  const checksum = crc32(record.subarray(START, -END.length));
  return `["${checksum.toString(16).padStart(8, "0")}",`;
}
