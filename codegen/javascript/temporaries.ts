// An expression is translated on its own, and assigns its temporaries in passing. Where such an assignment is the first
// thing that a statement does, it becomes a declaration before that statement:
//
//     ($from = f(), $to = g(), h($to, $from));      const $from = f();
//                                                   const $to = g();
//                                                   h($to, $from);
//
// Nothing is moved past code that could fail or have an effect, so the order of evaluation stays as it is.

import type * as ES from "estree";
import * as js from "./builders.ts";
import type { Origin } from "./output.ts";
import { forEachChild } from "./walk.ts";

/** `isConstant` tells the names whose values, and whose functions, never change. */
export function declareTemporaries(
  statements: readonly ES.Statement[],
  temporaries: ReadonlySet<string>,
  isConstant: (name: string) => boolean,
): ES.Statement[] {
  const assignments = new Map<string, number>();
  const count = (node: ES.Node): void => {
    const name = assignedBy(node);
    if (name && temporaries.has(name)) assignments.set(name, (assignments.get(name) ?? 0) + 1);
    forEachChild(node, count);
  };
  for (const statement of statements) count(statement);
  const lifter = new Lifter(assignments, isConstant);
  const lifted = lifter.statements(statements, undefined);
  if (assignments.size === 0) return lifted;
  return [...[...assignments.keys()].map((name) => js.declare("let", name)), ...lifted];
}

function assignedBy(node: ES.Node): string | undefined {
  return node.type === "AssignmentExpression" && node.left.type === "Identifier" ? node.left.name : undefined;
}

/** The statements that do what an expression does, where nothing wants its value. */
export function effectsOf(value: ES.Expression, outer?: Origin): ES.Statement[] {
  const origin = value.origin ?? outer;
  if (value.type === "Literal" && value.value === null) return [];
  if (value.type !== "ConditionalExpression") return [js.statement(value, origin)];
  const [whenTrue, whenFalse] = [effectsOf(value.consequent, origin), effectsOf(value.alternate, origin)];
  const branch =
    whenTrue.length === 0
      ? js.branch(js.not(value.test), js.block(whenFalse))
      : js.branch(value.test, js.block(whenTrue), whenFalse.length > 0 ? js.block(whenFalse) : undefined);
  branch.origin = origin;
  return [branch];
}

class Lifter {
  /** How often each temporary that is still to be declared is assigned. */
  readonly #assignments: Map<string, number>;
  readonly #declared = new Set<string>();
  readonly #isConstant: (name: string) => boolean;

  constructor(assignments: Map<string, number>, isConstant: (name: string) => boolean) {
    this.#assignments = assignments;
    this.#isConstant = isConstant;
  }

  statements(nodes: readonly ES.Statement[], outer: Origin | undefined): ES.Statement[] {
    const lifted: ES.Statement[] = [];
    for (const node of nodes) {
      this.#statement(node, node.origin ?? outer, lifted);
      lifted.push(node);
    }
    return lifted;
  }

