// A place is a variable, or a member or an element of a place.

import type * as Syntax from "../../syntax/tree.ts";
import type { Member, Type } from "../../types/model.ts";
import type { Context } from "../state/context.ts";
import type { Variable } from "../state/variable.ts";

export type Place = Syntax.Identifier | Syntax.MemberExpression | Syntax.IndexExpression;

/** `a` in `a.b[0].c`. */
export function rootOf(expression: Syntax.Expression): Syntax.Expression {
  let root = expression;
  while (root.kind === "Member" || root.kind === "Index") root = root.receiver;
  return root;
}

export function isPlace(expression: Syntax.Expression): expression is Place {
  return rootOf(expression).kind === "Identifier";
}

export function rootVariable(context: Context, expression: Syntax.Expression): Variable | undefined {
  const root = rootOf(expression);
  return root.kind === "Identifier" ? context.values.find(root.text) : undefined;
}

export function isSelf(context: Context, expression: Syntax.Expression): boolean {
  return (
    expression.kind === "Identifier" &&
    expression.text === "self" &&
    context.values.find("self")?.binding.kind === "self"
  );
}

/** The member in a checked `self.member`, unless it is inherited. */
export function ownMember(context: Context, expression: Syntax.Expression): Member | undefined {
  if (expression.kind !== "Member" || !isSelf(context, expression.receiver)) return undefined;
  const access = context.facts.members.get(expression);
  return access && isOwnMember(access.member, access.accessedType) ? access.member : undefined;
}

/** In an interface, `self` is the intersection of that one interface. */
export function isOwnMember({ container }: Member, self: Type): boolean {
  return container === self || (self.kind === "intersection" && container === self.interfaces[0]);
}
