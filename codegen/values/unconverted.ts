// An oddity of Cadence: some values get their static type only when they are transferred, as to a variable or a
// parameter. Until then they have a type of their own, and a cast, `getType` or `??` can tell:
//
//     let kept = ready ? 1 : nil
//     kept ?? 2                      // 1
//     (ready ? 1 : nil) ?? 2         // 2: this `1` has not become an optional
//
// Such an operand has two translations. Its `value` is converted, which is all that most code needs. The other one
// serves the operations that could tell:
//
//     let f = shape.area             const f = $bindImplementation(…).$as($Signature);
//     shape.area as? T               $cast($bindImplementation(…), $T)

import { optionalOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { anyType, neverType } from "../../frontend/types/primitives.ts";
import { hidesEntitlements, isConversionObservable } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import { convertValue, staysAsItIs, tagValue } from "./forms.ts";
import type { Operand, Unconverted, Use } from "./operand.ts";

// The four kinds of expression that give such a value.

/** `test ? first : second`. Each arm keeps its own type. */
export function choice(context: Context, test: js.Expression, arms: readonly [Operand, Operand], type: Type): Operand {
  const choose = (use: Use) => js.conditional(test, use(arms[0]), use(arms[1]));
  const value = choose((arm) => convert(context, arm, type));
  if (arms.every((arm) => arm.type === type && !arm.unconverted) && staysAsItIs(type, type)) return { value, type };
  const lacksOptional = (arm: Type) => type.kind === "optional" && arm.kind !== "optional" && arm !== neverType;
  const unconverted: Unconverted = {
    apply: (use) => choose((arm) => inspect(arm, use)),
    mayLackType: arms.some((arm) => arm.unconverted?.mayLackType || lacksOptional(arm.type)),
  };
  return { value, type, unconverted };
}

/**
 * An element that is read through a reference. A function that is seen to return an `AnyStruct` keeps the entitlements
 * of its real result. `read` reads the element from a container whose element type `widen` has changed.
 */
export function referencedElement(element: Operand, type: Type, read: (widen: typeof anyLike) => Operand): Operand {
  if (!hidesEntitlements(type)) return element;
  return { ...element, unconverted: { apply: (use) => use(read(anyLike)), mayLackType: false } };
}

/** A conversion to this changes nothing, but for wrapping a value in as many optionals as `type` has. */
function anyLike(type: Type): Type {
  return type.kind === "optional" ? optionalOf(anyLike(type.inner)) : anyType;
}

/** `value.name`, for a function that an interface declares. It has the type of its `implementation`. */
export function requiredFunction(context: Context, bound: Operand, implementation: () => js.Expression): Operand {
  const own = (): Operand => ({ value: tagValue(context, implementation(), bound.type), type: anyType });
  return { ...bound, unconverted: { apply: (use) => use(own()), mayLackType: true } };
}

/** `result` in a post-condition. That of an interface gets it as the implementation gave it. */
export function functionResult(context: Context, result: Operand): Operand {
  const { ownResult } = context;
  const { value, type } = result;
  if (!ownResult || !isConversionObservable(type)) return result;
  const apply = (use: Use): js.Expression => {
    const own = ownResult();
    return use({ value: js.conditional(own, js.call(own, []), tagValue(context, value, type)), type: anyType });
  };
  return { ...result, unconverted: { apply, mayLackType: type.kind === "optional" } };
}

// What can be done with any operand, whether or not it is one of those.

/** Gives the value as one of `target`. */
export function convert(context: Context, { value, type, unconverted }: Operand, target: Type): js.Expression {
  if (!unconverted) return convertValue(context, value, type, target);
  return type === target ? value : unconverted.apply((each) => convert(context, each, target));
}

/** For an operation that can tell a value's own type from its static one. */
export function inspect(operand: Operand, use: Use): js.Expression {
  return operand.unconverted ? operand.unconverted.apply(use) : use(operand);
}

/** Whether the operand's `value` and `type` say all that there is to say about it. */
export function isConverted({ unconverted }: Operand): boolean {
  return !unconverted;
}

/** For an operation that passes its operand on without a transfer. */
export function mapOperand(operand: Operand, step: (operand: Operand) => Operand): Operand {
  const { unconverted } = operand;
  const result = step(operand);
  if (!unconverted) return result;
  // A step that makes a new operand, as `!` does, gives a value of the type that it says.
  const mayLackType = result.unconverted?.mayLackType ?? false;
  return { ...result, unconverted: { apply: (use) => unconverted.apply((each) => use(step(each))), mayLackType } };
}

/** The left side of `??`, which takes a value that is no optional for nil. */
export function asOptional(context: Context, operand: Operand): Operand {
  return checked(context, operand, (value) => context.callHelper("optionalOrNil", value));
}

/** The receiver of a member access, which fails at a value that lacks its static type. */
export function asReceiver(context: Context, operand: Operand): Operand {
  return checked(context, operand, (value) => context.callHelper("asReceiver", value, context.typeValue(operand.type)));
}

/** The receiver of `?.getType` and `?.isInstance`, as an optional whose content still has its own type. */
export function withOwnContent(context: Context, operand: Operand): Operand {
  const type = optionalOf(anyType);
  return operand.unconverted ? { value: convert(context, operand, type), type } : operand;
}

/** `check` sees, tagged, each value that may not have the static type. */
function checked(context: Context, operand: Operand, check: (tagged: js.Expression) => js.Expression): Operand {
  if (!operand.unconverted?.mayLackType) return operand;
  const { type } = operand;
  const result = mapOperand(operand, (each) => {
    if (each.type.kind === "optional") return each;
    return { value: check(inspect(each, (own) => tagValue(context, own.value, own.type))), type: anyType };
  });
  return { ...result, type, value: inspect(result, (each) => convert(context, each, type)) };
}
