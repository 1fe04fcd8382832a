// The objects of FCL's protocol for wallets, and the three things that a wallet signs.

import { encodeRlp } from "../../network/evm/base/rlp.ts";
import { refuse } from "../model/errors.ts";
import { domainTag, type KnownAccount, signerOf } from "../model/keys.ts";

const TRANSACTION_TAG = domainTag("FLOW-V0.0-transaction");
const USER_TAG = domainTag("FLOW-V0.0-user");
const PROOF_TAG = domainTag("FCL-ACCOUNT-PROOF-V0.0");
const SHORTEST_NONCE = 32;

const PROVIDER = {
  address: null,
  name: "cdc wallet",
  description: "The wallet of a local Flow network, for development",
  icon: `data:image/svg+xml,${encodeURIComponent(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="#00774a"/></svg>',
  )}`,
};

/** What an app asks for when it wants proof that its user holds the account. */
export interface Challenge {
  readonly appIdentifier: string;
  /** In hexadecimal. */
  readonly nonce: string;
}

function typed(type: string, fields: object): object {
  return { f_type: type, f_vsn: "1.0.0", ...fields };
}

function service(type: string, method: string, fields: object): object {
  return typed("Service", { type, uid: `cdc-wallet#${type}`, method, ...fields });
}

export function approved(data: object): object {
  return typed("PollingResponse", { status: "APPROVED", reason: null, data });
}

export function declined(reason: string): object {
  return typed("PollingResponse", { status: "DECLINED", reason, data: null });
}

/** FCL shows the page, and asks again until the user has chosen there. `url` is always the wallet's own. */
export function pending(url: string, login: string): object {
  const params = { login };
  return typed("PollingResponse", {
    status: "PENDING",
    reason: null,
    updates: service("back-channel-rpc", "HTTP/POST", { endpoint: `${url}/api/authn`, params }),
    local: service("local-view", "VIEW/IFRAME", { endpoint: `${url}/fcl/authn`, params }),
  });
}

export function discoveredServices(url: string): object[] {
  return [service("authn", "HTTP/POST", { endpoint: `${url}/api/authn`, provider: PROVIDER })];
}

export function loginAs(account: KnownAccount, challenge: Challenge | undefined, url: string): object {
  const { address, keyIndex: keyId } = account;
  const signing = { identity: typed("Identity", { address, keyId }), params: { account: address } };
  const services = [
    service("authn", "IFRAME/RPC", { endpoint: `${url}/fcl/authn`, id: address, provider: PROVIDER, ...signing }),
    service("authz", "HTTP/POST", { endpoint: `${url}/api/authz`, ...signing }),
    service("user-signature", "HTTP/POST", { endpoint: `${url}/api/user-sig`, ...signing }),
    ...(challenge ? [service("account-proof", "DATA", { data: proofOf(account, challenge) })] : []),
  ];
  return typed("AuthnResponse", { addr: address, services });
}

/** FCL has tagged the message. The tag is checked, so that this signature can serve as nothing else. */
export function signTransaction(account: KnownAccount, message: string): object {
  const bytes = parseHex(message, "the message");
  if (!bytes.subarray(0, TRANSACTION_TAG.length).equals(TRANSACTION_TAG)) {
    refuse("invalid", "the message is no transaction: it must start with Flow's tag for those");
  }
  return sign(account, bytes);
}

export function signUserMessage(account: KnownAccount, message: string): object[] {
  return [sign(account, USER_TAG, parseHex(message, "the message"))];
}

function proofOf(account: KnownAccount, { appIdentifier, nonce }: Challenge): object {
  const { address } = account;
  const nonceBytes = parseHex(nonce, "the nonce");
  if (nonceBytes.length < SHORTEST_NONCE) refuse("invalid", `the nonce must have at least ${SHORTEST_NONCE} bytes`);
  const message = encodeRlp([Buffer.from(appIdentifier), Buffer.from(address.slice(2), "hex"), nonceBytes]);
  const signatures = [sign(account, PROOF_TAG, message)];
  return { f_type: "account-proof", f_vsn: "2.0.0", address, nonce, signatures };
}

function sign({ address, keyIndex, key }: KnownAccount, ...parts: Uint8Array[]): object {
  const signature = signerOf(key)(Buffer.concat(parts)).toString("hex");
  return typed("CompositeSignature", { addr: address, keyId: keyIndex, signature });
}

function parseHex(text: string, what: string): Buffer {
  const bytes = Buffer.from(text, "hex");
  return text !== "" && bytes.length * 2 === text.length
    ? bytes
    : refuse("invalid", `${what} must be bytes in hexadecimal`);
}
