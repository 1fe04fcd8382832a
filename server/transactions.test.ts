// What becomes of a transaction: it is refused on arrival, or sealed with an error, or runs.

import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { createChain } from "../emulator/index.ts";
import { encodeRlp } from "../network/evm/base/rlp.ts";
import { encodeTransaction } from "./execution/encoding.ts";
import { domainTag, generateKey, signerOf } from "./model/keys.ts";
import { json, SERVICE, served, serviceSigner } from "./test-support/client.ts";

const WRITE = `transaction { prepare(account: auth(Storage) &Account) { account.storage.save(1, to: /storage/mark) } }`;
const TESTNET = "0x9a0766d93b6608b7";

const writeThen = (statements) => WRITE.replace("mark)", `mark); ${statements}`);
const someSignature = (address, more = {}) => ({ address, keyIndex: 0, signature: "11".repeat(64), ...more });

/** A user with two keys of half weight, and one of full weight. */
async function withUser(options) {
  const client = await served(options);
  const half = await client.createAccount([500, 500, 1000]);
  const [otherHalf, user] = [1, 2].map((keyIndex) => ({ ...half, keyIndex }));
  const state = async () => ({
    isWritten: await client.script(`access(all) fun main(): Bool {
      return getAccount(${user.address}).storage.type(at: /storage/mark) != nil
    }`),
    sequenceNumbers: [await client.sequenceNumber(), await client.sequenceNumber(user.address, 2)],
    balances: [SERVICE, user.address].map((address) => client.server.chain.flowBalance(address)),
  });
  const sound = { script: WRITE, authorizers: [user.address], payloadSigners: [user] };
  return { client, user, half, otherHalf, state, sound };
}

const withFees = (options) => ({
  chain: createChain({ network: "emulator", metering: "enforce", fees: "flat", storageLimit: true, ...options }),
});

describe("refused on arrival, without a block", () => {
  const byUser = (user) => ({ payloadSigners: [], envelopeSigners: [user] });
  test.for([
    [
      "over 1.5 MB",
      () => ({ script: `${WRITE} //${"x".repeat(1_500_000)}` }),
      /byte size \(15\d+\) exceeds .* \(1500000\)/,
    ],
    ["no script", () => ({ script: "" }), "missing required fields: [Script]"],
    ["no reference block", () => ({ referenceBlockId: "0".repeat(64) }), "missing required fields: [ReferenceBlockID]"],
    ["no payer", () => ({ payer: "0x0000000000000000" }), "missing required fields: [Payer]"],
    ["a limit of 0", (user) => ({ ...byUser(user), gasLimit: 0 }), "gas limit (0) is not in the acceptable range"],
    ["a limit over 9,999", (user) => ({ ...byUser(user), gasLimit: 10_000 }), "(min: 1, max: 9999)"],
    ["an unknown reference block", () => ({ referenceBlockId: "ab".repeat(32) }), "unknown reference block"],
    [
      "a script that does not parse",
      () => ({ script: "transaction {" }),
      "failed to parse transaction Cadence script: 1:",
    ],
    ["an authorizer of another chain", () => ({ authorizers: [TESTNET] }), "invalid address: 9a0766d93b6608b7"],
    ["a payer of another chain", () => ({ payer: TESTNET }), "invalid address: 9a0766d93b6608b7"],
    [
      "a short signature",
      () => ({ envelopeSignatures: [someSignature(SERVICE, { signature: "11" })] }),
      "invalid format",
    ],
    [
      "a signature of zeros",
      () => ({ envelopeSignatures: [someSignature(SERVICE, { signature: "00".repeat(64) })] }),
      "invalid format",
    ],
    [
      "an unknown scheme",
      () => ({ envelopeSignatures: [someSignature(SERVICE, { extensionData: "02" })] }),
      "invalid extension data",
    ],
    ["a repeated signature", (user) => ({ payloadSigners: [user, user] }), "duplicated signature for key"],
    ["no signature of the payer", () => ({ envelopeSigners: [] }), "payer envelope signature is missing"],
    [
      "no signature of an authorizer",
      () => ({ payloadSigners: [] }),
      "authorizer signature on either payload or envelope is missing",
    ],
    [
      "no signature of the proposer",
      ({ address }) => ({ proposalKey: { address, keyIndex: 2, sequenceNumber: 0 }, payloadSigners: [] }),
      "proposer signature on either payload or envelope is missing",
    ],
    ["an unrelated signature", () => ({ authorizers: [SERVICE] }), "unrelated account signature"],
  ])("%s", async ([, flaw, phrase]) => {
    const { client, user, state, sound } = await withUser(withFees());
    const before = [await state(), await client.header()];
    const { status, body } = await client.send({ ...sound, ...flaw(user) });
    expect(body.message).toMatch(phrase);
    expect([status, body.code]).toEqual([400, 400]);
    expect([await state(), await client.header()]).toEqual(before);
  });

  test("a repeated ID", async () => {
    const client = await served();
    const transaction = await client.sign({});
    const { id } = await client.run(transaction);
    await expect(client.run(transaction)).rejects.toThrow(`transaction with ID ${id} has already been submitted`);
    expect(await client.sequenceNumber()).toBe(1);
  });

  test("a reference block that is more than 10 blocks old", async () => {
    const client = await served();
    const { id: referenceBlockId } = await client.header();
    for (let count = 0; count < 10; count++) client.server.chain.commitBlock();
    expect((await client.run({ referenceBlockId })).execution).toBe("Success");
    await expect(client.run({ referenceBlockId })).rejects.toThrow(
      "transaction is expired: ref_height=41 final_height=52",
    );
    expect(await client.sequenceNumber()).toBe(1);
  });

  test("but not for its limit if the service account pays, or for its age without an expiry", async () => {
    const client = await served({ transactionExpiry: 0 });
    for (const draft of [{ gasLimit: 0 }, { gasLimit: 1_000_000 }, { referenceBlockId: "0".repeat(64) }]) {
      expect((await client.run(draft)).execution).toBe("Success");
    }
  });
});

