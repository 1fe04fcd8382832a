import type { Block, Condition, Expression, FunctionParts, Program, Statement } from "./tree.ts";

/** Statements include declarations. Types, names and access modifiers are not walked. */
export type Node = Program | Statement | Block | Condition | Expression;

type Visit = (child: Node) => void;

/** Visits the nodes directly below `node`, in source order. */
export function forEachChild(node: Node, visit: Visit): void {
  for (const child of childrenOf(node)) if (child !== undefined) visit(child);
}

function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "Program":
      return node.declarations;
    case "Composite":
      return node.members;
    case "Transaction":
      return [...node.fields, node.prepare, ...node.preConditions, node.execute, ...node.postConditions];
    case "Function":
    case "SpecialFunction":
    case "FunctionExpression":
      return childrenOfFunction(node);
    case "Variable":
      return [node.value, node.replacement?.value];
    case "Block":
      return node.statements;
    case "TestCondition":
      return [node.test, node.message];
    case "If":
    case "Conditional":
      return [node.test, node.whenTrue, node.whenFalse];
    case "Guard":
      return [node.test, node.otherwise];
    case "Switch":
      return [node.subject, ...node.cases.flatMap(({ value, statements }) => [value, ...statements])];
    case "While":
      return [node.test, node.body];
    case "For":
      return [node.iterable, node.body];
    case "Return":
      return [node.value];
    case "Remove":
      return [node.base];
    case "Assignment":
      return [node.target, node.value];
    case "Swap":
    case "Binary":
      return [node.left, node.right];
    case "ExpressionStatement":
    case "Pragma":
      return [node.expression];
    case "Emit":
    case "Create":
      return [node.invocation];
    case "StringTemplate":
      return node.expressions;
    case "ArrayLiteral":
      return node.elements;
    case "DictionaryLiteral":
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case "Invocation":
      return [node.callee, ...node.arguments.map(({ value }) => value)];
    case "Member":
      return [node.receiver];
    case "Index":
      return [node.receiver, node.index];
    case "Attach":
      return [node.attachment, node.base];
    case "Unary":
    case "Cast":
    case "Destroy":
    case "Reference":
    case "Force":
      return [node.operand];
    case "Field":
    case "EnumCase":
    case "Entitlement":
    case "EntitlementMapping":
    case "Import":
    case "Break":
    case "Continue":
    case "Identifier":
    case "VoidLiteral":
    case "NilLiteral":
    case "BooleanLiteral":
    case "IntegerLiteral":
    case "FixedPointLiteral":
    case "StringLiteral":
    case "PathLiteral":
      return [];
  }
}

function childrenOfFunction({ parameters, body }: FunctionParts): (Node | undefined)[] {
  const defaults = parameters.map(({ defaultValue }) => defaultValue);
  return body ? [...defaults, ...body.preConditions, ...body.postConditions, ...body.statements] : defaults;
}
