import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { readSignature } from "../built-ins/signatures.ts";
import { accountMapping, builtInTypeNamed } from "./built-in-types.ts";
import { leastCommonSupertype } from "./common-supertype.ts";
import { arrayOf, dictionaryOf, functionOf, intersectionOf, referenceTo } from "./constructors.ts";
import { intersectAuthorizations, mapAuthorization, permits, supportedEntitlements } from "./entitlements.ts";
import { substitute, unify } from "./generics.ts";
import { describeAuthorization, describeType, typeId } from "./identifiers.ts";
import { CompositeType, EntitlementMappingType, EntitlementType, TypeParameter } from "./model.ts";
import * as properties from "./properties.ts";
import { typeThroughReference } from "./references.ts";
import * as storability from "./storability.ts";
import { allConformances, isSameType, isSubtype } from "./subtyping.ts";

const location = { prefix: "A.01" };
const predicates = new Map(Object.entries({ ...properties, ...storability }));
const types = {};
const type = (text) => readSignature(`let x: ${text}`, { types }).type;
const auth = (text) => (text ? type(`auth(${text}) &Int`).authorization : undefined);

function declare(kind, name, conformances = [], members = []) {
  const declared = new CompositeType(kind.split(" ")[0], kind.endsWith("interface"), name, location, undefined);
  types[name] = declared;
  declared.conformances = conformances.map(type);
  for (const text of members) {
    const member = readSignature(text, { types });
    declared.members.set(member.name, { ...member, container: declared, isBuiltIn: false });
  }
  return declared;
}

for (const name of "EFG") types[name] = new EntitlementType(name, location, undefined);
declare("struct interface", "Shape");
declare("struct interface", "Polygon", ["Shape"]);
declare("struct interface", "Named");
declare("struct", "Square", ["Polygon", "Named"]);
declare("struct", "Circle", ["Shape"]);
declare("struct", "Point");
declare("resource", "Vault");
declare("resource", "Ticket");
declare("enum", "Colour");
declare("enum", "Suit");
declare("attachment", "Label").base = types.Vault;
declare("struct", "Tree", [], ["let children: [Tree]", "fun walk(_ visit: fun(Tree))"]);
declare("struct", "Pointer", [], ["let next: [Pointer]", "let target: &Int"]);

describe("interning", () => {
  test.each([
    ["{String: [Int; 2]?}", "{String: [Int; 2]?}", true],
    ["{Shape, Named}", "{Named, Shape}", true],
    ["auth(E, F) &Int", "auth(F, E, F) &Int", true],
    ["auth(E, F) &Int", "auth(E | F) &Int", false],
    ["[Int; 2]", "[Int; 3]", false],
    ["fun(Int): Bool", "view fun(Int): Bool", false],
    ["fun(Int): Bool", "fun(Bool): Int", false],
    ["Capability", "Capability<&Int>", false],
  ])("%s and %s: %s", (left, right, isSame) => expect(type(left) === type(right)).toBe(isSame));

  test("keeps apart two declarations with one identifier", () => {
    const twin = new CompositeType("struct", true, "Shape", location, undefined);
    expect(intersectionOf([twin])).not.toBe(type("{Shape}"));
    expect(isSubtype(types.Circle, intersectionOf([twin]))).toBe(false);
  });

  test("lets a program's types die", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const use = () => {
      const own = new CompositeType("struct", true, "Own", location, undefined);
      const int = type("Int");
      const built = [dictionaryOf(int, own), functionOf([int, own], int), arrayOf(own, 1), referenceTo(own, auth("E"))];
      for (const each of [...built, intersectionOf([own, types.Shape])]) isSubtype(int, each) || isSubtype(each, int);
      return new WeakRef(own);
    };
    const watched = use();
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect(watched.deref()).toBeUndefined();
  });

  test("an inherited interface changes an intersection's identifier only", () => {
    expect(isSameType(type("[{Polygon, Shape}]"), type("[{Polygon}]"))).toBe(true);
    expect(typeId(type("{Polygon, Shape}"))).toBe("{A.01.Polygon,A.01.Shape}");
    expect(isSameType(type("AnyStruct?"), type("AnyStruct??"))).toBe(false);
  });
});