describe("sealed with an error before it runs, which costs neither a fee nor a sequence number", () => {
  const forged = (signer) => ({ ...signer, key: generateKey() });
  const proposing = (address, keyIndex, sequenceNumber) => ({ proposalKey: { address, keyIndex, sequenceNumber } });
  test.for([
    ["a missing key", ({ user }) => ({ payloadSigners: [{ ...user, keyIndex: 7 }] }), [1006, 1008, 1202]],
    ["no signature by the proposal key", ({ user }) => proposing(user.address, 0, 0), [1006]],
    ["an authorizer under the full weight", ({ half }) => ({ payloadSigners: [half] }), [1055]],
    [
      "an authorizer that signs the envelope",
      ({ user }) => ({ payloadSigners: [], envelopeSigners: [serviceSigner, user] }),
      [1055],
    ],
    [
      "a payer under the full weight",
      ({ half, otherHalf }) => ({ payloadSigners: [otherHalf], envelopeSigners: [half] }),
      [1055],
    ],
    ["a forged payload signature", ({ user }) => ({ payloadSigners: [forged(user)] }), [1006, 1008]],
    ["a forged envelope signature", () => ({ envelopeSigners: [forged(serviceSigner)] }), [1006, 1009]],
    ["a sequence number that is used", () => proposing(SERVICE, 0, 0), [1007]],
    ["a sequence number that is to come", () => proposing(SERVICE, 0, 2), [1007]],
    ["weight comes before forgery", ({ half }) => ({ payloadSigners: [forged(half)] }), [1055]],
    [
      "forgery comes before the sequence number",
      ({ user }) => ({ payloadSigners: [forged(user)], ...proposing(SERVICE, 0, 9) }),
      [1006, 1008],
    ],
  ])("%s", async ([, flaw, codes]) => {
    const network = await withUser(withFees());
    const before = await network.state();
    const result = await network.client.run({ ...network.sound, ...flaw(network) });
    expect(result).toMatchObject({ status: "Sealed", status_code: 1, execution: "Failure", events: [] });
    expect(codesIn(result)).toEqual(codes);
    expect(await network.state()).toEqual(before);
  });

  test("a revoked key", async () => {
    const { client, sound, state } = await withUser();
    await client.run({
      ...sound,
      script: "transaction { prepare(a: auth(Keys) &Account) { a.keys.revoke(keyIndex: 2) } }",
    });
    const before = await state();
    expect((await client.run(sound)).error_message).toMatch(/^\[Error Code: 1006\].*account key has been revoked/);
    expect(await state()).toEqual(before);
  });
});

