//     if code == 1234 { … }      if ($counters.left(0, code) === $counters.right(0, 1234)) { … }
//
// The operands tell a search how near an input has come to another branch, and which input would take it.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Span } from "../../frontend/source-file.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import type { Type } from "../../frontend/types/model.ts";
import { addressType, characterType, stringType } from "../../frontend/types/primitives.ts";
import { isPath, unwrapOptional } from "../../frontend/types/properties.ts";
import * as js from "../javascript/builders.ts";
import { noProbes, type Probes } from "../probes/probes.ts";
import { COUNTERS } from "./probes.ts";

/** Both give the value back. It may be nil. */
export interface ComparisonCounters {
  left<Value>(slot: number, value: Value): Value;
  right<Value>(site: number, value: Value): Value;
}

export interface ComparisonSite {
  readonly span: Span;
  /** A lookup compares a key or an element, on its right, with those of the collection on its left. */
  readonly kind: "comparison" | "subtraction" | "arrays" | "lookup";
  /** Of the scalars that are compared, without any optional. */
  readonly type: Type;
  /** Where the left operand is kept. The cases of one `switch` share it. */
  readonly slot: number;
}

/** A subtraction compares too: it fails where the right side of an unsigned one is the greater. */
const OPERATORS: ReadonlySet<Syntax.BinaryOperator> = new Set(["==", "!=", "<", "<=", ">", ">=", "-"]);

/** These look for their first argument in their receiver. */
const SEARCHES = new Set(["contains", "index", "count", "split", "replaceAll", "containsKey", "remove", "firstIndex"]);

export function comparisonProbes({ syntax, facts }: CheckedProgram): { probes: Probes; sites: ComparisonSite[] } {
  const sites: ComparisonSite[] = [];
  const roles = new Map<Syntax.Expression, [keyof ComparisonCounters, number]>();
  const typeOf = (node: Syntax.Expression) => {
    const type = facts.expressionTypes.get(node);
    return type && unwrapOptional(type);
  };
  const visit = (node: Node): void => {
    const [left, ...candidates] = operandsOf(node);
    const own = left && typeOf(left);
    const found = own && classify(node, own);
    const slot = sites.length;
    if (left && found && isObserved(found.type)) {
      for (const right of candidates.filter((each) => typeOf(each) === (found.kind === "arrays" ? own : found.type))) {
        roles.set(left, ["left", slot]).set(right, ["right", sites.length]);
        sites.push({ ...found, span: node.kind === "Switch" ? right : node, slot });
      }
    }
    forEachChild(node, visit);
  };
  visit(syntax);
  const operand: Probes["operand"] = (node, value) => {
    const role = roles.get(node);
    return role ? js.invoke(js.name(COUNTERS), role[0], [js.literal(role[1]), value]) : value;
  };
  return { probes: { ...noProbes, operand }, sites };
}

/** The first is compared with each of the others. */
function operandsOf(node: Node): Syntax.Expression[] {
  if (node.kind === "Binary") return OPERATORS.has(node.operator) ? [node.left, node.right] : [];
  if (node.kind === "Index") return [node.receiver, node.index];
  if (node.kind === "Switch") return [node.subject, ...node.cases.flatMap(({ value }) => value ?? [])];
  if (node.kind !== "Invocation" || node.callee.kind !== "Member" || node.callee.isOptional) return [];
  const [first] = node.arguments;
  return first && SEARCHES.has(node.callee.name.text) ? [node.callee.receiver, first.value] : [];
}

/** `type` is that of the left operand. An index into an array or a string is no lookup. */
function classify(node: Node, type: Type): Pick<ComparisonSite, "kind" | "type"> | undefined {
  const collection = type.kind === "reference" ? type.referenced : type;
  if (node.kind === "Binary" || node.kind === "Switch") {
    if (type.kind === "array") return { kind: "arrays", type: type.element };
    return { kind: node.kind === "Binary" && node.operator === "-" ? "subtraction" : "comparison", type };
  }
  if (collection.kind === "dictionary") return { kind: "lookup", type: collection.key };
  if (node.kind !== "Invocation" || node.arguments[0]?.label?.text === "at") return undefined;
  if (collection.kind === "array") return { kind: "lookup", type: collection.element };
  return type === stringType ? { kind: "comparison", type } : undefined;
}

function isObserved(type: Type): boolean {
  return (
    type.kind === "number" || [stringType, characterType, addressType].some((each) => each === type) || isPath(type)
  );
}
