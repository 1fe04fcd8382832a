// What an access node checks as a transaction arrives, in its order. One that is refused here leaves no trace. Clients
// match on the phrases.

import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { indexOfAddress } from "../../network/rules/addresses.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import { type Encoding, encodeTransaction, idOf, isPlain, signersOf } from "../execution/encoding.ts";
import { signedBytes } from "../execution/schemes.ts";
import { refuse } from "../model/errors.ts";
import { heightIn, ZERO_ADDRESS, ZERO_ID } from "../model/identifiers.ts";
import { limits } from "../model/limits.ts";
import type { Signature, Submission, Transaction } from "../model/records.ts";
import type { Sequencer } from "./sequencer.ts";
import type { ServiceSettings } from "./settings.ts";

/** The order of secp256k1, the larger of the two curves. Both halves of a signature lie between 0 and it. */
const LARGEST_ORDER = "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141";

const REMEMBERED_SCRIPTS = 256;
const LONGEST_REMEMBERED = 20_000;

export class Admission {
  readonly #sequencer: Sequencer;
  readonly #settings: ServiceSettings;
  readonly #network: NetworkName;
  /** An app sends the same few scripts again and again. */
  readonly #parsed = new Set<string>();

  constructor(sequencer: Sequencer, settings: ServiceSettings, network: NetworkName) {
    this.#sequencer = sequencer;
    this.#settings = settings;
    this.#network = network;
  }

  admit(transaction: Transaction): { submission: Submission; size: number } {
    const encoding = encodeTransaction(transaction);
    const [id, size] = [idOf(encoding), encoding.whole.length];
    if (this.#sequencer.has(id)) invalid(`transaction with ID ${id} has already been submitted`);
    if (size > limits.transactionBytes) {
      const limit = `the maximum byte size allowed for a transaction (${limits.transactionBytes})`;
      invalid(`transaction byte size (${size}) exceeds ${limit}`);
    }
    this.#requireFields(transaction);
    this.#requireGasLimit(transaction);
    this.#requireRecent(transaction);
    this.#requireSyntax(transaction);
    this.#requireAddresses(transaction);
    if (!this.#settings.checksSignatures) return { submission: { id, origin: "unchecked", transaction }, size };
    requireWellFormed(transaction, encoding);
    requireSigners(transaction);
    return { submission: { id, origin: "signed", transaction }, size };
  }

  #requireFields({ script, referenceBlockId, payer }: Transaction): void {
    const missing = [
      script === "" ? "Script" : [],
      referenceBlockId === ZERO_ID && this.#settings.transactionExpiry > 0 ? "ReferenceBlockID" : [],
      payer === ZERO_ADDRESS ? "Payer" : [],
    ].flat();
    if (missing.length > 0) invalid(`transaction is missing required fields: [${missing.join(" ")}]`);
  }

  #requireGasLimit({ gasLimit, payer }: Transaction): void {
    const most = this.#settings.transactionGas;
    if (payer === this.#sequencer.store.world.network.serviceAddress || (gasLimit > 0 && gasLimit <= most)) return;
    invalid(`transaction gas limit (${gasLimit}) is not in the acceptable range (min: 1, max: ${most})`);
  }

  #requireRecent({ referenceBlockId }: Transaction): void {
    if (referenceBlockId === ZERO_ID) return;
    const height = heightIn(referenceBlockId);
    // Of a block that is no longer kept, the ID itself is all the proof there is.
    if (height >= this.#sequencer.store.lowestHeight && !this.#sequencer.blockWithId(referenceBlockId)) {
      invalid(`unknown reference block ${referenceBlockId}`);
    }
    const [latest, expiry] = [this.#sequencer.store.latest.height, this.#settings.transactionExpiry];
    if (expiry === 0 || latest - height <= expiry) return;
    const rule = `a reference block may be ${expiry} blocks old; see \`--transaction-expiry\``;
    invalid(`transaction is expired: ref_height=${height} final_height=${latest}: ${rule}`);
  }

  #requireSyntax({ script }: Transaction): void {
    if (this.#parsed.has(script)) return;
    const [flaw] = parse(new SourceFile(script, "transaction.cdc")).diagnostics;
    if (flaw)
      invalid(`failed to parse transaction Cadence script: ${flaw.start.line}:${flaw.start.column}: ${flaw.message}`);
    if (this.#parsed.size >= REMEMBERED_SCRIPTS) this.#parsed.clear();
    if (script.length <= LONGEST_REMEMBERED) this.#parsed.add(script);
  }

  #requireAddresses(transaction: Transaction): void {
    for (const address of signersOf(transaction).keys()) {
      // A transaction whose signatures are not checked needs no proposer.
      const isAbsentProposer = address === ZERO_ADDRESS && !transaction.authorizers.includes(address);
      if (isAbsentProposer || indexOfAddress(this.#network, address)) continue;
      invalid(`invalid address: ${address.slice(2)} is no address of the ${this.#network} network`);
    }
  }
}

function requireWellFormed(
  { payloadSignatures, envelopeSignatures }: Transaction,
  { payload, envelope }: Encoding,
): void {
  const check = (signature: Signature, message: Uint8Array) => {
    if (!isPlain(signature.extensionData) && !signedBytes(signature, message)) {
      invalid(`the transaction signature has invalid extension data: ${nameOfKey(signature)}`);
    }
    const halves = [signature.signature.slice(0, 64), signature.signature.slice(64)];
    if (halves.every((half) => half.length === 64 && /[^0]/.test(half) && half < LARGEST_ORDER)) return;
    invalid(
      `the cryptographic signature within the transaction signature has an invalid format: ${nameOfKey(signature)}`,
    );
  };
  for (const signature of payloadSignatures) check(signature, payload);
  for (const signature of envelopeSignatures) check(signature, envelope);
}

function requireSigners(transaction: Transaction): void {
  const { payloadSignatures, envelopeSignatures, payer, proposalKey, authorizers } = transaction;
  const signatures = [...payloadSignatures, ...envelopeSignatures];
  const keys = new Set<string>();
  for (const key of signatures.map(nameOfKey)) {
    if (keys.has(key)) invalid(`duplicated signature for key ${key}`);
    keys.add(key);
  }
  const lacks = (what: string, address: string) =>
    invalid(`${what} is missing: missing signature is from account ${address.slice(2)}`);
  if (!envelopeSignatures.some(({ address }) => address === payer)) lacks("payer envelope signature", payer);
  const signed = new Set(signatures.map(({ address }) => address));
  if (!signed.has(proposalKey.address)) lacks("proposer signature on either payload or envelope", proposalKey.address);
  for (const address of authorizers)
    if (!signed.has(address)) lacks("authorizer signature on either payload or envelope", address);
  const signers = signersOf(transaction);
  for (const address of signed)
    if (!signers.has(address)) invalid(`unrelated account signature from address: ${address.slice(2)}`);
}

function nameOfKey({ address, keyIndex }: Signature): string {
  return `(address: ${address.slice(2)}, index: ${keyIndex})`;
}

function invalid(message: string): never {
  refuse("invalid", message);
}
