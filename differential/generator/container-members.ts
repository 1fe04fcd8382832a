// The members of arrays and dictionaries. Nothing here shows the order of a dictionary, which Cadence leaves open.

import type { Option } from "../base/random.ts";
import { familiarType, isMakeable } from "./choose-types.ts";
import { argument, exact } from "./expressions.ts";
import { closure } from "./functions.ts";
import { key } from "./literals.ts";
import { isEquatable, limited, throughReference } from "./rules.ts";
import type { Scope } from "./scope.ts";
import type { Suffix } from "./steps.ts";
import * as T from "./types.ts";

function when(applies: boolean, weight: number, type: T.Type, text: () => string): Option<Suffix> {
  return [applies ? weight : 0, () => ({ type, text })];
}

export function mayMutate({ setting }: Scope, through: T.ReferenceType | undefined): boolean {
  return !setting.isView && (!through || through.entitlements.includes("Mutate"));
}

/** Nearly always in bounds, and now and then with an effect. */
export function index(scope: Scope, depth: number): string {
  return scope.random.choose([
    [30, () => "0"],
    [0.5, () => "1"],
    [1, () => "(0 as UInt8)"],
    [depth > 0 ? 4 : 0, () => `Int(${exact(scope, T.int, depth)} * 0)`],
  ]);
}

export function arrayMembers(
  scope: Scope,
  array: T.ArrayType,
  through: T.ReferenceType | undefined,
  depth: number,
): Option<Suffix>[] {
  const { element, size } = array;
  const read = through ? throughReference(element, through.entitlements) : element;
  const taken = through ? limited(element, through.entitlements) : element;
  const isWritable = mayMutate(scope, through);
  const isCopied = !T.isResource(element);
  const takesValues = isMakeable(element) && depth >= 0;
  const grows = size === undefined && isCopied;
  const value = () => argument(scope, element, depth);
  const callback = (result: T.Type, isView: boolean) => closure(scope, { parameters: [read], result, isView }, depth);
  const mapped = (result: T.Type): Suffix => ({
    type: T.arrayOf(result, size),
    text: () => `.map(${callback(result, false)})`,
  });
  const isAssignable = isWritable && read.text === element.text;
  return [
    [10, () => ({ type: read, text: () => `[${index(scope, depth)}]`, isPart: true, isAssignable })],
    when(true, 1, T.int, () => ".length"),
    when(isCopied, 0.7, T.arrayOf(read, size), () => ".reverse()"),
    when(grows, 0.5, T.arrayOf(read), () => ".slice(from: 0, upTo: 1)"),
    when(grows && takesValues, 0.7, T.arrayOf(read), () => `.concat(${argument(scope, array, depth)})`),
    when(grows && !through, 0.3, T.optionalOf(T.arrayOf(read, 2)), () => `.toConstantSized<[${read.text}; 2]>()`),
    when(isCopied && size !== undefined, 1, T.arrayOf(read), () => ".toVariableSized()"),
    when(isCopied && depth >= 0, 0.4, T.arrayOf(read), () => `.filter(${callback(T.bool, true)})`),
    [isCopied && depth >= 0 && !scope.setting.isView ? 1 : 0, () => mapped(familiarType(scope))],
    when(takesValues && isEquatable(element), 1, T.bool, () => `.contains(${value()})`),
    when(takesValues && isEquatable(element), 0.5, T.optionalOf(T.int), () => `.firstIndex(of: ${value()})`),
    when(grows && isWritable && takesValues, 3, T.voidType, () => `.append(${value()})`),
    when(grows && isWritable && takesValues, 1, T.voidType, () => `.insert(at: 0, ${value()})`),
    when(grows && isWritable && takesValues, 0.7, T.voidType, () => `.appendAll(${argument(scope, array, depth)})`),
    when(grows && isWritable, 0.6, taken, () =>
      scope.random.pick([".removeLast()", ".removeFirst()", ".remove(at: 0)"]),
    ),
  ];
}

export function dictionaryMembers(
  scope: Scope,
  dictionary: T.DictionaryType,
  through: T.ReferenceType | undefined,
  depth: number,
): Option<Suffix>[] {
  const { value } = dictionary;
  const read = through ? throughReference(value, through.entitlements) : value;
  const taken = T.optionalOf(through ? limited(value, through.entitlements) : value);
  const isWritable = mayMutate(scope, through);
  const changes = isWritable && !T.isResource(value);
  const someKey = () => key(scope, dictionary.key);
  const isAssignable = isWritable && read.text === value.text;
  return [
    [10, () => ({ type: T.optionalOf(read), text: () => `[${someKey()}]`, isPart: true, isAssignable })],
    when(true, 1, T.int, () => ".length"),
    [0.3, () => ({ type: T.metaType, text: () => ".keys.getType()", isTwofold: true })],
    [T.isResource(value) ? 0 : 0.3, () => ({ type: T.metaType, text: () => ".values.getType()", isTwofold: true })],
    when(true, 1, T.bool, () => `.containsKey(${someKey()})`),
    when(changes, 1.5, taken, () => `.remove(key: ${someKey()})`),
    when(
      changes && isMakeable(value) && depth >= 0,
      2,
      taken,
      () => `.insert(key: ${someKey()}, ${argument(scope, value, depth)})`,
    ),
  ];
}
