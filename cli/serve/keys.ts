// The accounts of `flow.json` that belong to the emulator, and their keys. No message may show a key from there.

import { addressOfRole } from "../../network/genesis.ts";
import { indexOfAddress } from "../../network/rules/addresses.ts";
import { ServerError } from "../../server/model/errors.ts";
import {
  canSignTransactions,
  curves,
  defaultAlgorithms,
  digests,
  generateKey,
  type KnownAccount,
  type PrivateKey,
  publicKeyOf,
  sharedPrivateKey,
} from "../../server/model/keys.ts";
import type { Project } from "../project/project.ts";
import type { Setting } from "../project/setting.ts";
import type { Call } from "../shell/call.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";

const SERVICE_ADDRESS = addressOfRole("emulator", "service");
const LAST_KEY_INDEX = 100;

export type Warn = (warning: Warning) => void;

export interface ServiceAccount extends KnownAccount {
  /** Whether nobody gave the key, so that the user has yet to learn it. */
  readonly isKeyMade: boolean;
}

export function serviceAccountOf(call: Call, project: Project, warn: Warn): ServiceAccount {
  const name = serviceNameIn(project);
  const account = { name: name ?? "emulator-account", address: SERVICE_ADDRESS, keyIndex: 0 };
  const algorithms = {
    signatureAlgorithm: call.text("service-sig-algo") ?? defaultAlgorithms.signatureAlgorithm,
    hashAlgorithm: call.text("service-hash-algo") ?? defaultAlgorithms.hashAlgorithm,
  };
  const refuse = (complaint: string) => {
    throw new UsageError(`the service key ${complaint}`);
  };
  const given = call.text("service-priv-key");
  const key = given === undefined ? name && readKey(project, name, warn)?.key : checkedKey(given, algorithms, refuse);
  if (key) return { ...account, key, isKeyMade: false };
  const fixed = checkedKey(sharedPrivateKey.privateKey, algorithms, refuse);
  // A stored chain must have the same key at each start.
  return { ...account, key: call.flag("persist") ? fixed : generateKey(fixed), isKeyMade: true };
}

/** The other accounts whose addresses are the emulator's. One whose key cannot be read has the service account's. */
export function projectAccountsOf(project: Project, service: KnownAccount, warn: Warn): KnownAccount[] {
  const byAddress = new Map<string, KnownAccount>();
  for (const name of project.accountNames) {
    const address = unlessWrong(() => project.accountAddress(name));
    if (!address || address === service.address || byAddress.has(address) || !indexOfAddress("emulator", address))
      continue;
    byAddress.set(address, { name, address, keyIndex: 0, key: service.key, ...readKey(project, name, warn) });
  }
  return [...byAddress.values()];
}

function serviceNameIn(project: Project): string | undefined {
  const named = project.section("emulators").get("default")?.field("serviceaccount").optionalText();
  const names = [named ?? "emulator-account", ...project.accountNames];
  return names.find((name) => unlessWrong(() => project.accountAddress(name)) === SERVICE_ADDRESS);
}

/** Projects seldom commit their key files, and the network is of use without them. */
function readKey(project: Project, name: string, warn: Warn): Pick<KnownAccount, "key" | "keyIndex"> | undefined {
  const setting = project.section("accounts").get(name)?.field("key");
  if (!setting || setting.isAbsent) return undefined;
  const entry = setting.inLongForm("privateKey");
  const index = entry.field("index");
  const keyIndex = index.value ?? 0;
  if (typeof keyIndex !== "number" || !Number.isInteger(keyIndex) || keyIndex < 0 || keyIndex > LAST_KEY_INDEX) {
    return index.refuse(`must be a whole number from 0 to ${LAST_KEY_INDEX}`);
  }
  const digits = unlessWrong(
    () => digitsIn(project, entry),
    ({ message }) => warn({ message: `the account \`${name}\` does not get its key: ${message}` }),
  );
  const algorithms = {
    signatureAlgorithm: entry.field("signaturealgorithm").optionalText() ?? defaultAlgorithms.signatureAlgorithm,
    hashAlgorithm: entry.field("hashalgorithm").optionalText() ?? defaultAlgorithms.hashAlgorithm,
  };
  return digits === undefined
    ? undefined
    : { keyIndex, key: checkedKey(digits, algorithms, (complaint) => setting.refuse(complaint)) };
}

function digitsIn(project: Project, entry: Setting): string {
  const type = entry.field("type");
  switch (type.optionalText() ?? "hex") {
    case "hex":
      return project.expand(entry.field("privatekey"));
    case "file":
      return project.readFileAt(entry.field("location"));
    default:
      return type.refuse('is neither "hex" nor "file", which are the types that cadence-js reads');
  }
}

function checkedKey(
  digits: string,
  algorithms: { signatureAlgorithm: string; hashAlgorithm: string },
  refuse: (complaint: string) => never,
): PrivateKey {
  const key = { ...algorithms, privateKey: digits.trim().replace(/^0x/, "").toLowerCase() };
  if (!canSignTransactions(key)) {
    const choices = [curves, digests].map((names) => Object.keys(names).join(" or ")).join(", with ");
    return refuse(`must use ${choices}, not ${algorithms.signatureAlgorithm} with ${algorithms.hashAlgorithm}`);
  }
  try {
    publicKeyOf(key);
    return key;
  } catch (error) {
    if (error instanceof ServerError) return refuse(`is not valid: ${error.message}`);
    throw error;
  }
}

/** An account of another network may need a variable or a file that is not there. */
function unlessWrong<Result>(read: () => Result, onError?: (error: UsageError) => void): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    onError?.(error);
    return undefined;
  }
}
