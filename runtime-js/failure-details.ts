// What a failure is about, as data, where our message does not hold the phrase that Flow gives. Only `Test` words it
// anew (`emulator/testing/flow-wording/`), so no other program carries those phrases.

import type { FailureCode } from "./failure-codes.ts";

export interface FailureDetails {
  "call-stack-limit-exceeded": { readonly limit: number };
  "invalid-domain-tag": { readonly tag: string };
  "invalid-hex-byte": { readonly character: string };
  "rlp-decode-list": { readonly flaw: RlpFlaw };
  "rlp-decode-string": { readonly flaw: RlpFlaw };
  "unknown-account": { readonly address: string };
  "unsupported-algorithm": { readonly hash: number; readonly signature: number };
}

export type RlpFlaw = "empty" | "incomplete" | "left-over" | "not-shortest" | "other-kind";

export type DetailsByCode = FailureDetails & Record<Exclude<FailureCode, keyof FailureDetails>, undefined>;

export interface FailureFinding<Code extends FailureCode = FailureCode> {
  readonly code: Code;
  readonly details: DetailsByCode[Code] | undefined;
}
