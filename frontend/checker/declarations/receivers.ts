import { intersectionOf, referenceTo } from "../../types/constructors.ts";
import type { Authorization, CompositeType, Type } from "../../types/model.ts";
import type { Context } from "../state/context.ts";
import { implicitBinding, Variable } from "../state/variable.ts";

/** Declares `self`, and an attachment's `base`, for the function that follows. An attachment sees both by reference. */
export function declareReceivers(
  context: Context,
  container: CompositeType,
  ofSelf: Authorization,
  ofBase: Authorization,
): void {
  const { base } = container;
  declareReceiver(context, "self", base ? referenceTo(container, ofSelf) : asValueType(container));
  if (base) declareReceiver(context, "base", referenceTo(asValueType(base), ofBase));
}

function asValueType(type: Type): Type {
  return type.kind === "composite" && type.isInterface ? intersectionOf([type]) : type;
}

/**
 * `self` and `base` get the depth of the function's parameters. So no parameter can have their name, and only a nested
 * function counts as capturing them.
 */
function declareReceiver(context: Context, name: "self" | "base", type: Type): void {
  context.values.add(name, new Variable(implicitBinding(name, name, type), context.values.depth + 1, undefined));
}
