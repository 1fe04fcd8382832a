//     a ?? b        a ?? b
//     a!            $force(a)
//     a?.b          a === null ? null : a.b
//     a as? T       $cast(a, $T)

import type { Span } from "../../frontend/source-file.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { componentsOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import {
  addressType,
  anyResourceType,
  anyStructType,
  boolType,
  neverType,
  stringType,
  voidType,
} from "../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../frontend/types/properties.ts";
import { acceptsSubtypesAsTheyAre, canBeNil } from "../../frontend/types/representation.ts";
import { type Context, known } from "../context/context.ts";
import { nameOfValue } from "../context/temporary-names.ts";
import * as js from "../javascript/builders.ts";
import type { HelperFunction } from "../linking/runtime.ts";
import { staysAsItIs, unwrap } from "../values/forms.ts";
import { type Operand, withValue } from "../values/operand.ts";
import { convert, mapOperand, tag, tagContent } from "../values/transfers.ts";
import { asOptional } from "../values/unconverted.ts";
import { operand, type Translation, uncheckedOperand } from "./expression.ts";

/** Gives `otherwise` for nil, else what `use` makes of the content, which it must evaluate before anything else. */
export function unlessNil(
  context: Context,
  { value, type }: Operand,
  use: (content: Operand) => js.Expression,
  otherwise: () => js.Expression = () => js.literal(null),
): js.Expression {
  const inner = innerOf(type);
  const { first, again } = context.reuseAtOnce(value, nameOfValue(value, inner));
  const present = use({ value: unwrap(context, again, inner), type: inner });
  return js.conditional(js.isNull(first), otherwise(), present);
}

export function innerOf(type: Type): Type {
  return type.kind === "optional" ? type.inner : type;
}

export function coalescing(context: Context, node: Syntax.BinaryExpression): Translation {
  const type = context.typeOf(node);
  const given = asOptional(context, operand(context, node.left));
  const left = withValue(given, context.probes.decision(node, given.value));
  const right = operand(context, node.right);
  const inner = innerOf(left.type);
  const fallback = convert(context, right, type);
  // JavaScript's operator would take `()` for nil.
  const isPlain = !canBeNil(inner) && inner !== voidType && staysAsItIs(inner, type);
  return {
    value: isPlain
      ? js.logical(left.value, "??", fallback)
      : unlessNil(
          context,
          left,
          (content) => convert(context, content, type),
          () => fallback,
        ),
    isFresh: left.isFresh === true && (right.isFresh === true || right.type === neverType),
  };
}

export function forceExpression(context: Context, node: Syntax.ForceExpression): Translation {
  const subject = operand(context, node.operand);
  return mapOperand(subject, ({ value, type, isFresh = false }) => {
    const forced = (helper: "force" | "forceTagged") =>
      context.at(sourceOfNil(node.operand), context.callHelper(helper, value));
    if (type.kind === "optional")
      return { value: unwrap(context, forced("force"), type.inner), type: type.inner, isFresh };
    return { value: canBeNil(type) ? forced("forceTagged") : value, type, isFresh };
  });
}

/** Every `!` of `a!.b!.c()!` starts at `a`, so a failure points at the last step before its own. */
function sourceOfNil(node: Syntax.Expression): Span {
  if (node.kind === "Invocation") return sourceOfNil(node.callee);
  if (node.kind === "Index") return node.index;
  return node.kind === "Member" ? node.name : node;
}

export function castExpression(context: Context, node: Syntax.CastExpression): Translation {
  const target = known(context.facts.writtenTypes.get(node.annotation.type), node);
  if (node.operator === "as") {
    const subject = operand(context, node.operand);
    return { value: convert(context, subject, target), isFresh: subject.isFresh === true };
  }
  const subject = uncheckedOperand(context, node.operand);
  const content = unwrapOptional(target);
  const keepsOptionals = content === anyStructType || content === anyResourceType;
  const tagged = keepsOptionals ? tag(context, subject) : tagContent(context, subject);
  const helper = node.operator === "as!" ? "forceCast" : failableCastTo(target);
  return { value: context.callHelper(helper, tagged, context.typeValue(target)), isFresh: subject.isFresh === true };
}

function failableCastTo(target: Type): HelperFunction {
  if (componentsOf(target).length > 0 || !acceptsSubtypesAsTheyAre(target)) return "cast";
  const isConcrete = target.kind === "composite" ? !target.isInterface : isFinal(target);
  return isConcrete ? "castExactly" : "castPlainly";
}

function isFinal(type: Type): boolean {
  return type.kind === "number" || type === stringType || type === boolType || type === addressType;
}
