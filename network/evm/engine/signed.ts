// Signed transactions. A library for them would refuse, while it decodes, much that Flow answers with a `Result`.

import { secp256k1 } from "@noble/curves/secp256k1.js";
import { smallest } from "../base/amounts.ts";
import { concatBytes, keccak, toHex, ZERO_ADDRESS } from "../base/bytes.ts";
import type { Abort, Authorization, Message, SignedTransaction } from "../base/engine.ts";
import { invalid } from "../base/problems.ts";
import { encodeRlp, type RlpItem } from "../base/rlp.ts";
import { bytesIn, type Decoded, decodeList, hexIn, listIn, MalformedInput, numberIn } from "./rlp-fields.ts";
import { problemOfSender, problemOfTerms } from "./validity.ts";

const LEGACY = 0;
const BLOB = 3;
const DELEGATING = 4;
const AUTHORIZATION = 5;

const fees = ["tip", "price"];
const call = ["gasLimit", "to", "value", "data"];

/** By type, the fields that come before the signature. */
const layouts: Readonly<Record<number, readonly string[]>> = {
  [LEGACY]: ["nonce", "price", ...call],
  1: ["chainId", "nonce", "price", ...call, "accessList"],
  2: ["chainId", "nonce", ...fees, ...call, "accessList"],
  [DELEGATING]: ["chainId", "nonce", ...fees, ...call, "accessList", "authorizations"],
};

type Signature = readonly [v: bigint, r: bigint, s: bigint];

export function decodeTransaction(bytes: Uint8Array, chainId: number): SignedTransaction | Abort {
  try {
    return decode(bytes, BigInt(chainId));
  } catch (error) {
    if (error instanceof MalformedInput) return { abort: error.message };
    throw error;
  }
}

function decode(bytes: Uint8Array, chainId: bigint): SignedTransaction {
  const [first = 0] = bytes;
  const isLegacy = first > 0x7f;
  if (!isLegacy && bytes.length <= 1) throw new MalformedInput("typed transaction too short");
  if (first === BLOB) throw new MalformedInput("Flow has no blob transactions");
  const type = isLegacy ? LEGACY : first;
  const layout = first === LEGACY ? undefined : layouts[type];
  if (!layout) throw new MalformedInput("transaction type not supported");
  const items = decodeList(isLegacy ? bytes : bytes.subarray(1), layout.length + 3);
  const field = (name: string): Decoded | undefined => items[layout.indexOf(name)];
  const signed = items.slice(0, -3);
  const signature = signatureIn(items);

  const price = numberIn(field("price"));
  const tip = numberIn(field("tip") ?? field("price"));
  const ownChainId = isLegacy ? chainIdOfLegacy(signature) : numberIn(field("chainId"));
  const isForOtherChain = ownChainId !== undefined && ownChainId !== chainId;
  const from = isLegacy ? signerOfLegacy(signed, signature, ownChainId) : signerOf(type, signed, signature);
  const isCreation = bytesIn(field("to")).length === 0 && type !== DELEGATING;
  const message: Message = {
    from: from ?? ZERO_ADDRESS,
    to: isCreation ? undefined : hexIn(field("to"), 20),
    data: bytesIn(field("data")),
    value: numberIn(field("value")),
    nonce: numberIn(field("nonce"), 64),
    gasLimit: numberIn(field("gasLimit"), 64),
    // There is no base fee, so all that is paid is the tip.
    gasPrice: smallest(tip, price),
    maxGasPrice: price,
    accessList: listIn(field("accessList") ?? []).map((entry) => accessIn(listIn(entry, 2))),
    authorizations: listIn(field("authorizations") ?? []).map((entry) => authorizationIn(listIn(entry, 6), chainId)),
  };
  const flaw = isForOtherChain
    ? `invalid chain id for signer: have ${ownChainId} want ${chainId}`
    : !from && "invalid transaction v, r, s values";
  return {
    type,
    hash: keccak(bytes),
    message,
    signatureProblem: flaw ? { code: invalid.other, message: flaw } : undefined,
    isUnsigned: !from && !isForOtherChain,
    problemFor: (sender, account, fork) =>
      (account && problemOfSender(message, account, fork)) ??
      problemOfTerms({ ...message, from: sender }, tip, type === DELEGATING),
  };
}

function signatureIn(items: readonly Decoded[]): Signature {
  return [numberIn(items.at(-3)), numberIn(items.at(-2)), numberIn(items.at(-1))];
}

function accessIn([address, keys]: readonly Decoded[]): Message["accessList"][number] {
  return [hexIn(address, 20), listIn(keys).map((key) => hexIn(key, 32))];
}

function authorizationIn(items: readonly Decoded[], chainId: bigint): Authorization {
  const [chain, delegate, nonce] = items;
  const signer = signerOf(AUTHORIZATION, items.slice(0, 3), signatureIn(items));
  const isForThisChain = [0n, chainId].includes(numberIn(chain, 256));
  return { signer: isForThisChain ? signer : undefined, delegate: hexIn(delegate, 20), nonce: numberIn(nonce, 64) };
}

/** By EIP-155 a legacy transaction has its chain in `v`. One with a `v` from before that is good on every chain. */
function chainIdOfLegacy([v]: Signature): bigint | undefined {
  return [0n, 1n, 27n, 28n].includes(v) ? undefined : BigInt.asUintN(64, v - 35n) / 2n;
}

function signerOfLegacy(
  fields: readonly Decoded[],
  [v, r, s]: Signature,
  chainId: bigint | undefined,
): string | undefined {
  if (chainId === undefined) return recover(encodeRlp(fields), [v - 27n, r, s]);
  return recover(encodeRlp([...fields, chainId, 0, 0]), [v - 35n - 2n * chainId, r, s]);
}

function signerOf(type: number, fields: RlpItem, signature: Signature): string | undefined {
  return recover(concatBytes(Uint8Array.of(type), encodeRlp(fields)), signature);
}

function recover(signed: Uint8Array, [parity, r, s]: Signature): string | undefined {
  if (parity !== 0n && parity !== 1n) return undefined;
  try {
    const signature = new secp256k1.Signature(r, s, Number(parity));
    if (signature.hasHighS()) return undefined;
    return toHex(keccak(signature.recoverPublicKey(keccak(signed)).toBytes(false).subarray(1))).slice(-40);
  } catch {
    // `r` or `s` is out of range, or belongs to no point.
    return undefined;
  }
}
