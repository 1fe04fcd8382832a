import { expect, test } from "vitest";
import { builtInTypeIds, builtInTypeNamed } from "../types/built-in-types.ts";
import { describeAccess, describeType } from "../types/identifiers.ts";
import { CompositeType } from "../types/model.ts";
import {
  builtInMember,
  builtInMemberNames,
  builtInMemberProblem,
  builtInTypeInScope,
  builtInValue,
  builtInValueNames,
  checkBuiltInCall,
  comparisonValues,
  readSignature,
} from "./index.ts";

const declare = (keyword, name) => new CompositeType(keyword, false, name, { prefix: "A.01" }, undefined);
const types = { S: declare("struct", "S"), R: declare("resource", "R"), C: declare("contract", "C") };
const type = (text) => readSignature(`let x: ${text}`, { types }).type;
const value = (name) => builtInValue(name, "script").type;

test("every declaration can be read", () => {
  const receivers = [
    ...builtInTypeIds().map(builtInTypeNamed),
    ...["S", "R", "C", "S?", "[S]", "[S; 1]", "{Int: S}", "Capability<&S>"].map(type),
    ...builtInValueNames("script").map(value),
  ];
  for (const receiver of receivers) {
    for (const name of builtInMemberNames(receiver)) expect(builtInMember(receiver, name).name).toBe(name);
  }
});

test.each([
  ["[S; 2]", "map", "fun<U>(fun(S): U): [U; 2]"],
  ["&[S]", "filter", "view fun(view fun(&S): Bool): [&S]"],
  ["auth(Mutate) &[auth(Insert) &S]", "removeLast", "fun(): &S"],
  ["{String: R}", "insert", "fun(String, @R): @R?"],
  ["Capability", "borrow", "view fun<T: &Any>(): T?"],
  ["Capability<&R>", "borrow", "view fun(): &R?"],
  ["R", "owner", "&Account?"],
  ["R", "forEachAttachment", "fun(fun(&AnyResourceAttachment): Void): Void"],
  ["C", "account", "auth(Capabilities, Contracts, Inbox, Keys, Storage) &Account"],
  ["HashAlgorithm", "rawValue", "UInt8"],
  ["Block", "view", "UInt64"],
  ["UInt", "saturatingSubtract", "view fun(UInt): UInt"],
])("%s has %s: %s", (receiver, name, expected) => {
  expect(describeType(builtInMember(type(receiver), name).type)).toBe(expected);
});

test.each([
  ["UInt", "saturatingAdd"],
  ["UFix64", "saturatingDivide"],
  ["Word8", "saturatingSubtract"],
  ["[Int; 1]", "append"],
  ["S", "uuid"],
  ["RLP", "account"],
  ["Block", "forEachAttachment"],
  ["String", "toString"],
  ["String", "constructor"],
])("%s has no %s", (receiver, name) => expect(builtInMember(type(receiver), name)).toBeUndefined());

test("members have access, labels and arity", () => {
  const insert = builtInMember(type("[Int]"), "insert");
  expect([describeAccess(insert.access), insert.labels]).toEqual(["access(Insert | Mutate)", ["at", undefined]]);
  expect(describeAccess(builtInMember(type("Account"), "keys").access)).toBe("access(mapping AccountMapping)");
  expect(builtInMember(type("Account.Contracts"), "add").type.traits).toEqual({
    requiredArguments: 2,
    isVariadic: true,
  });
  expect(value("assert").traits).toEqual({ requiredArguments: 1 });
});

test("a type's name carries its static members", () => {
  expect(builtInMember(value("UInt"), "min").type).toBe(type("UInt"));
  expect(builtInMember(value("UInt"), "max")).toBeUndefined();
  expect(builtInMember(value("String"), "join").labels).toEqual([undefined, "separator"]);
  expect(builtInMember(value("HashAlgorithm"), "SHA3_256").type).toBe(type("HashAlgorithm"));
});

test("some names are not in every scope", () => {
  expect(builtInValue("getAuthAccount", "script").name).toBe("getAuthAccount");
  expect(builtInValue("getAuthAccount", "transaction")).toBeUndefined();
  expect(builtInValue("min", "script")).toBeUndefined();
  expect(["Any", "Storable", "Storage", "Account"].filter(builtInTypeInScope)).toEqual(["Storage", "Account"]);
});

test.each([
  ["&[R]", "concat", "invalid-resource-array-member"],
  ["[R; 1]", "concat", undefined],
  ["[R]", "append", undefined],
  ["[S]", "contains", "not-equatable-type"],
  ["{Int: R}", "values", "invalid-resource-dictionary-member"],
  ["{Int: R}", "keys", undefined],
  ["R?", "map", "invalid-resource-optional-member"],
])("on %s, %s gives %s", (receiver, name, code) => expect(builtInMemberProblem(type(receiver), name)?.code).toBe(code));

test.each([
  ["revertibleRandom", value("revertibleRandom"), "UInt8", "FixedSizeUnsignedInteger"],
  ["InclusiveRange", value("InclusiveRange"), "Int", "Integer"],
  ["clamp", comparisonValues.get("clamp").type, "String", "Address"],
  ["toConstantSized", builtInMember(type("&[S]"), "toConstantSized").type, "[&S; 2]", "[S; 2]"],
  ["get", builtInMember(type("Account.Capabilities"), "get").type, "&S", "Never"],
])("%s restricts its type argument", (_name, callee, accepted, refused) => {
  expect(checkBuiltInCall(callee, [type(accepted)])).toBeUndefined();
  expect(checkBuiltInCall(callee, [type(refused)]).message).toContain(`not \`${refused}\``);
});

test("the reader takes further type names, and names what it cannot read", () => {
  const declaration = "fun matcher<T?: AnyStruct>(_ test: fun(T): Bool): Test.Matcher";
  const { traits, result } = readSignature(declaration, { types: { "Test.Matcher": types.S } }).type;
  expect([traits.typeParameters[0].isOptional, result]).toEqual([true, types.S]);
  expect(() => readSignature(declaration)).toThrow("unknown type `Test.Matcher`");
});
