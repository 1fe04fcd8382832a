// What Flow's interpreter counts for each expression. A composite is a map of its fields, so a field costs a lookup.

import type { MemberAccess } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { numberTypes, stringType } from "../../frontend/types/primitives.ts";
import { constructedBy, isDeclaredEnum, unwrapOptional } from "../../frontend/types/properties.ts";
import { type Charges, subjectOf } from "./charges.ts";
import { countFunction } from "./statements.ts";
import type { BuiltInPrice, Kind } from "./tariff.ts";

export function countExpression(charges: Charges, node: Syntax.Expression): void {
  switch (node.kind) {
    case "Identifier":
      countContract(charges, node, node);
      break;
    case "ArrayLiteral":
      charges.count("CreateArrayValue");
      charges.count("AtreeArrayBatchConstruction", node.elements.length);
      for (const element of node.elements) countPart(charges, element);
      break;
    case "DictionaryLiteral":
      charges.count("AtreeMapConstruction");
      charges.count("AtreeMapSet", node.entries.length);
      for (const { key, value } of node.entries) {
        countKey(charges, key);
        countPart(charges, value);
      }
      break;
    case "Invocation":
      countInvocation(charges, node);
      break;
    case "Member":
      countMember(charges, node, node);
      break;
    case "Index":
      countIndex(charges, node);
      break;
    case "Conditional":
      countExpression(charges, node.test);
      for (const arm of [node.whenTrue, node.whenFalse]) countOptional(charges, arm);
      break;
    case "Binary":
      countBinary(charges, node);
      break;
    case "FunctionExpression":
      countFunction(charges, node);
      break;
    case "Destroy":
      countExpression(charges, node.operand);
      charges.measure(node.operand, "destroyed");
      break;
    case "Attach":
      countTransfer(charges, node.base);
      countInvocation(charges, node.attachment);
      charges.count("AtreeMapGet");
      charges.count("AtreeMapSet");
      break;
    case "Unary":
      countExpression(charges, node.operand);
      if (node.operator === "*") charges.copy(node);
      break;
    case "Create":
      countInvocation(charges, node.invocation);
      break;
    case "StringTemplate":
      for (const part of node.expressions) countExpression(charges, part);
      break;
    case "Cast":
    case "Force":
    case "Reference":
      countExpression(charges, node.operand);
      break;
  }
}

/** For an operand that is not always evaluated. With `subject`, it is then compared with that. */
export function countOptional(charges: Charges, node: Syntax.Expression, subject?: Syntax.Expression): void {
  charges.apart(node, () => {
    countExpression(charges, node);
    if (subject) countComparison(charges, charges.typeOf(subject));
  });
}

export function countTransfer(charges: Charges, node: Syntax.Expression): void {
  countExpression(charges, node);
  charges.copy(node);
}

function countPart(charges: Charges, node: Syntax.Expression): void {
  countExpression(charges, node);
  charges.insert(node);
}

/** An enum is a composite, whose raw value is read to hash it and again to compare it. */
function countKey(charges: Charges, node: Syntax.Expression): void {
  countExpression(charges, node);
  if (!isDeclaredEnum(charges.typeOf(node))) return;
  charges.count("AtreeMapGet");
  countComparison(charges, charges.typeOf(node));
}

/** For the receiver and the index of a field or an element, whether that is read or written. */
export function countHolder(charges: Charges, node: Syntax.MemberExpression | Syntax.IndexExpression): void {
  const { receiver } = node;
  countExpression(charges, receiver);
  if (charges.isReference(receiver)) charges.measure(receiver, "followed");
  if (node.kind === "Member" || charges.facts.attachmentAccesses.has(node)) return;
  countKey(charges, node.index);
  if (subjectOf(charges.typeOf(receiver)) !== stringType) charges.measure(receiver, "indexed");
}

function countIndex(charges: Charges, node: Syntax.IndexExpression): void {
  countHolder(charges, node);
  const type = subjectOf(charges.typeOf(node.receiver));
  if (type !== stringType) {
    charges.count(type.kind === "array" ? "AtreeArrayGet" : "AtreeMapGet");
    return;
  }
  charges.measure(node.receiver, "characters");
  charges.measure(node.index, "position");
}

function countBinary(charges: Charges, { operator, left, right }: Syntax.BinaryExpression): void {
  countExpression(charges, left);
  if (operator === "&&" || operator === "||" || operator === "??") {
    countOptional(charges, right);
    return;
  }
  countExpression(charges, right);
  if (left.kind === "NilLiteral" || right.kind === "NilLiteral") return;
  const type = unwrapOptional(charges.typeOf(left));
  countComparison(charges, type);
  if (type.kind === "array" || type.kind === "dictionary") charges.measure(left, "compared");
}

