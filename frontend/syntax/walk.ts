import type { Block, Condition, Expression, FunctionParts, Program, Statement } from "./tree.ts";

/** Statements include declarations. Types, names and access modifiers are not walked. */
export type Node = Program | Statement | Block | Condition | Expression;

type Visit = (child: Node) => void;

/** Visits the nodes directly below `node`, in source order. The commonest kinds come first, and build no list. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "Identifier":
      break;
    case "Member":
      visit(node.receiver);
      break;
    case "Invocation":
      visit(node.callee);
      for (const { value } of node.arguments) visit(value);
      break;
    case "IntegerLiteral":
    case "StringLiteral":
    case "FixedPointLiteral":
    case "BooleanLiteral":
    case "NilLiteral":
    case "PathLiteral":
    case "VoidLiteral":
      break;
    case "Binary":
    case "Swap":
      visitBoth(node.left, node.right, visit);
      break;
    case "Assignment":
      visitBoth(node.target, node.value, visit);
      break;
    case "Variable":
      visitBoth(node.value, node.replacement?.value, visit);
      break;
    case "Return":
      if (node.value) visit(node.value);
      break;
    case "ExpressionStatement":
    case "Pragma":
      visit(node.expression);
      break;
    case "Function":
    case "SpecialFunction":
    case "FunctionExpression":
      visitFunction(node, visit);
      break;
    case "Unary":
    case "Cast":
    case "Destroy":
    case "Reference":
    case "Force":
      visit(node.operand);
      break;
    case "Index":
      visitBoth(node.receiver, node.index, visit);
      break;
    case "Block":
      visitAll(node.statements, visit);
      break;
    case "If":
    case "Conditional":
      visit(node.test);
      visitBoth(node.whenTrue, node.whenFalse, visit);
      break;
    case "TestCondition":
      visitBoth(node.test, node.message, visit);
      break;
    case "Guard":
      visitBoth(node.test, node.otherwise, visit);
      break;
    case "While":
      visitBoth(node.test, node.body, visit);
      break;
    case "For":
      visitBoth(node.iterable, node.body, visit);
      break;
    case "Switch":
      visit(node.subject);
      for (const { value, statements } of node.cases) visitAll([value, ...statements], visit);
      break;
    case "Emit":
    case "Create":
      visit(node.invocation);
      break;
    case "StringTemplate":
      visitAll(node.expressions, visit);
      break;
    case "ArrayLiteral":
      visitAll(node.elements, visit);
      break;
    case "DictionaryLiteral":
      for (const { key, value } of node.entries) visitBoth(key, value, visit);
      break;
    case "Attach":
      visitBoth(node.attachment, node.base, visit);
      break;
    case "Remove":
      visit(node.base);
      break;
    case "Program":
      visitAll(node.declarations, visit);
      break;
    case "Composite":
      visitAll(node.members, visit);
      break;
    case "Transaction":
      visitAll([...node.fields, node.prepare, ...node.preConditions, node.execute, ...node.postConditions], visit);
      break;
    default:
      node.kind satisfies "Field" | "EnumCase" | "Entitlement" | "EntitlementMapping" | "Import" | "Break" | "Continue";
  }
}

function visitFunction({ parameters, body }: FunctionParts, visit: Visit): void {
  for (const { defaultValue } of parameters) if (defaultValue) visit(defaultValue);
  if (!body) return;
  visitAll(body.preConditions, visit);
  visitAll(body.postConditions, visit);
  visitAll(body.statements, visit);
}

function visitBoth(first: Node, second: Node | undefined, visit: Visit): void {
  visit(first);
  if (second) visit(second);
}

function visitAll(children: readonly (Node | undefined)[], visit: Visit): void {
  for (const child of children) if (child) visit(child);
}
