import { type NumberFormat, NumberType, SimpleType } from "./model.ts";

/** Stands in for a type that could not be found, so that one mistake gives one error. */
export const invalidType = new SimpleType("<<invalid>>");

/** What `publicTypes` gives for an entitlement or a mapping, which have no type at run time. */
export const unknownType = new SimpleType("");

/** Every simple type that has a name. */
export const simpleTypes: SimpleType[] = [];

function simple(name: string): SimpleType {
  const type = new SimpleType(name);
  simpleTypes.push(type);
  return type;
}

export const neverType = simple("Never");
export const voidType = simple("Void");
export const boolType = simple("Bool");
export const stringType = simple("String");
export const characterType = simple("Character");
export const addressType = simple("Address");
export const metaType = simple("Type");

export const anyType = simple("Any");
export const anyStructType = simple("AnyStruct");
export const anyResourceType = simple("AnyResource");
export const anyStructAttachmentType = simple("AnyStructAttachment");
export const anyResourceAttachmentType = simple("AnyResourceAttachment");
export const hashableStructType = simple("HashableStruct");
export const storableType = simple("Storable");

export const pathType = simple("Path");
export const storagePathType = simple("StoragePath");
export const capabilityPathType = simple("CapabilityPath");
export const publicPathType = simple("PublicPath");
export const privatePathType = simple("PrivatePath");

export const numberType = simple("Number");
export const signedNumberType = simple("SignedNumber");
export const integerType = simple("Integer");
export const signedIntegerType = simple("SignedInteger");
export const fixedSizeUnsignedIntegerType = simple("FixedSizeUnsignedInteger");
export const fixedPointType = simple("FixedPoint");
export const signedFixedPointType = simple("SignedFixedPoint");

function number(
  prefix: string,
  family: NumberFormat["family"],
  isSigned: boolean,
  bits?: number,
  scale = 0,
): NumberType {
  return new NumberType(prefix + (bits ?? ""), { family, isSigned, bits, scale });
}

const signed = (bits?: number): NumberType => number("Int", "integer", true, bits);
const unsigned = (bits?: number): NumberType => number("UInt", "integer", false, bits);
const word = (bits: number): NumberType => number("Word", "word", false, bits);

export const numberTypes = {
  Int: signed(),
  Int8: signed(8),
  Int16: signed(16),
  Int32: signed(32),
  Int64: signed(64),
  Int128: signed(128),
  Int256: signed(256),
  UInt: unsigned(),
  UInt8: unsigned(8),
  UInt16: unsigned(16),
  UInt32: unsigned(32),
  UInt64: unsigned(64),
  UInt128: unsigned(128),
  UInt256: unsigned(256),
  Word8: word(8),
  Word16: word(16),
  Word32: word(32),
  Word64: word(64),
  Word128: word(128),
  Word256: word(256),
  Fix64: number("Fix", "fixed", true, 64, 8),
  UFix64: number("UFix", "fixed", false, 64, 8),
  Fix128: number("Fix", "fixed", true, 128, 24),
  UFix128: number("UFix", "fixed", false, 128, 24),
} as const;
