import { expect, test } from "vitest";
import { toPlain } from "./to-plain.ts";

test.each([0n, 999_999_999_999_999n, 2n ** 53n + 1n, 2n ** 64n - 1n])("the `UInt64` %s stays exact", (value) => {
  expect(toPlain({ type: "UInt64", value: `${value}` })).toBe(value);
});
