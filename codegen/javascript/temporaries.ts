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
import type { Origin } from "./print.ts";
import { walk } from "./walk.ts";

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
  };
  for (const statement of statements) walk(statement, count);
  const lifter = new Lifter(assignments, isConstant);
  const lifted = statements.flatMap((statement) => lifter.statement(statement, undefined));
  return [...[...assignments.keys()].map((name) => js.declare("let", name)), ...lifted];
}

function assignedBy(node: ES.Node): string | undefined {
  return node.type === "AssignmentExpression" && node.left.type === "Identifier" ? node.left.name : undefined;
}

/** The statements that do what an expression does, where nothing wants its value. */
export function effectsOf(value: ES.Expression, outer?: Origin): ES.Statement[] {
  const origin = value.origin ?? outer;
  if (value.type === "Literal" && value.value === null) return [];
  if (value.type !== "ConditionalExpression") return [{ ...js.statement(value), origin }];
  const [whenTrue, whenFalse] = [effectsOf(value.consequent, origin), effectsOf(value.alternate, origin)];
  const branch =
    whenTrue.length === 0
      ? js.branch(js.not(value.test), js.block(whenFalse))
      : js.branch(value.test, js.block(whenTrue), whenFalse.length > 0 ? js.block(whenFalse) : undefined);
  return [{ ...branch, origin }];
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

  statement(node: ES.Statement, outer: Origin | undefined): ES.Statement[] {
    const origin = node.origin ?? outer;
    const before: ES.Statement[] = [];
    const lift = (value: ES.Expression) => this.#expression(value, origin, before);
    const inside = (block: ES.Statement): ES.Statement =>
      block.type === "BlockStatement"
        ? { ...block, body: block.body.flatMap((each) => this.statement(each, origin)) }
        : block;
    const rewritten = (): ES.Statement => {
      switch (node.type) {
        case "ExpressionStatement":
          return { ...node, expression: lift(node.expression) };
        case "ReturnStatement":
          return { ...node, argument: node.argument && lift(node.argument) };
        case "VariableDeclaration":
          return {
            ...node,
            declarations: node.declarations.map((each) => ({ ...each, init: each.init && lift(each.init) })),
          };
        case "IfStatement": {
          const test = lift(node.test);
          return {
            ...node,
            test,
            consequent: inside(node.consequent),
            alternate: node.alternate && inside(node.alternate),
          };
        }
        case "SwitchStatement":
          return { ...node, discriminant: lift(node.discriminant) };
        case "ForOfStatement":
          return { ...node, right: lift(node.right) };
        default:
          return inside(node);
      }
    };
    const last = rewritten();
    return [...before, last];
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
          if (rest.type !== "Identifier") before.push({ ...js.statement(rest), origin });
        }
        const rest = lift(last);
        return { ...rest, origin: rest.origin ?? node.origin };
      }
      case "AssignmentExpression": {
        const name = assignedBy(node);
        const isTargetInert =
          name !== undefined || (node.left.type === "MemberExpression" && this.#isInert(node.left.object));
        if (!isTargetInert) return node;
        const right = lift(node.right);
        if (!name || this.#assignments.get(name) !== 1) return { ...node, right };
        this.#assignments.delete(name);
        this.#declared.add(name);
        before.push({ ...js.declare("const", name, right), origin });
        return js.name(name);
      }
      case "MemberExpression":
        return node.object.type === "Super" ? node : { ...node, object: lift(node.object) };
      case "CallExpression":
      case "NewExpression": {
        if (node.callee.type === "Super") return node;
        const callee = lift(node.callee);
        const isKnown =
          this.#isInert(callee) || (callee.type === "MemberExpression" && this.#isNamespace(callee.object));
        return { ...node, callee, arguments: isKnown ? this.#inTurn(node.arguments, lift) : node.arguments };
      }
      case "ArrayExpression":
        return { ...node, elements: this.#inTurn(node.elements, lift) };
      case "UnaryExpression":
        return { ...node, argument: lift(node.argument) };
      case "BinaryExpression":
        return node.left.type === "PrivateIdentifier" ? node : { ...node, left: lift(node.left) };
      case "LogicalExpression":
        return { ...node, left: lift(node.left) };
      case "ConditionalExpression":
        return { ...node, test: lift(node.test) };
      default:
        return node;
    }
  }

  /** Lifts from each operand, up to the first of which something is left to evaluate. */
  #inTurn<Other extends ES.SpreadElement | null>(
    operands: readonly (ES.Expression | Other)[],
    lift: (value: ES.Expression) => ES.Expression,
  ): (ES.Expression | Other)[] {
    let isFirst = true;
    return operands.map((operand) => {
      if (!isFirst || !isExpression(operand)) return operand;
      const rest = lift(operand);
      isFirst = this.#isInert(rest);
      return rest;
    });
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

function isExpression(node: ES.Expression | ES.SpreadElement | null): node is ES.Expression {
  return node !== null && node.type !== "SpreadElement";
}
