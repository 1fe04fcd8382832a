// The one implementation of `EVM.Codec`: takes Cadence values to and from those of the ABI library.

import { arrayOf } from "../../frontend/types/constructors.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { anyStructType, boolType, stringType } from "../../frontend/types/primitives.ts";
import { represent } from "../../frontend/types/representation.ts";
import { Failure, fail } from "../../runtime-js/core/failure.ts";
import { allocate } from "../../runtime-js/core/meter.ts";
import { blankComposite } from "../../runtime-js/linking/unit.ts";
import { decodeHex, encodeHex } from "../../runtime-js/numbers/hex.ts";
import { tag, unbox } from "../../runtime-js/values/base/forms.ts";
import { isType, typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue, byteArray, bytesOf } from "../../runtime-js/values/collections/array.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { readField, writeField } from "../../runtime-js/values/composites/fields.ts";
import { charge } from "../computation/gauge.ts";
import { weights } from "../computation/weights.ts";
import type { AbiCoder } from "./settings.ts";

/** The structs of `EVM` that stand for a Solidity type, and the field that holds their bytes. */
const byteStructs: Readonly<Record<string, readonly [solidity: string, field: string, length?: number]>> = {
  "EVM.EVMAddress": ["address", "bytes", 20],
  "EVM.EVMBytes": ["bytes", "value"],
  "EVM.EVMBytes4": ["bytes4", "value", 4],
  "EVM.EVMBytes32": ["bytes32", "value", 32],
};

export class AbiCodec extends Composite {
  override readonly $type: CompositeType;
  readonly #coder: () => AbiCoder;

  constructor(type: CompositeType, coder: () => AbiCoder) {
    super();
    this.$type = type;
    this.#coder = coder;
  }

  encodeABI(values: ArrayValue): ArrayValue {
    const items = values.taggedItems();
    const types = items.map((value) => solidityName(typeOf(value), "encode"));
    const plain = items.map((value) => toAbi(unbox(value)));
    const data = attempt("encode", () => this.#coder().encode(types, plain));
    allocate(data.length * 8);
    return byteArray(data);
  }

  /** Its result could be narrower than the interface says, so calls come by its `bridgeName`. */
  decodeABI$EVM$Codec(typeValues: ArrayValue, data: ArrayValue): ArrayValue {
    const types = typeValues.items.filter(isType);
    const names = types.map((type) => solidityName(type, "decode"));
    allocate(data.length * 8);
    charge(data.length * weights.EVMDecodeABI);
    const plain = attempt("decode", () => this.#coder().decode(names, Uint8Array.from(bytesOf(data))));
    const values = types.map((type, index) => tag(fromAbi(plain[index], type), type));
    return new ArrayValue(arrayOf(anyStructType), values);
  }
}

type Direction = "encode" | "decode";

function attempt<Result>(direction: Direction, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure || !(error instanceof Error)) throw error;
    fail("abi-coding", `failed to ABI ${direction} data: ${error.message.split("\n", 1)[0]}`);
  }
}

function byteStructOf(type: Type): (typeof byteStructs)[string] | undefined {
  return type.kind === "composite" && Object.hasOwn(byteStructs, type.qualifiedName)
    ? byteStructs[type.qualifiedName]
    : undefined;
}

function solidityName(type: Type, direction: Direction): string {
  if (type === stringType) return "string";
  if (type === boolType) return "bool";
  if (type.kind === "number" && /^U?Int\d*$/.test(type.name)) return type.name.toLowerCase().replace(/t$/, "t256");
  if (type.kind === "array") return `${solidityName(type.element, direction)}[${type.size ?? ""}]`;
  const [name] = byteStructOf(type) ?? [];
  if (name) return name;
  if (type.kind === "composite" && type.keyword === "struct" && type.location && !type.isInterface) {
    return `(${Array.from(type.members.values(), (field) => solidityName(field.type, direction)).join(",")})`;
  }
  fail("abi-coding", `failed to ABI ${direction} value of type ${describeType(type)}`);
}

function toAbi(value: Value): unknown {
  if (typeof value === "number") return BigInt(value);
  if (value instanceof ArrayValue) return value.items.map(toAbi);
  if (!(value instanceof Composite)) return value;
  const [, field] = byteStructOf(value.$type) ?? [];
  const bytes = field && readField(value, field);
  if (bytes instanceof ArrayValue) return `0x${encodeHex(bytesOf(bytes))}`;
  return Array.from(value.$type.members.keys(), (name) => toAbi(readField(value, name)));
}

function fromAbi(plain: unknown, type: Type): Value {
  if (type === boolType) return plain === true;
  if (type.kind === "number") {
    const number = BigInt(String(plain));
    if (number >= (type.minimum ?? number) && number <= (type.maximum ?? number)) return represent(type, number);
    fail("abi-coding", `failed to ABI decode data: ${number} is no ${type.name}`);
  }
  const parts: readonly unknown[] = Array.isArray(plain) ? plain : [];
  if (type.kind === "array")
    return new ArrayValue(
      type,
      parts.map((part) => fromAbi(part, type.element)),
    );
  const struct = type.kind === "composite" && blankComposite(type);
  if (!struct) return String(plain).normalize();
  const [, field, length] = byteStructOf(type) ?? [];
  if (field) writeField(struct, field, byteArray(Uint8Array.from(decodeHex(String(plain).slice(2))), length));
  else {
    for (const [index, member] of [...struct.$type.members.values()].entries()) {
      writeField(struct, member.name, fromAbi(parts[index], member.type));
    }
  }
  return struct;
}
