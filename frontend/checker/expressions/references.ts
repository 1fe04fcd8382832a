import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid, unwrapOptional } from "../../types/properties.ts";
import { checkNotTemporaryResource } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { checkAfterError, infer, requireSubtype } from "./expression.ts";

const referenced = "the reference is to that type";

/** `&value` has the type that its context expects. For an optional value, that must be an optional reference. */
export function checkReference(context: Context, node: Syntax.ReferenceExpression, expected: Type | undefined): Type {
  const { operand } = node;
  if (!expected) {
    context.report("type-annotation-required", operand, "cannot infer the type of this reference", {
      hint: "write its type after it, as in `&value as &T`",
      details: { isReference: true },
    });
    return invalidType;
  }
  if (isInvalid(expected)) return checkAfterError(context, [operand]);
  const reference = unwrapOptional(expected);
  if (reference.kind !== "reference") {
    context.report("non-reference-type-reference", node, `\`&\` makes a reference, but ${show(expected)} is expected`, {
      hint: "remove the `&`, or write `&` before the type too",
    });
    return checkAfterError(context, [operand]);
  }
  if (reference.referenced.kind === "optional") {
    context.report("reference-to-an-optional", node, "there are no references to optionals", {
      hint: "use an optional reference, `&T?`",
    });
  }

  const errorCount = context.errorCount;
  const wanted = referencedWithin(expected);
  const actual = infer(context, operand, wanted, referenced);
  const type = requireSubtype(context, operand, actual, wanted, referenced);
  if (unwrapOptional(actual).kind === "reference") {
    context.report("nested-reference", node, `this is already a reference, of type ${show(actual)}`, {
      hint: "remove the `&`",
      details: { type: unwrapOptional(actual) },
    });
  }
  if (context.errorCount === errorCount && !isInvalid(actual) && optionalDepth(actual) !== optionalDepth(wanted)) {
    context.report("type-mismatch", node, `a reference to ${show(actual)} cannot have the type ${show(expected)}`, {
      hint: "the reference is optional exactly when the value is",
      details: { expected: wanted, actual },
    });
  }
  checkNotTemporaryResource(context, operand, type);
  return expected;
}

/** `T?` for `&T?`. */
function referencedWithin(type: Type): Type {
  if (type.kind === "optional") return optionalOf(referencedWithin(type.inner));
  return type.kind === "reference" ? type.referenced : type;
}

function optionalDepth(type: Type): number {
  return type.kind === "optional" ? 1 + optionalDepth(type.inner) : 0;
}
