// What a program pays, and where. Flow's interpreter counts as it goes. Most of that follows from the static types, so
// each statement pays it up front in one sum. The rest depends on a value, which is then passed through the meter.

import type { Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { neverType } from "../../frontend/types/primitives.ts";
import { fieldsOf, isPrimitive, isResource, unwrapOptional } from "../../frontend/types/properties.ts";
import type { Kind, Measure, Tariff } from "./tariff.ts";

/** A call of the meter around an operand: `method(value)`, or `method(given, value)`. */
export interface Wrapper {
  readonly method: string;
  readonly given?: string | number;
}

export class Charges {
  readonly facts: Facts;
  readonly tariff: Tariff;
  readonly statements = new Map<Syntax.Statement | Syntax.TestCondition, number>();
  readonly turns = new Map<Syntax.WhileStatement | Syntax.ForStatement, number>();
  /** Innermost first. */
  readonly operands = new Map<Syntax.Expression, Wrapper[]>();
  /** Whether the function at hand may change values that are in an account, as an initializer of a struct cannot. */
  mayBeInAccount = false;
  #weight = 0;

  constructor(facts: Facts, tariff: Tariff) {
    this.facts = facts;
    this.tariff = tariff;
  }

  typeOf(node: Syntax.Expression): Type {
    return this.facts.expressionTypes.get(node) ?? neverType;
  }

  /** Gives the weight of what `visit` counts, which is then no part of the sum around it. */
  sum(visit: () => void): number {
    const outer = this.#weight;
    this.#weight = 0;
    visit();
    const own = this.#weight;
    this.#weight = outer;
    return own;
  }

  count(kind: Kind, times = 1): void {
    this.add(this.tariff.weights[kind] * times);
  }

  add(weight: number): void {
    this.#weight += weight;
  }

  wrap(node: Syntax.Expression, wrapper: Wrapper): void {
    this.operands.set(node, [...(this.operands.get(node) ?? []), wrapper]);
  }

  measure(node: Syntax.Expression, method: Measure): void {
    this.wrap(node, { method });
  }

  /** For an operand that is not always evaluated, and so pays for itself. */
  apart(node: Syntax.Expression, visit: () => void): void {
    const weight = this.sum(visit);
    if (weight > 0) this.wrap(node, { method: "evaluated", given: weight });
  }

  /** For what follows the receiver of a member, which `?.` may skip. */
  after({ receiver, isOptional }: Syntax.MemberExpression, visit: () => void): void {
    const weight = this.sum(visit);
    if (isOptional) this.ifPresent(receiver, weight);
    else this.add(weight);
  }

  ifPresent(node: Syntax.Expression, weight: number): void {
    if (weight > 0) this.wrap(node, { method: "ifPresent", given: weight });
  }

  /** For a value that is assigned, passed or returned. */
  copy(node: Syntax.Expression): void {
    if (costsToCopy(this.typeOf(node))) this.measure(node, "copied");
  }

  /** For a value that goes into a container. One that is reached through a field or a reference is likely stored. */
  insert(node: Syntax.Expression, holder?: Syntax.Expression): void {
    const type = this.typeOf(node);
    const isLocal = !holder || (holder.kind === "Identifier" && holder.text !== "self" && !this.isReference(holder));
    if (!isLocal && this.mayBeInAccount && isCopiedContainer(type)) this.measure(node, "stored");
    else if (costsToCopy(type)) this.measure(node, "inserted");
  }

  isReference(node: Syntax.Expression): boolean {
    return unwrapOptional(this.typeOf(node)).kind === "reference";
  }
}

/** What an expression gives, without optionals and a reference. */
export function subjectOf(type: Type): Type {
  const content = unwrapOptional(type);
  return content.kind === "reference" ? content.referenced : content;
}

/** Whether a value of this type may be a struct, an enum, an array or a dictionary, and is no resource. */
function isCopiedContainer(type: Type): boolean {
  const content = unwrapOptional(type);
  if (isPrimitive(content) || isResource(content)) return false;
  if (content.kind === "composite") return content.location !== undefined || content.isInterface;
  if (content.kind === "simple") return content.name === "AnyStruct" || content.name === "HashableStruct";
  return content.kind === "array" || content.kind === "dictionary" || content.kind === "intersection";
}

/** A struct or an enum that holds no container is copied in one piece, which is free. */
function costsToCopy(type: Type): boolean {
  const content = unwrapOptional(type);
  if (!isCopiedContainer(content)) return false;
  return (
    content.kind !== "composite" ||
    content.isInterface ||
    fieldsOf(content).some((each) => isCopiedContainer(each.type))
  );
}
