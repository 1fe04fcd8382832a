// Which rule of the grammar each syntax error breaks, as data, so that `testing/flow-wording/` can phrase it as Flow
// does.

import type { Diagnostic } from "../../types/diagnostics/diagnostic.ts";
import type { Token } from "../tokens.ts";

/** The points at which something must come. Each completes "expected …". */
export const expectations = {
  "access-end": "`)` to close the access modifier",
  "access-kind": "`all`, `self`, `contract`, `account` or an entitlement",
  "access-start": "`(` after `access`",
  argument: "an expression",
  "arguments-end": "`)` or `,` after the argument",
  "arguments-start": "`(` to start the arguments",
  "array-end": "`]` or `,` after the element",
  "array-type-colon": "`]`",
  "array-type-end": "`]` to close the array type",
  "attach-to": "`to` after the attachment",
  "attachment-for": "`for` and the type that the attachment is for",
  "attachment-name": "the name of the attachment",
  "block-end": "`}` to close the block",
  "block-start": "`{` to start the block",
  "body-end": "`}` to close the function",
  "body-start": "`{` to start the body of the function",
  "braced-type-separator": "`:`, `,` or `}` after the type",
  "case-colon": "`:` after the value of the case",
  "case-name": "the name of the case",
  "cases-end": "`}` or a `case`",
  "cases-start": "`{` to start the cases",
  "conditional-colon": "`:` between the branches of the conditional",
  "conditions-end": "`}` to close the conditions",
  "conditions-start": "`{` to start the conditions",
  conformance: "the name of an interface",
  "contract-name": "the name of the contract",
  declaration: "a declaration",
  "default-colon": "`:` after `default`",
  "dictionary-end": "`}` or `,` after the element",
  "dictionary-type-end": "`}` to close the dictionary type",
  "entitlement-name": "the name of the entitlement",
  "entitlements-end": "`)` to close the entitlements",
  "entry-colon": "`:` after the dictionary key",
  "enum-name": "the name of the enum",
  "event-name": "the name of the event",
  execute: "`execute`",
  expression: "an expression",
  "field-colon": "`:` and the type of the field",
  "field-name": "the name of the field",
  "function-name": "the name of the function",
  "guard-else": "`else` after the test of `guard`",
  "import-alias": "the name to import it as",
  "import-from": "`from` or the next declaration",
  "import-name": "a name to import, or `from`",
  "import-next-name": "a name to import",
  "import-origin": "an address, a string or a name",
  "index-end": "`]` to close the index",
  "intersection-end": "`}` to close the intersection type",
  "loop-in": "`in` after the loop's variable",
  "loop-variable": "the name of the loop's variable",
  "mapping-access-end": "`)` after the mapping",
  "mapping-arrow": "`->` between the entitlements",
  "mapping-end": "`}` to close the mapping",
  "mapping-name": "the name of the mapping",
  "mapping-start": "`{` to start the mapping",
  member: "a field, a function or a nested declaration",
  "member-name": "the name of a member",
  "members-end": "`}` to close the declaration",
  "members-start": "`{` to start the members",
  "more-with-bar": "`|` or `)`",
  "more-with-comma": "`,` or `)`",
  "nested-type-name": "the name of a nested type",
  "next-case": "the next case",
  nothing: "nothing more",
  "parameter-colon": "`:` and the type of the parameter",
  "parameter-default": "`=` and a value, as `ResourceDestroyed` has no caller",
  "parameter-label": "the name of a parameter",
  "parameter-name": "the name of a parameter",
  "parameter-types-end": "`)` or `,` after the type",
  "parameter-types-start": "`(` to start the parameter types",
  "parameters-end": "`)` or `,` after the parameter",
  "parameters-start": "`(` to start the parameters",
  "parenthesis-end": "`)` to close the parenthesis",
  "parenthesized-type-end": "`)` to close the type",
  "path-domain": "the domain of a path (`storage` or `public`)",
  "path-name": "the name of the path",
  "path-slash": "`/` after the domain of the path",
  "reference-start": "`&` to start the reference type",
  "remove-from": "`from` after the attachment",
  "resource-name": "the name of the resource",
  "special-function-name": "a name",
  "statement-end": "the end of the statement",
  "string-end": "the rest of the string",
  "struct-name": "the name of the struct",
  "template-end": "`)` to close the `\\(` in the string",
  "transaction-end": "`}` to close the transaction",
  "transaction-part": "the next part of the transaction",
  "transaction-start": "`{` to start the transaction",
  type: "a type",
  "type-after-bar": "a type after the `|`",
  "type-after-comma": "a type after the `,`",
  "type-arguments-end": "`>` or `,` after the type",
  "type-name": "the name of a type",
  "variable-name": "the name of the variable",
  "variable-value": "`=` or `<-` and the value of the variable",
} as const;

export type Expectation = keyof typeof expectations;

export type SyntaxRule =
  | Expectation
  | "array-size"
  | "bare-auth"
  | "character"
  | "destructor"
  | "escape"
  | "expression-depth"
  | "field-value"
  | "first-transaction-part"
  | "gap"
  | "global-ambiguity"
  | "keyword-as-entitlement"
  | "label"
  | "leading-underscore"
  | "local-ambiguity"
  | "long-address"
  | "misplaced-access"
  | "misplaced-view"
  | "no-digits"
  | "no-fraction"
  | "non-nominal"
  | "open-comment"
  | "parameter-value"
  | "removed-access"
  | "repeated-access"
  | "repeated-view"
  | "restricted-type"
  | "special-return-type"
  | "trailing-underscore"
  | "type-depth"
  | "unknown-prefix";

export interface SyntaxDetails {
  readonly rule: SyntaxRule;
  /** The token that was found instead of the expected one. */
  readonly found?: Token | undefined;
  /** The keyword, the literal or the character that the rule is applied to. */
  readonly subject?: string | undefined;
}

export const syntaxFindings = new WeakMap<Diagnostic, SyntaxDetails>();
