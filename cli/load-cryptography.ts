// Stands in for `emulator/load-cryptography.ts` under Node, which can load a module in the middle of a transaction.

import { createRequire } from "node:module";
import type { Cryptography } from "../runtime-js/cryptography/cryptography.ts";

let loaded: Cryptography | undefined;

export function loadCryptography(): Cryptography {
  const cryptography: Cryptography = loaded ?? createRequire(import.meta.url)("./cryptography.js").default;
  loaded = cryptography;
  return cryptography;
}
