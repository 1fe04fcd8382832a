import { dictionaryOf, optionalOf } from "../../../frontend/types/constructors.ts";
import { spend } from "../../core/meter.ts";
import { ArrayValue } from "../collections/array.ts";
import { DictionaryValue } from "../collections/dictionary.ts";
import { EnumCase, EnumValue } from "../composites/enum.ts";
import { FunctionValue } from "../operations/function.ts";
import { Reference } from "../ownership/reference.ts";
import { tag } from "./forms.ts";
import { Box, CadenceObject, innermost, Some, type Value } from "./value.ts";

/** `==` on tagged values. It looks through optionals, but only at the top. */
export function equal(left: Value, right: Value): boolean {
  return identical(innermost(left), innermost(right));
}

/** Whether two tagged values have the same type and the same content. */
export function identical(left: Value, right: Value): boolean {
  if (!(left instanceof CadenceObject && right instanceof CadenceObject)) return left === right;
  spend(1);
  if (left instanceof Some) return right instanceof Some && identical(left.value, right.value);
  if (left instanceof Reference) return right instanceof Reference && pointAlike(left, right);
  if (left.$type !== right.$type || left instanceof FunctionValue) return false;
  if (left instanceof Box) return right instanceof Box && left.value === right.value;
  if (left instanceof ArrayValue) return right instanceof ArrayValue && haveSameItems(left, right);
  if (left instanceof DictionaryValue) return right instanceof DictionaryValue && haveSameEntries(left, right);
  // An oddity of Cadence: the cases of its own enums, such as `HashAlgorithm`, equal nothing.
  if (left instanceof EnumCase) return false;
  if (left instanceof EnumValue) return right instanceof EnumValue && left.$case === right.$case;
  const fields = right.$fields();
  return left.$fields().every(([, value], index) => identical(value, fields[index]?.[1]));
}

function pointAlike(left: Reference, right: Reference): boolean {
  if (left.type !== right.type) return false;
  if (left.place || right.place) {
    return left.place?.stored === right.place?.stored && left.place?.path === right.place?.path;
  }
  if (left.isStale || right.isStale) return left.isStale && right.isStale;
  return left.target === right.target || (left.target instanceof Box && identical(left.target, right.target));
}

function haveSameItems(left: ArrayValue, right: ArrayValue): boolean {
  if (left.length !== right.length) return false;
  spend(left.length);
  return left.items.every((item, index) => identical(tag(item, left.form), tag(right.items[index], right.form)));
}

function haveSameEntries(left: DictionaryValue, right: DictionaryValue): boolean {
  const read = (dictionary: DictionaryValue, key: Value) =>
    tag(dictionary.get(key, dictionaryOf(left.$type.key, dictionary.form)), optionalOf(dictionary.form));
  return left.length === right.length && left.keys.items.every((key) => identical(read(left, key), read(right, key)));
}
