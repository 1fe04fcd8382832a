// The members of the language's own types, in the notation of `signatures.ts`. `Self` is the receiver's type;
// `members.ts` says which lists a type has, and what `Element`, `Key` and the other placeholders stand for.
//
// A new member needs its line here, and its implementation in the runtime.

import { Declarations } from "./signatures.ts";

export const universal = new Declarations(`
  view fun getType(): Type
  view fun isInstance(_ type: Type): Bool
`);

export const printable = new Declarations("view fun toString(): String");
export const number = new Declarations("view fun toBigEndianBytes(): [UInt8]");
export const saturatingSubtract = new Declarations("view fun saturatingSubtract(_ other: Self): Self");
export const saturatingDivide = new Declarations("view fun saturatingDivide(_ other: Self): Self");
export const saturatingAddAndMultiply = new Declarations(`
  view fun saturatingAdd(_ other: Self): Self
  view fun saturatingMultiply(_ other: Self): Self
`);

export const numberMinimum = new Declarations("let min: Self");
export const numberMaximum = new Declarations("let max: Self");
export const numberStatics = new Declarations(`
  view fun fromString(_ input: String): Self?
  view fun fromBigEndianBytes(_ bytes: [UInt8]): Self?
`);

export const address = new Declarations("view fun toBytes(): [UInt8]");
export const addressStatics = new Declarations(`
  view fun fromBytes(_ bytes: [UInt8]): Address
  view fun fromString(_ input: String): Address?
`);

export const character = new Declarations("let utf8: [UInt8]");

export const string = new Declarations(`
  let length: Int
  let utf8: [UInt8]
  view fun concat(_ other: String): String
  view fun slice(from: Int, upTo: Int): String
  view fun decodeHex(): [UInt8]
  view fun toLower(): String
  view fun split(separator: String): [String]
  view fun replaceAll(of old: String, with replacement: String): String
  view fun contains(_ other: String): Bool
  view fun index(of other: String): Int
  view fun count(_ other: String): Int
`);

export const stringStatics = new Declarations(`
  view fun encodeHex(_ data: [UInt8]): String
  view fun fromUTF8(_ bytes: [UInt8]): String?
  view fun fromCharacters(_ characters: [Character]): String
  view fun join(_ strings: [String], separator: String): String
`);

export const metaType = new Declarations(`
  let identifier: String
  let address: Address?
  let contractName: String?
  let isRecovered: Bool
  view fun isSubtype(of otherType: Type): Bool
`);

export const optional = new Declarations("fun map<T>(_ transform: fun(Inner): T): T?");

// `Read` is an element as indexing gives it, and `Removed` one that has left its container. Both are `Element`, unless
// the receiver is a reference: on a `&[S]`, `Read` is `&S` and `Removed` is `S`.
export const array = new Declarations(`
  let length: Int
  view fun contains(_ element: Element): Bool
  view fun firstIndex(of: Element): Int?
  view fun reverse(): [Read; size]
  view fun filter(_ f: view fun(Read): Bool): [Read]
  fun map<U>(_ transform: fun(Read): U): [U; size]
`);

export const variableSizedArray = new Declarations(`
  view fun concat(_ other: Self): [Read]
  view fun slice(from: Int, upTo: Int): [Read]
  view fun toConstantSized<T>(): T?
  access(Mutate | Insert) fun append(_ element: Element)
  access(Mutate | Insert) fun appendAll(_ other: Self)
  access(Mutate | Insert) fun insert(at: Integer, _ element: Element)
  access(Mutate | Remove) fun remove(at: Integer): Removed
  access(Mutate | Remove) fun removeFirst(): Removed
  access(Mutate | Remove) fun removeLast(): Removed
`);

export const constantSizedArray = new Declarations("view fun toVariableSized(): [Read]");

export const dictionary = new Declarations(`
  let length: Int
  let keys: [Key]
  let values: [Value]
  view fun containsKey(_ key: Key): Bool
  fun forEachKey(_ function: fun(Read): Bool)
  access(Mutate | Insert) fun insert(key: Key, _ value: Value): Removed?
  access(Mutate | Remove) fun remove(key: Key): Removed?
`);

export const range = new Declarations(`
  let start: Element
  let end: Element
  let step: Element
  view fun contains(_ element: Element): Bool
`);

export const capability = new Declarations(`
  let address: Address
  let id: UInt64
`);

export const typedCapability = new Declarations(`
  view fun borrow(): Borrowed?
  view fun check(): Bool
`);

export const untypedCapability = new Declarations(`
  view fun borrow<T: &Any>(): T?
  view fun check<T: &Any>(): Bool
`);

export const resource = new Declarations(`
  let uuid: UInt64
  let owner: &Account?
`);

export const contract = new Declarations("access(self) let account: OwnAccount");
export const enumeration = new Declarations("let rawValue: Raw");
export const attachable = new Declarations("fun forEachAttachment(_ f: fun(&Attachment))");