describe("sealed with an error as it runs, which costs both", () => {
  const takesInt = WRITE.replace("transaction", "transaction(n: Int)");
  test.for([
    ["a panic", { script: writeThen('panic("no")') }, 1101, /panic: no\n --> transaction.cdc:1:\d+\n1 \| transaction/],
    ["a panic that looks like another code", { script: writeThen('panic("[Error Code: 1007]")') }, 1101, "panic"],
    ["a type error", { script: writeThen("let n: Int = true") }, 1101, "mismatched types"],
    ["too few arguments", { script: takesInt }, 1101, "parameter count mismatch"],
    [
      "an argument of another type",
      { script: takesInt, arguments: [json("Bool", true)] },
      1101,
      "invalid argument at index 0",
    ],
    ["an argument that is no JSON", { script: takesInt, arguments: ["{"] }, 1052, "not json decodable"],
    [
      "an argument that is no JSON-Cadence",
      { script: takesInt, arguments: [json("Int", "one")] },
      1052,
      "not json decodable",
    ],
    ["computation past the limit", { script: writeThen("while true {}"), gasLimit: 100 }, 1110, "limit: 100"],
    [
      "storage past the capacity",
      { script: writeThen(`account.storage.save("${"x".repeat(120_000)}", to: /storage/big)`) },
      1103,
      "over its capacity",
    ],
  ])("%s", async ([, flaw, code, phrase]) => {
    const { client, state, sound } = await withUser(withFees());
    const before = await state();
    const result = await client.run({ ...sound, ...flaw });
    expect([result.status, codesIn(result)[0]]).toEqual(["Sealed", code]);
    expect(result.error_message).toMatch(phrase);
    expect(result.events.at(-1).type).toBe("A.e5a8b7f23e8b548f.FlowFees.FeesDeducted");
    const { balances, ...after } = await state();
    expect(after).toEqual({ isWritten: false, sequenceNumbers: [2, 0] });
    expect(units(before.balances[0]) - units(balances[0])).toBe(1000n);
  });

  test("a payer that cannot cover its storage", async () => {
    const { client, user, sound, state } = await withUser(withFees());
    const paying = { ...sound, payloadSigners: [], envelopeSigners: [user] };
    // A new account has just what its storage needs, so the first fee leaves it with too little.
    expect(codesIn(await client.run(paying))).toEqual([1103]);
    expect(codesIn(await client.run(paying))).toEqual([1118]);
    expect(await state()).toMatchObject({ isWritten: false, sequenceNumbers: [1, 2] });
  });

  test("a fee that cannot be taken", async () => {
    const { client, user, sound, state } = await withUser(withFees({ storageLimit: false }));
    client.server.chain.mintFlow(user.address, 1);
    const script = writeThen("destroy account.storage.load<@AnyResource>(from: /storage/flowTokenVault)");
    expect(codesIn(await client.run({ ...sound, script, payloadSigners: [], envelopeSigners: [user] }))[0]).toBe(1109);
    expect(await state()).toMatchObject({
      isWritten: false,
      sequenceNumbers: [1, 1],
      balances: [expect.anything(), "0.99999000"],
    });
  });
});

