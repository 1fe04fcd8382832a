// Changes to operators, constants and results.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import { numberTypes } from "../../../frontend/types/primitives.ts";
import { type Edit, replacing } from "./mutant.ts";

const otherOperators: Record<Syntax.BinaryOperator, Partial<Record<Edit["kind"], Syntax.BinaryOperator>>> = {
  "+": { Arithmetic: "-" },
  "-": { Arithmetic: "+" },
  "*": { Arithmetic: "/" },
  "/": { Arithmetic: "*" },
  "%": { Arithmetic: "/" },
  "&": { Arithmetic: "|" },
  "|": { Arithmetic: "&" },
  "^": { Arithmetic: "|" },
  "<<": { Arithmetic: ">>" },
  ">>": { Arithmetic: "<<" },
  "<": { Boundary: "<=", Comparison: ">=" },
  "<=": { Boundary: "<", Comparison: ">" },
  ">": { Boundary: ">=", Comparison: "<=" },
  ">=": { Boundary: ">", Comparison: "<" },
  "==": { Comparison: "!=" },
  "!=": { Comparison: "==" },
  "&&": { Logic: "||" },
  "||": { Logic: "&&" },
  "??": {},
};

const OPERATOR_KINDS = ["Arithmetic", "Boundary", "Comparison", "Logic"] as const;

const prefixes = { 2: "0b", 8: "0o", 10: "", 16: "0x" } as const;

/** What may stand between an operand and its operator. */
const GAP = /^(?:[\s)]|\/\/.*|\/\*.*?\*\/)*/;

export function expressionEdits(node: Node, text: string): Edit[] {
  switch (node.kind) {
    case "Binary":
      return operatorEdits(node, text);
    case "Unary": {
      const isNegation = node.operator === "!" || node.operator === "-";
      return isNegation ? replacing({ start: node.start, end: node.start + 1 }, "Negation", "") : [];
    }
    case "Conditional":
      return replacing(node.test, "Branch", "true", "false");
    case "BooleanLiteral":
      return replacing(node, "Constant", String(!node.value));
    case "IntegerLiteral":
      return replacing(node, "Constant", ...neighbours(node.value, 1n).map((each) => integerText(each, node.base)));
    case "FixedPointLiteral": {
      const others = neighbours(node.digits, 10n ** BigInt(node.scale));
      return replacing(node, "Constant", ...others.map((each) => fixedPointText(each, node.scale)));
    }
    case "StringLiteral":
      return replacing(node, "Constant", node.value === "" ? '"mutant"' : '""');
    default:
      return [];
  }
}

/** Returns the emptiest value of the declared type instead. */
export function resultEdits(value: Syntax.Expression, { isResource, type }: Syntax.TypeAnnotation): Edit[] {
  return isResource ? [] : replacing(value, "ReturnValue", ...emptyValuesOf(type));
}

function emptyValuesOf(type: Syntax.TypeNode): string[] {
  if (type.kind === "OptionalType") return ["nil"];
  if (type.kind === "ArrayType") return ["[]"];
  if (type.kind === "DictionaryType") return ["{}"];
  if (type.kind !== "NominalType") return [];
  const name = type.name.text;
  if (name === "Bool") return ["true", "false"];
  if (name === "String") return ['""'];
  if (name === "Address") return ["0x0"];
  return Object.hasOwn(numberTypes, name) ? [name.includes("Fix") ? "0.0" : "0"] : [];
}

function operatorEdits({ operator, left, right }: Syntax.BinaryExpression, text: string): Edit[] {
  const start = left.end + (GAP.exec(text.slice(left.end, right.start))?.[0].length ?? 0);
  if (!text.startsWith(operator, start)) return [];
  return OPERATOR_KINDS.flatMap((kind) => {
    const other = otherOperators[operator][kind];
    return other ? replacing({ start, end: start + operator.length }, kind, other) : [];
  });
}

function neighbours(value: bigint, one: bigint): bigint[] {
  return value === 0n ? [one] : [value + one, 0n];
}

function integerText(value: bigint, base: Syntax.IntegerLiteral["base"]): string {
  return value < 0n ? `-${integerText(-value, base)}` : prefixes[base] + value.toString(base);
}

function fixedPointText(digits: bigint, scale: number): string {
  if (digits < 0n) return `-${fixedPointText(-digits, scale)}`;
  const all = digits.toString().padStart(scale + 1, "0");
  return digits === 0n ? "0.0" : `${all.slice(0, -scale)}.${all.slice(-scale)}`;
}
