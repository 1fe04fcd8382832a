// Corners of the language in which a compiler that erases types, or leaves out copies, could differ from the network.

import { createChain } from "cadence-js";
import { describe, expect, test } from "vitest";
import { describeTopics } from "./test-topics.ts";

const declarations = `
  access(all) entitlement E
  access(all) let points = [Point()]
  access(all) let anything: [AnyStruct] = []
  access(all) enum Open: Integer { access(all) case first }
  access(all) enum Side: UInt8 { access(all) case left; access(all) case right }
  access(all) resource R {
    access(all) var held: AnyStruct
    init(_ held: AnyStruct) { self.held = held }
    access(all) fun hold(_ value: AnyStruct) { self.held = value }
    access(all) fun another(): @R { return <-create R(1) }
    access(all) fun giving(_ other: @R): @R { return <-other }
    access(all) fun absorb(_ other: @R) { destroy other }
  }
  access(all) struct interface Source {
    access(all) fun references(): [&Int]
    access(all) fun small(): Integer
    access(all) fun anything(): [AnyStruct]
    access(all) fun guarded(): Integer { pre { true } }
  }
  access(all) struct Point: Source {
    access(all) var x: Int
    init() { self.x = 1 }
    access(all) fun small(): UInt8 { return 1 }
    access(all) fun anything(): [auth(E) &Int] { return self.references() }
    access(all) fun guarded(): Int { return 1 }
    access(all) fun afterReplacing(): Int { points[0] = Point(); return self.x }
    access(all) fun set() { self.x = 5 }
    access(all) fun after(_ action: fun()): Int { action(); return self.x }
    access(all) fun copyAfter(_ action: fun()): Point { action(); return self }
    access(all) fun references(): [auth(E) &Int] { return [&self.x as auth(E) &Int] }
  }
  access(all) attachment Tag for Point { init(_ n: Int) {} }
  access(all) struct Holder {
    access(all) var point: Point
    access(all) var list: [Int]
    access(all) var any: AnyStruct
    access(all) fun exchange(_ value: AnyStruct) { var other = value; self.any <-> other }
    init() { self.any = 1; self.point = Point(); self.list = [1, 2] }
    access(all) fun reset(): Int { self.point = Point(); self.list = [3]; return 0 }
    access(all) fun swapWithOwnPlace() { anything[0] <-> self.any }
    access(all) fun swapOwn() { self.list <-> self.list }
  }
  access(all) fun stale(): [&R] { let r <- create R(1); let list = [&r as &R]; destroy r; return list }
  access(all) fun storage(): auth(Storage) &Account.Storage {
    return getAuthAccount<auth(Storage) &Account>(0x1).storage
  }`;

