// Nearly every start makes an account, and Cadence checks that account's key. Loading our curves for that would take a
// sixth of the start, so Node is asked first. All else is left to the curves, and so is a key that Node refuses.

import { spend } from "../../runtime-js/core/meter.ts";
import { KEY_CHECK_COST, signatureAlgorithms } from "../../runtime-js/cryptography/algorithms.ts";
import type { Cryptography } from "../../runtime-js/cryptography/cryptography.ts";
import { isOnCurve } from "../model/keys.ts";

const curves = ["ECDSA_P256", "ECDSA_secp256k1"] as const;

export function checkingKeysWithNode(load: () => Cryptography): Cryptography {
  return {
    isValidPublicKey(algorithm, key) {
      const curve = curves.find((name) => signatureAlgorithms[name] === algorithm);
      if (!curve || !isOnCurve(key, curve)) return load().isValidPublicKey(algorithm, key);
      spend(KEY_CHECK_COST);
      return true;
    },
    hash: (...values) => load().hash(...values),
    verify: (...values) => load().verify(...values),
    verifyProofOfPossession: (...values) => load().verifyProofOfPossession(...values),
    aggregateSignatures: (...values) => load().aggregateSignatures(...values),
    aggregatePublicKeys: (...values) => load().aggregatePublicKeys(...values),
  };
}
