// Flow's phrase for each failure whose message, in our words, does not hold it already.

import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { optionalOf } from "../../frontend/types/constructors.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import type { FailureCode } from "../../runtime-js/core/failure-codes.ts";
import type { DetailsByCode, FailureFinding, RangeFlaw, RlpFlaw } from "../../runtime-js/core/failure-details.ts";
import { unmetered } from "../../runtime-js/core/meter.ts";
import { hashAlgorithms, nameOf, signatureAlgorithms } from "../../runtime-js/cryptography/algorithms.ts";
import { format } from "../../runtime-js/export/format.ts";
import { FunctionValue } from "../../runtime-js/values/operations/function.ts";
import { Reference } from "../../runtime-js/values/ownership/reference.ts";
import { bare, mismatch, type Phrase, phrase, quoted, withParameterNames, write } from "./phrase.ts";
import { updatePhrase } from "./updating.ts";

export function failurePhrase<Code extends FailureCode>({ code, details }: FailureFinding<Code>): string | undefined {
  const entry: Entry<Code> | undefined = phrases[code];
  return typeof entry === "function" ? details && write(entry(details)) : entry;
}

/** An empty phrase means that our message needs no addition. */
type Entry<Code extends FailureCode> = string | ((details: DetailsOf<Code>) => Phrase);

type DetailsOf<Code extends FailureCode> = NonNullable<DetailsByCode[Code]>;

const phrases: { readonly [Code in FailureCode]?: Entry<Code> } = {
  "attachment-iteration-mutation": ({ type }) =>
    phrase`cannot modify ${bare(type)}'s attachments while iterating over them`,
  "call-stack-limit-exceeded": ({ limit }) => `call stack limit exceeded: ${limit}`,
  "container-mutated-during-iteration": "resource container modified during iteration",
  "container-mutation": invalidUpdate,
  "contract-exists": ({ name, address }) =>
    `cannot overwrite existing contract with name "${name}" in account ${short(address)}`,
  "contract-not-found": ({ name, address, isUpdate }) =>
    isUpdate ? `cannot update non-existing contract with name "${name}" in account ${short(address)}` : "",
  "contract-update": ({ flaws }) => [...new Set(flaws.map(updatePhrase))].join("\nerror: "),
  "duplicate-attachment": ({ attachment, base }) =>
    phrase`cannot attach ${bare(attachment)} to ${bare(base)}, as it already exists on that value`,
  "duplicate-key-in-resource-dictionary": "duplicate key in resource dictionary",
  "entitled-capability-publishing": ({ type, path }) =>
    `cannot publish capability of type ${quoted(typeId(type))} to the path ${path}`,
  "force-cast-type-mismatch": (details) =>
    details.value instanceof FunctionValue
      ? phrase`failed to force-cast value: expected type ${details.expected}, got ${typeOfValue(details)}`
      : "",
  "inclusive-range-construction": (flaw) => phrase`InclusiveRange construction failed: ${rangeFlaw(flaw)}`,
  "invalid-argument-type": ({ expected, actual }) =>
    phrase`internal error: invalid argument type: ${mismatch(expected, actual)}`,
  "invalid-capability-issue-type": ({ type, isOfAccount }) =>
    phrase`invalid type: expected ${isOfAccount ? "`&Account`" : "reference type"}, got ${type}`,
  "invalid-contract": invalidContract,
  "invalid-contract-argument": ({ index, expected, actual }) =>
    phrase`invalid argument at index ${index}: ${actual ? mismatch(expected, actual, "type ") : ""}`,
  "invalid-contract-argument-count": ({ expected, actual, next }) =>
    next
      ? phrase`invalid argument count, too few arguments: expected ${expected}, got ${actual}, next missing argument: ${next}`
      : "",
  "invalid-domain-tag": ({ tag }) =>
    invalidValue(
      `prefixed hashing failed: domain tag cannot be longer than 32 characters, got ${tag}`,
      "verification failed",
    ),
  "invalid-entry-point-parameter-count": ({ expected, actual }) =>
    `entry point parameter count mismatch: expected ${expected}, got ${actual}`,
  "invalid-hex-byte": ({ character }) =>
    `invalid byte in hex string: ${new TextEncoder().encode(character)[0]?.toString(16)}`,
  "invalid-member-reference": ({ expected, actual }) => phrase`cannot create reference: ${mismatch(expected, actual)}`,
  "invalid-script-return-type": ({ type }) => phrase`invalid script return type: ${type}`,
  "invalid-transaction-authorizer-count": ({ expected, actual }) =>
    `authorizer count mismatch for transaction: expected ${expected}, got ${actual}`,
  "invalid-transaction-count": transactionCount,
  "invalidated-resource": "internal error: resource is invalidated and cannot be used anymore",
  "member-access-type": ({ expected, actual }) =>
    phrase`internal error: invalid member access: expected ${expected}, got ${actual}`,
  "missing-entry-point": "missing entry point: expected function `main`",
  "nested-reference": ({ reference }) =>
    `cannot create a nested reference to ${reference instanceof Reference ? unmetered(() => format(reference)) : ""}`,
  "non-optional-reference-to-nil": ({ type }) =>
    `cannot create a reference to nil: expected ${quoted(typeId(type))}, but found \`nil\``,
  "non-storable-value": ({ isElement }) =>
    `failed to encode ${isElement ? "array element" : "map value storable"}: cannot store non-storable value`,
  "recursive-transfer": "recursive transfer of value",
  "resource-loss": "resource loss: attempting to assign to non-nil resource-typed value",
  "rlp-decode-list": ({ flaw }) => `failed to RLP-decode list: ${rlpFlaws[flaw]}`,
  "rlp-decode-string": ({ flaw }) => `failed to RLP-decode string: ${rlpFlaws[flaw]}`,
  "script-parameter-type-not-importable": ({ type }) => phrase`parameter type is a non-importable type: ${type}`,
  "unknown-account": ({ address }) => `panic: account with address: ${address} was not found`,
  "unsupported-algorithm": mismatchedAlgorithms,
  "value-not-exportable": ({ type }) =>
    phrase`value of type ${type.kind === "composite" && type.location ? quoted(type.id) : type} cannot be exported`,
  "value-transfer-type": ({ expected, actual }) =>
    phrase`internal error: invalid transfer of value: ${mismatch(expected, actual)}`,
};

