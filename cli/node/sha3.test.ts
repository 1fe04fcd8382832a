import { sha3_256 as portable } from "@noble/hashes/sha3.js";
import { expect, test } from "vitest";
import { sha3_256 } from "./sha3.ts";

test("a hash is the same before and after Node's own takes over", () => {
  for (const length of [0, 200, 100_000, 200, 0]) {
    const message = Uint8Array.from({ length }, (_, index) => index);
    expect(sha3_256(message)).toStrictEqual(portable(message));
  }
});
