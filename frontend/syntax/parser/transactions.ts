import { nearestNames } from "../../diagnostics/nearest-names.ts";
import type { Condition, FieldDeclaration, SpecialFunctionDeclaration, TransactionDeclaration } from "../tree.ts";
import { type Modifiers, noModifiers } from "./access.ts";
import { parseField } from "./composites.ts";
import type { Cursor } from "./cursor.ts";
import { parseConditions, parseParameters, parseSpecialFunction } from "./functions.ts";
import { parseBlock } from "./statements.ts";

const parts = ["prepare", "pre", "execute", "post"];
const orderHint =
  "a transaction has fields without modifiers, then `prepare`, `pre`, `execute` and `post`, each at most once";

export function parseTransaction(cursor: Cursor, { documentation }: Modifiers): TransactionDeclaration {
  const { start } = cursor.advance();
  const parameters = cursor.at("(") ? parseParameters(cursor, false) : [];
  cursor.expect("{", "transaction-start");
  const fields = parseFields(cursor);
  if (cursor.at("pre") || cursor.at("post")) {
    const message = `\`${cursor.token.text}\` cannot be the first block of a transaction`;
    cursor
      .report("syntax-transaction-order", cursor.token, message, "put `prepare() {}` before it")
      .withDetails({ rule: "first-transaction-part", found: cursor.token });
  }
  const prepare = cursor.at("prepare")
    ? parseSpecialFunction(cursor, noModifiers(cursor.token), "required")
    : undefined;
  const preConditions = cursor.at("pre") ? parseConditions(cursor) : [];

  // `execute` and `post` may come in either order.
  let execute: SpecialFunctionDeclaration | undefined;
  let post: Condition[] | undefined;
  while (!cursor.accept("}")) {
    if (!execute && cursor.at("execute")) execute = parseExecute(cursor);
    else if (!post && cursor.at("post")) post = parseConditions(cursor);
    else if (!cursor.token.isWord) throw cursor.expected("transaction-end");
    else {
      const rule = prepare || execute ? "transaction-part" : "first-transaction-part";
      throw cursor
        .expected("transaction-part", "syntax-transaction-order", partHint(cursor))
        .withDetails({ rule, found: cursor.token });
    }
  }
  const end = cursor.end;
  const postConditions = post ?? [];
  return {
    kind: "Transaction",
    start,
    end,
    documentation,
    parameters,
    fields,
    prepare,
    preConditions,
    execute,
    postConditions,
  };
}

function partHint({ token }: Cursor): string {
  const [nearest] = nearestNames(token.text, parts);
  return nearest && !parts.includes(token.text) ? `did you mean \`${nearest}\`?` : orderHint;
}

function parseFields(cursor: Cursor): FieldDeclaration[] {
  const fields: FieldDeclaration[] = [];
  for (;;) {
    if (cursor.at("let") || cursor.at("var")) fields.push(parseField(cursor, noModifiers(cursor.token)));
    else if (!cursor.accept(";")) return fields;
  }
}

function parseExecute(cursor: Cursor): SpecialFunctionDeclaration {
  const name = cursor.readWord("execute");
  const { start, end, statements } = parseBlock(cursor);
  return {
    kind: "SpecialFunction",
    start: name.start,
    end,
    access: undefined,
    name,
    documentation: undefined,
    isView: false,
    parameters: [],
    returnType: undefined,
    body: { start, end, preConditions: [], postConditions: [], statements },
  };
}
