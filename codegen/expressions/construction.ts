//     Point(x: 1)            new Point().init(1)
//     create Coin(value: 1)  Coin.create(1)
//     Colour(rawValue: n)    $findEnumValue($Colour, n)

import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { constructedBy, fieldsOf } from "../../frontend/types/properties.ts";
import type { Context } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import type { Operand } from "../values/operand.ts";
import { transfer } from "../values/transfers.ts";

/** The composite that a function of this type makes, if it is named after one. */
export function compositeConstructedBy(type: Type): CompositeType | undefined {
  const constructed = constructedBy(type);
  return constructed?.kind === "composite" && (constructed.location || constructed.rawType) ? constructed : undefined;
}

export function construction(
  context: Context,
  type: CompositeType,
  given: readonly Operand[],
  prepare: (blank: js.Expression) => js.Expression = (blank) => blank,
): js.Expression {
  const parameters = type.rawType ? [type.rawType] : (type.initializer?.parameters.map((each) => each.type) ?? []);
  const values = given.map((value, index) => transfer(context, value, parameters[index] ?? value.type));
  if (type.keyword === "enum") return context.callHelper("findEnumValue", context.typeValue(type), ...values);
  context.work += ALLOCATION + 8 * fieldsOf(type).length;
  const madeOf = context.module.prologue.classOf(type);
  if (type.keyword === "resource") return js.invoke(madeOf, "create", values);
  return runtime.invoke(prepare(js.construct(madeOf)), "init", values);
}
