// The check behind the precompile at 0x0a. The library leaves it to its host, since making proofs takes megabytes of
// parameters. Checking one takes a single point of them.

import type { KZG } from "@ethereumjs/util";
import { bls12_381 as curve } from "@noble/curves/bls12-381.js";

/** The secret of Ethereum's KZG ceremony, times the generator of G2. */
const SECRET_POINT =
  "b5bfd7dd8cdeb128843bc287230af38926187075cbfbefa81009a2ce615ac53d2914e5870cb452d2afaaab24f3499f72" +
  "185cbfee53492714734429b7b38608e23926c911cceceac9a36851477ba4c60b087041de621000edc98edada20c1def2";

/** Whether the committed polynomial has this value at this point. Each is hexadecimal with `0x`. */
function verifyProof(commitment: string, point: string, value: string, proof: string): boolean {
  const [G1, G2, { Fp12 }] = [curve.G1.Point, curve.G2.Point, curve.fields];
  try {
    const difference = G1.fromHex(commitment.slice(2)).subtract(G1.BASE.multiplyUnsafe(BigInt(value)));
    const divisor = G2.fromHex(SECRET_POINT).subtract(G2.BASE.multiplyUnsafe(BigInt(point)));
    const quotient = G1.fromHex(proof.slice(2));
    if (difference.is0() || quotient.is0()) return difference.equals(quotient);
    return Fp12.eql(curve.pairing(difference, G2.BASE), curve.pairing(quotient, divisor));
  } catch {
    // A point is not on the curve, or a number is not in the field.
    return false;
  }
}

function unused(): never {
  throw new Error("only the precompile uses KZG");
}

export const kzg: KZG = {
  verifyProof,
  blobToKzgCommitment: unused,
  computeBlobProof: unused,
  verifyBlobProofBatch: unused,
  computeCells: unused,
  computeCellsAndProofs: unused,
  recoverCellsAndProofs: unused,
  verifyCellKzgProofBatch: unused,
};