const topics = {
  "an argument takes the parameter type that the callee really has": [
    ["let a: [Integer] = [1] as [Int]; a.append(Int8(3)); log(a[1].getType())", "Type<Int>()"],
    ["let a: [Number] = [1] as [UInt8]; log(a.contains(1.5)); a.append(256)", "true", "overflow"],
    [
      "let d: {Integer: Int} = {1: 1} as {Int: Int}; log(d.remove(key: UInt(1))); d[UInt(1)] = 1",
      "1",
      "container-mutation",
    ],
    ["let a: [Int?] = [1] as [Int]; a.append(2); a.insert(at: 0, true ? 0 : nil); log(a)", "[0, 1, 2]"],
    ["let d: {Int: Int?} = {1: 1} as {Int: Int}; log(d.insert(key: 1, 2)); log(d)", "1", "{1: 2}"],
    ["let f: fun(Int?): Type = fun(x: AnyStruct): Type { return x.getType() }; log(f(1))", "Type<Int>()"],
    [
      "let f: fun([&Int]): Type = fun(x: [AnyStruct?]): Type { return x.getType() }; log(f(Point().references()))",
      "Type<[&Int?]>()",
    ],
    [
      "let r = &Point().references() as auth(Mutate) &[&Int]; r.append(&2 as auth(E) &Int); log(r); r.append(&3 as &Int)",
      "[1, 2]",
      "invalid-reference-conversion",
    ],
    [
      "storage().save(1, to: /storage/a); let a: [&AnyStruct] = [] as [&Point]; a.append(storage().borrow<&Int>(from: /storage/a)!); log(a.length); (a[0] as! &Point).x",
      "1",
      "dereference",
    ],
  ],
  "a plain value that is assigned or copied into a container of optionals stays plain": [
    [
      "let a: [AnyStruct] = [1, 1] as [Int?]; a[0] = 2; log(a[0].getType()); log(a[1].getType())",
      "Type<Int>()",
      "Type<Int?>()",
    ],
    [
      "let a: [UInt8?] = [1]; a.appendAll([2] as [UInt8]); log(a[0]! + a[1]!); log(a.contains(1)); log(a.contains(2))",
      "3",
      "true",
      "false",
    ],
    [
      "let a = ([1] as [Int?]).concat([2] as [Int]); log(a == [1, 2]); log(a.removeLast().getType())",
      "false",
      "Type<Int?>()",
    ],
    [
      "let d: {Int: AnyStruct} = {1: 1} as {Int: UInt8?}; d[2] = UInt8(2); let e = d; log(e[1]!.getType()); log(e[2]!.getType())",
      "Type<UInt8?>()",
      "Type<UInt8>()",
    ],
    [
      "let a: @[AnyResource] <- [nil] as @[R?]; var r: @AnyResource <- create R(1); a[0] <-> r; log(a[0].getType()); destroy a; destroy r",
      "Type<R>()",
    ],
  ],
  "an element loses its entitlements at once, and a bound function when it is transferred": [
    [
      "let a: [AnyStruct?] = Point().references(); log(a[0] as? auth(E) &Int); let b = a[0]; log(b as? auth(E) &Int)",
      "nil",
      "nil",
    ],
    [
      "let a = [Point().references()]; let r = (&a as &[[&Int]])[0]; a[0].removeLast(); log(r.length); log(r.getType())",
      "0",
      "Type<[&Int]>()",
    ],
    ["let a: [AnyStruct?] = Point().references(); log((true ? a[0]! : 1) as? auth(E) &Int)", "nil"],
    [
      "let d: {Int: AnyStruct?} = {1: Point().references()} as {Int: [auth(E) &Int]}; log(d[1]!?.getType())",
      "Type<[&Int]>()",
    ],
    [
      "let s: {Source} = Point(); log(s.references.getType()); log(s.references)",
      "Type<fun(): [auth(E) &Int]>()",
      "fun(): [&Int]",
    ],
  ],
  "a resource that refers to itself goes stale at one move, and fails at the next": [
    [
      "var a <- create R(1); a.hold(&a as &R); var b <- create R(2); a <-> b; log(1); destroy a; destroy b",
      "1",
      "invalidated-resource-reference",
    ],
    [
      "let a <- create R(1); a.hold(&a as &R); storage().save(<-a, to: /storage/a); log(1); let b <- storage().load<@R>(from: /storage/a); log(2); destroy b",
      "1",
      "invalidated-resource-reference",
    ],
    [
      "let d <- {1: <-create R(1)}; let old <- d.insert(key: 1, <-create R(&d[1] as &R?)); log(1); destroy d; destroy old",
      "1",
      "invalidated-resource-reference",
    ],
    ["let a <- create R(1); a.hold(&a as &R); destroy a", "invalidated-resource"],
    ["let a <- create R(1); a.hold(&a as &R); destroy <-a", "invalidated-resource-reference"],
    ["let a <- [<-create R(1), <-create R(2)]; a[0].hold(&a[1] as &R); destroy a", "invalidated-resource-reference"],
  ],
  "`? :` leaves its choice as it is": [
    ["log(((true ? 1 : nil) as? AnyStruct)!.getType())", "Type<Int>()"],
    ["let a: Int? = 1; let b: Int?? = 2; log((true ? a : b).getType())", "Type<Int?>()"],
    ["log((true ? &1 as auth(E) &Int : &2 as &Int) as? auth(E) &Int)", "1"],
    ["log((true ? (nil as? Int?) : (nil as Int??)).getType())", "Type<Never??>()"],
    ["log((true ? 1 : nil).getType())", "member-access-type"],
    ["log((false ? Point() : nil)?.x); log((true ? Point() : nil)?.x)", "nil", "member-access-type"],
    ["let a: Int? = 1; log((true ? 1 : nil) ?? 2); log((true ? a : 3) ?? 2); log((true ? 1 : nil)!)", "2", "1", "1"],
  ],
  "through a reference, an array's functions give references only to what has parts": [
    ["let a = (&[1] as &[Int] as &[AnyStruct]).reverse()", "value-transfer-type"],
    ["(&[1] as &[Int] as &[AnyStruct]).filter(view fun(x: &AnyStruct): Bool { return true })", "invalid-argument-type"],
    ["(&[Point()] as &[Point?] as &[AnyStruct]).map(fun(x: &AnyStruct) {})", "invalid-argument-type"],
    ["(&[Point()] as &[Point?] as &[AnyStruct]).map(fun(x: AnyStruct) { log(x.getType()) })", "Type<&Point?>()"],
    ["let a: [AnyStruct] = [1]; log((&a as &[AnyStruct]).concat([2] as [Int]))", "[1, 2]"],
  ],
  "`Bool` and `String` are `StructStringer`s without its function": [
    [
      "let a: [{StructStringer}] = [1, true]; for each in a { log(each.toString()) }",
      '"1"',
      "use-before-initialization",
    ],
    ['("a" as {StructStringer}).toString()', "use-before-initialization"],
  ],
  "a function with an interface's conditions has that interface's type": [
    ["let s: {Source} = Point(); log(s.guarded.getType())", "Type<fun(): Integer>()"],
    ["let s: {Source}? = Point(); log((s?.references).getType())", "Type<(fun(): [auth(E) &Int])?>()"],
    ["let p: Point? = Point(); (p?.guarded).getType()", "member-access-type"],
    ["log(Point().small.getType()); Point().guarded.getType()", "Type<fun(): UInt8>()", "member-access-type"],
  ],
  "a swap with itself": [
    ["var r: @R? <- nil; r <-> r; log(1); destroy r", "1"],
    ["let a: @[AnyResource] <- [<-create R(1)] as @[R]; a[0] <-> a[0]; log(a[0].getType()); destroy a", "Type<R>()"],
    ["let d = {1: 1}; for key in d { d[1] <-> d[1] }", "container-mutated-during-iteration"],
    ["let d: {Int: Int?} = {1: 1} as {Int: Int}; d[1] <-> d[1]", "container-mutation"],
    ["let a: @[R?] <- [<-create R(1)] as @[R]; a[0] <-> a[0]; log(a[0]?.held); destroy a", "1"],
    ["let a: [[Int]?] = [[1]]; let r = &a[0] as &[Int]?; a[0] <-> a[0]; log(r); log(a)", "[]", "[[1]]"],
    ["Holder().swapOwn()", "use-before-initialization"],
    ["let a: [Int?] = [1] as [Int]; a[0] <-> a[0]; log(a)", "[1]"],
  ],
  "a stale reference may be copied along, but not taken out": [
    ["let a = stale(); let b = a; let c: AnyStruct = a; log(a.concat(b).length); log(a == b)", "2", "true"],
    ["var a: [AnyStruct] = stale(); var b: AnyStruct = 1; a[0] <-> b", "invalidated-resource-reference"],
    ["let a <- create R({1: stale()}); let b <- a; log(1); destroy b", "1", "invalidated-resource-reference"],
    [
      "let a <- create R(1); let r: &R? = [&a as &R][0]; destroy a; r.map(fun(each: &R) { log(1) })",
      "invalidated-resource-reference",
    ],
    ["let a <- create R(1); let list = stale(); list.contains(&a as &R); destroy a", "invalidated-resource-reference"],
    ["stale().removeLast()", "invalidated-resource-reference"],
    ["let a: [&R] = []; a.appendAll(stale())", "invalidated-resource-reference"],
    ["let a: [AnyStruct] = stale(); for each in a { log(1) }", "invalidated-resource-reference"],
    [
      "let a <- create R(1); let b <- [<-create R(&a as &R)]; destroy a; log(1); let c <- b; log(2); destroy c",
      "1",
      "invalidated-resource-reference",
    ],
  ],
  "a result keeps its own type, less the entitlements that its static type lacks": [
    ["let s: {Source} = Point(); log(s.references().getType())", "Type<[&Int]>()"],
    [
      "let f: fun(): [AnyStruct]? = Point().references; log(f.getType()); log(f)",
      "Type<fun(): [&Int]?>()",
      "fun(): [&Int]?",
    ],
    ["let s: {Source} = Point(); log(s.anything().getType())", "Type<[&Int]>()"],
    ["log((&Point().references() as &[&Int]).reverse().getType())", "Type<[&Int]>()"],
    [
      "let f: fun(): [&Int] = Point().references; let g: fun(): [AnyStruct?] = f; log(f().getType()); log(g().getType())",
      "Type<[&Int]>()",
      "Type<[&Int?]>()",
    ],
    ["log((&[Point()] as &[Point] as &[AnyStruct]).reverse().getType())", "Type<[&Point]>()"],
    ["let r: @R? <- create R(nil); log((&r as &R?)?.held); destroy r", "nil"],
    ["let s: {Source} = Point(); let f = s.small; log(f); log(f().getType())", "fun(): UInt8", "Type<UInt8>()"],
    [
      "let a: [AnyStruct?] = Point().references(); log(a.getType()); log((a as AnyStruct).getType())",
      "Type<[&Int?]>()",
      "Type<[&Int?]>()",
    ],
  ],
  "the order of effects and failures": [
    ["let a: [Integer] = [1] as [Int]; for each in a { a[0] = UInt8(1) }", "container-mutated-during-iteration"],
    ["let a: [AnyStruct] = [1] as [Int]; a[0] = Type<fun(): Int>()", "container-mutation"],
    ["let d: @{Integer: R} <- {} as @{Int: R}; let r <- d[UInt(1)] <- nil; destroy r; destroy d", "container-mutation"],
    ["let a <- [<-create R(1)]; let r <- a[0] <- create R(a[0].getType()); destroy r; destroy a", "member-access-type"],
    [
      "storage().save(<-[<-create R(1)], to: /storage/a); for each in storage().borrow<&[R]>(from: /storage/a)! { let a <- storage().load<@[R]>(from: /storage/a)!; destroy a.removeLast(); log(a.length); destroy a; break }",
      "0",
    ],
    ["let a = [Point()]; let b = [Point()]; for each in b { a[1] <-> b[0] }", "array-index-out-of-bounds"],
    ["let a = [1]; let b = [1]; for each in a { a[0] <-> b[1] }", "container-mutated-during-iteration"],
    [
      "let a <- [<-create R(1)]; let r <- a[0] <- a[0].giving(<-create R(2)); destroy r; destroy a",
      "member-access-type",
    ],
    ["let a <- [<-create R(1)]; let r <- a[0] <- (&a[0] as &R).another(); destroy r; destroy a", "value-transfer-type"],
    [
      "let d: @{Number: R} <- {} as @{Fix128: R}; let r <- d[1 as Int] <- d.remove(key: 1 as Int); destroy r; destroy d",
      "invalid-argument-type",
    ],
    ["let a = [1]; for each in a { a[1] = 2 }", "container-mutated-during-iteration"],
    ["let a: [AnyStruct] = [1]; for each in a { a.append(Type<fun(): Int>()) }", "container-mutated-during-iteration"],
    ["var t: AnyStruct = Type<fun(): Int>(); Holder().exchange(t)", "non-storable-static-type"],
    [
      "let a: [AnyStruct] = [1]; let b: [AnyStruct] = [true] as [Bool]; for each in a { b[0] <-> a[0] }",
      "container-mutated-during-iteration",
    ],
    [
      "let p = Point(); fun next(): Int { p.set(); return 0 }; log((attach Tag(next()) to p).x); log(p[Tag])",
      "5",
      "nil",
    ],
    ["let a = [[1]]; let both = (&a as &[[Int]]).concat(a); a[0].append(2); log(both)", "[[1, 2], [1]]"],
    ["let d: {Type: Int} = {}; d[Type<fun(): Int>()] = 1", "non-storable-static-type"],
    ["let t: AnyStruct = Type<fun(): Int>(); let a = [t, log(1)]", "1", "non-storable-static-type"],
    ["let a: [AnyStruct] = [1, nil]; log((&a as &[AnyStruct]).slice(from: 0, upTo: 1))", "[1]"],
    [
      "let a: [AnyStruct] = [1, nil]; (&a as &[AnyStruct]).map(fun(x: &AnyStruct) { log(x) })",
      "1",
      "non-optional-reference-to-nil",
    ],
  ],
  "the raw values of an enum of `Integer` are of type `Int`": [
    ["log(Open.first.rawValue.getType()); log(Open(rawValue: 0))", "Type<Int>()", "Open(rawValue: 0)"],
  ],
  "a function is called on its receiver as that is once the arguments are known": [
    ["let a <- [<-create R(1)]; a[0].absorb(<-a.removeLast()); destroy a", "invalidated-resource-reference"],
    [
      "storage().save([1], to: /storage/a); fun next(): [Int] { storage().load<[Int]>(from: /storage/a); storage().save([2], to: /storage/a); return [3] }; log(storage().borrow<&[Int]>(from: /storage/a)!.concat(next()))",
      "[2, 3]",
    ],
  ],
  "a reference is followed once the index and the new value are known": [
    [
      "storage().save([1], to: /storage/a); let r = storage().borrow<auth(Mutate) &[Int]>(from: /storage/a)!; fun next(_ n: Int): Int { storage().load<[Int]>(from: /storage/a); storage().save([n, n], to: /storage/a); return 1 }; log(r[next(2)]); r[0] = next(3); log(*r)",
      "2",
      "[1, 3]",
    ],
    [
      "var a <- create R([1]); let r = &(a.held as! [Int]) as auth(Mutate) &[Int]; let h <- [<-a]; let all = &h as auth(Mutate) &[R]; fun drop(): Int { destroy all.removeLast(); return 1 }; r[0] = drop(); destroy h",
      "invalidated-resource",
    ],
  ],
  "a dictionary's nil value is read as if the key were absent": [
    ["let d: {Int: Int?} = {1: nil}; log(d[1]?.getType()); log(d.length); log(d == {2: nil})", "nil", "1", "false"],
  ],
  "`()` can be stored as an `AnyStruct`": [
    [
      "storage().save(() as AnyStruct, to: /storage/a); log(storage().type(at: /storage/a)); log(storage().borrow<&AnyStruct>(from: /storage/a)!.getType()); log(storage().load<AnyStruct>(from: /storage/a)); log(storage().type(at: /storage/a))",
      "Type<Void>()",
      "Type<Void>()",
      "()",
      "nil",
    ],
    ["storage().save(() as AnyStruct, to: /storage/a); storage().save(1, to: /storage/a)", "overwrite"],
  ],
  "an index fails first for its width, then for a loop, then for its sign": [
    ["[1].slice(from: 0, upTo: 9223372036854775808)", "overflow"],
    ["[1].slice(from: 0, upTo: 9223372036854775807)", "array-slice-indices"],
    ["let a = [1]; for each in a { a.remove(at: 9223372036854775808) }", "overflow"],
    ['let a: [AnyStruct] = [1] as [Int]; a[9223372036854775808] = "b"', "overflow"],
    ['let a: [AnyStruct] = [1] as [Int]; for each in a { a[-1] = "b" }', "container-mutated-during-iteration"],
    ['let a: [AnyStruct] = [1] as [Int]; a[-1] = "b"', "array-index-out-of-bounds"],
    ['let a: [AnyStruct] = [1] as [Int]; a[1] = "b"', "container-mutation"],
  ],
  "a fixed-point literal that passes the checker without fitting is cut to size": [
    ["let x: FixedPoint = 0.123456789; log(x); log(x.getType())", "0.12345678", "Type<UFix64>()"],
    ["let x: SignedFixedPoint = -1.123456789; log(x)", "-1.12345678"],
    ["let x: FixedPoint = 184467440737.09551616; log(x)", "0.00000000"],
    ["let x: FixedPoint = -92233720369.0; log(x)", "92233720368.09551616"],
  ],
  "nil is an instance of `AnyResource`": [
    [
      "let r: @AnyResource <- nil as @R?; storage().save(<-r, to: /storage/a); log(storage().check<@AnyResource>(from: /storage/a)); storage().borrow<&AnyResource>(from: /storage/a)",
      "true",
      "stored-value-type-mismatch",
    ],
    ["let a: @[AnyResource?] <- [] as @[AnyResource]; a.append(<-(nil as @R?)); log(a.length); destroy a", "1"],
    ["log(nil.isInstance(Type<@AnyResource>())); log(nil.isInstance(Type<@R>()))", "true", "false"],
  ],
  "an optional type is logged without ambiguity": [
    [
      "log(Type<(fun(): Int)?>()); log(Type<(auth(E) &Int)?>()); log(Type<&Int?>())",
      "Type<(fun(): Int)?>()",
      "Type<(auth(E) &Int)?>()",
      "Type<&Int?>()",
    ],
  ],
};

