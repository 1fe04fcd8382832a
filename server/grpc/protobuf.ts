// Declares messages of Protocol Buffers in TypeScript, so that their values have types and no `.proto` is parsed:
//
//     const Collection = message({ id: [1, bytes], transactionIds: [2, repeated(bytes)] });

import protobuf, { type Reader, type Writer } from "protobufjs/minimal.js";

const VARINT = 0;
const LENGTH_DELIMITED = 2;

export interface FieldType<Value> {
  readonly wireType: number;
  /** What an absent field means. */
  absent(): Value;
  /** `earlier` is the field's value so far, since a list arrives item by item. */
  read(reader: Reader, earlier: Value): Value;
  write(writer: Writer, tag: number, value: Value): void;
}

export interface Message<Value> extends FieldType<Value> {
  encode(value: Value): Buffer;
  /** Throws where the bytes are no such message. Fields that are not declared are skipped. */
  decode(bytes: Uint8Array): Value;
}

export type ValueOf<Type> = Type extends FieldType<infer Value> ? Value : never;

type Fields<Value> = { readonly [Name in keyof Value]: readonly [number: number, type: FieldType<Value[Name]>] };

export const bool: FieldType<boolean> = {
  wireType: VARINT,
  absent: () => false,
  read: (reader) => reader.bool(),
  write: (writer, tag, value) => writer.uint32(tag).bool(value),
};

export const uint32: FieldType<number> = {
  wireType: VARINT,
  absent: () => 0,
  read: (reader) => reader.uint32(),
  write: (writer, tag, value) => writer.uint32(tag).uint32(value),
};

export const uint64: FieldType<bigint> = {
  wireType: VARINT,
  absent: () => 0n,
  read: (reader) => BigInt(String(reader.uint64())),
  write(writer, tag, value) {
    writer.uint32(tag).uint64({ low: Number(value & 0xffffffffn), high: Number(value >> 32n), unsigned: true });
  },
};

export const bytes: FieldType<Buffer> = {
  wireType: LENGTH_DELIMITED,
  absent: () => Buffer.alloc(0),
  read: (reader) => Buffer.from(reader.bytes()),
  write: (writer, tag, value) => writer.uint32(tag).bytes(value),
};

/** Half of a UTF-16 pair is sent as U+FFFD, since clients refuse a whole message for a string that is not UTF-8. */
export const string: FieldType<string> = converted(bytes, String, (text) => Buffer.from(text));

/** A field that is `type` on the wire, and something more useful in the program. */
export function converted<Wire, Value>(
  type: FieldType<Wire>,
  fromWire: (wire: Wire) => Value,
  toWire: (value: Value) => Wire,
): FieldType<Value> {
  return {
    wireType: type.wireType,
    absent: () => fromWire(type.absent()),
    read: (reader) => fromWire(type.read(reader, type.absent())),
    write: (writer, tag, value) => type.write(writer, tag, toWire(value)),
  };
}

/** For strings, bytes and messages. Lists of numbers are packed in another way, and the Access API needs none. */
export function repeated<Item>(type: FieldType<Item>): FieldType<Item[]> {
  return {
    wireType: type.wireType,
    absent: () => [],
    read(reader, items) {
      items.push(type.read(reader, type.absent()));
      return items;
    },
    write(writer, tag, items) {
      for (const item of items) type.write(writer, tag, item);
    },
  };
}

export function message<Value extends object>(fields: Fields<Value>): Message<Value> {
  const names: (keyof Value)[] = [];
  for (const name in fields) names.push(name);
  const tagOf = (name: keyof Value): number => (fields[name][0] << 3) | fields[name][1].wireType;
  const namesByTag = new Map(names.map((name) => [tagOf(name), name]));

  function absent(): Value {
    return Object.fromEntries(names.map((name) => [name, fields[name][1].absent()])) as Value;
  }

  function decode(encoded: Uint8Array): Value {
    const value = absent();
    const reader = protobuf.Reader.create(encoded);
    while (reader.pos < reader.len) {
      const tag = reader.uint32();
      const name = namesByTag.get(tag);
      if (name === undefined) reader.skipType(tag & 7);
      else value[name] = fields[name][1].read(reader, value[name]);
    }
    return value;
  }

  function writeFields(writer: Writer, value: Value): Writer {
    for (const name of names) fields[name][1].write(writer, tagOf(name), value[name]);
    return writer;
  }

  return {
    wireType: LENGTH_DELIMITED,
    absent,
    read: (reader) => decode(reader.bytes()),
    write: (writer, tag, value) => writeFields(writer.uint32(tag).fork(), value).ldelim(),
    decode,
    encode: (value) => Buffer.from(writeFields(protobuf.Writer.create(), value).finish()),
  };
}
