import { foreignWordError } from "../errors/foreign-forms.ts";
import type { CompositeDeclaration, Declaration, FieldDeclaration, Name, NominalTypeNode } from "../tree.ts";
import { type Modifiers, parseModifiers, refuseView } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { parseCommonDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseFunctionDeclaration, parseParameters, parseSpecialFunction } from "./functions.ts";
import { isClosingBrace, parseSequence } from "./sequences.ts";
import { parseNominalType, parseTypeAnnotation } from "./types.ts";

type Header = Pick<CompositeDeclaration, "name" | "keyword" | "isInterface" | "base" | "conformances">;

function composite(modifiers: Modifiers, header: Header, members: Declaration[], end: number): CompositeDeclaration {
  const { start, access, documentation } = modifiers;
  const { name, keyword, isInterface, base, conformances } = header;
  return {
    kind: "Composite",
    start,
    end,
    access,
    name,
    documentation,
    keyword,
    isInterface,
    base,
    conformances,
    members,
  };
}

export function parseComposite(
  cursor: Cursor,
  modifiers: Modifiers,
  keyword: "struct" | "resource" | "contract" | "enum",
): Declaration {
  cursor.advance();
  const isInterface = cursor.accept("interface");
  const name = cursor.readName(`${keyword}-name`);
  const header = { name, keyword, isInterface, base: undefined, conformances: parseConformances(cursor) };
  return composite(modifiers, header, parseMembers(cursor, header), cursor.end);
}

export function parseAttachment(cursor: Cursor, modifiers: Modifiers): Declaration {
  cursor.advance();
  const name = cursor.readWord("attachment-name");
  cursor.expect("for", "attachment-for");
  const base = parseNominalType(cursor, "base");
  const conformances = parseConformances(cursor);
  const header: Header = { name, keyword: "attachment", isInterface: false, base, conformances };
  return composite(modifiers, header, parseMembers(cursor, header), cursor.end);
}

export function parseEvent(cursor: Cursor, modifiers: Modifiers): Declaration {
  cursor.advance();
  const name = cursor.readName("event-name");
  const start = cursor.token.start;
  const parameters = parseParameters(cursor, name.text === "ResourceDestroyed");
  const initializer: Declaration = {
    kind: "SpecialFunction",
    start,
    end: cursor.end,
    access: modifiers.access,
    name: { start, end: start, text: "init" },
    documentation: undefined,
    isView: false,
    parameters,
    returnType: undefined,
    body: undefined,
  };
  const header: Header = { name, keyword: "event", isInterface: false, base: undefined, conformances: [] };
  return composite(modifiers, header, [initializer], cursor.end);
}

function parseConformances(cursor: Cursor): NominalTypeNode[] {
  const conformances: NominalTypeNode[] = [];
  if (!cursor.accept(":")) return conformances;
  do {
    if (cursor.at("{")) throw cursor.expected("conformance");
    conformances.push(parseNominalType(cursor, "interface"));
  } while (cursor.accept(","));
  return conformances;
}

function parseMembers(cursor: Cursor, { keyword, isInterface }: Header): Declaration[] {
  const outer = cursor.container;
  cursor.container = isInterface ? `${keyword} interface` : keyword;
  try {
    cursor.expect("{", "members-start");
    const members = parseSequence(cursor, parseMember, isClosingBrace);
    cursor.expect("}", "members-end");
    return members;
  } finally {
    cursor.container = outer;
  }
}

function parseMember(cursor: Cursor): Declaration | undefined {
  const modifiers = parseModifiers(cursor);
  switch (cursor.token.kind) {
    case "let":
    case "var":
      return parseField(cursor, modifiers);
    case "fun":
      return parseFunctionDeclaration(cursor, modifiers, "optional");
    case "case":
      return parseEnumCase(cursor, modifiers);
    case "attachment":
      return parseAttachment(cursor, modifiers);
    default:
      return parseCommonDeclaration(cursor, modifiers) ?? parseMemberWithoutKeyword(cursor, modifiers);
  }
}

function parseMemberWithoutKeyword(cursor: Cursor, modifiers: Modifiers): Declaration | undefined {
  const { token } = cursor;
  const following = token.isWord ? cursor.peek(1).kind : undefined;
  if (following === "(") return parseSpecialFunction(cursor, modifiers, "optional");
  if (following === ":") return parseField(cursor, modifiers);
  // Modifiers, and one word, just before the closing brace are ignored.
  if (following === "}") cursor.advance();
  if (cursor.at("}")) return undefined;
  throw cursor.insteadOf("member", foreignWordError(token) ?? cursor.expected("member", "syntax-expected-declaration"));
}

export function parseField(cursor: Cursor, modifiers: Modifiers): FieldDeclaration {
  refuseView(cursor, modifiers, "field");
  const keyword = cursor.accept("let") ? "let" : cursor.accept("var") ? "var" : undefined;
  const name = cursor.readWord("field-name");
  cursor.expect(":", "field-colon");
  const annotation = parseTypeAnnotation(cursor);
  if (cursor.at("=") || cursor.at("<-")) skipFieldValue(cursor, name);
  const { start, access, documentation } = modifiers;
  return { kind: "Field", start, end: cursor.end, access, name, documentation, keyword, annotation };
}

function skipFieldValue(cursor: Cursor, name: Name): void {
  const { kind, start } = cursor.advance();
  const { end } = parseExpression(cursor);
  const hint = `write \`self.${name.text} ${kind} …\` in \`init\`, or in a transaction's \`prepare\``;
  cursor
    .report("syntax-invalid-default", { start, end }, "a field cannot be given a value where it is declared", hint)
    .withDetails({ rule: "field-value" });
}

function parseEnumCase(cursor: Cursor, modifiers: Modifiers): Declaration {
  refuseView(cursor, modifiers, "enum case");
  cursor.advance();
  const name = cursor.readWord("case-name");
  if (cursor.at(",") || cursor.at("=")) {
    const hint = "write `case` before each name; raw values count up from 0";
    throw cursor.expected("next-case", "syntax-expected-declaration", hint);
  }
  const { start, access, documentation } = modifiers;
  return { kind: "EnumCase", start, end: name.end, access, name, documentation };
}
