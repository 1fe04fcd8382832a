// Flow's phrase for each failure whose message, in our words, does not hold it already.

import { hashAlgorithms, nameOf, signatureAlgorithms } from "../../../runtime-js/cryptography/algorithms.ts";
import type { FailureCode } from "../../../runtime-js/failure-codes.ts";
import type { DetailsByCode, FailureDetails, FailureFinding, RlpFlaw } from "../../../runtime-js/failure-details.ts";
import { type Phrase, write } from "./phrase.ts";

export function failurePhrase<Code extends FailureCode>({ code, details }: FailureFinding<Code>): string | undefined {
  const entry: Entry<Code> | undefined = phrases[code];
  return typeof entry === "function" ? details && write(entry(details)) : entry;
}

type Entry<Code extends FailureCode> = string | ((details: DetailsByCode[Code]) => Phrase);

const phrases: { readonly [Code in FailureCode]?: Entry<Code> } = {
  "attachment-iteration-mutation": "attachments while iterating over them",
  "call-stack-limit-exceeded": ({ limit }) => `call stack limit exceeded: ${limit}`,
  "container-mutated-during-iteration": "resource container modified during iteration",
  "duplicate-attachment": "cannot attach it, as it already exists on that value",
  "duplicate-key-in-resource-dictionary": "duplicate key in resource dictionary",
  "entitled-capability-publishing": "cannot publish capability of type",
  "inclusive-range-construction": "InclusiveRange construction failed",
  "invalid-contract-argument": "invalid argument at index",
  "invalid-domain-tag": ({ tag }) =>
    invalidValue(
      `prefixed hashing failed: domain tag cannot be longer than 32 characters, got ${tag}`,
      "verification failed",
    ),
  "invalid-hex-byte": ({ character }) =>
    `invalid byte in hex string: ${new TextEncoder().encode(character)[0]?.toString(16)}`,
  "invalid-transaction-authorizer-count": "authorizer count mismatch for transaction",
  "invalidated-resource": "internal error: resource is invalidated and cannot be used anymore",
  "nested-reference": "cannot create a nested reference",
  "recursive-transfer": "recursive transfer of value",
  "resource-loss": "resource loss: attempting to assign to non-nil resource-typed value",
  "rlp-decode-list": ({ flaw }) => `failed to RLP-decode list: ${rlpFlaws[flaw]}`,
  "rlp-decode-string": ({ flaw }) => `failed to RLP-decode string: ${rlpFlaws[flaw]}`,
  "unknown-account": ({ address }) => `panic: account with address: ${address} was not found`,
  "unsupported-algorithm": mismatchedAlgorithms,
};

const rlpFlaws: Readonly<Record<RlpFlaw, string>> = {
  empty: "input data is empty",
  incomplete: "incomplete input! not enough bytes to read",
  "left-over":
    "input data is expected to be RLP-encoded of a single string or a single list but it seems it contains extra trailing bytes.",
  "not-shortest": "non-canonical encoded input",
  "other-kind": "type extracted from input doesn't match the function",
};

function invalidValue(value: string, reason: string): string {
  return `[Error Code: 1051] invalid value (${value}): ${reason}`;
}

/** The network's library has its own names for some. */
const algorithmNames: ReadonlyMap<string, string> = new Map([
  ["BLS_BLS12_381", "BLS_BLS12381"],
  ["KECCAK_256", "Keccak_256"],
  ["KMAC128_BLS_BLS12_381", "KMAC128"],
]);

function mismatchedAlgorithms({ hash, signature }: FailureDetails["unsupported-algorithm"]): string {
  const [hashName, signatureName = ""] = [nameOf(hashAlgorithms, hash), nameOf(signatureAlgorithms, signature)].map(
    (name) => algorithmNames.get(name) ?? name,
  );
  return invalidValue(
    signatureName,
    `cannot use hashing algorithm type ${hashName} with signature signature algorithm type ${signatureName}`,
  );
}
