// The curves take longer to load than all the rest. So the built package reaches this module as `#load-cryptography`,
// which under Node is `cli/node/load-cryptography.ts` instead.

import type { Cryptography } from "../runtime-js/cryptography/cryptography.ts";
import cryptography from "../runtime-js/cryptography/index.ts";

export function loadCryptography(): Cryptography {
  return cryptography;
}
