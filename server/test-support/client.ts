// A client for tests that speaks plain HTTP, and can send what no real client would.

import { onTestFinished } from "vitest";
import { encodeTransaction } from "../execution/encoding.ts";
import { type Server, type ServerOptions, startServer } from "../index.ts";
import { domainTag, generateKey, type PrivateKey, publicKeyOf, sharedPrivateKey, signerOf } from "../model/keys.ts";
import type { Signature, Transaction } from "../model/records.ts";
import { base64, transactionJson } from "../rest/output.ts";

export const SERVICE = "0xf8d6e0586b0a20c7";

export interface Signer {
  readonly address: string;
  readonly keyIndex: number;
  readonly key: PrivateKey;
}

export const serviceSigner: Signer = { address: SERVICE, keyIndex: 0, key: sharedPrivateKey };

/** What is left out is filled in so that the transaction is sound. The payer proposes, and is the service account. */
export interface Draft extends Partial<Transaction> {
  readonly payloadSigners?: readonly Signer[];
  readonly envelopeSigners?: readonly Signer[];
}

export function json(type: string, value: unknown): string {
  return JSON.stringify({ type, value });
}

/** A server that lasts as long as the test. */
export async function served(options?: ServerOptions): Promise<Client & { server: Server }> {
  const server = await startServer(options);
  onTestFinished(server.close);
  return Object.assign(new Client(server), { server });
}

export class Client {
  readonly #addresses: Pick<Server, "rest" | "admin">;
  readonly #service: Signer;

  constructor(addresses: Pick<Server, "rest" | "admin">, service = serviceSigner) {
    this.#addresses = addresses;
    this.#service = service;
  }

  get(path: string) {
    return request(`${this.#addresses.rest}/v1${path}`);
  }

  post(path: string, body: unknown) {
    const text = typeof body === "string" ? body : JSON.stringify(body);
    return request(`${this.#addresses.rest}/v1${path}`, { method: "POST", body: text });
  }

  admin(method: string, path: string, form?: Record<string, string>) {
    return request(`${this.#addresses.admin}/emulator${path}`, { method, body: form && new URLSearchParams(form) });
  }

  async header(): Promise<{ id: string; height: string }> {
    return (await this.get("/blocks?height=sealed")).body[0].header;
  }

  async sequenceNumber(address = this.#service.address, keyIndex = 0): Promise<number> {
    return Number((await this.get(`/accounts/${address}/keys/${keyIndex}`)).body.sequence_number ?? 0);
  }

  /** Gives the `value` of the result, and throws the message of a failure. */
  async script(source: string, query = "") {
    const { status, body } = await this.post(`/scripts${query}`, { script: base64(source), arguments: [] });
    if (status !== 200) throw new Error(body.message);
    return JSON.parse(Buffer.from(body, "base64").toString()).value;
  }

  async sign({ payloadSigners = [], envelopeSigners = [this.#service], ...draft }: Draft): Promise<Transaction> {
    const { address, keyIndex } = envelopeSigners[0] ?? this.#service;
    const unsigned = {
      script: "transaction {}",
      arguments: [],
      referenceBlockId: (await this.header()).id,
      gasLimit: 9999,
      proposalKey: { address, keyIndex, sequenceNumber: await this.sequenceNumber(address, keyIndex) },
      payer: address,
      authorizers: [],
      payloadSignatures: [],
      envelopeSignatures: [],
      ...draft,
    };
    const payloadSignatures =
      draft.payloadSignatures ?? signatures(payloadSigners, encodeTransaction(unsigned).payload);
    const { envelope } = encodeTransaction({ ...unsigned, payloadSignatures });
    const envelopeSignatures = draft.envelopeSignatures ?? signatures(envelopeSigners, envelope);
    return { ...unsigned, payloadSignatures, envelopeSignatures };
  }

  async send(draft: Draft) {
    return this.post("/transactions", transactionJson({ id: "", transaction: await this.sign(draft) }, undefined));
  }

  /** Gives the result with its `id`, and throws the message of a refusal. */
  async run(draft: Draft) {
    const { status, body } = await this.send(draft);
    if (status !== 200) throw new Error(body.message);
    return { id: body.id, ...(await this.get(`/transaction_results/${body.id}`)).body };
  }

  /** An account with one new key at each of the weights. */
  async createAccount(weights = [1000], key = generateKey()): Promise<Signer> {
    const { publicKey, signatureAlgorithm, hashAlgorithm } = publicKeyOf(key);
    const script = `transaction { prepare(payer: auth(BorrowValue) &Account) {
      let account = Account(payer: payer)
      let key = PublicKey(publicKey: "${publicKey}".decodeHex(), signatureAlgorithm: SignatureAlgorithm.${signatureAlgorithm})
      for weight in [${weights}] { account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.${hashAlgorithm}, weight: UFix64(weight)) }
    } }`;
    const { events } = await this.run({ script, authorizers: [this.#service.address] });
    const created = events.find(({ type }: { type: string }) => type === "flow.AccountCreated");
    const address = JSON.parse(Buffer.from(created.payload, "base64").toString()).value.fields[0].value.value;
    return { address, keyIndex: 0, key };
  }
}

function signatures(signers: readonly Signer[], message: Uint8Array): Signature[] {
  const tagged = Buffer.concat([domainTag("FLOW-V0.0-transaction"), message]);
  return signers.map(({ address, keyIndex, key }) => ({
    address,
    keyIndex,
    signature: signerOf(key)(tagged).toString("hex"),
  }));
}

async function request(url: string, options?: RequestInit) {
  const response = await fetch(url, options);
  return { status: response.status, body: JSON.parse(await response.text()) };
}
