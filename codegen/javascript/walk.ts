import type { Node } from "estree";

type Child = Node | null | undefined;

/**
 * The statements and expressions directly inside a node, in the order of the text. Names being declared are left out.
 */
export function childrenOf(node: Node): readonly Child[] {
  switch (node.type) {
    case "Identifier":
    case "Literal":
    case "ThisExpression":
    case "Super":
    case "BreakStatement":
    case "ContinueStatement":
      return [];
    case "MemberExpression":
      return [node.object];
    case "CallExpression":
    case "NewExpression":
      return [node.callee, ...node.arguments];
    case "UnaryExpression":
    case "UpdateExpression":
    case "ReturnStatement":
      return [node.argument];
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return [node.left, node.right];
    case "ConditionalExpression":
    case "IfStatement":
      return [node.test, node.consequent, node.alternate];
    case "SequenceExpression":
      return node.expressions;
    case "ArrayExpression":
      return node.elements;
    case "ObjectExpression":
      return node.properties;
    case "Property":
    case "MethodDefinition":
      return [node.value];
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "LabeledStatement":
      return [node.body];
    case "ClassDeclaration":
      return [node.superClass, node.body];
    case "BlockStatement":
    case "ClassBody":
      return node.body;
    case "ExpressionStatement":
      return [node.expression];
    case "VariableDeclaration":
      return node.declarations.map(({ init }) => init);
    case "WhileStatement":
      return [node.test, node.body];
    case "ForOfStatement":
      return [node.right, node.body];
    case "SwitchStatement":
      return [node.discriminant, ...node.cases];
    case "SwitchCase":
      return [node.test, ...node.consequent];
    default:
      throw new Error(`the generator is not known to build a ${node.type}`);
  }
}

/** Calls `visit` for the node and for all that is inside it. */
export function walk(node: Child, visit: (node: Node) => void): void {
  if (!node) return;
  visit(node);
  for (const child of childrenOf(node)) walk(child, visit);
}
