// The assertions and matchers of `Test`. Messages are those of `flow test`, since suites match on them.

import { functionOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { anyStructType, boolType } from "../../frontend/types/primitives.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { meter } from "../../runtime-js/core/meter.ts";
import { format, formatType } from "../../runtime-js/export/format.ts";
import { assert } from "../../runtime-js/library/control.ts";
import type { CadenceNumber } from "../../runtime-js/numbers/index.ts";
import { quote } from "../../runtime-js/text/strings.ts";
import { convert, fitTo, tag, unbox } from "../../runtime-js/values/base/forms.ts";
import { copy, identical, innermost, typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import type { Composite } from "../../runtime-js/values/composites/composite.ts";
import { readField } from "../../runtime-js/values/composites/fields.ts";
import { FunctionValue } from "../../runtime-js/values/operations/function.ts";
import { running } from "../../runtime-js/world/execution.ts";
import { toCadenceError } from "../../runtime-js/world/outcome-error.ts";
import { formatForDiff } from "../failures/format-for-diff.ts";
import { Mismatch } from "../failures/mismatch.ts";
import { errorTextOf } from "../flow-wording/error-text.ts";
import type { Comparison } from "../results.ts";
import type { TestTypes } from "./test-types.ts";

export const assertionDeclarations = `
  view fun assert(_ condition: Bool, message?: String)
  view fun fail(message?: String)
  fun assertEqual(_ expected: AnyStruct, _ actual: AnyStruct)
  fun expect<T?: AnyStruct>(_ value: T, _ matcher: Matcher)
  fun expectFailure(_ functionWrapper: fun(), errorMessageSubstring: String)
  view fun newMatcher<T?: AnyStruct>(_ test: fun(T): Bool): Matcher
  view fun equal<T?: AnyStruct>(_ value: T): Matcher
  view fun beEmpty(): Matcher
  view fun haveElementCount(_ count: Int): Matcher
  view fun contain(_ element: AnyStruct): Matcher
  view fun beGreaterThan(_ value: Number): Matcher
  view fun beLessThan(_ value: Number): Matcher
  fun beNil(): Matcher
  fun beSucceeded(): Matcher
  fun beFailed(): Matcher
  fun not(_ matcher: Matcher): Matcher
`;

/** The `test` function of a built-in matcher. It can say what it expects, for a better message. */
class BuiltInPredicate extends FunctionValue {
  /** Completes "expected the value to …". */
  readonly expectation: () => string;
  readonly expected: { readonly value: Value } | undefined;

  constructor(test: (value: Value) => Value, expectation: () => string, expected?: BuiltInPredicate["expected"]) {
    super(predicateType, ["value"], test);
    this.expectation = expectation;
    this.expected = expected;
  }
}

const predicateType = functionOf([anyStructType], boolType);

/** Arguments are not copied for a built-in function, so a matcher copies those that it keeps. */
export function assertions(types: TestTypes) {
  const matcher = (
    expectation: () => string,
    test: (value: Value) => Value,
    expected?: BuiltInPredicate["expected"],
  ): Composite => types.make("Matcher", new BuiltInPredicate(test, expectation, expected));
  const haveStatus = (status: "succeeded" | "failed"): Composite =>
    matcher(
      () => `have ${status}`,
      (value) => identical(readField(types.requireResult(value), "status"), types.status(status)),
    );

  return {
    assert,
    fail: (message?: string): void => assert(false, message),
    assertEqual,
    expectFailure,

    expect(given: Value, wanted: Composite, type: Type): void {
      const value = convert(copy(given), type, anyStructType);
      const test = testOf(wanted);
      if (test.as(predicateType)(copy(value))) return;
      const message = `assertion failed: given value is: ${format(value)}`;
      if (!(test instanceof BuiltInPredicate)) throw new Mismatch(message, `${types.describe(value)} does not match`);
      if (test.expected) throw new Mismatch(message, "the values are not equal", compare(test.expected.value, value));
      throw new Mismatch(message, `expected ${types.describe(value)} to ${test.expectation()}`);
    },

    newMatcher(test: FunctionValue, type: Type): Composite {
      const apply = test.as(functionOf([type], boolType));
      return matcher(customExpectation, (value) => apply(fitTo(requireType(value, type), type)));
    },

    equal(given: Value, type: Type): Composite {
      const expected = tag(copy(given), type);
      const test = (value: Value) => identical(requireType(value, type, expected), expected);
      return matcher(() => `equal ${format(expected)}`, test, { value: expected });
    },

    beEmpty: () =>
      matcher(
        () => "be empty",
        (value) => requireCollection(value).length === 0,
      ),

    haveElementCount: (count: CadenceNumber) =>
      matcher(
        () => `have a length of ${count}`,
        (value) => requireCollection(value).length === count,
      ),

    contain(given: Value): Composite {
      const element = copy(given);
      return matcher(
        () => `contain ${format(element)}`,
        (value) => {
          const collection = requireCollection(value);
          const array = collection instanceof ArrayValue ? collection : collection.keys;
          return array.taggedItems().some((item) => identical(item, element));
        },
      );
    },

    beGreaterThan: (bound: Value) =>
      matcher(
        () => `be greater than ${format(bound)}`,
        (value) => isLess(bound, value),
      ),

    beLessThan: (bound: Value) =>
      matcher(
        () => `be less than ${format(bound)}`,
        (value) => isLess(value, bound),
      ),

    beNil: () =>
      matcher(
        () => "be nil",
        (value) => innermost(value) === null,
      ),

    beSucceeded: () => haveStatus("succeeded"),
    beFailed: () => haveStatus("failed"),

    not(other: Composite): Composite {
      const test = testOf(other);
      return matcher(
        () => `not ${test instanceof BuiltInPredicate ? test.expectation() : customExpectation()}`,
        (value) => !test.as(predicateType)(value),
      );
    },
  };
}

function customExpectation(): string {
  return "satisfy the matcher";
}

function testOf(matcher: Composite): FunctionValue {
  const test = readField(matcher, "test");
  if (test instanceof FunctionValue) return test;
  throw new TypeError("a matcher has no test");
}

function assertEqual(expected: Value, actual: Value): void {
  if (typeOf(expected) !== typeOf(actual)) {
    const types = `expected: ${formatType(typeOf(expected))}, actual: ${formatType(typeOf(actual))}`;
    const message = `not equal types: ${types}`;
    throw new Mismatch(`assertion failed: ${message}`, message, compare(expected, actual));
  }
  if (identical(expected, actual)) return;
  const message = `assertion failed: not equal: expected: ${format(expected)}, actual: ${format(actual)}`;
  throw new Mismatch(message, "the values are not equal", compare(expected, actual));
}

function compare(expected: Value, actual: Value): Comparison {
  return { expected: formatForDiff(expected), actual: formatForDiff(actual) };
}

/** Nothing is undone: what the function changed before it failed stays changed. */
function expectFailure(action: FunctionValue, substring: string): void {
  const { calls } = meter;
  try {
    action.call();
  } catch (thrown) {
    meter.calls = calls;
    const error = toCadenceError(thrown, running());
    const { code, message } = error;
    if (code === "internal") throw thrown;
    if (`${errorTextOf(error)}\n`.includes(substring)) return;
    const wanted = `Expected error message to include: ${quote(substring)}`;
    throw new Mismatch(wanted, `${wanted}, but it is: ${message}`);
  }
  fail("assertion", "Expected a failure, but found none.");
}

function requireType(value: Value, type: Type, ...expected: [] | [Value]): Value {
  if (isSubtype(typeOf(value), type)) return value;
  const message = `type mismatch: expected \`${formatType(type)}\`, got \`${formatType(typeOf(value))}\``;
  throw new Mismatch(message, message, expected.length === 1 ? compare(expected[0], value) : undefined);
}

function requireCollection(value: Value): ArrayValue | DictionaryValue {
  if (value instanceof ArrayValue || value instanceof DictionaryValue) return value;
  fail("assertion", `expected Array or Dictionary argument, got \`${formatType(typeOf(value))}\``);
}

function isLess(left: Value, right: Value): boolean {
  const [low, high] = [unbox(left), unbox(right)];
  const isNumber = (value: Value) => typeof value === "number" || typeof value === "bigint";
  if (typeOf(left) === typeOf(right) && isNumber(low) && isNumber(high)) return low < high;
  fail("assertion", `cannot compare \`${formatType(typeOf(left))}\` with \`${formatType(typeOf(right))}\``);
}