test.each([
  ["{String: [Vault; 2]?}", "{String:([A.01.Vault;2])?}"],
  ["(auth(E | F) &Account.Storage)?", "(auth(A.01.E|A.01.F)&Account.Storage)?"],
  ["view fun(@Vault, Int): Void", "view fun(A.01.Vault,Int):Void"],
  ["Capability<&{Named, Shape}>", "Capability<&{A.01.Named,A.01.Shape}>"],
  ["InclusiveRange<UInt8>", "InclusiveRange<UInt8>"],
])("%s is identified as %s", (text, id) => {
  expect(typeId(type(text))).toBe(id);
  expect(describeType(type(text))).toBe(text);
});

describe("subtyping", () => {
  test.each([
    ["Never", "Vault"],
    ["Word8", "FixedSizeUnsignedInteger"],
    ["Fix128", "SignedNumber"],
    ["PublicPath", "Path"],
    ["Colour", "HashableStruct"],
    ["Label", "AnyResourceAttachment"],
    ["Int", "Integer??"],
    ["[Vault?]", "AnyResource"],
    ["{Int: Square}", "{Integer: {Shape}}"],
    ["{Polygon}", "{Shape}"],
    ["Int", "{StructStringer}"],
    ["auth(E, F) &Square", "auth(F | G) &{Named}"],
    ["view fun(Integer): Int", "fun(Int): Number"],
    ["Capability<&Int>", "Capability"],
    ["Tree", "Storable"],
  ])("%s is a proper subtype of %s", (sub, sup) => {
    expect([isSubtype(type(sub), type(sup)), isSubtype(type(sup), type(sub))]).toEqual([true, false]);
  });

  test.each([
    ["UInt", "FixedSizeUnsignedInteger"],
    ["Vault", "AnyStruct"],
    ["[Int; 1]", "[Int]"],
    ["Circle", "{Shape, Named}"],
    ["Address", "{StructStringer}"],
    ["UFix64", "{StructStringer}"],
    ["auth(E | F) &Int", "auth(E) &Int"],
    ["Pointer", "Storable"],
  ])("%s is no subtype of %s", (sub, sup) => expect(isSubtype(type(sub), type(sup))).toBe(false));

  test("follows conformances that are assigned after a question", () => {
    const late = declare("struct", "Late");
    expect(isSubtype(type("[Late]"), type("[{Shape}]"))).toBe(false);
    late.conformances = [types.Polygon];
    expect(isSubtype(type("[Late]"), type("[{Shape}]"))).toBe(true);
  });

  test("lists conformances depth first, and survives a cycle", () => {
    expect(allConformances(types.Square).map(describeType)).toEqual(["Polygon", "Shape", "Named"]);
    const loop = declare("struct interface", "Loop");
    loop.conformances = [loop];
    expect(allConformances(loop)).toEqual([loop]);
  });
});

test.each([
  ["Int8; Int", "SignedInteger"],
  ["Int; Fix64", "SignedNumber"],
  ["UInt; UInt8; Never", "Integer"],
  ["Int; String", "HashableStruct"],
  ["Colour; Suit", "AnyStruct"],
  ["Never?; Int8??; UInt8", "Integer??"],
  ["Int?; Point", "AnyStruct"],
  ["Vault?; Ticket", "AnyResource?"],
  ["Vault; Int", "<<invalid>>"],
  ["[Square]; [Circle]", "[{Shape}]"],
  ["Point; Circle", "AnyStruct"],
  ["Circle; Point", "<<invalid>>"],
  ["{Colour: Int}; {Suit: Int}", "AnyStruct"],
  ["auth(E, F) &Int; auth(F, G) &Int", "auth(F) &Int"],
  ["auth(E) &Int; auth(F) &Int", "auth(E | F) &Int"],
  ["&Int; &Int8", "AnyStruct"],
])("the common supertype of %s is %s", (list, expected) => {
  expect(describeType(leastCommonSupertype(list.split("; ").map(type)))).toBe(expected);
});

