import { expect, test } from "vitest";
import { problemOf } from "../test-support/run-text.ts";

const succeeded = 'Test.executeScript("access(all) fun main() {}", [])';
const failed = 'Test.executeScript("access(all) fun main() { panic(\\"no\\") }", [])';

test.for([
  ["Test.equal([1, 2])", "[1, 2]", "[2, 1]"],
  ['Test.equal({"a": 1, "b": 2})', '{"b": 2, "a": 1}', '{"a": 1}'],
  ["Test.beNil()", "nil as Int?", "0 as Int?"],
  ["Test.beEmpty()", "[] as [Int]", "{1: 2}"],
  ["Test.haveElementCount(2)", "{1: 1, 2: 2}", "[1]"],
  ["Test.contain(1 as UInt64)", "[1, 2] as [UInt64]", "[1, 2]"],
  ['Test.contain("key")', '{"key": "value"}', '{"value": "key"}'],
  ["Test.beGreaterThan(1.5)", "1.50000001", "1.5"],
  ["Test.beLessThan(100000000000000000000)", "5", "100000000000000000000"],
  ["Test.beSucceeded()", succeeded, failed],
  ["Test.beFailed()", failed, succeeded],
  ["Test.not(Test.equal(1))", "2", "1"],
  ["Test.beGreaterThan(1).and(Test.beLessThan(3))", "2", "3"],
  ["Test.equal(1).or(Test.equal(2))", "2", "3"],
  ["Test.newMatcher(fun (_ value: UInt64): Bool { return value % 2 == 0 })", "4 as UInt64", "5 as UInt64"],
])("%s", ([matcher, matching, other]) => {
  expect(problemOf(`Test.expect(${matching}, ${matcher})`)).toBeUndefined();
  expect(problemOf(`Test.expect(${other}, ${matcher})`).message).toMatch(/^assertion failed: given value is: /);
});

test.for([
  ["Test.assert(false)", "assertion failed"],
  ['Test.assert(false, message: "why")', "assertion failed: why"],
  ["Test.fail()", "assertion failed"],
  ['Test.fail(message: "why")', "assertion failed: why"],
  ["Test.assertEqual(1, 2)", "assertion failed: not equal: expected: 1, actual: 2"],
  ['Test.assertEqual("a", "a" as String?)', "assertion failed: not equal types: expected: String, actual: String?"],
  [
    "Test.assertEqual([1], [1] as [AnyStruct])",
    "assertion failed: not equal types: expected: [Int], actual: [AnyStruct]",
  ],
  ['Test.expect("1", Test.equal(1))', "type mismatch: expected `Int`, got `String`"],
  ["Test.expect(1, Test.beEmpty())", "expected Array or Dictionary argument, got `Int`"],
  ["Test.expect(1, Test.beLessThan(2.0))", "cannot compare `Int` with `UFix64`"],
  ['Test.expectFailure(fun () {}, errorMessageSubstring: "")', "Expected a failure, but found none."],
  ['Test.expectFailure(fun () { panic("a") }, errorMessageSubstring: "b")', 'Expected error message to include: "b"'],
  [`Test.assertError(${succeeded}, errorMessage: "")`, "pre-condition failed: no error was found"],
  [
    `Test.assertError(${failed}, errorMessage: "yes")`,
    'assertion failed: the error message did not contain the given sub-string: "yes"',
  ],
])("%s fails", ([body, message]) => {
  expect(problemOf(body).message).toBe(message);
});

test("a matcher keeps its own copy of the value", () => {
  expect(problemOf("let a = [1]; let same = Test.equal(a); a.append(2); Test.expect([1], same)")).toBeUndefined();
});

test("an expected failure keeps what was changed before it", () => {
  const body = 'var n = 0; Test.expectFailure(fun () { n = 1; panic("a") }, errorMessageSubstring: "panic: a")';
  expect(problemOf(`${body}; Test.assertEqual(1, n)`)).toBeUndefined();
});

test("unequal values are spread over lines, with dictionaries sorted", () => {
  expect(problemOf('Test.assertEqual({"b": [1], "a": [] as [Int]}, {"a": [2]})').comparison).toEqual({
    expected: '{\n  "a": [],\n  "b": [\n    1,\n  ],\n}',
    actual: '{\n  "a": [\n    2,\n  ],\n}',
  });
});
