// The one implementation of `EVM.Codec`.

import { arrayOf } from "../../../frontend/types/constructors.ts";
import type { CompositeType } from "../../../frontend/types/model.ts";
import { anyStructType } from "../../../frontend/types/primitives.ts";
import { tag } from "../../../runtime-js/values/base/forms.ts";
import { isType, typeOf } from "../../../runtime-js/values/base/value.ts";
import { ArrayValue, byteArray, bytesOf } from "../../../runtime-js/values/collections/array.ts";
import { Composite } from "../../../runtime-js/values/composites/composite.ts";
import { charge } from "../../computation/gauge.ts";
import { weights } from "../../computation/weights.ts";
import { decodeAll } from "./decode.ts";
import { encodeAll } from "./encode.ts";
import { layoutOf } from "./layout.ts";

export class AbiCodec extends Composite {
  override readonly $type: CompositeType;

  constructor(type: CompositeType) {
    super();
    this.$type = type;
  }

  encodeABI(values: ArrayValue): ArrayValue {
    return byteArray(encodeValues(values));
  }

  /** Its result could be narrower than the interface says, so calls come by its `bridgeName`. */
  decodeABI$EVM$Codec(types: ArrayValue, data: ArrayValue): ArrayValue {
    return decodeValues(types, Uint8Array.from(bytesOf(data)));
  }
}

export function encodeValues(values: ArrayValue): number[] {
  return encodeAll(values.taggedItems().map((value) => [layoutOf(typeOf(value), "encode"), value]));
}

export function decodeValues(typeValues: ArrayValue, data: Uint8Array): ArrayValue {
  charge(data.length * weights.EVMDecodeABI);
  const types = typeValues.items.filter(isType);
  const values = decodeAll(
    types.map((type) => layoutOf(type, "decode")),
    data,
  );
  return new ArrayValue(
    arrayOf(anyStructType),
    types.map((type, index) => tag(values[index], type)),
  );
}