describe("runs", () => {
  test("with keys that add up to the full weight, in any order", async () => {
    const { client, half, otherHalf, sound, state } = await withUser();
    const transaction = await client.sign({ ...sound, payloadSigners: [half, otherHalf] });
    const result = await client.run({ ...transaction, payloadSignatures: transaction.payloadSignatures.toReversed() });
    expect(result).toMatchObject({ status: "Sealed", status_code: 0, error_message: "", execution: "Success" });
    expect(await state()).toMatchObject({ isWritten: true, sequenceNumbers: [2, 0] });
  });

  test.for([
    ["ECDSA_P256", "SHA2_256"],
    ["ECDSA_secp256k1", "SHA2_256"],
    ["ECDSA_secp256k1", "SHA3_256"],
  ])("with a key of %s and %s", async ([signatureAlgorithm, hashAlgorithm]) => {
    const client = await served();
    const user = await client.createAccount([1000], generateKey({ signatureAlgorithm, hashAlgorithm }));
    expect((await client.run({ envelopeSigners: [user] })).error_message).toBe("");
  });

  test("with a passkey whose challenge is this transaction", async () => {
    const client = await served();
    const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
    const transaction = await client.sign({});
    const tagged = Buffer.concat([domainTag("FLOW-V0.0-transaction"), encodeTransaction(transaction).envelope]);
    const signedWith = (challenge, flags) => {
      const authenticator = Buffer.concat([sha256("example.test"), Buffer.of(flags, 0, 0, 0, 1)]);
      const clientData = Buffer.from(
        JSON.stringify({ type: "webauthn.get", challenge: challenge.toString("base64url") }),
      );
      const signature = signerOf(serviceSigner.key)(Buffer.concat([authenticator, sha256(clientData)])).toString("hex");
      const extensionData = `01${Buffer.from(encodeRlp([authenticator, clientData])).toString("hex")}`;
      return client.run({ ...transaction, envelopeSignatures: [someSignature(SERVICE, { signature, extensionData })] });
    };
    await expect(signedWith(sha256("another"), 1)).rejects.toThrow("invalid extension data");
    await expect(signedWith(sha256(tagged), 0)).rejects.toThrow("invalid extension data");
    expect((await signedWith(sha256(tagged), 1)).error_message).toBe("");
  });

  test("unsigned, and with any sequence number, if validation is skipped", async () => {
    const client = await served({ skipTxValidation: true });
    const proposalKey = { address: SERVICE, keyIndex: 0, sequenceNumber: 99 };
    const result = await client.run({ script: WRITE, authorizers: [SERVICE], proposalKey, envelopeSigners: [] });
    expect([result.execution, await client.sequenceNumber()]).toEqual(["Success", 0]);
  });

  test("in the next block, in the order of arrival, if there is a block time", async () => {
    const client = await served({ blockTime: 3_600_000 });
    const script = "transaction { execute { log(getTransactionIndex()) } }";
    const sent = [];
    for (const sequenceNumber of [0, 0, 1]) {
      sent.push(await client.run({ script, proposalKey: { address: SERVICE, keyIndex: 0, sequenceNumber } }));
    }
    expect(sent.map(({ status }) => status)).toEqual(["Pending", "Pending", "Pending"]);
    const { blockId } = (await client.admin("GET", "/newBlock")).body;
    const { body: results } = await client.get(`/transaction_results?block_id=${blockId}`);
    expect(results.map(codesIn)).toEqual([[], [1007], []]);
    expect((await client.admin("GET", `/logs/${sent[2].id}`)).body).toEqual(["2"]);
  });
});

test("an account removes its own contract without the service account, as on the emulator", async () => {
  const { client, user } = await withUser();
  client.server.chain.deploy("access(all) contract Old {}", { address: user.address });
  const script = 'transaction { prepare(owner: auth(Contracts) &Account) { owner.contracts.remove(name: "Old") } }';
  const { events } = await client.run({ script, authorizers: [user.address], envelopeSigners: [user] });
  expect(events.map(({ type }) => type)).toEqual(["flow.AccountContractRemoved"]);
});

function codesIn({ error_message }) {
  return Array.from(error_message.matchAll(/\[Error Code: (\d+)\]/g), ([, code]) => Number(code));
}

function units(amount) {
  return BigInt(amount.replace(".", ""));
}
