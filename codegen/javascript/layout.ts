// Where lines break. That follows from the tree alone, so that printing stays one quick pass.

import type * as ES from "estree";

/** What a list may take up on one line, beside its indentation and whatever leads up to it. */
const WIDTH = 80;

/** The same for the names that a module takes from the runtime. */
export const NAMES_WIDTH = 100;

/** An array takes a line for each element only if it has comments, or is a table that would not fit. */
export function isOnOneLine(node: ES.ArrayExpression | ES.ObjectExpression): boolean {
  if (node.type === "ObjectExpression") return node.properties.length > 0 && roomAfter(node, WIDTH) >= 0;
  const { elements } = node;
  if (elements.some((element) => element?.documentation)) return false;
  return elements.length < 2 || !elements.every(isRow) || roomAfter(node, WIDTH) >= 0;
}

function isRow(node: ES.Node | null): boolean {
  return node?.type === "ArrayExpression" || node?.type === "ObjectExpression";
}

export type Paragraph = "class" | "function" | "definition" | "none";

/** A blank line stands around each class, function and method, but a class keeps the definition that follows it. */
export function isSetApart(previous: Paragraph, next: Paragraph): boolean {
  return previous === "class" ? next !== "definition" : previous !== "none" || next !== "none";
}

export function paragraphOf(node: ES.Node): Paragraph {
  switch (node.type) {
    case "ExpressionStatement":
      return isDefinition(node.expression) ? "definition" : "none";
    case "MethodDefinition":
    case "FunctionDeclaration":
      return "function";
    case "ClassDeclaration":
      return "class";
    default:
      return "none";
  }
}

/** `$link.define(…)`, or a library's `$link.export(…)`. */
function isDefinition(node: ES.Expression): boolean {
  if (node.type !== "CallExpression") return false;
  const { callee } = node;
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return false;
  return (
    callee.object.name === "$link" && !(callee.property.type === "Identifier" && callee.property.name === "declare")
  );
}

/** What is left of `room` once the node is written on one line. Only data and calls ever fit. */
export function roomAfter(node: ES.Node | null, room: number): number {
  if (!node || room < 0 || node.documentation) return -1;
  switch (node.type) {
    case "Identifier":
      return room - node.name.length;
    case "Literal":
      return room - (node.raw ?? String(node.value)).length;
    case "Property":
      return roomAfter(node.value, node.shorthand ? room : roomAfter(node.key, room) - 2) - 2;
    case "MemberExpression":
      return roomAfter(node.property, roomAfter(node.object, room) - 1);
    case "CallExpression":
      return roomAfterAll(node.arguments, roomAfter(node.callee, room), 2);
    case "ArrayExpression":
      return roomAfterAll(node.elements, room, 2);
    case "ObjectExpression":
      return roomAfterAll(node.properties, room - 2, 0);
    default:
      return -1;
  }
}

function roomAfterAll(nodes: readonly (ES.Node | null)[], room: number, punctuation: number): number {
  let left = room;
  for (const node of nodes) {
    left = roomAfter(node, left) - punctuation;
    if (left < 0) break;
  }
  return left;
}
