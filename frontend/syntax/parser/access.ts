import { fixable, remove, write } from "../../diagnostics/hints.ts";
import type { Token } from "../tokens.ts";
import type { AccessNode, EntitlementsNode, MappingNode, NominalTypeNode } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { continuesList, expectInType, parseNominalType } from "./types.ts";

/** All that comes before a declaration's keyword. */
export interface Modifiers {
  readonly start: number;
  readonly documentation: string | undefined;
  readonly access: AccessNode | undefined;
  readonly view: Token | undefined;
}

export function noModifiers({ start, documentation }: Token): Modifiers {
  return { start, documentation, access: undefined, view: undefined };
}

export function parseModifiers(cursor: Cursor): Modifiers {
  const { start, documentation } = cursor.token;
  let access: AccessNode | undefined;
  let view: Token | undefined;
  for (;;) {
    const token = cursor.token;
    if (token.kind === "access") {
      const repeated = access !== undefined;
      access = parseAccess(cursor);
      if (repeated)
        cursor
          .report("syntax-invalid-modifier", access, "a declaration has only one access modifier")
          .withDetails({ rule: "repeated-access" });
    } else if (token.kind === "view") {
      if (view)
        cursor.report("syntax-invalid-modifier", token, "`view` is repeated").withDetails({ rule: "repeated-view" });
      view = cursor.advance();
    } else if (token.kind === "pub" || token.kind === "priv") skipRemovedAccess(cursor);
    else return { start, documentation, access, view };
  }
}

export function refuseView(cursor: Cursor, { view }: Modifiers, subject: string = cursor.token.text): void {
  if (view)
    cursor
      .report(
        "syntax-invalid-modifier",
        view,
        "only a function can be `view`",
        fixable("remove `view`", remove(cursor, view)),
      )
      .withDetails({ rule: "misplaced-view", subject });
}

export function refuseModifiers(cursor: Cursor, modifiers: Modifiers, subject: string): void {
  const { access } = modifiers;
  if (access)
    cursor
      .report(
        "syntax-invalid-modifier",
        access,
        `a ${subject} takes no access modifier`,
        fixable("remove it", remove(cursor, access)),
      )
      .withDetails({ rule: "misplaced-access", subject });
  refuseView(cursor, modifiers, subject);
}

function skipRemovedAccess(cursor: Cursor): void {
  const { kind, start } = cursor.advance();
  const isSettable = kind === "pub" && cursor.at("(") && cursor.peek(1).text === "set" && cursor.peek(2).kind === ")";
  if (isSettable) cursor.moveTo(cursor.index + 3);
  const hint = isSettable
    ? "write `access(all)`, and add a function that sets the field"
    : write({ start, end: cursor.end }, `access(${kind === "pub" ? "all" : "self"})`);
  const subject = isSettable ? "pub(set)" : kind;
  const message = `Cadence 1.0 removed \`${subject}\``;
  cursor
    .report("syntax-removed-access", { start, end: cursor.end }, message, hint)
    .withDetails({ rule: "removed-access", subject });
}

function parseAccess(cursor: Cursor): AccessNode {
  const { start } = cursor.advance();
  cursor.expect("(", "access-start");
  const { kind: scope, isWord } = cursor.token;
  if (!isWord) throw cursor.expected("access-kind");
  if (scope !== "all" && scope !== "self" && scope !== "contract" && scope !== "account") {
    return parseAuthorization(cursor, start);
  }
  cursor.advance();
  cursor.expect(")", "access-end");
  return { kind: "ScopeAccess", start, end: cursor.end, scope };
}

/** Reads what follows `access(` or `auth(`, and the closing parenthesis. */
export function parseAuthorization(cursor: Cursor, start = cursor.peek(-2).start): EntitlementsNode | MappingNode {
  if (cursor.accept("mapping")) {
    const mapping = parseNominalType(cursor, "mapping");
    expectInType(cursor, ")", "mapping-access-end");
    return { kind: "Mapping", start, end: cursor.end, mapping };
  }
  const entitlements = [parseEntitlement(cursor)];
  const separator = cursor.at("|") ? "|" : ",";
  // A separator may trail the first entitlement, but no later one.
  if (cursor.accept(separator) && !cursor.at(")")) {
    do entitlements.push(parseEntitlement(cursor));
    while (continuesList(cursor, separator, ")"));
  }
  if (cursor.at(",") || cursor.at("|")) {
    throw cursor.expected(
      separator === "," ? "more-with-comma" : "more-with-bar",
      "syntax-expected-token",
      "one list cannot mix `,` and `|`",
    );
  }
  cursor.expect(")", "entitlements-end");
  return { kind: "Entitlements", start, end: cursor.end, needs: separator === "|" ? "any" : "all", entitlements };
}

function parseEntitlement(cursor: Cursor): NominalTypeNode {
  const entitlement = parseNominalType(cursor, "entitlement");
  const { text } = entitlement.name;
  if (text === "all" || text === "access" || text === "account" || text === "self") {
    cursor
      .report("syntax-reserved-word", entitlement, `\`${text}\` is not an entitlement`)
      .withDetails({ rule: "keyword-as-entitlement", subject: text });
  }
  return entitlement;
}
