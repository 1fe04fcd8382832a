// Clients that send signed transfers of FLOW over REST, each from an account of its own.

import { createECDH, createPrivateKey, sign } from "node:crypto";
import { Agent, request } from "node:http";
import { RLP } from "@ethereumjs/rlp";

/** Of P-256. The service account and all senders have it. */
export const PRIVATE_KEY = "5e".repeat(32);
export const SERVICE = "f8d6e0586b0a20c7";

/** In hundred-millionths of a FLOW. Each transfer moves one. */
export const FIRST_BALANCE = 1_000_100_000;

const IMPORTS = "import FungibleToken from 0xee82856bf20e2aa6\nimport FlowToken from 0x0ae53cb6e3f42a79";
const VAULT = "signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!";

export const TRANSFER = `${IMPORTS}
transaction(amount: UFix64, to: Address) {
  prepare(signer: auth(BorrowValue) &Account) {
    let vault = ${VAULT}
    let receiver = getAccount(to).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!
    receiver.deposit(from: <-vault.withdraw(amount: amount))
  }
}`;

const CREATE = `${IMPORTS}
transaction(count: Int) {
  prepare(signer: auth(BorrowValue) &Account) {
    let vault = ${VAULT}
    for _ in InclusiveRange(1, count) {
      let account = Account(payer: signer)
      account.keys.add(publicKey: signer.keys.get(keyIndex: 0)!.publicKey, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 1000.0)
      account.capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!.deposit(from: <-vault.withdraw(amount: 10.0))
    }
  }
}`;

const TAG = Buffer.from("FLOW-V0.0-transaction".padEnd(32, "\0"));
/** A server without expiry takes it as a reference block. */
const NO_BLOCK = Buffer.alloc(32);
const key = privateKeyObject();
const agent = new Agent({ keepAlive: true });

/** A `body` makes it a POST. It throws for any status but 200. */
export function ask({ rest }, path, body) {
  return new Promise((resolve, reject) => {
    const call = request(`${rest}/v1${path}`, { method: body ? "POST" : "GET", agent }, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => {
        const text = Buffer.concat(chunks).toString();
        if (response.statusCode === 200) resolve(JSON.parse(text));
        else reject(Object.assign(new Error(`${path}: ${text}`), { status: response.statusCode }));
      });
    });
    call.on("error", reject).end(body && JSON.stringify(body));
  });
}

/** On a new chain. Each sender is `{ address, sequenceNumber }`. */
export async function createSenders(server, count) {
  const senderAt = (address) => ({ address, sequenceNumber: 0 });
  const id = await send(server, senderAt(SERVICE), CREATE, [{ type: "Int", value: String(count) }]);
  const { events, error_message } = await ask(server, `/transaction_results/${id}`);
  if (error_message) throw new Error(error_message);
  return events
    .filter(({ type }) => type === "flow.AccountCreated")
    .map(({ payload }) => senderAt(JSON.parse(Buffer.from(payload, "base64")).value.fields[0].value.value.slice(2)));
}

/** To the service account. Gives the ID once the server has acknowledged it. */
export function sendTransfer(server, sender) {
  const args = [
    { type: "UFix64", value: "0.00000001" },
    { type: "Address", value: `0x${SERVICE}` },
  ];
  return send(server, sender, TRANSFER, args);
}

/** All senders at once, each one transfer after another. It throws unless every transfer has moved its amount. */
export async function sendTransfers(server, senders, count) {
  let left = count;
  const sendOn = async (sender) => {
    while (left-- > 0) await sendTransfer(server, sender);
  };
  await Promise.all(senders.map(sendOn));
  for (const sender of senders) {
    const { sent } = await accountOf(server, sender);
    if (sent !== sender.sequenceNumber)
      throw new Error(`${sender.address} has made ${sent} of ${sender.sequenceNumber} transfers`);
  }
}

/** `sent` follows from its balance. */
export async function accountOf(server, { address }) {
  const { balance, keys } = await ask(server, `/accounts/${address}?expand=keys`);
  return { sent: FIRST_BALANCE - Number(balance), sequenceNumber: Number(keys[0].sequence_number) };
}

async function send(server, sender, script, values) {
  const { address, sequenceNumber } = sender;
  const [code, account] = [Buffer.from(script), Buffer.from(address, "hex")];
  const args = values.map((value) => Buffer.from(JSON.stringify(value)));
  const payload = [code, args, NO_BLOCK, 9999, account, 0, sequenceNumber, account, [account]];
  const signature = sign("sha3-256", Buffer.concat([TAG, RLP.encode([payload, []])]), {
    key,
    dsaEncoding: "ieee-p1363",
  });
  const { id } = await ask(server, "/transactions", {
    script: code.toString("base64"),
    arguments: args.map((each) => each.toString("base64")),
    reference_block_id: NO_BLOCK.toString("hex"),
    gas_limit: "9999",
    payer: address,
    proposal_key: { address, key_index: "0", sequence_number: String(sequenceNumber) },
    authorizers: [address],
    payload_signatures: [],
    envelope_signatures: [{ address, key_index: "0", signature: signature.toString("base64") }],
  });
  sender.sequenceNumber++;
  return id;
}

function privateKeyObject() {
  const pair = createECDH("prime256v1");
  pair.setPrivateKey(PRIVATE_KEY, "hex");
  const point = pair.getPublicKey();
  const [d, x, y] = [pair.getPrivateKey(), point.subarray(1, 33), point.subarray(33)].map((part) =>
    part.toString("base64url"),
  );
  return createPrivateKey({ format: "jwk", key: { kty: "EC", crv: "P-256", d, x, y } });
}
