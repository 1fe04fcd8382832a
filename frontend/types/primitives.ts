import { type NumberFormat, NumberType, SimpleType } from "./model.ts";

/** Stands in for a type that could not be found, so that one mistake gives one error. */
export const invalidType = new SimpleType("<<invalid>>");

export const neverType = new SimpleType("Never");
export const voidType = new SimpleType("Void");
export const boolType = new SimpleType("Bool");
export const stringType = new SimpleType("String");
export const characterType = new SimpleType("Character");
export const addressType = new SimpleType("Address");
export const metaType = new SimpleType("Type");

export const anyType = new SimpleType("Any");
export const anyStructType = new SimpleType("AnyStruct");
export const anyResourceType = new SimpleType("AnyResource");
export const anyStructAttachmentType = new SimpleType("AnyStructAttachment");
export const anyResourceAttachmentType = new SimpleType("AnyResourceAttachment");
export const hashableStructType = new SimpleType("HashableStruct");
export const storableType = new SimpleType("Storable");

export const pathType = new SimpleType("Path");
export const storagePathType = new SimpleType("StoragePath");
export const capabilityPathType = new SimpleType("CapabilityPath");
export const publicPathType = new SimpleType("PublicPath");
export const privatePathType = new SimpleType("PrivatePath");

export const numberType = new SimpleType("Number");
export const signedNumberType = new SimpleType("SignedNumber");
export const integerType = new SimpleType("Integer");
export const signedIntegerType = new SimpleType("SignedInteger");
export const fixedSizeUnsignedIntegerType = new SimpleType("FixedSizeUnsignedInteger");
export const fixedPointType = new SimpleType("FixedPoint");
export const signedFixedPointType = new SimpleType("SignedFixedPoint");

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
