//     "There are ".concat(count.toString()).concat(" left")

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { Node } from "../../../../frontend/syntax/walk.ts";
import { addressType, stringType } from "../../../../frontend/types/primitives.ts";
import { isNumeric, isPath } from "../../../../frontend/types/properties.ts";
import { type IndexedProgram, isKind, nodesWithin } from "../../../indexing/indexed-program.ts";
import { builtInAccess, builtInCalled } from "../../analysis/calls.ts";
import { type Rule, replacing } from "../rule.ts";

/** A template cannot be broken into lines, so `concat` is the way to write a text that is longer than this. */
const LONGEST_TEMPLATE = 100;

export const stringConcat: Rule = {
  code: "string-concat",
  category: "replacement-hint",
  skipsTests: true,
  *check(program) {
    const inChain = new Set<Node>();
    for (const node of program.all("Invocation")) {
      if (inChain.has(node) || !operandsOf(program, node)) continue;
      const parts = partsOf(program, node, inChain);
      if (isMessage(program, node) || onlyExtends(program, node, parts)) continue;
      const values = parts.filter((part) => !isText(part));
      // `first.concat(second)` reads no better as a template.
      if (
        values.length === 0 ||
        values.length === parts.length ||
        !values.every((value) => fitsTemplate(program, value))
      )
        continue;
      const template = `"${parts.map((part) => inTemplate(program, part)).join("")}"`;
      if (template.length > LONGEST_TEMPLATE) continue;
      yield {
        node,
        message: "a string template says this more plainly, and takes less computation",
        hint: `write \`${template}\``,
        fix: replacing("Write a string template", node, template),
      };
    }
  },
};

function operandsOf(program: IndexedProgram, node: Syntax.Expression): Syntax.Expression[] | undefined {
  const access = builtInAccess(program, node);
  if (node.kind !== "Invocation" || access?.name !== "concat" || program.typeOf(access.receiver) !== stringType)
    return undefined;
  return [access.receiver, ...node.arguments.map(({ value }) => value)];
}

function partsOf(program: IndexedProgram, node: Syntax.Expression, inChain: Set<Node>): Syntax.Expression[] {
  const operands = operandsOf(program, node);
  if (!operands) return [node];
  inChain.add(node);
  return operands.flatMap((operand) => partsOf(program, operand, inChain));
}

function isText(node: Node): boolean {
  return isKind(node, "StringLiteral", "StringTemplate");
}

/** Templates do not nest, and quotes within quotes are hard to read. */
function fitsTemplate(program: IndexedProgram, value: Syntax.Expression): boolean {
  return (
    program.typeOf(value) === stringType && !program.textOf(value).includes("\n") && !nodesWithin(value).some(isText)
  );
}

function inTemplate(program: IndexedProgram, part: Syntax.Expression): string {
  if (isText(part)) return program.textOf(part).slice(1, -1);
  const access = builtInAccess(program, part);
  const type = access?.name === "toString" && program.typeOf(access.receiver);
  const printsItself = access && type && (isNumeric(type) || isPath(type) || type === addressType);
  return `\\(${program.textOf(printsItself ? access.receiver : part)})`;
}

/** A run that succeeds never builds the message of a failure, and a log is only there for debugging. */
function isMessage(program: IndexedProgram, node: Node): boolean {
  const user = program.parentOf(node);
  return (
    user?.kind === "TestCondition" || builtInCalled(program, user) === "panic" || builtInCalled(program, user) === "log"
  );
}

/** `text = text.concat(", ")` says what it does. */
function onlyExtends(program: IndexedProgram, node: Node, parts: readonly Syntax.Expression[]): boolean {
  const user = program.parentOf(node);

  return (
    parts.length === 2 &&
    user?.kind === "Assignment" &&
    parts.some((part) => program.textOf(part) === program.textOf(user.target))
  );
}