describeTopics(declarations, topics);

describe("in a contract", () => {
  const contract = `access(all) contract C {
    access(all) event Checked(step: Int)
    access(all) struct interface Base {
      access(all) fun byDefault() { pre { emit Checked(step: 1) } post { emit Checked(step: 3) } emit Checked(step: 2) }
    }
    access(all) struct S: Base {
      access(all) let list: [Int]
      init(_ n: Int) { self.list = [n] }
    }
    access(all) var s: S
    access(all) var any: AnyStruct
    access(all) fun replace(_ n: Int) { self.s = S(n) }
    access(all) resource R {}
    access(all) event Listed(list: [Int], count: Int)
    access(all) var lists: [[AnyStruct]]
    access(all) fun listLast() { let lists = [[1]]; emit Listed(list: lists[0], count: lists.removeLast().length) }
    access(all) fun keepInRemains() {
      let old = &self.lists[0] as auth(Mutate) &[AnyStruct]
      self.lists[0] = []
      old.append(&1 as &Int)
    }
    access(all) struct Nest { access(all) let list: [AnyStruct]; init() { self.list = [] } }
    access(all) var nest: Nest
    access(all) fun keepInPartOfRemains() {
      let old = &self.nest.list as auth(Mutate) &[AnyStruct]
      self.nest = Nest()
      old.append(&1 as &Int)
      log(old)
    }
    access(all) var optionals: [AnyStruct]
    access(all) fun assign(_ value: AnyStruct) { self.optionals[0] = value }
    access(all) fun keepStale() { let r <- create R(); self.any = &r as &R; destroy r }
    access(all) fun keep(_ value: AnyStruct) { self.any = value }
    init() { self.s = S(1); self.any = 1; self.lists = [[]]; self.nest = Nest(); self.optionals = [1] as [UInt8?] }
  }`;

  function send(statements, chain = deployed()) {
    return chain.transaction(`import C from 0x1\ntransaction { execute { ${statements} } }`);
  }

  function deployed() {
    const chain = createChain({ bare: true });
    chain.deploy(contract, { address: "0x1" });
    return chain;
  }

  test("the conditions of a default function run once", () => {
    expect(send("C.S(1).byDefault()").events.map(({ fields }) => fields.step)).toEqual([1n, 2n, 3n]);
  });

  test("a function is logged without the name of the contract", () => {
    expect(send("log(fun(s: C.S) {})").logs).toEqual(["fun(s: S): Void"]);
  });

  test("a container of functions cannot be stored, even if it is empty", () => {
    expect(() => send("C.keep({} as {Int: fun(): Int})")).toThrow(
      expect.objectContaining({ code: "non-storable-static-type" }),
    );
  });

  test("a stale reference cannot be stored either", () => {
    expect(() => send("C.keepStale()")).toThrow(expect.objectContaining({ code: "non-storable-value" }));
  });

  test("what is left of a stored value must be storable too", () => {
    expect(() => send("C.keepInRemains()")).toThrow(expect.objectContaining({ code: "non-storable-value" }));
    expect(send("C.keepInPartOfRemains()").logs).toEqual(["[1]"]);
  });

  test("an event's argument is emptied if a later one removes it", () => {
    expect(send("C.listLast()").events[0].fields).toEqual({ list: [], count: 1n });
  });

  test("a rollback keeps an entry that holds `()`", () => {
    const chain = createChain({ bare: true });
    const source = `access(all) contract D {
      access(all) let table: {Int: AnyStruct}
      access(all) fun replace() { self.table[1] = 2 }
      init() { self.table = {1: ()} }
    }`;
    chain.deploy(source, { address: "0x1" });
    const script = "import D from 0x1\naccess(all) fun main() { log(D.table); D.replace() }";
    expect([chain.script(script).logs, chain.script(script).logs]).toEqual([["{1: ()}"], ["{1: ()}"]]);
  });

  test("a rollback takes a plain value out of an array of optionals", () => {
    const chain = deployed();
    const read = () => chain.script("import C from 0x1\naccess(all) fun main(): &[AnyStruct] { return C.optionals }");
    expect(() => send('C.assign(UInt8(2)); panic("undo")', chain)).toThrow("undo");
    expect(read().json.value).toEqual([{ type: "Optional", value: { type: "UInt8", value: "1" } }]);
    send("C.assign(UInt8(2))", chain);
    expect(read().json.value).toEqual([{ type: "UInt8", value: "2" }]);
  });

  test("an emptied struct is exported without the values of its fields", () => {
    const { json } = deployed().script(
      "import C from 0x1\naccess(all) fun main(): &C.S { let s = C.s; C.replace(2); return s }",
    );
    expect(json.value.fields).toEqual([{ name: "list", value: null }]);
  });

  test("a rollback gives an emptied value its parts again", () => {
    const chain = deployed();
    const emptying = "let s = C.s; let list = s.list; C.replace(2); log(s); log(list)";
    expect(() => send(`${emptying}; panic("undo")`, chain)).toThrow(
      expect.objectContaining({ logs: ["A.0000000000000001.C.S()", "[]"] }),
    );
    expect(send("log(C.s)", chain).logs).toEqual(["A.0000000000000001.C.S(list: [1])"]);
    expect(chain.script("import C from 0x1\naccess(all) fun main(): &C.S { return C.s }").value).toEqual({
      list: [1n],
    });
  });
});

