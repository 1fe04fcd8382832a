// What a failure is about, as data, where our message does not hold the phrase that Flow gives. Only `Test` words it
// anew (`testing/flow-wording/`), so no other program carries those phrases.

import type { UpdateFlaw } from "../../frontend/types/diagnostics/update-reason.ts";
import type { Type } from "../../frontend/types/model.ts";
import type { FailureCode } from "./failure-codes.ts";

interface Typed {
  readonly type: Type;
}

export interface Mismatch {
  readonly expected: Type;
  readonly actual: Type;
}

/** A function's type goes by the names of its parameters too, which only the value knows. */
interface ValueMismatch extends Mismatch {
  readonly value: unknown;
}

interface Counts {
  readonly expected: number;
  readonly actual: number;
}

interface Home {
  readonly name: string;
  readonly address: string;
}

export interface FailureDetails {
  "attachment-iteration-mutation": Typed;
  "call-stack-limit-exceeded": { readonly limit: number };
  "container-mutation": ValueMismatch & { readonly isEntry: boolean };
  "contract-exists": Home;
  "contract-not-found": (Home & { readonly isUpdate?: boolean }) | undefined;
  "contract-update": { readonly flaws: readonly UpdateFlaw[] };
  "duplicate-attachment": { readonly attachment: Type; readonly base: Type };
  "entitled-capability-publishing": Typed & { readonly path: string };
  "force-cast-type-mismatch": ValueMismatch;
  "inclusive-range-construction": RangeFlaw;
  "invalid-argument-type": Mismatch;
  "invalid-capability-issue-type": Typed & { readonly isOfAccount: boolean };
  "invalid-contract":
    | { readonly name: string; readonly declared: string | undefined; readonly source: string }
    | undefined;
  "invalid-contract-argument": { readonly index: number; readonly expected: Type; readonly actual: Type | undefined };
  "invalid-contract-argument-count": Counts & { readonly next: Type | undefined };
  "invalid-domain-tag": { readonly tag: string };
  "invalid-entry-point-argument": ArgumentFlaw | undefined;
  "invalid-entry-point-parameter-count": Counts;
  "invalid-hex-byte": { readonly character: string };
  "invalid-member-reference": Mismatch;
  "invalid-script-return-type": Typed;
  "invalid-transaction-authorizer-count": Counts;
  "invalid-transaction-count": { readonly source: string };
  "member-access-type": Mismatch | undefined;
  "nested-reference": { readonly reference: unknown };
  "non-optional-reference-to-nil": Typed;
  "non-storable-value": { readonly isElement: boolean };
  "rlp-decode-list": { readonly flaw: RlpFlaw };
  "rlp-decode-string": { readonly flaw: RlpFlaw };
  "script-parameter-type-not-importable": Typed;
  "unknown-account": { readonly address: string };
  "unsupported-algorithm": { readonly hash: number; readonly signature: number } | undefined;
  "value-not-exportable": Typed;
  "value-transfer-type": Mismatch | undefined;
}

export type RangeFlaw =
  | { readonly kind: "zero-step" }
  | ({ readonly kind: "unsigned" } & Typed)
  | {
      readonly kind: "direction";
      readonly start: number | bigint;
      readonly end: number | bigint;
      readonly step: number | bigint;
    };

export type ArgumentFlaw =
  /** The argument has its parameter's type, but an element or a field of it does not fit. */
  | { readonly kind: "content" }
  | ({ readonly kind: "entry" } & Mismatch)
  | ({ readonly kind: "built-in" } & Typed)
  | ({ readonly kind: "raw-value"; readonly rawValue: string } & Typed);

export type RlpFlaw = "empty" | "incomplete" | "left-over" | "not-shortest" | "other-kind";

export type DetailsByCode = FailureDetails & Record<Exclude<FailureCode, keyof FailureDetails>, undefined>;

/** The codes that need no details. */
export type PlainCode = { [Code in FailureCode]: undefined extends DetailsByCode[Code] ? Code : never }[FailureCode];

export interface FailureFinding<Code extends FailureCode = FailureCode> {
  readonly code: Code;
  readonly details: DetailsByCode[Code] | undefined;
}
