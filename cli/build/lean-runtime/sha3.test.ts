import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { sha3_256 } from "./sha3.ts";

test.for([0, 1, 7, 134, 135, 136, 137, 271, 272, 1000])("agrees with Node on %i bytes", (length) => {
  const message = Uint8Array.from({ length }, (_, index) => index * 37 + length);
  expect(Buffer.from(sha3_256(message)).toString("hex")).toBe(createHash("sha3-256").update(message).digest("hex"));
});
