import { foreignWordError, severalVariablesError, tupleError } from "../errors/foreign-forms.ts";
import { Gap } from "../tokens.ts";
import type { Declaration, Transfer, VariableDeclaration } from "../tree.ts";
import { type Modifiers, parseModifiers, refuseModifiers, refuseView } from "./access.ts";
import { parseAttachment, parseComposite, parseEvent } from "./composites.ts";
import type { Cursor } from "./cursor.ts";
import { parseEntitlement } from "./entitlements.ts";
import { parseExpression } from "./expressions.ts";
import { parseFunctionDeclaration } from "./functions.ts";
import { parseImport } from "./imports.ts";
import { parseSequence } from "./sequences.ts";
import { parseTransaction } from "./transactions.ts";
import { parseTypeAnnotation } from "./types.ts";

export function parseTopLevel(cursor: Cursor): Declaration[] {
  return parseSequence(cursor, parseTopLevelDeclaration, () => false);
}

function parseTopLevelDeclaration(cursor: Cursor): Declaration | undefined {
  const declaration = parseDeclaration(cursor, parseModifiers(cursor));
  // Modifiers at the very end of a file are ignored.
  if (declaration || cursor.at("end")) return declaration;
  const { token } = cursor;
  const hint = token.isWord ? "statements belong in a function, such as `access(all) fun main() { … }`" : undefined;
  throw cursor.insteadOf(
    "declaration",
    foreignWordError(token) ?? cursor.expected("declaration", "syntax-expected-declaration", hint),
  );
}

/** Reads a declaration of a file or a block, if one starts here. */
export function parseDeclaration(cursor: Cursor, modifiers: Modifiers): Declaration | undefined {
  switch (cursor.token.kind) {
    case "let":
    case "var":
      refuseView(cursor, modifiers, "variable");
      return parseVariable(cursor, modifiers);
    case "fun":
      return parseFunctionDeclaration(cursor, modifiers, "required");
    case "import":
      refuseView(cursor, modifiers);
      return parseImport(cursor);
    case "transaction":
      refuseModifiers(cursor, modifiers, "transaction");
      return parseTransaction(cursor, modifiers);
    case "attachment":
      refuseView(cursor, modifiers);
      return parseAttachment(cursor, modifiers);
    default:
      return parseCommonDeclaration(cursor, modifiers);
  }
}

/** Reads a declaration that is the same in files, blocks and composites, if one starts here. */
export function parseCommonDeclaration(cursor: Cursor, modifiers: Modifiers): Declaration | undefined {
  const { kind, start } = cursor.token;
  switch (kind) {
    case "struct":
    case "resource":
    case "contract":
    case "enum":
      refuseView(cursor, modifiers);
      return parseComposite(cursor, modifiers, kind);
    case "event":
      refuseView(cursor, modifiers);
      return parseEvent(cursor, modifiers);
    case "entitlement":
      refuseView(cursor, modifiers);
      return parseEntitlement(cursor, modifiers);
    case "#": {
      refuseModifiers(cursor, modifiers, "pragma");
      cursor.advance();
      const expression = parseExpression(cursor);
      return { kind: "Pragma", start, end: cursor.end, expression };
    }
    default:
      return undefined;
  }
}

export function parseVariable(cursor: Cursor, { start, access, documentation }: Modifiers): VariableDeclaration {
  const isConstant = cursor.advance().kind === "let";
  if (cursor.at("(")) throw cursor.insteadOf("variable-name", tupleError(cursor.token));
  const name = cursor.readName("variable-name");
  const annotation = cursor.accept(":") ? parseTypeAnnotation(cursor) : undefined;
  if (cursor.at(",")) throw cursor.insteadOf("variable-value", severalVariablesError(cursor.token));
  const transfer = parseTransfer(cursor);
  if (!transfer) {
    const hint = cursor.at("[")
      ? "write an array type as `[Element]`"
      : "a variable gets its value where it is declared; an optional may start as `nil`";
    throw cursor.expected("variable-value", "syntax-expected-token", hint);
  }
  const value = parseExpression(cursor);
  // The network skips white space here, to look for the second `<-` of `let old <- place <- new`.
  cursor.gap = Gap.none;
  const second = parseTransfer(cursor);
  const replacement = second && { transfer: second, value: parseExpression(cursor) };
  const end = cursor.end;
  return {
    kind: "Variable",
    start,
    end,
    access,
    name,
    documentation,
    isConstant,
    annotation,
    transfer,
    value,
    replacement,
  };
}

export function parseTransfer(cursor: Cursor): Transfer | undefined {
  const { kind: operator, start, end } = cursor.token;
  if (operator !== "=" && operator !== "<-" && operator !== "<-!") return undefined;
  cursor.advance();
  return { start, end, operator };
}
