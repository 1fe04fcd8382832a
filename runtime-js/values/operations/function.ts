import { functionOf } from "../../../frontend/types/constructors.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { FunctionType, Type } from "../../../frontend/types/model.ts";
import { fail } from "../../core/failure.ts";
import { withEntitlementsOf } from "../base/entitlements.ts";
import { convert, fitTo, optional, tag, unwrap } from "../base/forms.ts";
import { CadenceObject, copy, innermost, typeOf, type Value, valid } from "../base/value.ts";
import { Reference, withExactType } from "../ownership/reference.ts";
import { canStandAs } from "./casts.ts";

export type Callable = (...values: Value[]) => Value;

/** A function that is used as a value. One that is only called by name is a plain JavaScript function. */
export class FunctionValue extends CadenceObject {
  readonly $type: FunctionType;
  readonly call: Callable;
  /** What `call` takes and gives. A conversion changes only `$type`, and leaves the rest to each call. */
  private readonly signature: FunctionType;
  /** As declared, `label name` or `name`, for `log` and JSON-Cadence. */
  readonly parameterNames: readonly string[];

  constructor(type: FunctionType, parameterNames: readonly string[], call: Callable, signature = type) {
    super();
    this.$type = type;
    this.signature = signature;
    this.call = call;
    this.parameterNames = parameterNames;
  }

  /** The function for a caller that knows it by a supertype. */
  as(view: FunctionType): Callable {
    return view === this.signature ? this.call : this.adapted(view);
  }

  override $as(view: Type): Value {
    const type = withEntitlementsOf(this.$type, view);
    if (type === this.$type || type.kind !== "function") return this;
    return new FunctionValue(type, this.parameterNames, this.call, this.signature);
  }

  override $equals(): boolean {
    return false;
  }

  private adapted(view: FunctionType): Callable {
    const { parameters, result } = this.signature;
    const isAlike = view.result === result && view.parameters.every((type, index) => type === parameters[index]);
    if (isAlike) return this.call;
    const pass = this.$type === this.signature ? convert : convertEntitled;
    return (...values) => {
      const converted = values.map((value, index) => {
        const [from, to] = [view.parameters[index], parameters[index]];
        return from && to ? pass(value, from, to) : value;
      });
      return convert(this.call(...converted), result, view.result);
    };
  }
}

/** A function that has passed through `AnyStruct` seems to take plain references, but still needs their entitlements. */
function convertEntitled(argument: Value, from: Type, parameter: Type): Value {
  const tagged = tag(argument, from);
  const given = typeOf(tagged);
  if (canStandAs(given, parameter)) return fitTo(tagged, parameter);
  const message = `this function takes \`${describeType(parameter)}\` and cannot be given \`${describeType(given)}\``;
  if (innermost(tagged) instanceof Reference) fail("invalid-reference-conversion", message);
  fail("invalid-argument-type", message, { expected: parameter, actual: given });
}

/** `receiver.name` as a value. `method` takes the receiver first. */
export function bind(
  receiver: Reference,
  type: FunctionType,
  parameterNames: readonly string[],
  method: Callable,
): FunctionValue {
  const exact = withExactType(receiver);
  return new FunctionValue(type, parameterNames, (...values) => method(exact.requireStored().target, ...values));
}

/** `optional.map(transform)`. */
export function mapOptional(value: Value, inner: Type, transform: FunctionValue, result: Type): Value {
  if (valid(value) === null) return null;
  const apply = transform.as(functionOf([inner], result));
  return optional(apply(copy(unwrap(value, inner))), result);
}
