// Why `contracts.update` is refused. `frontend/update` finds the reasons, and the runtime fails with them.

/** A reason against an update of a contract. `name` is that of the composite that it concerns. */
export type UpdateFlaw = { readonly name: string } & (
  | { readonly kind: "no-contract" | "base" | "removal-form" | "removal-dropped" | "removal-ignored" }
  | { readonly kind: "name" | "keyword" | "case"; readonly was: string; readonly is: string }
  | { readonly kind: "conformance" | "new-field" | "field-type"; readonly part: string }
  | { readonly kind: "missing-cases"; readonly was: number; readonly is: number }
  | { readonly kind: "missing-type"; readonly keyword: string }
);

export interface UpdateReason {
  readonly message: string;
  readonly flaw: UpdateFlaw;
}
