// Reads the words of the command line as Cadence literals, into the plain values that a chain takes.

import { SourceFile, type Span } from "../../frontend/source-file.ts";
import { parseExpression } from "../../frontend/syntax/parser/parse.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { Type } from "../../frontend/types/model.ts";
import {
  addressType,
  anyStructType,
  boolType,
  characterType,
  metaType,
  numberTypes,
  stringType,
} from "../../frontend/types/primitives.ts";
import { isPath } from "../../frontend/types/properties.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Parameter } from "./signature.ts";

type Refuse = (expected: Type, found: Span) => never;

export function readArgument(word: string, { name, type }: Parameter): unknown {
  const content = withoutOptionals(type);
  if (word === "nil" && content !== type) return null;
  const isText = content === stringType || content === characterType || content === metaType;
  const isCase = content.kind === "composite" && content.keyword === "enum";
  // A string needs no quotes, an address no `0x`, and an enum's case not the name of its type.
  if ((isText && !/^".*"$/s.test(word)) || content === addressType || isCase) return word;
  const refuse: Refuse = (expected, { start, end }) => {
    const found = `\`${word.slice(start, end)}\``;
    throw new UsageError(
      `invalid argument \`${name}\`: expected a literal of type \`${describeType(expected)}\`, got ${found}`,
      hintFor(withoutOptionals(expected)),
    );
  };
  const { expression } = parseExpression(new SourceFile(word, name));
  return expression ? valueOfLiteral(expression, type, refuse) : refuse(type, { start: 0, end: word.length });
}

function hintFor(type: Type): string | undefined {
  if (type.kind === "composite" || type.kind === "intersection") return "pass it with `--args-json`";
  const needsQuotes = type.kind === "array" || type.kind === "dictionary" || isSubtype(stringType, type);
  return needsQuotes ? `keep the shell from taking it apart, as in '["a", "b"]' or '{"a": 1}'` : undefined;
}

/** The chain checks ranges, sizes and path domains. */
function valueOfLiteral(node: Syntax.Expression, written: Type, refuse: Refuse): unknown {
  const type = withoutOptionals(written);
  const isOpen = type === anyStructType;
  const admits = (other: Type) => isSubtype(other, type);
  switch (node.kind) {
    case "NilLiteral":
      return isOpen || type !== written ? null : refuse(written, node);
    case "BooleanLiteral":
      return admits(boolType) ? node.value : refuse(written, node);
    case "StringLiteral":
      return admits(stringType) || type === characterType || type === metaType ? node.value : refuse(written, node);
    case "IntegerLiteral":
      if (type === addressType && node.base === 16) return node.value;
      return takesNumbers(type) ? node.value : refuse(written, node);
    case "FixedPointLiteral": {
      if (!takesNumbers(type) || (type.kind === "number" && type.scale === 0)) refuse(written, node);
      if (!admits(stringType)) return numeralOf(node, node.scale);
      const { scale } = numberTypes.UFix64;
      return { type: node.isNegative ? "Fix64" : "UFix64", value: numeralOf(node, Math.max(scale, node.scale)) };
    }
    case "PathLiteral": {
      const value = { domain: node.domain.text, identifier: node.name.text };
      if (isPath(type)) return `/${value.domain}/${value.identifier}`;
      return admits(stringType) && type !== stringType ? { type: "Path", value } : refuse(written, node);
    }
    case "ArrayLiteral":
      if (type.kind !== "array" && !isOpen) refuse(written, node);
      return node.elements.map((each) => valueOfLiteral(each, type.kind === "array" ? type.element : type, refuse));
    case "DictionaryLiteral": {
      if (type.kind !== "dictionary" && !isOpen) refuse(written, node);
      const parts = type.kind === "dictionary" ? type : { key: type, value: type };
      return new Map(
        node.entries.map(({ key, value }) => [
          valueOfLiteral(key, parts.key, refuse),
          valueOfLiteral(value, parts.value, refuse),
        ]),
      );
    }
    default:
      return refuse(written, node);
  }
}

function takesNumbers(type: Type): boolean {
  return Object.values(numberTypes).some((each) => isSubtype(each, type));
}

function numeralOf({ digits, scale, isNegative }: Syntax.FixedPointLiteral, places: number): string {
  const text = String(isNegative ? -digits : digits).padStart(scale + 1, "0");
  return `${isNegative ? "-" : ""}${text.slice(0, -scale)}.${text.slice(-scale).padEnd(places, "0")}`;
}

function withoutOptionals(type: Type): Type {
  return type.kind === "optional" ? withoutOptionals(type.inner) : type;
}
