// Lays code out as a person would, where astring's own layout differs. It decides from the tree alone, so that
// printing stays one quick pass.

import { GENERATOR, type State } from "astring";
import type * as ES from "estree";
import { docComment } from "./comments.ts";

/** What a list may take up on one line, beside its indentation and whatever leads up to it. */
const WIDTH = 80;

/** The same for the names that a module takes from the runtime. */
const NAMES_WIDTH = 100;

/** astring calls each writer as a method of the table that it was given. */
type Writers = Record<string, (node: ES.Node, state: State) => void>;

export const formatting = {
  ...GENERATOR,
  Program(this: Writers, { body }: ES.Program, state: State): void {
    for (const [index, node] of body.entries()) {
      if (isSetApart(body[index - 1], node)) state.write("\n");
      write(this, node, state);
      state.write("\n");
    }
  },
  BlockStatement: writeBlock,
  ClassBody: writeBlock,
  SwitchStatement(this: Writers, { discriminant, cases }: ES.SwitchStatement, state: State): void {
    state.write("switch (");
    write(this, discriminant, state);
    state.write(") ");
    writeLines(this, cases, "{}", "", state);
  },
  SwitchCase(this: Writers, { test, consequent }: ES.SwitchCase, state: State): void {
    state.write(test ? "case " : "default");
    if (test) write(this, test, state);
    state.write(": ");
    for (const node of consequent) write(this, node, state);
  },
  ArrayExpression(this: Writers, node: ES.ArrayExpression, state: State): void {
    const elements = node.elements.filter((element) => element !== null);
    const isTable = elements.length > 1 && elements.every(({ type }) => /^(Array|Object)Expression$/.test(type));
    if (elements.some(({ documentation }) => documentation) || (isTable && roomAfter(node, WIDTH) < 0))
      writeLines(this, elements, "[]", ",", state);
    else writeInline(this, elements, "[", "]", state);
  },
  ObjectExpression(this: Writers, node: ES.ObjectExpression, state: State): void {
    if (node.properties.length > 0 && roomAfter(node, WIDTH) >= 0)
      writeInline(this, node.properties, "{ ", " }", state);
    else writeLines(this, node.properties, "{}", ",", state);
  },
  /** The names that a module takes from the runtime. They are many and dull, so they fill their lines. */
  ObjectPattern(this: Writers, node: ES.ObjectPattern, state: State): void {
    let room = NAMES_WIDTH;
    state.write("{");
    for (const [index, property] of node.properties.entries()) {
      const fits = roomAfter(property, room) >= 0;
      state.write((index > 0 ? "," : "") + (fits ? " " : newLine(state, 1)));
      room = roomAfter(property, fits ? room : NAMES_WIDTH);
      write(this, property, state);
    }
    state.write(" }");
  },
};

function write(writers: Writers, node: ES.Node, state: State): void {
  writers[node.type]?.(node, state);
}

function newLine(state: State, deeper = 0): string {
  return `\n${state.indent.repeat(state.indentLevel + deeper)}`;
}

function writeBlock(this: Writers, { body }: ES.BlockStatement | ES.ClassBody, state: State): void {
  writeLines(this, body, "{}", "", state);
}

function writeLines(writers: Writers, nodes: readonly ES.Node[], brackets: string, ending: string, state: State): void {
  state.write(brackets.charAt(0));
  state.indentLevel++;
  const opening = newLine(state);
  let previous: ES.Node | undefined;
  for (const node of nodes) {
    state.write(isSetApart(previous, node) ? `\n${opening}` : opening);
    if (node.documentation && state.writeComments) {
      for (const line of docComment(node.documentation)) state.write(line + opening);
    }
    write(writers, node, state);
    state.write(ending);
    previous = node;
  }
  state.indentLevel--;
  state.write((previous ? newLine(state) : "") + brackets.charAt(1));
}

function writeInline(writers: Writers, nodes: readonly ES.Node[], open: string, close: string, state: State): void {
  let separator = "";
  state.write(open);
  for (const node of nodes) {
    state.write(separator);
    write(writers, node, state);
    separator = ", ";
  }
  state.write(close);
}

/** A blank line stands around each class, function and method, but a class keeps the definition that follows it. */
function isSetApart(previous: ES.Node | undefined, node: ES.Node): boolean {
  if (!previous || (previous.type === "ClassDeclaration" && isDefinition(node))) return false;
  return isParagraph(previous) || isParagraph(node);
}

function isParagraph(node: ES.Node): boolean {
  const { type } = node;
  return (
    type === "ClassDeclaration" || type === "FunctionDeclaration" || type === "MethodDefinition" || isDefinition(node)
  );
}

/** `$link.define(…)`, or a library's `$link.export(…)`. */
function isDefinition(node: ES.Node): boolean {
  if (node.type !== "ExpressionStatement" || node.expression.type !== "CallExpression") return false;
  const { callee } = node.expression;
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return false;
  return (
    callee.object.name === "$link" && !(callee.property.type === "Identifier" && callee.property.name === "declare")
  );
}

/** What is left of `room` once the node is written on one line. Only data and calls ever fit. */
function roomAfter(node: ES.Node | null, room: number): number {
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
      return node.arguments.reduce((left, value) => roomAfter(value, left) - 2, roomAfter(node.callee, room));
    case "ArrayExpression":
      return node.elements.reduce((left, element) => roomAfter(element, left) - 2, room);
    case "ObjectExpression":
      return node.properties.reduce((left, property) => roomAfter(property, left), room - 2);
    default:
      return -1;
  }
}