describe("entitlements", () => {
  test("an unknown one of several must be enough whichever it is", () => {
    expect(permits(auth("E | F | G"), auth("E | F"))).toBe(true);
    expect(permits(auth("E | G"), auth("E | F"))).toBe(false);
    expect(permits(auth("E"), undefined)).toBe(false);
    expect(permits({ kind: "account" }, { kind: "contract" })).toBe(true);
    expect(permits({ kind: "account" }, { kind: "all" })).toBe(false);
  });

  test.each([
    ["E, F", "F, G", "F"],
    ["E, F, G", "E | F", "E | F"],
    ["E", "E | F", ""],
    ["E | F", "E | F", ""],
  ])("(%s) and (%s) both grant (%s)", (left, right, both) => {
    expect(intersectAuthorizations(auth(left), auth(right))).toBe(auth(both));
  });

  test("mappings", () => {
    expect(describeAuthorization(mapAuthorization(accountMapping, auth("Keys")))).toBe("AddKey, Keys, RevokeKey");
    expect(mapAuthorization(accountMapping, auth("Keys | Inbox"))).toBe("unrepresentable");
    expect(mapAuthorization(new EntitlementMappingType("Empty", location, undefined), auth("E"))).toBeUndefined();
  });

  test.each([
    [["E | F"], "E | F"],
    [["E | F", "E"], "E"],
    [["E | F", "F | G"], "E, F, G"],
    [["all"], ""],
  ])("members with access %j need (%s)", (modifiers, expected) => {
    const members = modifiers.map((modifier, index) => `access(${modifier}) fun f${index}()`);
    declare("resource interface", "Guarded", [], members);
    expect(supportedEntitlements(declare("resource", "Heir", ["Guarded"]))).toBe(auth(expected));
  });

  test.each([
    ["Int", "Int"],
    ["Point?", "&Point?"],
    ["auth(E, F) &Point", "auth(E) &Point"],
    ["[auth(F) &Point]", "&[&Point]"],
  ])("through auth(E), %s reads as %s", (part, expected) => {
    expect(typeThroughReference(type(part), auth("E"))).toBe(type(expected));
  });
});

test.each([
  ["isResource", "{Int: Vault?}", "&Vault"],
  ["isStorable", "Capability<&Vault>", "PublicKey"],
  ["isImportable", "[PublicKey]", "Vault"],
  ["isExportable", "Pointer", "[&Int; 1]"],
  ["isExportable", "AccountKey", "Block"],
  ["isValidEventParameter", "Pointer", "Colour"],
  ["isEquatable", "{Colour: &Vault}", "[Point]"],
  ["isComparable", "[[String]]", "Integer"],
  ["isHashable", "Type", "Int?"],
  ["isPrimitive", "Address?", "Type"],
  ["containsFieldsOrElements", "Block?", "Colour"],
  ["containsReference", "fun([&Int])", "fun(): [Int]"],
  ["supportsAttachments", "Vault", "StringBuilder"],
])("%s holds for %s but not for %s", (name, yes, no) => {
  const holds = predicates.get(name);
  expect([holds(type(yes)), holds(type(no))]).toEqual([true, false]);
});

test("type parameters are bound once, and within their bounds", () => {
  types.T = new TypeParameter("T", builtInTypeNamed("Integer"));
  const bindings = new Map();
  const problems = [];
  const report = ({ kind }) => problems.push(kind);
  expect(substitute(type("[T]"), bindings)).toBeUndefined();
  expect(unify(type("[T]"), type("Int"), bindings, report)).toBe(false);
  expect(unify(type("fun(T): T?"), type("fun(Int): Int?"), bindings, report)).toBe(true);
  expect(substitute(type("{T: [T; 2]}"), bindings)).toBe(type("{Int: [Int; 2]}"));
  expect(problems).toEqual([]);
  unify(type("{T: T}"), type("{String: Int}"), new Map(), report);
  expect(problems).toEqual(["bound", "conflict"]);
});
