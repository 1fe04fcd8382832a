// Whether two runs of a sequence agree. The address of a Cadence-owned account follows its resource's uuid, which
// differs, and so do the addresses of what it deploys. Those are mapped first.

import { ContractAddress, type Hex } from "ox";
import type { Result } from "../base/steps.ts";
import { hexOf } from "./assembler.ts";
import { children, SALTS } from "./contracts.ts";

export type Answer = Result & { readonly systemEvents?: readonly unknown[] | undefined };

interface JsonValue {
  readonly type: string;
  readonly value: string | readonly JsonValue[];
}

interface JsonEvent {
  readonly value: { readonly id: string; readonly fields: readonly { name: string; value: JsonValue }[] };
}

/** These follow from time, randomness or uuids, or serve a gateway's replay. */
const NEVER_COMPARED = /uuid|^(timestamp|prevrandao|parentHash|precompiledCalls|stateUpdateChecksum)$/i;

/** These are hashes or encodings of addresses, or hold the code of an owned account. */
const UNMAPPABLE = /^(hash|payload|receiptRoot|transactionHashRoot)$/;

/** The words in which the two engines are known to differ, though their codes agree. */
const WORDING = /(stack underflow|invalid opcode:|stack limit reached).*/;

/** Gives the first line that differs, as each side has it. */
export function firstDifference(ours: readonly Answer[], theirs: readonly Answer[], hasOwnedAccounts: boolean) {
  const linesOf = (answers: readonly Answer[]): string[] =>
    answers.flatMap((answer, step) => describe(answer, hasOwnedAccounts, step).map((line) => `step ${step}: ${line}`));
  const [mine, wanted] = [linesOf(ours), linesOf(theirs)];
  const mapped = hasOwnedAccounts ? mapAddresses(mine, wanted) : mine;
  const index = wanted.findIndex((line, place) => line !== mapped[place]);
  const place = index < 0 && mine.length !== wanted.length ? wanted.length : index;
  return place < 0 ? undefined : { ours: mapped[place], theirs: wanted[place] };
}

function describe(
  { error, diagnostics, logs = [], events = [], systemEvents = [] }: Answer,
  maps: boolean,
  step: number,
): string[] {
  if (diagnostics) return [`refused: ${diagnostics[0]?.message}`];
  if (error) return [error.code === "internal" ? `internal: ${error.message}` : "failed"];
  // The first step deploys Cadence, and we commit no EVM block before the first EVM transaction.
  const shown = [...events, ...(step > 0 ? systemEvents : [])]
    .filter(isEvmEvent)
    .flatMap(({ value: { id, fields } }) => {
      const name = id.split(".").at(-1);
      const isSkipped = (field: string): boolean =>
        NEVER_COMPARED.test(field) ||
        (maps && UNMAPPABLE.test(field)) ||
        (name === "BlockExecuted" && field === "hash");
      return fields
        .filter((field) => !isSkipped(field.name))
        .map((field) => `${name}.${field.name} ${textOf(field.value)}`);
    });
  return [...logs, ...shown].map((line) => (maps ? line.toLowerCase() : line).replace(WORDING, "$1"));
}

function isEvmEvent(event: unknown): event is JsonEvent {
  return JSON.stringify(event).includes('"id":"A.0000000000000001.EVM.');
}

function textOf({ value }: JsonValue): string {
  return typeof value === "string" ? value : value.map((byte) => hexOf(Number(byte.value))).join("");
}

const MOST_NONCES = 40n;

function mapAddresses(mine: readonly string[], wanted: readonly string[]): string[] {
  const owned = (lines: readonly string[]): string[] => [
    ...new Set(lines.flatMap((line) => line.match(/(?<=account )\w+(?= .* owned)/) ?? [])),
  ];
  const [own, other] = [owned(mine), owned(wanted)];
  const text = mine.join("\n");
  const pairs = own.map((address, index): [string, string] => [address, other[index] ?? address]);
  // A deployment that has failed shows only in what it has created, so its address is followed whether it shows or not.
  const deployed = pairs.flatMap(([left, right]) => pairsOf(createdBy(left), createdBy(right)));
  const created = deployed.flatMap(([left, right]) => {
    const [ours, theirs] = [left, right].map((each) => () => [...createdBy(each), ...saltedBy(each)]);
    const isUsed =
      text.includes(left) || text.includes(createdAt(left, 1n)) || saltedBy(left).some((each) => text.includes(each));
    return isUsed && ours && theirs ? pairsOf(ours(), theirs()) : [];
  });
  const shown = [...pairs, ...deployed, ...created].filter(([left]) => text.includes(left));
  return shown.reduce((all, [left, right]) => all.replaceAll(left, right), text).split("\n");
}

function pairsOf(lefts: readonly string[], rights: readonly string[]): [string, string][] {
  return lefts.map((left, index) => [left, rights[index] ?? left]);
}

function createdAt(parent: string, nonce: bigint): string {
  return ContractAddress.fromCreate({ from: `0x${parent}`, nonce }).slice(2);
}

function createdBy(parent: string): string[] {
  return Array.from({ length: Number(MOST_NONCES) }, (_, index) => createdAt(parent, BigInt(index + 1)));
}

function saltedBy(parent: string): string[] {
  const salts = Array.from({ length: SALTS }, (_, salt): Hex.Hex => `0x${hexOf(salt, 32)}`);
  const addressOf = (code: string, salt: Hex.Hex) =>
    ContractAddress.fromCreate2({ from: `0x${parent}`, salt, bytecode: `0x${code}` });
  return children.flatMap((code) => salts.map((salt) => addressOf(code, salt).slice(2)));
}
