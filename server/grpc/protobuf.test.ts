// Holds our declarations to protobufjs reading the same message from a `.proto`.

import fc from "fast-check";
import protobuf from "protobufjs";
import { expect, test } from "vitest";
import { bool, bytes, message, repeated, string, uint32, uint64 } from "./protobuf.ts";

const theirs = protobuf
  .parse(`syntax = "proto3";
    message Inner { bytes data = 1; }
    message Outer { bool flag = 1; uint32 small = 2; uint64 large = 3; repeated string texts = 4; Inner inner = 20; }`)
  .root.lookupType("Outer");

const ours = message({
  flag: [1, bool],
  small: [2, uint32],
  large: [3, uint64],
  texts: [4, repeated(string)],
  inner: [20, message({ data: [1, bytes] })],
});

const values = fc.record({
  flag: fc.boolean(),
  small: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  large: fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }),
  texts: fc.array(fc.string({ unit: "binary" })),
  inner: fc.record({ data: fc.uint8Array({ maxLength: 300, size: "max" }).map((data) => Buffer.from(data)) }),
});

test("each reads what the other writes", () => {
  const property = fc.property(values, (value) => {
    const written = theirs.encode(theirs.fromObject({ ...value, large: String(value.large) })).finish();
    expect(ours.decode(written)).toEqual(value);
    const read = theirs.toObject(theirs.decode(ours.encode(value)), { longs: String, defaults: true });
    expect({ ...read, large: BigInt(read.large), inner: { data: Buffer.from(read.inner.data) } }).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("skips fields that are not declared, or not of the declared kind", () => {
  const written = ours.encode({ ...ours.absent(), small: 7, texts: ["a"] });
  expect(message({ small: [2, uint32], texts: [4, bool] }).decode(written)).toEqual({ small: 7, texts: false });
});

test("a message that is cut short is an error", () => {
  expect(() => ours.decode(ours.encode(ours.absent()).subarray(0, -1))).toThrow();
});

test("half of a pair is sent as valid UTF-8", () => {
  expect(
    message({ text: [1, string] })
      .encode({ text: "\ud800" })
      .toString("hex"),
  ).toBe("0a03efbfbd");
});
