// What a key signs for a transaction. An ordinary key signs the tagged message. A passkey cannot: under WebAuthn it signs
// its own data and the hash of the browser's, which holds the hash of the tagged message as its challenge (FLIP 264).

import { createHash } from "node:crypto";
import { Failure } from "../../runtime-js/core/failure.ts";
import { unmetered } from "../../runtime-js/core/meter.ts";
import { decodeList, decodeString } from "../../runtime-js/cryptography/rlp.ts";
import { isObject } from "../../runtime-js/import/place.ts";
import { domainTag } from "../model/keys.ts";
import type { Signature } from "../model/records.ts";
import { isPlain } from "./encoding.ts";

const TRANSACTION_TAG = domainTag("FLOW-V0.0-transaction");
const WEB_AUTHN = "01";

/** An authenticator's data has the hash of its site, a byte of flags and a counter, and then whatever the flags announce. */
const FLAGS_OFFSET = 32;
const FIXED_LENGTH = 37;
const flags = { userPresent: 0x01, mayBeBackedUp: 0x08, backedUp: 0x10, moreData: 0xc0 };

/** `message` is the payload or the envelope. Absent where the extension data is malformed, or is for another message. */
export function signedBytes({ extensionData }: Signature, message: Uint8Array): Buffer | undefined {
  const tagged = Buffer.concat([TRANSACTION_TAG, message]);
  if (isPlain(extensionData)) return tagged;
  const [authenticator, client, extra] = extensionData.startsWith(WEB_AUTHN) ? stringsIn(extensionData.slice(2)) : [];
  if (!authenticator || !client || extra) return undefined;
  const isSound = isSoundAuthenticator(authenticator) && challengeIn(client) === sha256(tagged).toString("base64url");
  return isSound ? Buffer.concat([authenticator, sha256(client)]) : undefined;
}

/** None, unless it is a list of strings in RLP. */
function stringsIn(hex: string): Buffer[] {
  try {
    return unmetered(() => decodeList([...Buffer.from(hex, "hex")]).map((item) => Buffer.from(decodeString(item))));
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

function isSoundAuthenticator(data: Buffer): boolean {
  if (data.length < FIXED_LENGTH || data.subarray(0, FLAGS_OFFSET).equals(TRANSACTION_TAG)) return false;
  const has = (flag: number) => (data.readUInt8(FLAGS_OFFSET) & flag) !== 0;
  const isLonger = data.length > FIXED_LENGTH;
  return (
    has(flags.userPresent) && (has(flags.mayBeBackedUp) || !has(flags.backedUp)) && has(flags.moreData) === isLonger
  );
}

function challengeIn(clientData: Buffer): unknown {
  try {
    const fields: unknown = JSON.parse(clientData.toString());
    return isObject(fields) && fields.type === "webauthn.get" ? fields.challenge : undefined;
  } catch {
    return undefined;
  }
}

function sha256(bytes: Buffer): Buffer {
  return createHash("sha256").update(bytes).digest();
}