test("an interface's post-condition sees parameters, and no variable of the default body", () => {
  const run = (name) =>
    createChain({ bare: true }).script(`
      access(all) struct interface I {
        access(all) fun f(_ p: Int): Int { post { ${name} == 1 } let ${name} = 7; return ${name} }
      }
      access(all) struct S: I {}
      access(all) fun main(): Int { return S().f(1) }`);
  expect(run("p").value).toBe(7n);
  expect(() => run("q")).toThrow("an interface's post-condition cannot use `q`");
});

test("an interface's post-condition sees the result as the implementation gives it", () => {
  const run = (own) =>
    createChain({ bare: true }).script(`
      access(all) struct interface I { access(all) fun f(): UInt8? { post { result.getType() == Type<UInt8?>() } } }
      access(all) struct S: I { access(all) fun f(): ${own} { return 1 } }
      access(all) fun main(): UInt8? { return S().f() }`);
  expect(run("UInt8?").value).toBe(1);
  expect(() => run("UInt8")).toThrow(expect.objectContaining({ code: "member-access-type" }));
});

test.each(["getType()", "isInstance(Type<@R>())"])("a field that is being replaced has no `%s`", (call) => {
  const source = `
    access(all) resource R { init(_ seen: AnyStruct) {} }
    access(all) resource Holder {
      access(all) var held: @R
      init() { self.held <- create R(0) }
      access(all) fun renew() { let old <- self.held <- create R(self.held.${call}); destroy old }
    }
    access(all) fun main() { let holder <- create Holder(); holder.renew(); destroy holder }`;
  expect(() => createChain({ bare: true }).script(source)).toThrow(
    expect.objectContaining({ code: "use-before-initialization" }),
  );
});

