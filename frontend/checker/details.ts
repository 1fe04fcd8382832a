// What each error is about, as data, so that `testing/flow-wording/` can phrase it as Flow does. A `Diagnostic` is
// public and holds only text and positions, so this data is kept beside it, in `checkerFindings`.

import type * as Syntax from "../syntax/tree.ts";
import type { Diagnostic } from "../types/diagnostics/diagnostic.ts";
import type {
  Access,
  Authorization,
  CompositeType,
  EntitlementSet,
  IntersectionType,
  Member,
  NominalType,
  ReferenceType,
  Type,
} from "../types/model.ts";
import type { ImportFailure } from "./checked-program.ts";
import type { CheckerCode } from "./codes.ts";
import type { DeclarationKind } from "./declaration-kinds.ts";

interface Named {
  readonly name: string;
}

interface Typed {
  readonly type: Type;
}

interface Kinded {
  readonly kind: DeclarationKind;
}

interface Invalidated {
  readonly verb: "moved" | "destroyed";
}

interface Cast {
  readonly source: Type;
  readonly target: Type;
}

interface Count {
  readonly expected: number;
  readonly actual: number;
}

interface Inclusion {
  readonly mapping: Type;
  readonly included: Type;
}

interface Imported {
  readonly origin: Pick<Syntax.ImportOrigin, "kind" | "text">;
  readonly name: string | undefined;
}

/** The details that go with each code. A code that is not listed has none. */
export interface CheckerDetails {
  "always-failing-non-resource-casting-type": Cast;
  "always-failing-resource-casting-type": Cast;
  "assignment-to-constant": Named;
  "assignment-to-constant-member": Named;
  "attach-non-attachment": Typed;
  "attach-to-invalid-type": Typed;
  conformance: { readonly type: CompositeType; readonly unmet: ReadonlySet<CompositeType> };
  "control-statement": { readonly keyword: "break" | "continue" };
  "cyclic-conformance": Typed;
  "cyclic-entitlement-mapping": Inclusion;
  "cyclic-imports": Imported;
  "default-destroy-event-in-non-resource": Kinded;
  "default-destroy-invalid-parameter": Typed;
  "duplicate-conformance": { readonly type: CompositeType; readonly repeated: CompositeType };
  "duplicate-entitlement-mapping-inclusion": Inclusion;
  "duplicate-import": Imported;
  "duplicate-import-alias": Named;
  "emit-imported-event": Typed;
  "emit-non-event": Typed;
  "excessive-arguments": Count;
  "field-reinitialization": Named;
  "field-type-not-storable": Named & Typed;
  "field-uninitialized": Named & Typed;
  "imported-program": Imported & Pick<ImportFailure, "missing">;
  "incorrect-argument-label": { readonly expected: string | undefined; readonly actual: string };
  "insufficient-arguments": Count;
  "interface-member-conflict": { readonly member: Member; readonly rival: Member };
  "intersection-member-clash": Named;
  /** `through` is the reference that lacks the entitlements. */
  "invalid-access": Named & Kinded & { readonly access: Access; readonly through?: ReferenceType };
  "invalid-access-modifier": Kinded & {
    readonly access: Syntax.AccessNode | undefined;
    readonly rule: "local" | "type" | "case" | "requirement";
  };
  "invalid-assignment-access": { readonly member: Member };
  "invalid-attachment-entitlement": Typed & { readonly entitlement: Type };
  "invalid-attachment-remove": Typed & { readonly base?: Type };
  "invalid-base-type": Typed & { readonly base: Type };
  "invalid-binary-operand": { readonly operator: string; readonly side: "left" | "right" };
  "invalid-binary-operands": { readonly operator: string; readonly left: Type; readonly right: Type };
  "invalid-conformance": Typed;
  "invalid-declaration": Kinded & { readonly name: string | undefined };
  "invalid-dictionary-key-type": Typed;
  "invalid-entitlement-mapping-inclusion": Inclusion;
  "invalid-entitlement-mapping-type": Typed;
  "invalid-enum-case": Kinded;
  "invalid-enum-raw-type": Typed;
  "invalid-event-parameter-type": Typed;
  "invalid-event-usage": Typed;
  "invalid-implementation": Kinded;
  "invalid-interface-declaration": { readonly type: CompositeType };
  "invalid-intersected-type": Typed;
  "invalid-intersection-type-duplicate": Typed;
  "invalid-move": Named & Kinded;
  "invalid-nested-declaration": Kinded & { readonly container: DeclarationKind };
  "invalid-nested-type": Named;
  "invalid-non-importable-transaction-parameter-type": Typed;
  "invalid-optional-chaining": Typed;
  "invalid-path-domain": Named;
  "invalid-resource-annotation": Typed;
  "invalid-resource-array-member": { readonly member: Member };
  "invalid-resource-creation": Typed;
  "invalid-resource-dictionary-member": { readonly member: Member };
  "invalid-resource-field": Named & { readonly container: CompositeType };
  "invalid-resource-optional-member": { readonly member: Member };
  "invalid-self-invalidation": Invalidated;
  "invalid-swap-expression": { readonly side: "left" | "right" };
  "invalid-top-level-declaration": Kinded;
  "invalid-transaction-prepare-parameter-type": Typed;
  "invalid-type-indexing": Typed & { readonly index: string };
  "invalid-unary-operand": { readonly operator: string };
  "missing-access-modifier": Kinded;
  "missing-argument-label": Named;
  "missing-initializer": Named & Typed;
  "missing-return-value": Typed;
  "multiple-interface-default-implementations": Named & { readonly type: CompositeType };
  "nested-reference": Typed;
  "not-callable": Typed;
  "not-declared": Named & { readonly kind: "variable" | "type" };
  "not-declared-member": Named & Typed;
  "not-equatable-type": Typed;
  "not-exported": Imported;
  "not-indexable-type": Typed;
  "not-indexing-assignable-type": Typed;
  redeclaration: Named & Kinded;
  "resource-capturing": Named;
  "resource-field-not-invalidated": Named & Typed;
  "resource-use-after-invalidation": Invalidated;
  "result-variable-conflict": Named & Kinded;
  "special-function-default-implementation": { readonly type: CompositeType };
  "transaction-missing-prepare": Named;
  "type-annotation-required": { readonly isReference: boolean };
  "type-mismatch": { readonly expected: Type | undefined; readonly actual: Type };
  "type-parameter-type-inference": { readonly isResultKnown: boolean };
  "unauthorized-reference-assignment": { readonly held: Authorization };
  "uninitialized-field-access": Named;
  "unrepresentable-entitlement-map-output": { readonly held: Authorization; readonly mapping: Type };
}

export type DetailsByCode = CheckerDetails & Record<Exclude<CheckerCode, keyof CheckerDetails>, undefined>;

/** A list of names that the type keeps sorted, whatever order the program wrote: `auth(B, A)` or `{B, A}`. */
export type NameList = EntitlementSet | IntersectionType;

export interface CheckerFinding<Code extends CheckerCode = CheckerCode> {
  readonly code: Code;
  readonly details: DetailsByCode[Code] | undefined;
  writtenOrder(list: NameList): readonly NominalType[] | undefined;
}

export const checkerFindings = new WeakMap<Diagnostic, CheckerFinding>();