const rlpFlaws: Readonly<Record<RlpFlaw, string>> = {
  empty: "input data is empty",
  incomplete: "incomplete input! not enough bytes to read",
  "left-over":
    "input data is expected to be RLP-encoded of a single string or a single list but it seems it contains extra trailing bytes.",
  "not-shortest": "non-canonical encoded input",
  "other-kind": "type extracted from input doesn't match the function",
};

function short(address: string): string {
  return `0x${BigInt(address).toString(16)}`;
}

function typeOfValue({ actual, value }: DetailsOf<"force-cast-type-mismatch">): Phrase {
  return value instanceof FunctionValue
    ? phrase`\`${withParameterNames(value.$type, value.parameterNames)}\``
    : phrase`${actual}`;
}

/** To Flow, what is assigned to a dictionary is an optional. */
function invalidUpdate(details: DetailsOf<"container-mutation">): Phrase {
  const { expected, actual, value, isEntry } = details;
  const start = phrase`invalid container update: expected a subtype of ${isEntry ? optionalOf(expected) : expected}, found`;
  if (!isEntry) return phrase`${start} ${typeOfValue(details)}`;
  if (!(value instanceof FunctionValue)) return phrase`${start} ${optionalOf(actual)}`;
  return phrase`${start} \`(${withParameterNames(value.$type, value.parameterNames)})?\``;
}

function rangeFlaw(flaw: RangeFlaw): Phrase {
  if (flaw.kind === "zero-step") return "step value cannot be zero";
  if (flaw.kind === "unsigned")
    return phrase`step value cannot be negative for unsigned integer type ${bare(flaw.type)}`;
  return `sequence is moving away from end: ${flaw.end} due to the value of step: ${flaw.step} and start: ${flaw.start}`;
}

/** A module does not say how many declarations of a kind its source has. */
function declarationsIn(source: string) {
  return parse(new SourceFile(source, "")).program.declarations;
}

function transactionCount({ source }: DetailsOf<"invalid-transaction-count">): string {
  const { length } = declarationsIn(source).filter(({ kind }) => kind === "Transaction");
  return `${length === 0 ? "no transaction" : "multiple transactions"} declared: expected 1, got ${length}`;
}

function invalidContract({ name, declared, source }: DetailsOf<"invalid-contract">): string {
  if (declared === undefined)
    return "invalid unknown: the code must declare exactly one contract or contract interface";
  const isInterface = declarationsIn(source).some((each) => each.kind === "Composite" && each.isInterface);
  const reason = `the name argument must match the name of the declaration: got "${name}", expected "${declared}"`;
  return `invalid contract${isInterface ? " interface" : ""}: ${reason}`;
}

function invalidValue(value: string, reason: string): string {
  return `[Error Code: 1051] invalid value (${value}): ${reason}`;
}

/** The algorithms that Flow's cryptography library names otherwise than Cadence does. */
const algorithmNames: ReadonlyMap<string, string> = new Map([
  ["BLS_BLS12_381", "BLS_BLS12381"],
  ["KECCAK_256", "Keccak_256"],
  ["KMAC128_BLS_BLS12_381", "KMAC128"],
]);

function mismatchedAlgorithms({ hash, signature }: DetailsOf<"unsupported-algorithm">): string {
  const [hashName, signatureName = ""] = [nameOf(hashAlgorithms, hash), nameOf(signatureAlgorithms, signature)].map(
    (name) => algorithmNames.get(name) ?? name,
  );
  return invalidValue(
    signatureName,
    `cannot use hashing algorithm type ${hashName} with signature signature algorithm type ${signatureName}`,
  );
}
