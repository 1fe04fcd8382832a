// As on Flow, padding is not looked at, and neither is data that no value needs.

import type { CompositeType, NumberType } from "../../../frontend/types/model.ts";
import { represent } from "../../../frontend/types/representation.ts";
import { fail } from "../../../runtime-js/core/failure.ts";
import { allocate } from "../../../runtime-js/core/meter.ts";
import { blankComposite } from "../../../runtime-js/linking/unit.ts";
import type { CadenceNumber } from "../../../runtime-js/numbers/index.ts";
import type { Value } from "../../../runtime-js/values/base/value.ts";
import { ArrayValue, byteArray } from "../../../runtime-js/values/collections/array.ts";
import type { Composite } from "../../../runtime-js/values/composites/composite.ts";
import { enumValue } from "../../../runtime-js/values/composites/enum.ts";
import { writeField } from "../../../runtime-js/values/composites/fields.ts";
import { numberOf } from "../base/bytes.ts";
import { fits, type Layout, WORD } from "./layout.ts";

export function decodeAll(layouts: readonly Layout[], data: Uint8Array): Value[] {
  let place = 0;
  return layouts.map((layout) => {
    const start = layout.size === undefined ? Number(numberOf(slice(data, place, WORD))) : place;
    place += layout.size ?? WORD;
    return decode(layout, slice(data, start, 0, data.length));
  });
}

/** `data` starts at the value. */
function decode(layout: Layout, data: Uint8Array): Value {
  const word = () => slice(data, 0, WORD);
  const content = () => paidFor(slice(data, WORD, Number(numberOf(word()))));
  allocate(WORD);
  switch (layout.kind) {
    case "bool":
      return numberOf(word()) > 1n ? refuse("improperly encoded boolean value") : numberOf(word()) === 1n;
    case "string":
      return new TextDecoder("utf-8", { ignoreBOM: true }).decode(content()).normalize();
    case "integer":
      return integerIn(word(), layout.type);
    case "enum":
      return enumValue(layout.type, integerIn(word(), layout.raw));
    case "bytes": {
      const { type, field, length, isAddress } = layout;
      const bytes =
        length === undefined ? content() : isAddress ? word().subarray(-length) : word().subarray(0, length);
      return structOf(type, [field], [byteArray(bytes, length)]);
    }
    case "array": {
      const { type, element } = layout;
      const length = Number(type.size ?? numberOf(word()));
      const elements = slice(data, type.size === undefined ? WORD : 0, WORD * length, data.length);
      return new ArrayValue(
        type,
        decodeAll(
          Array.from({ length }, () => element),
          elements,
        ),
      );
    }
    case "tuple":
      return structOf(layout.type, [...layout.type.members.keys()], decodeAll(layout.fields, data));
  }
}

function integerIn(word: Uint8Array, type: NumberType): CadenceNumber {
  const number = type.minimum === 0n ? numberOf(word) : BigInt.asIntN(8 * WORD, numberOf(word));
  return fits(number, type) ? represent(type, number) : refuse(`improperly encoded ${type.name.toLowerCase()} value`);
}

/** At least `length` bytes must be there. */
function slice(data: Uint8Array, start: number, length: number, end = start + length): Uint8Array {
  if (start + length > data.length) refuse(`length insufficient ${data.length} require ${start + length}`);
  return data.subarray(start, end);
}

/** Offsets may all point at the same bytes, so little data can stand for large values. */
function paidFor(bytes: Uint8Array): Uint8Array {
  allocate(bytes.length * 8);
  return bytes;
}

function structOf(type: CompositeType, names: readonly string[], values: readonly Value[]): Composite {
  const struct = blankComposite(type) ?? fail("type-loading", `failed to load type: ${type.id}`);
  for (const [index, name] of names.entries()) writeField(struct, name, values[index]);
  return struct;
}

function refuse(reason: string): never {
  fail("abi-coding", `failed to ABI decode data: abi: ${reason}`);
}
