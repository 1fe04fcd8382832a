// The members of strings, characters, addresses and paths. Each takes its receiver first.

import { stringBuilderType } from "../../frontend/types/built-in-types.ts";
import { arrayOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { characterType, stringType } from "../../frontend/types/primitives.ts";
import { allocate } from "../core/meter.ts";
import { addressFromBytes, addressFromString, addressToBytes } from "../text/addresses.ts";
import * as text from "../text/strings.ts";
import { convert } from "../values/base/forms.ts";
import { CadenceObject, type Field, type Value } from "../values/base/value.ts";
import { ArrayValue, byteArray, bytesOf } from "../values/collections/array.ts";

const utf8 = (receiver: string): ArrayValue => byteArray(text.utf8(receiver));
const textsOf = ({ items }: ArrayValue): string[] => items.map((item) => `${item}`);
const itself = (receiver: string): string => receiver;

export const Strings = {
  length: text.length,
  concat: text.concat,
  slice: text.slice,
  toLower: text.toLower,
  replaceAll: text.replaceAll,
  contains: text.contains,
  index: text.index,
  count: text.count,
  compare: text.compare,
  get: text.characterAt,
  utf8,
  decodeHex: (receiver: string) => byteArray(text.decodeHex(receiver)),
  split: (receiver: string, separator: string) => new ArrayValue(arrayOf(stringType), text.split(receiver, separator)),
  encodeHex: (bytes: ArrayValue) => text.encodeHex(bytesOf(bytes)),
  fromUTF8: (bytes: ArrayValue) => text.fromUTF8(bytesOf(bytes)),
  fromCharacters: (characters: ArrayValue) => text.fromCharacters(textsOf(characters)),
  join: (parts: ArrayValue, separator: string) => text.join(textsOf(parts), separator),
  elements: (receiver: string, view: Type): Value[] => {
    const characters = text.characters(receiver);
    return view === characterType ? characters : characters.map((each) => convert(each, characterType, view));
  },
};

export const Characters = { utf8, toString: itself };
/** A path from outside keeps its identifier as it was given. */
export const Paths = { toString: text.normalize };

export const Addresses = {
  toString: itself,
  toBytes: (address: string) => byteArray(addressToBytes(address)),
  fromBytes: (bytes: ArrayValue) => addressFromBytes(bytesOf(bytes)),
  fromString: addressFromString,
};

/** A string template: its texts and the text of its values, in order. */
export function template(first: string, ...parts: string[]): string {
  let result = first;
  for (const part of parts) result = text.concat(result, part);
  return result;
}

/** Copies share their buffer, as in the reference. */
export class StringBuilder extends CadenceObject {
  readonly $type = stringBuilderType;
  private $text = "";

  /** In bytes. */
  length = 0;

  append(more: string): void {
    allocate(2 * more.length + 32);
    this.$text += more;
    this.length += text.utf8Length(more);
  }

  appendCharacter(character: string): void {
    this.append(character);
  }

  clear(): void {
    this.$text = "";
    this.length = 0;
  }

  override $fields(): Field[] {
    return [["length", this.length]];
  }

  override toString(): string {
    return text.normalize(this.$text);
  }
}
