import { arrayOf } from "../../../frontend/types/constructors.ts";
import type { ArrayType, ReferenceType, Type } from "../../../frontend/types/model.ts";
import { anyType } from "../../../frontend/types/primitives.ts";
import { isReadAsReference, limitAuthorizations, referenceToPart } from "../../../frontend/types/references.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import { fail } from "../../core/failure.ts";
import { spend } from "../../core/meter.ts";
import type { Index } from "../../numbers/position.ts";
import { withEntitlementsOf } from "../base/entitlements.ts";
import { tag } from "../base/forms.ts";
import { typeOf, type Value } from "../base/value.ts";
import { mismatchOf } from "../operations/casts.ts";
import type { FunctionValue } from "../operations/function.ts";
import { ArrayValue } from "./array.ts";

const REFERENCE_COST = 16;

/**
 * The functions that make a new array, when they are called through a reference. They work on the elements as that
 * reference shows them. Those have the type that the array's own type gives, which may not be the one that the call expects.
 */
export class ReferencedArray {
  readonly #array: ArrayValue;
  readonly #expected: Type;
  readonly #element: Type;
  readonly #keepsItems: boolean;

  /** `through` is the type of the reference. Older modules do not give it, and `expected` alone then limits the elements. */
  constructor(array: ArrayValue, expected: Type, through?: ReferenceType) {
    this.#array = array;
    this.#expected = expected;
    const { element } = array.$type;
    const limited = through ? limitAuthorizations(element, through.authorization) : element;
    this.#element = withEntitlementsOf(isReadAsReference(element) ? referenceToPart(limited) : limited, expected);
    // An oddity of Cadence: where only the array's type is limited, its capabilities still log their entitlements.
    this.#keepsItems = !isReadAsReference(element) && this.#element === limited && limited !== element;
  }

  /** The references to what is added point into a copy of `other`. */
  concat(other: ArrayValue): ArrayValue {
    this.#array.requireAppendable(other);
    const added = other.$copy();
    return this.#whole().concat(this.#references(added, added.items));
  }

  slice(from: Index, upTo: Index): ArrayValue {
    return this.#references(this.#array, this.#array.itemsBetween(from, upTo));
  }

  reverse(): ArrayValue {
    return this.#whole().reverse();
  }

  toVariableSized(): ArrayValue {
    return this.#whole().toVariableSized();
  }

  toConstantSized(type: ArrayType): ArrayValue | null {
    return type.size === this.#array.length ? this.#whole().toConstantSized(type) : null;
  }

  filter(predicate: FunctionValue): ArrayValue {
    requireTaken(predicate, this.#element);
    return this.#whole().filter(predicate);
  }

  map(transform: FunctionValue): ArrayValue {
    return this.#array.mapWith(transform, this.#element, (item) => {
      const reference = this.#array.referred(item, this.#element);
      requireTaken(transform, typeOf(tag(reference, this.#element)));
      return reference;
    });
  }

  #whole(): ArrayValue {
    return this.#references(this.#array, this.#array.items, this.#array.$type.size);
  }

  #references(holder: ArrayValue, items: readonly Value[], size?: number): ArrayValue {
    if (!isSubtype(this.#element, this.#expected)) {
      fail("value-transfer-type", `this array's elements do not fit: ${mismatchOf(this.#expected, this.#element)}`, {
        expected: this.#expected,
        actual: this.#element,
      });
    }
    spend(items.length * REFERENCE_COST);
    const type = arrayOf(this.#element, size);
    if (this.#keepsItems)
      return new ArrayValue(
        type,
        items.map((item) => tag(item, holder.form)),
        anyType,
      );
    return new ArrayValue(
      type,
      items.map((item) => holder.referred(item, this.#element)),
    );
  }
}

function requireTaken({ $type }: FunctionValue, type: Type): void {
  const [parameter = type] = $type.parameters;
  if (!isSubtype(type, parameter))
    fail("invalid-argument-type", `invalid argument: ${mismatchOf(parameter, type)}`, {
      expected: parameter,
      actual: type,
    });
}
