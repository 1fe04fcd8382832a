import { rangeOf } from "../../../frontend/types/constructors.ts";
import type { NumberType, Type } from "../../../frontend/types/model.ts";
import { fail } from "../../core/failure.ts";
import type { RangeFlaw } from "../../core/failure-details.ts";
import { type CadenceNumber, operationsOf, represent } from "../../numbers/index.ts";
import { convert, tag } from "../base/forms.ts";
import { CadenceObject, type Field, type Value } from "../base/value.ts";

export class InclusiveRange extends CadenceObject {
  readonly $type: Type;
  readonly $element: NumberType;
  readonly start: CadenceNumber;
  readonly end: CadenceNumber;
  readonly step: CadenceNumber;

  constructor(start: CadenceNumber, end: CadenceNumber, step: CadenceNumber | undefined, element: NumberType) {
    super();
    if (step === undefined && start > end && !element.isSigned)
      refuse(`a range of \`${element.name}\` cannot descend`, { kind: "unsigned", type: element });
    this.$type = rangeOf(element);
    this.$element = element;
    this.start = start;
    this.end = end;
    this.step = step ?? represent(element, start > end ? -1n : 1n);
    if (Number(this.step) === 0) refuse("the step cannot be zero", { kind: "zero-step" });
    if (start !== end && start < end !== this.step > 0)
      refuse(`a step of ${step} leads from ${start} away from ${end}`, {
        kind: "direction",
        start,
        end,
        step: this.step,
      });
  }

  /** Oddities of Cadence: the end is contained even where no step reaches it, and the distance may overflow. */
  contains(value: CadenceNumber): boolean {
    if (value === this.start || value === this.end) return true;
    if (value > this.start === value > this.end) return false;
    const { subtract, remainder } = operationsOf(this.$element);
    return Number(remainder(subtract(value, this.start), this.step)) === 0;
  }

  /** Each turn first works out the next value, so a range that ends at its type's bound overflows. */
  elements(view: Type): IterableIterator<Value> {
    const { $element, end, step } = this;
    const { add } = operationsOf($element);
    let next = this.start;
    // The engine cannot inline a generator into the loop.
    const iterator: IterableIterator<Value, Value> = {
      [Symbol.iterator]: () => iterator,
      next() {
        const value = next;
        const done = step > 0 ? value > end : value < end;
        if (!done) next = add(value, step);
        return { done, value: view === $element ? value : convert(value, $element, view) };
      },
    };
    return iterator;
  }

  override $fields(): Field[] {
    const { start, end, step } = this;
    return Object.entries({ start, end, step }).map(([name, value]) => [name, tag(value, this.$element)]);
  }
}

function refuse(reason: string, flaw: RangeFlaw): never {
  fail("inclusive-range-construction", `cannot create this InclusiveRange: ${reason}`, flaw);
}