  #statement(node: ES.Statement, origin: Origin | undefined, before: ES.Statement[]): void {
    const lift = (value: ES.Expression) => this.#expression(value, origin, before);
    switch (node.type) {
      case "ExpressionStatement":
        node.expression = lift(node.expression);
        break;
      case "ReturnStatement":
        node.argument &&= lift(node.argument);
        break;
      case "VariableDeclaration":
        for (const each of node.declarations) each.init &&= lift(each.init);
        break;
      case "IfStatement":
        node.test = lift(node.test);
        this.#inside(node.consequent, origin);
        if (node.alternate) this.#inside(node.alternate, origin);
        break;
      case "SwitchStatement":
        node.discriminant = lift(node.discriminant);
        break;
      case "ForOfStatement":
        node.right = lift(node.right);
        break;
      default:
        this.#inside(node, origin);
    }
  }

  #inside(node: ES.Statement, origin: Origin | undefined): void {
    if (node.type === "BlockStatement") node.body = this.statements(node.body, origin);
  }

  /** Gives what is left of `node` once the assignments that it starts with have gone to `before`. */
  #expression(node: ES.Expression, outer: Origin | undefined, before: ES.Statement[]): ES.Expression {
    const origin = node.origin ?? outer;
    const lift = (value: ES.Expression) => this.#expression(value, origin, before);
    switch (node.type) {
      case "SequenceExpression": {
        const last = node.expressions.at(-1) ?? js.nothing();
        for (const step of node.expressions.slice(0, -1)) {
          const rest = lift(step);
          if (rest.type !== "Identifier") before.push(js.statement(rest, origin));
        }
        const rest = lift(last);
        return replaced(rest, "origin", rest.origin ?? node.origin);
      }
      case "AssignmentExpression": {
        const name = assignedBy(node);
        const isTargetInert =
          name !== undefined || (node.left.type === "MemberExpression" && this.#isInert(node.left.object));
        if (!isTargetInert) return node;
        const right = lift(node.right);
        if (!name || this.#assignments.get(name) !== 1) return replaced(node, "right", right);
        this.#assignments.delete(name);
        this.#declared.add(name);
        const declaration = js.declare("const", name, right);
        declaration.origin = origin;
        before.push(declaration);
        return js.name(name);
      }
      case "MemberExpression":
        return node.object.type === "Super" ? node : replaced(node, "object", lift(node.object));
      case "CallExpression":
      case "NewExpression": {
        if (node.callee.type === "Super") return node;
        const callee = lift(node.callee);
        const isKnown =
          this.#isInert(callee) || (callee.type === "MemberExpression" && this.#isNamespace(callee.object));
        const values = isKnown ? this.#inTurn(node.arguments, lift) : node.arguments;
        return replaced(replaced(node, "callee", callee), "arguments", values);
      }
      case "ArrayExpression":
        return replaced(node, "elements", this.#inTurn(node.elements, lift));
      case "UnaryExpression":
        return replaced(node, "argument", lift(node.argument));
      case "BinaryExpression":
        return node.left.type === "PrivateIdentifier" ? node : replaced(node, "left", lift(node.left));
      case "LogicalExpression":
        return replaced(node, "left", lift(node.left));
      case "ConditionalExpression":
        return replaced(node, "test", lift(node.test));
      default:
        return node;
    }
  }

  /** Lifts from each operand, up to the first of which something is left to evaluate. */
  #inTurn<Other extends ES.SpreadElement | null>(
    operands: (ES.Expression | Other)[],
    lift: (value: ES.Expression) => ES.Expression,
  ): (ES.Expression | Other)[] {
    let result = operands;
    for (const [index, operand] of operands.entries()) {
      if (!isExpression(operand)) break;
      const rest = lift(operand);
      if (rest !== operand) {
        if (result === operands) result = [...operands];
        result[index] = rest;
      }
      if (!this.#isInert(rest)) break;
    }
    return result;
  }

  /** Whether it gives the same value, and cannot fail, whenever it is evaluated. */
  #isInert(node: ES.Node): boolean {
    return (
      node.type === "Literal" ||
      node.type === "ThisExpression" ||
      (node.type === "Identifier" && (this.#declared.has(node.name) || this.#isConstant(node.name)))
    );
  }

  #isNamespace(node: ES.Node): boolean {
    return node.type === "Identifier" && this.#isConstant(node.name);
  }
}

/** An expression may stand in two places, so it is copied where a statement is changed. */
function replaced<Node extends ES.Node, Key extends keyof Node>(node: Node, key: Key, value: Node[Key]): Node {
  return node[key] === value ? node : { ...node, [key]: value };
}

function isExpression(node: ES.Expression | ES.SpreadElement | null): node is ES.Expression {
  return node !== null && node.type !== "SpreadElement";
}
