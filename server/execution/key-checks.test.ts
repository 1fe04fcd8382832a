import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { expect, test, vi } from "vitest";
import cryptography from "../../runtime-js/cryptography/index.ts";
import { checkingKeysWithNode } from "./key-checks.ts";

const keys = [p256, secp256k1].map((curve) => curve.Point.BASE.toBytes(false).subarray(1));

test("gives the curves' verdict on a key, and loads them only for one that is refused", () => {
  const others = [new Uint8Array(64), new Uint8Array(64).fill(255), keys[0].subarray(1), Uint8Array.of(...keys[0], 0)];
  for (const algorithm of [1, 2, 3]) {
    for (const key of [...keys, ...others]) {
      const load = vi.fn(() => cryptography);
      const isValid = cryptography.isValidPublicKey(algorithm, key);
      expect(checkingKeysWithNode(load).isValidPublicKey(algorithm, key)).toBe(isValid);
      expect(load).toHaveBeenCalledTimes(isValid ? 0 : 1);
    }
  }
});
