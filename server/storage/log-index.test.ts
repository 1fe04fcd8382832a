import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { newFolder } from "../test-support/stored-chain.ts";
import { LogIndex } from "./log-index.ts";

const [PART_SIZE, RECORD] = [1000, 10];

function open(folder, logSize) {
  const index = new LogIndex(folder, logSize, PART_SIZE);
  onTestFinished(() => index.close());
  return index;
}

/** Three closed parts of 1,200 records, and an open one of 400. */
function filled() {
  const folder = newFolder();
  const index = open(folder, 0);
  for (let line = 0; line < 4000; line++) {
    index.add(RECORD, [[`key ${line % 3000}`, line]]);
    if (line % 400 === 399) index.save();
  }
  return { folder, index };
}

test("a key gives all its numbers, from whichever parts, also after a restart", () => {
  const { folder, index } = filled();
  expect(readdirSync(join(folder, "index"))).toHaveLength(4);
  for (const each of [index, open(folder, 4000 * RECORD)]) {
    expect(each.end).toEqual({ bytes: 4000 * RECORD, lines: 4000 });
    for (let key = 0; key < 3000; key++)
      expect([...each.find(`key ${key}`)]).toEqual(key < 1000 ? [key + 3000, key] : [key]);
    expect([...each.find("other")]).toEqual([]);
  }
});

test("it ends before a part that is missing, or that knows more than the log has", () => {
  const { folder } = filled();
  expect(open(folder, 3999 * RECORD).end.lines).toBe(3600);
  rmSync(join(folder, "index/1.bin"));
  expect(open(folder, 4000 * RECORD).end.lines).toBe(1200);
});

test("a part that is left from before the index was made again is not read", () => {
  const { folder } = filled();
  rmSync(join(folder, "index/0.bin"));
  const index = open(folder, 4000 * RECORD);
  for (let line = 0; line < 4000; line++) index.add(RECORD, [[`key ${line}`, line]]);
  index.save();
  expect(open(folder, 4000 * RECORD).end.lines).toBe(4000);
});