describe("a field has no value until its first assignment has ended", () => {
  const run = (keyword, steps) =>
    createChain({ bare: true }).script(`
      access(all) ${keyword} S {
        access(all) let first: Int
        access(all) var last: AnyStruct
        init() { self.first = 1; ${steps} }
        access(all) fun read(): AnyStruct { return self.last }
        access(all) fun twice(): Int { return self.first * 2 }
      }
      access(all) fun main() { ${keyword === "struct" ? "log(S().last)" : "let s <- create S(); log(s.last); destroy s"} }`);

  describe.each(["struct", "resource"])("in a %s", (keyword) => {
    test.each([
      "self.last = self.read()",
      "self.last = self.last",
      "var other: AnyStruct = 1; self.last <-> other",
      "switch 1 { case 1: if true { break }; self.last = 1 default: self.last = 2 }",
    ])("`%s` fails", (steps) => {
      expect(() => run(keyword, steps)).toThrow(expect.objectContaining({ code: "use-before-initialization" }));
    });

    test("other fields may be read", () => {
      expect(run(keyword, "self.last = self.twice()").logs).toEqual(["2"]);
    });
  });

  test("a closure cannot read it", () => {
    expect(() => run("struct", "let early = fun(): AnyStruct { return self.last }; early(); self.last = 1")).toThrow(
      expect.objectContaining({ code: "use-before-initialization" }),
    );
  });

  test("an interface's conditions can read it only afterwards", () => {
    const create = (conditions) =>
      createChain({ bare: true }).script(`
        access(all) resource interface I { access(all) let n: Int; init() { ${conditions} } }
        access(all) resource R: I { access(all) let n: Int; init() { self.n = 1 } }
        access(all) fun main() { destroy create R() }`);
    create("pre { self.uuid > 0 } post { self.n == 1 }");
    for (const conditions of ["pre { self.n + 1 > 0 }", "post { before(self.n) == 1 }"]) {
      expect(() => create(conditions)).toThrow(expect.objectContaining({ code: "use-before-initialization" }));
    }
  });

  test("a copy goes without it", () => {
    expect(run("struct", "self.last = self").logs).toEqual([expect.stringMatching(/\.S\(first: 1\)$/)]);
  });

  test("nor can `prepare` read it", () => {
    expect(() =>
      createChain({ bare: true }).transaction("transaction { let n: Int; prepare() { self.n = self.n + 1 } }"),
    ).toThrow(expect.objectContaining({ code: "use-before-initialization" }));
  });
});

test("an emptied enum is exported without its raw value", () => {
  const { json } = createChain({ bare: true }).script(`${declarations}
    access(all) fun main(): &Side { let a = [Side.left]; let r = &a[0] as &Side; a[0] = Side.right; return r }`);
  expect(json.value.fields).toEqual([{ name: "rawValue", value: null }]);
});

test("a field that may be returned counts as storable in a constant-sized array after it", () => {
  const run = (first) =>
    createChain({ bare: true }).script(`
      access(all) struct Inner { access(all) let reference: &Int; init() { self.reference = &1 } }
      access(all) struct Outer {
        access(all) let first: ${first}?
        access(all) let second: [Inner?; 1]
        init() { self.first = nil; self.second = [nil] }
      }
      access(all) fun main(): AnyStruct { return Outer() }`);
  expect(run("Inner").value).toEqual({ first: null, second: [null] });
  expect(() => run("Int")).toThrow(expect.objectContaining({ code: "value-not-exportable" }));
});
