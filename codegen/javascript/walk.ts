import type { Node } from "estree";

type Child = Node | null | undefined;

type Visit = (child: Node) => void;

/**
 * Visits the statements and expressions directly inside a node, in the order of the text. Names being declared are left
 * out.
 */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      visit(node.callee);
      visitAll(node.arguments, visit);
      break;
    case "MemberExpression":
      visit(node.object);
      break;
    case "Identifier":
    case "Literal":
    case "ThisExpression":
      break;
    case "ExpressionStatement":
      visit(node.expression);
      break;
    case "AssignmentExpression":
    case "BinaryExpression":
    case "LogicalExpression":
      visit(node.left);
      visit(node.right);
      break;
    case "BlockStatement":
    case "ClassBody":
      visitAll(node.body, visit);
      break;
    case "ArrayExpression":
      visitAll(node.elements, visit);
      break;
    case "Property":
    case "MethodDefinition":
      visit(node.value);
      break;
    case "VariableDeclaration":
      for (const { init } of node.declarations) if (init) visit(init);
      break;
    case "ReturnStatement":
    case "UnaryExpression":
    case "UpdateExpression":
      if (node.argument) visit(node.argument);
      break;
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "LabeledStatement":
      visit(node.body);
      break;
    case "ObjectExpression":
      visitAll(node.properties, visit);
      break;
    case "IfStatement":
    case "ConditionalExpression":
      visitAll([node.test, node.consequent, node.alternate], visit);
      break;
    case "SequenceExpression":
      visitAll(node.expressions, visit);
      break;
    case "ClassDeclaration":
      visitAll([node.superClass, node.body], visit);
      break;
    case "WhileStatement":
      visitAll([node.test, node.body], visit);
      break;
    case "ForOfStatement":
      visitAll([node.right, node.body], visit);
      break;
    case "SwitchStatement":
      visitAll([node.discriminant, ...node.cases], visit);
      break;
    case "SwitchCase":
      visitAll([node.test, ...node.consequent], visit);
      break;
    case "Super":
    case "BreakStatement":
    case "ContinueStatement":
      break;
    default:
      throw new Error(`the generator is not known to build a ${node.type}`);
  }
}

function visitAll(children: readonly Child[], visit: Visit): void {
  for (const child of children) if (child) visit(child);
}
