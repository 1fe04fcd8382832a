import { functionOf } from "../../../frontend/types/constructors.ts";
import type { FunctionType, Type } from "../../../frontend/types/model.ts";
import { bind, type Callable, FunctionValue } from "../operations/function.ts";
import type { Reference } from "../ownership/reference.ts";
import { Composite } from "./composite.ts";

/** `bind`, for a function that an interface requires. The value's type may differ from the static one in its result. */
export function bindImplementation(
  receiver: Reference,
  type: FunctionType,
  parameterNames: readonly string[],
  method: Callable,
  property: string,
): FunctionValue {
  const { target } = receiver;
  const result = target instanceof Composite ? target.$narrowerResults.get(property) : undefined;
  if (!result) return bind(receiver, type, parameterNames, method);
  const own: Callable = (self, ...values) => Reflect.apply(Reflect.get(Object(self), property), self, values);
  const giving = (each: Type) => functionOf(type.parameters, each, type.isView);
  const { call, $type } = bind(receiver, giving(result.own), parameterNames, own);
  return new FunctionValue(giving(result.shown), parameterNames, call, $type);
}
