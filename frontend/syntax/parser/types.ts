import { fixable, replace } from "../../diagnostics/hints.ts";
import type { Expectation } from "../errors/details.ts";
import { parenthesizedTypeError } from "../errors/foreign-forms.ts";
import { ParseError } from "../errors/parse-error.ts";
import { Gap, type TokenKind } from "../tokens.ts";
import type { IntegerLiteral, Name, NominalTypeNode, TypeAnnotation, TypeNode } from "../tree.ts";
import { parseAuthorization } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";

export function parseTypeAnnotation(cursor: Cursor): TypeAnnotation {
  const start = cursor.token.start;
  const isResource = cursor.accept("@");
  const type = parseType(cursor);
  return { start, end: cursor.end, isResource, type };
}

/** A suffix must touch its type. `&T?` is an optional reference, so a referenced type takes no `?`. */
export function parseType(cursor: Cursor, takesOptional = true): TypeNode {
  const start = cursor.token.start;
  const outer = cursor.limits.enterType(cursor.token);
  let type = parseBareType(cursor);
  while (cursor.gap === Gap.none) {
    const token = cursor.token;
    if (token.kind === "<") {
      cursor.limits.addParent(cursor.advance());
      const typeArguments = parseTypeAnnotations(cursor, ">");
      type = { kind: "InstantiationType", start, end: cursor.end, base: type, typeArguments };
    } else if (takesOptional && (token.kind === "?" || token.kind === "??")) {
      cursor.advance();
      for (let end = token.start + 1; end <= token.end; end++) {
        cursor.limits.addParent(token);
        type = { kind: "OptionalType", start, end, inner: type };
      }
    } else if (token.kind === "{" && !(cursor.peek(1).gap & Gap.startsWithSpace)) {
      if (!skipRestrictions(cursor, start)) break;
    } else break;
  }
  cursor.limits.leaveType(outer);
  return type;
}

/** Reads a list whose opening token has been read, and its closing token. */
export function parseTypeAnnotations(cursor: Cursor, closer: ">" | ")"): TypeAnnotation[] {
  const annotations: TypeAnnotation[] = [];
  if (cursor.accept(closer)) return annotations;
  do annotations.push(parseTypeAnnotation(cursor));
  while (continuesList(cursor, ",", closer));
  cursor.expect(closer, closer === ">" ? "type-arguments-end" : "parameter-types-end");
  return annotations;
}

/**
 * Reads a separator in a list of types. A trailing one is an error, but does not end the attempt to read type
 * arguments.
 */
export function continuesList(cursor: Cursor, separator: "," | "|", closer: TokenKind): boolean {
  if (!cursor.accept(separator)) return false;
  if (!cursor.at(closer)) return true;
  cursor.errors.push(cursor.expected(separator === "," ? "type-after-comma" : "type-after-bar"));
  return false;
}

/** `A` or `A.B`, without regard to keywords. */
export function parseQualifiedName(cursor: Cursor): NominalTypeNode {
  const name = cursor.readWord("type-name");
  const nested: Name[] = [];
  while (cursor.gap === Gap.none && cursor.accept(".")) nested.push(cursor.readAdjacentWord("nested-type-name"));
  return { kind: "NominalType", start: name.start, end: cursor.end, name, nested };
}

const nominalRoles = {
  attachment: "an attachment",
  base: "the type that the attachment is for",
  entitlement: "an entitlement",
  interface: "an interface",
  mapping: "an entitlement mapping",
};

export function parseNominalType(cursor: Cursor, role: keyof typeof nominalRoles): NominalTypeNode {
  return requireNominal(parseType(cursor), role);
}

function requireNominal(type: TypeNode, role: keyof typeof nominalRoles): NominalTypeNode {
  if (type.kind === "NominalType") return type;
  throw new ParseError("syntax-invalid-type", type, `expected the name of ${nominalRoles[role]}`).withDetails({
    rule: "non-nominal",
    subject: role,
  });
}

/**
 * Like `expect`, but while type arguments are being tried, a missing token is only recorded. That error counts if `>(`
 * follows all the same.
 */
export function expectInType(cursor: Cursor, kind: TokenKind, rule: Expectation): void {
  if (cursor.isSpeculating && !cursor.at(kind)) cursor.errors.push(cursor.expected(rule));
  else cursor.expect(kind, rule);
}

function parseBareType(cursor: Cursor): TypeNode {
  const token = cursor.token;
  switch (token.kind) {
    case "&":
    case "auth":
      return parseReferenceType(cursor);
    case "[":
      return parseArrayType(cursor);
    case "{":
      return parseBracedType(cursor);
    case "(":
      return parseParenthesizedType(cursor);
    case "fun":
      return parseFunctionType(cursor);
    default:
      if (token.kind === "view" && cursor.peek(1).kind === "fun") return parseFunctionType(cursor);
      if (token.isWord) return parseQualifiedName(cursor);
      throw cursor.expected("type", "syntax-expected-type", hintForTypeStart(token.kind));
  }
}

function hintForTypeStart(kind: TokenKind): string | undefined {
  return kind === "@" ? "`@` stands once, before the whole type: `@[R]`, `@{String: R}`" : undefined;
}

