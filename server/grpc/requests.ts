// What a request names, checked and as the service takes it.

import type { BlockSelector } from "../model/answers.ts";
import { refuse } from "../model/errors.ts";
import { parseAddress, parseIdentifier, ZERO_ID } from "../model/identifiers.ts";
import type { Signature, Transaction } from "../model/records.ts";
import { decodeText } from "../model/text.ts";
import type * as messages from "./messages.ts";
import type { ValueOf } from "./protobuf.ts";

type TransactionMessage = ValueOf<typeof messages.Transaction>;

export function blockWithId(id: string): BlockSelector {
  return { id: parseIdentifier(id, "the block's ID") };
}

export function readCode(code: { script: Buffer; arguments: Buffer[] }): [script: string, args: string[]] {
  const args = code.arguments.map((argument, index) => decodeText(argument, `argument ${index + 1}`));
  return [decodeText(code.script, "the script"), args];
}

export function readTransaction(sent: TransactionMessage): Transaction {
  const { proposalKey } = sent;
  const [script, args] = readCode(sent);
  return {
    script,
    arguments: args,
    referenceBlockId: parseIdentifier(sent.referenceBlockId || ZERO_ID, "the reference block's ID"),
    gasLimit: exactly(sent.gasLimit, "the gas limit"),
    proposalKey: {
      address: parseAddress(proposalKey.address, "the proposer"),
      keyIndex: proposalKey.keyIndex,
      sequenceNumber: exactly(proposalKey.sequenceNumber, "the sequence number"),
    },
    payer: parseAddress(sent.payer, "the payer"),
    authorizers: sent.authorizers.map((authorizer) => parseAddress(authorizer, "an authorizer")),
    payloadSignatures: sent.payloadSignatures.map(readSignature),
    envelopeSignatures: sent.envelopeSignatures.map(readSignature),
  };
}

function readSignature({
  address,
  extensionData,
  ...rest
}: TransactionMessage["payloadSignatures"][number]): Signature {
  return { address: parseAddress(address, "a signer"), ...rest, ...(extensionData && { extensionData }) };
}

/** A number that was rounded would give the transaction another ID. */
function exactly(value: number, what: string): number {
  return Number.isSafeInteger(value) ? value : refuse("invalid", `${what} must be below 2^53`);
}
