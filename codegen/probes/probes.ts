// Counters of any kind are a mode of the generator. It calls these hooks, and a built module has none.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type * as js from "../javascript/builders.ts";

export type Decision =
  | Syntax.IfStatement
  | Syntax.GuardStatement
  | Syntax.TestCondition
  | Syntax.ConditionalExpression
  | Syntax.BinaryExpression
  | Syntax.MemberExpression;

export type FunctionNode = Syntax.FunctionDeclaration | Syntax.SpecialFunctionDeclaration | Syntax.FunctionExpression;

/** No hook may use fuel, or change what a program does. */
export interface Probes {
  /** What goes before the statement. */
  statement(node: Syntax.Statement | Syntax.TestCondition): js.Statement[];
  /** What opens the function's body. */
  entry(node: FunctionNode, name: string): js.Statement[];
  /** What opens each turn of the loop. */
  turn(node: Syntax.WhileStatement | Syntax.ForStatement): js.Statement[];
  /** What replaces the boolean or the optional on which `node` decides. */
  decision(node: Decision, value: js.Expression): js.Expression;
  /** What replaces the expression's value. */
  operand(node: Syntax.Expression, value: js.Expression): js.Expression;
  /**
   * What comes first in a composite's function, where other code may stand in for it. An interface's conditions are a
   * part of their own, and `values` is what they were put around.
   */
  detour(node: FunctionNode, part: "body" | "conditions", values: js.Expression[]): js.Statement[];
  /** Present where each call is followed from its start to its end. An interface's conditions count as a call. */
  readonly calls?: CallProbes | undefined;
}

export interface CallProbes {
  enter(node: FunctionNode | Syntax.TransactionDeclaration, name: string): js.Statement;
  /** What a function returns in place of `result`. */
  leave(result: js.Expression | undefined): js.Expression;
}

export const noProbes: Probes = {
  statement: () => [],
  entry: () => [],
  turn: () => [],
  detour: () => [],
  decision: (_, value) => value,
  operand: (_, value) => value,
};

export function combined(first: Probes | undefined, second: Probes | undefined): Probes | undefined {
  if (!first || !second) return first ?? second;
  return {
    statement: (node) => [...first.statement(node), ...second.statement(node)],
    entry: (node, name) => [...first.entry(node, name), ...second.entry(node, name)],
    turn: (node) => [...first.turn(node), ...second.turn(node)],
    decision: (node, value) => second.decision(node, first.decision(node, value)),
    operand: (node, value) => second.operand(node, first.operand(node, value)),
    detour: (...given) => [...first.detour(...given), ...second.detour(...given)],
    calls: first.calls ?? second.calls,
  };
}
