// Stands in for `emulator/load-cryptography.ts` under Node, which can load a module in the middle of a transaction.

import * as failure from "../../runtime-js/core/failure.ts";
import * as meter from "../../runtime-js/core/meter.ts";
import type { Cryptography } from "../../runtime-js/cryptography/cryptography.ts";
import { readOnDemand } from "./on-demand.ts";

/** The cryptography is bundled apart, but must throw this runtime's failures and charge its meter. */
const shared: Readonly<Record<string, object>> = { "../core/failure.ts": failure, "../core/meter.ts": meter };

let loaded: Cryptography | undefined;

export function loadCryptography(): Cryptography {
  const cryptography: Cryptography = loaded ?? readOnDemand("cryptography")(importShared);
  loaded = cryptography;
  return cryptography;
}

function importShared(specifier: string): object {
  const module = shared[specifier];
  if (!module) throw new Error(`the cryptography imports ${specifier}, which is not shared with it`);
  return module;
}