/** Also for arithmetic. An `Int` or a `UInt` pays by the word, and nearly all have one. */
function countComparison(charges: Charges, type: Type): void {
  if (type === numberTypes.Int || type === numberTypes.UInt) charges.count("WordSliceOperation");
  if (!isDeclaredEnum(type)) return;
  charges.count("AtreeMapGet");
  charges.count("AtreeMapReadIteration", 2);
}

/** `carrier` is the expression at which the generator can note it: the name in `Market.Offer()` has no code. */
function countContract(charges: Charges, name: Syntax.Identifier, carrier: Syntax.Expression): void {
  const binding = charges.facts.bindings.get(name);
  if (binding?.kind !== "contract" || binding.type.kind !== "composite" || !binding.type.location?.address) return;
  charges.wrap(carrier, { method: "contract", given: binding.type.name });
}

function countMember(
  charges: Charges,
  node: Syntax.MemberExpression,
  carrier: Syntax.Expression,
): BuiltInPrice | undefined {
  const { receiver } = node;
  const access = charges.facts.members.get(node);
  if (!access) return undefined;
  const { member, accessedType } = access;
  const isStatic = accessedType.kind === "function" || constructedBy(member.type) !== undefined;
  if (!isStatic) countExpression(charges, receiver);
  else if (receiver.kind === "Identifier") countContract(charges, receiver, carrier);
  else if (receiver.kind === "Member") countMember(charges, receiver, carrier);
  const mayBeInStorage = charges.isReference(receiver) && !isOfAccount(accessedType);
  if (mayBeInStorage && !isStatic) charges.measure(receiver, member.kind === "function" ? "called" : "followed");
  if (member.kind !== "function" && !isStatic && isStoredField(access))
    charges.after(node, () => charges.count("AtreeMapGet"));

  const price = member.isBuiltIn ? charges.tariff.builtIn(ownerName(accessedType), member.name) : undefined;
  const isUsed = member.kind !== "function" || carrier !== node;
  if (!price || !isUsed) return undefined;
  charges.after(node, () => charges.add(price.weight));
  charges.ifPresent(carrier, price.weightIfFound);
  for (const method of price.receiver ?? []) charges.wrap(receiver, { method });
  for (const method of price.result ?? []) charges.wrap(carrier, { method });
  return price;
}

/** The fields of built-in types are worked out, and so is a resource's `owner`. A contract's `account` is looked for first. */
function isStoredField({ member, accessedType }: MemberAccess): boolean {
  if (!member.isBuiltIn) return true;
  const isDeclared =
    accessedType.kind === "intersection" || (accessedType.kind === "composite" && accessedType.location);
  return member.name === "uuid" || (Boolean(isDeclared) && member.name !== "owner");
}

function isOfAccount(type: Type): boolean {
  return type.kind === "composite" && !type.location && type.qualifiedName.startsWith("Account");
}

function ownerName(accessed: Type): string {
  const type = constructedBy(accessed) ?? accessed;
  switch (type.kind) {
    case "array":
      return "Array";
    case "dictionary":
      return "Dictionary";
    case "capability":
      return "Capability";
    case "number":
      return "Number";
    case "composite":
      return type.qualifiedName;
    case "simple":
      return type.name;
    default:
      return type.kind;
  }
}

function countInvocation(charges: Charges, node: Syntax.Invocation): void {
  const { callee } = node;
  if (callee.kind === "Member") {
    const price = countMember(charges, callee, node);
    charges.after(callee, () => countCall(charges, node, "FunctionInvocation", price));
    return;
  }
  const isBuiltIn = callee.kind === "Identifier" && charges.facts.bindings.get(callee)?.kind === "built-in";
  const price = isBuiltIn ? charges.tariff.builtIn("", callee.text) : undefined;
  countExpression(charges, callee);
  charges.add(price?.weight ?? 0);
  // `before(x)` is a hidden variable, which a statement of its own sets.
  countCall(charges, node, isBuiltIn && callee.text === "before" ? "Statement" : "FunctionInvocation", price);
}

function countCall(charges: Charges, node: Syntax.Invocation, kind: Kind, price: BuiltInPrice | undefined): void {
  const { callee } = node;
  charges.count(kind);
  countConstruction(charges, constructedBy(unwrapOptional(charges.typeOf(callee))));
  node.arguments.forEach(({ value }, index) => {
    countExpression(charges, value);
    if (index === price?.inserts && callee.kind === "Member") charges.insert(value, callee.receiver);
    else charges.copy(value);
    const method = price?.arguments?.[index];
    if (method) charges.wrap(value, { method });
  });
}

function countConstruction(charges: Charges, type: Type | undefined): void {
  if (type?.kind !== "composite" || !type.location || type.keyword === "enum") return;
  charges.count("CreateCompositeValue");
  charges.count("AtreeMapConstruction");
  if (type.keyword !== "resource") return;
  charges.count("GenerateUUID");
  charges.count("AtreeMapSet");
}