function parseReferenceType(cursor: Cursor): TypeNode {
  const first = cursor.token;
  const isAuthorized = cursor.accept("auth");
  const authorization = isAuthorized && cursor.accept("(") ? parseAuthorization(cursor) : undefined;
  if (isAuthorized && !authorization) {
    const hint = "name the entitlements, as in `auth(Withdraw) &Vault`, or drop `auth`: any reference can be downcast";
    cursor
      .report("syntax-missing-entitlements", first, "`auth` needs a list of entitlements", hint)
      .withDetails({ rule: "bare-auth", found: cursor.token });
  }
  expectInType(cursor, "&", "reference-start");
  const referenced = parseType(cursor, false);
  return { kind: "ReferenceType", start: first.start, end: cursor.end, authorization, referenced };
}

function parseArrayType(cursor: Cursor): TypeNode {
  const { start } = cursor.advance();
  const element = parseType(cursor);
  const size = cursor.accept(";") ? parseArraySize(cursor) : undefined;
  if (cursor.at(":") && !cursor.isSpeculating) {
    throw cursor.expected("array-type-colon", "syntax-expected-token", "a dictionary type is written `{Key: Value}`");
  }
  expectInType(cursor, "]", "array-type-end");
  return { kind: "ArrayType", start, end: cursor.end, element, size };
}

function parseArraySize(cursor: Cursor): IntegerLiteral | undefined {
  const size = parseExpression(cursor);
  if (size.kind === "IntegerLiteral" && size.value >= 0n) return size;
  cursor
    .report("syntax-invalid-type", size, "the size of an array must be an integer literal that is not negative")
    .withDetails({ rule: "array-size" });
  return undefined;
}

/** `{Key: Value}` or `{Interface, Interface}`. */
function parseBracedType(cursor: Cursor): TypeNode {
  const { start } = cursor.advance();
  const interfaces: NominalTypeNode[] = [];
  if (!cursor.at("}")) {
    const first = parseType(cursor);
    if (cursor.accept(":")) {
      const value = parseType(cursor);
      cursor.expect("}", "dictionary-type-end");
      return { kind: "DictionaryType", start, end: cursor.end, key: first, value };
    }
    if (!cursor.at(",") && !cursor.at("}")) throw cursor.expected("braced-type-separator");
    interfaces.push(requireNominal(first, "interface"));
    while (continuesList(cursor, ",", "}")) interfaces.push(parseNominalType(cursor, "interface"));
  }
  cursor.expect("}", "intersection-end");
  return { kind: "IntersectionType", start, end: cursor.end, interfaces };
}

function parseParenthesizedType(cursor: Cursor): TypeNode {
  const open = cursor.advance();
  const explain = () => {
    const error = cursor.isSpeculating ? undefined : parenthesizedTypeError(open, cursor);
    if (error) throw cursor.insteadOf(cursor.previous === open ? "type" : "parenthesized-type-end", error);
  };
  if (cursor.at(")") || cursor.at("@")) explain();
  const type = parseType(cursor);
  const end = cursor.endOnNetwork();
  if (!cursor.at(")")) explain();
  expectInType(cursor, ")", "parenthesized-type-end");
  cursor.ignoreParenthesis(end);
  return type;
}

function parseFunctionType(cursor: Cursor): TypeNode {
  const start = cursor.token.start;
  const isView = cursor.accept("view");
  cursor.advance();
  expectInType(cursor, "(", "parameter-types-start");
  const parameters = parseTypeAnnotations(cursor, ")");
  // The network skips white space here to look for a `:`, so `fun() ?` is an optional although the `?` does not touch
  // it.
  cursor.gap = Gap.none;
  const returnType = cursor.accept(":") ? parseTypeAnnotation(cursor) : undefined;
  return { kind: "FunctionType", start, end: cursor.end, isView, parameters, returnType };
}

/** Refuses a `{` that touches both a type and what follows. False where it looks like the start of a body. */
function skipRestrictions(cursor: Cursor, start: number): boolean {
  let distance = 1;
  while (isPartOfRestrictions(cursor.peek(distance).kind)) distance++;
  const closer = cursor.peek(distance);
  if (closer.kind !== "}" || distance === 1) {
    const message = "a `{` right after a type is read as a restricted type, which Cadence 1.0 removed";
    const hint = "if a body starts here, put a space before and after the `{`";
    cursor.report("syntax-restricted-type", cursor.token, message, hint).withDetails({ rule: "restricted-type" });
    return false;
  }
  const type = cursor.text.slice(start, cursor.token.start);
  const interfaces = cursor.text.slice(cursor.token.start, closer.end).replace(/\s+/g, " ");
  const alternative = type === "AnyStruct" || type === "AnyResource" ? "" : `, or the type \`${type}\` alone`;
  const span = { start, end: closer.end };
  const fixes = (alternative ? [interfaces, type] : [interfaces]).map((each) => replace(span, each));
  const hint = fixable(`write the intersection type \`${interfaces}\`${alternative}`, ...fixes);
  cursor
    .report("syntax-restricted-type", span, "Cadence 1.0 removed restricted types", hint)
    .withDetails({ rule: "restricted-type" });
  cursor.moveTo(cursor.index + distance + 1);
  return true;
}

function isPartOfRestrictions(kind: TokenKind): boolean {
  return kind === "identifier" || kind === "." || kind === ",";
}
