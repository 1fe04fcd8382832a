// What Flow's interpreter counts for each statement.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { stringType } from "../../frontend/types/primitives.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { Charges, subjectOf } from "./charges.ts";
import { countExpression, countHolder, countOptional, countTransfer } from "./expressions.ts";
import type { Tariff } from "./tariff.ts";

export function chargesOf({ facts, syntax }: CheckedProgram, tariff: Tariff): Charges {
  const charges = new Charges(facts, tariff);
  for (const node of syntax.declarations) countDeclaration(charges, node, undefined);
  return charges;
}

function countDeclaration(
  charges: Charges,
  node: Syntax.Declaration,
  owner: Syntax.CompositeDeclaration | undefined,
): void {
  switch (node.kind) {
    case "Composite":
      for (const member of node.members) countDeclaration(charges, member, node);
      break;
    case "Transaction":
      charges.mayBeInAccount = true;
      for (const phase of [node.prepare, node.execute]) if (phase) countFunction(charges, phase);
      countConditions(charges, node);
      break;
    case "Function":
    case "SpecialFunction":
      charges.mayBeInAccount =
        owner?.keyword === "contract" || (owner?.keyword === "resource" && node.kind === "Function");
      countFunction(charges, node);
      break;
    case "Variable":
      charges.apart(node.value, () => countVariable(charges, node));
      break;
  }
}

export function countFunction(charges: Charges, { parameters, body }: Syntax.FunctionParts): void {
  for (const { defaultValue } of parameters) if (defaultValue) countOptional(charges, defaultValue);
  if (!body) return;
  countConditions(charges, body);
  countStatements(charges, body.statements);
}

function countConditions(charges: Charges, node: Syntax.FunctionBody | Syntax.TransactionDeclaration): void {
  countStatements(charges, [...node.preConditions, ...node.postConditions]);
}

function countStatements(charges: Charges, nodes: readonly (Syntax.Statement | Syntax.TestCondition)[]): void {
  for (const node of nodes)
    charges.statements.set(
      node,
      charges.sum(() => countStatement(charges, node)),
    );
}

function countStatement(charges: Charges, node: Syntax.Statement | Syntax.TestCondition): void {
  charges.count("Statement");
  switch (node.kind) {
    case "ExpressionStatement":
      countExpression(charges, node.expression);
      break;
    case "Variable":
      countVariable(charges, node);
      break;
    case "Assignment":
      countAssignment(charges, node.target, node.value);
      if (node.transfer.operator === "<-!") countLook(charges, node.target);
      break;
    case "Swap":
      for (const place of [node.left, node.right]) countSwapped(charges, place);
      break;
    case "Return":
      if (node.value) countTransfer(charges, node.value);
      break;
    case "TestCondition":
      countExpression(charges, node.test);
      if (node.message) countOptional(charges, node.message);
      break;
    case "If":
      countTest(charges, node.test);
      countStatements(charges, node.whenTrue.statements);
      if (node.whenFalse)
        countStatements(charges, node.whenFalse.kind === "If" ? [node.whenFalse] : node.whenFalse.statements);
      break;
    case "Guard":
      countTest(charges, node.test);
      countStatements(charges, node.otherwise.statements);
      break;
    case "Switch":
      countExpression(charges, node.subject);
      for (const { value, statements } of node.cases) {
        if (value) countOptional(charges, value, node.subject);
        countStatements(charges, statements);
      }
      break;
    case "While":
      countWhile(charges, node);
      break;
    case "For":
      countFor(charges, node);
      break;
    case "Emit":
      for (const { value } of node.invocation.arguments) countTransfer(charges, value);
      break;
    case "Remove":
      countExpression(charges, node.base);
      charges.count("AtreeMapRemove");
      break;
    case "Function":
      countFunction(charges, node);
      break;
  }
}

function countTest(charges: Charges, node: Syntax.Expression | Syntax.VariableDeclaration): void {
  if (node.kind === "Variable") countVariable(charges, node);
  else countExpression(charges, node);
}

function countVariable(charges: Charges, { value, replacement }: Syntax.VariableDeclaration): void {
  if (!replacement) {
    countTransfer(charges, value);
    return;
  }
  countAssignment(charges, value, replacement.value);
  countTaking(charges, value);
}

function countAssignment(charges: Charges, place: Syntax.Expression, value: Syntax.Expression): void {
  countExpression(charges, value);
  if (place.kind !== "Member" && place.kind !== "Index") {
    charges.copy(value);
    return;
  }
  countHolder(charges, place);
  charges.insert(value, place.receiver);
  const isRemoval = place.kind === "Index" && value.kind === "NilLiteral";
  charges.count(isInArray(charges, place) ? "AtreeArraySet" : isRemoval ? "AtreeMapRemove" : "AtreeMapSet");
}

function isInArray(charges: Charges, place: Syntax.Expression): boolean {
  return place.kind === "Index" && subjectOf(charges.typeOf(place.receiver)).kind === "array";
}

/** `<-!` first looks whether the place is empty. */
function countLook(charges: Charges, place: Syntax.Expression): void {
  if (place.kind !== "Identifier") charges.count(isInArray(charges, place) ? "AtreeArrayGet" : "AtreeMapGet");
}

/** An element is taken out by removing it, and an array then gets a placeholder. */
function countTaking(charges: Charges, place: Syntax.Expression): void {
  if (place.kind === "Identifier") return;
  const isRead = place.kind === "Member" && !isResource(charges.typeOf(place));
  charges.count(isInArray(charges, place) ? "AtreeArrayInsert" : isRead ? "AtreeMapGet" : "AtreeMapRemove");
}

function countSwapped(charges: Charges, place: Syntax.Expression): void {
  if (place.kind !== "Member" && place.kind !== "Index") return;
  countHolder(charges, place);
  countTaking(charges, place);
  charges.count(isInArray(charges, place) ? "AtreeArraySet" : "AtreeMapSet");
}

/** The test is evaluated once more than the body, and each turn ends as a statement of its own. */
function countWhile(charges: Charges, node: Syntax.WhileStatement): void {
  const test = charges.sum(() => countExpression(charges, node.test));
  const { Loop, Statement } = charges.tariff.weights;
  charges.add(test);
  charges.turns.set(node, Loop + Statement + test);
  countStatements(charges, node.body.statements);
}

function countFor(charges: Charges, node: Syntax.ForStatement): void {
  const { iterable } = node;
  const type = subjectOf(charges.typeOf(iterable));
  const { Loop, AtreeMapReadIteration, GraphemesIteration } = charges.tariff.weights;
  countExpression(charges, iterable);
  if (charges.isReference(iterable)) charges.measure(iterable, "followed");
  if (type.kind === "array" || type.kind === "dictionary") charges.measure(iterable, "iterated");
  const step = type.kind === "dictionary" ? AtreeMapReadIteration : type === stringType ? GraphemesIteration : 0;
  charges.turns.set(node, Loop + step);
  countStatements(charges, node.body.statements);
}
