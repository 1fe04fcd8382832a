import type { ImportDeclaration, ImportOrigin } from "../tree.ts";
import type { Cursor } from "./cursor.ts";

type ImportedName = ImportDeclaration["names"][number];

const addressDigits = 16;
const importHint = 'write `import "Name"` or `import Name from 0x01`';

export function parseImport(cursor: Cursor): ImportDeclaration {
  const { start } = cursor.advance();
  if (!cursor.token.isWord) {
    const origin = parseOrigin(cursor);
    return { kind: "Import", start, end: origin.end, names: [], origin };
  }
  const first = parseImportedName(cursor);
  if (cursor.at(",") || cursor.at("from")) {
    const names = parseRemainingNames(cursor, first);
    const origin = parseOrigin(cursor);
    return { kind: "Import", start, end: origin.end, names, origin };
  }
  // `import Crypto` must be followed by a word or by nothing: even a semicolon is refused.
  if (!cursor.token.isWord && !cursor.at("end")) {
    const hint = cursor.at(";") ? "remove the semicolon" : importHint;
    throw cursor.expected("import-from", "syntax-expected-token", hint);
  }
  const { name } = first;
  const origin: ImportOrigin = { kind: "identifier", start: name.start, end: name.end, text: name.text };
  return { kind: "Import", start, end: cursor.end, names: [], origin };
}

function parseImportedName(cursor: Cursor): ImportedName {
  const name = cursor.readWord("import-name");
  return { name, alias: cursor.accept("as") ? cursor.readWord("import-alias") : undefined };
}

/** Reads up to and including `from`. Only the first comma is required, and `from` may itself be a name. */
function parseRemainingNames(cursor: Cursor, first: ImportedName): ImportedName[] {
  const names = [first];
  while (!cursor.accept("from")) {
    cursor.accept(",");
    const following = cursor.peek(1).kind;
    if (cursor.at("from") && following !== "," && following !== "from") throw cursor.expected("import-next-name");
    names.push(parseImportedName(cursor));
  }
  return names;
}

function parseOrigin(cursor: Cursor): ImportOrigin {
  const token = cursor.token;
  const { start, end, text } = token;
  if (token.isWord || token.kind === "string") {
    cursor.advance();
    return { kind: token.isWord ? "identifier" : "string", start, end, text };
  }
  if (token.kind !== "integer" || !text.startsWith("0x")) {
    throw cursor.expected("import-origin", "syntax-expected-token", importHint);
  }
  cursor.advance();
  const digits = text.slice(2).replaceAll("_", "").toLowerCase();
  if (digits.length > addressDigits) {
    cursor
      .report("syntax-invalid-number", token, `an address has at most ${addressDigits} digits`)
      .withDetails({ rule: "long-address" });
  }
  return { kind: "address", start, end, text: `0x${digits.padStart(addressDigits, "0")}` };
}
