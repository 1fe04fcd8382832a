// What Flow checks before it runs a transaction, in its order. A transaction that fails here is sealed with the error, but
// it pays no fee and its sequence number stays. Clients match on the codes and the phrases.

import type { KeyState } from "../../runtime-js/state/account-state.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { canSignTransactions, verifierOf } from "../model/keys.ts";
import type { Address, Signature, Transaction, TransactionError } from "../model/records.ts";
import { describeKey, keysOf, weightOf } from "./accounts.ts";
import { encodeTransaction } from "./encoding.ts";
import { signedBytes } from "./schemes.ts";

const FULL_WEIGHT = 1000;

const layers = {
  payload: { code: 1008, phrase: "invalid payload signature" },
  envelope: { code: 1009, phrase: "invalid envelope key" },
} as const;

type Layer = keyof typeof layers;

interface Claim extends Signature {
  readonly layer: Layer;
  readonly key: KeyState | undefined;
}

export function authorizationError(world: World, transaction: Transaction): TransactionError | undefined {
  const claimOn = (layer: Layer) => (signature: Signature) => {
    return { ...signature, layer, key: keysOf(world, signature.address)[signature.keyIndex] };
  };
  const claims = [
    ...transaction.payloadSignatures.map(claimOn("payload")),
    ...transaction.envelopeSignatures.map(claimOn("envelope")),
  ];
  return (
    keyError(transaction, claims) ??
    weightError(transaction, claims) ??
    signatureError(transaction, claims) ??
    sequenceError(world, transaction)
  );
}

function keyError(transaction: Transaction, claims: readonly Claim[]): TransactionError | undefined {
  for (const claim of claims) {
    const place = `address ${claim.address.slice(2)} and key index ${claim.keyIndex}`;
    if (!claim.key)
      return badClaim(transaction, claim, coded(1202, `account public key not found for ${place}`).message);
    if (claim.key.isRevoked) return badClaim(transaction, claim, "account key has been revoked");
  }
  const { proposalKey } = transaction;
  const isProposed = claims.some(
    (each) => each.address === proposalKey.address && each.keyIndex === proposalKey.keyIndex,
  );
  const rule = "either the payload or the envelope should provide proposal signatures";
  return isProposed ? undefined : badProposal(transaction, rule);
}

/** An authorizer that also pays signs only the envelope. */
function weightError({ payer, authorizers }: Transaction, claims: readonly Claim[]): TransactionError | undefined {
  const errorOf = (role: string, address: Address, layer: Layer) => {
    const own = claims.filter((claim) => claim.layer === layer && claim.address === address);
    const weight = own.reduce((sum, { key }) => sum + (key ? weightOf(key) : 0), 0);
    const phrase = `${role} account does not have sufficient signatures (${weight} < ${FULL_WEIGHT})`;
    return weight < FULL_WEIGHT
      ? coded(1055, `authorization failed for account ${address.slice(2)}: ${phrase}`)
      : undefined;
  };
  for (const address of new Set(authorizers)) {
    const error = address === payer ? undefined : errorOf("authorizer", address, "payload");
    if (error) return error;
  }
  return errorOf("payer", payer, "envelope");
}

function signatureError(transaction: Transaction, claims: readonly Claim[]): TransactionError | undefined {
  const encoding = encodeTransaction(transaction);
  const forged = claims.find((claim) => {
    const message = signedBytes(claim, encoding[claim.layer]);
    return !(claim.key && message && verifierFor(claim.key)(message, Buffer.from(claim.signature, "hex")));
  });
  return forged && badClaim(transaction, forged, "signature is not valid");
}

function sequenceError(world: World, { proposalKey }: Transaction): TransactionError | undefined {
  const expected = keysOf(world, proposalKey.address)[proposalKey.keyIndex]?.sequenceNumber ?? 0;
  if (expected === proposalKey.sequenceNumber) return undefined;
  const numbers = `has sequence number ${expected}, but given ${proposalKey.sequenceNumber}`;
  return coded(1007, `invalid proposal key: ${nameOfKey(proposalKey)} ${numbers}`);
}

type Verifier = ReturnType<typeof verifierOf>;

/** Reading a key takes longer than verifying with it. A key keeps its bytes while its sequence number rises. */
const verifiers = new WeakMap<Uint8Array, Map<string, Verifier>>();

function verifierFor(state: KeyState): Verifier {
  const key = describeKey(state, 0);
  if (!canSignTransactions(key)) return () => false;
  const byHash = verifiers.get(state.publicKey) ?? new Map<string, Verifier>();
  const verifier = byHash.get(key.hashAlgorithm) ?? verifierOf(key);
  verifiers.set(state.publicKey, byHash.set(key.hashAlgorithm, verifier));
  return verifier;
}

/** Flow blames the proposal key for any signature, and names the one at fault within. */
function badClaim(transaction: Transaction, claim: Claim, reason: string): TransactionError {
  const { code, phrase } = layers[claim.layer];
  const inner = coded(code, `${phrase}: ${nameOfKey(claim)} does not have a valid signature: ${reason}`);
  return badProposal(transaction, inner.message);
}

function badProposal({ proposalKey }: Transaction, reason: string): TransactionError {
  return coded(1006, `invalid proposal key: ${nameOfKey(proposalKey)} does not have a valid signature: ${reason}`);
}

function nameOfKey({ address, keyIndex }: Pick<Signature, "address" | "keyIndex">): string {
  return `public key ${keyIndex} on account ${address.slice(2)}`;
}

function coded(code: number, text: string): TransactionError {
  return { code, message: `[Error Code: ${code}] ${text}` };
}
