import { describeTopics } from "../../../emulator/test-topics.ts";

const declarations = `
  access(all) let points = [Point()]
  access(all) let anything: [AnyStruct] = []
  access(all) enum Side: UInt8 { access(all) case left; access(all) case right }
  access(all) resource R {
    access(all) var held: AnyStruct
    init(_ held: AnyStruct) { self.held = held }
    access(all) fun hold(_ value: AnyStruct) { self.held = value }
  }
  access(all) struct Point {
    access(all) var x: Int
    init() { self.x = 1 }
    access(all) fun afterReplacing(): Int { points[0] = Point(); return self.x }
    access(all) fun set() { self.x = 5 }
    access(all) fun small(): UInt8 { return 1 }
    access(all) fun after(_ action: fun()): Int { action(); return self.x }
    access(all) fun copyAfter(_ action: fun()): Point { action(); return self }
  }
  access(all) attachment Tag for Point { init(_ n: Int) {} }
  access(all) struct Holder {
    access(all) var point: Point
    access(all) var list: [Int]
    access(all) var any: AnyStruct
    init() { self.any = 1; self.point = Point(); self.list = [1, 2] }
    access(all) fun reset(): Int { self.point = Point(); self.list = [3]; return 0 }
    access(all) fun swapWithOwnPlace() { anything[0] <-> self.any }
  }
  access(all) fun storage(): auth(Storage) &Account.Storage {
    return getAuthAccount<auth(Storage) &Account>(0x1).storage
  }`;

describeTopics(declarations, {
  "a value that leaves its container is emptied": [
    ["let h = Holder(); let r = &h.list as &[Int]; h.reset(); log(r); log(h.list)", "[]", "[3]"],
    [
      "let h = Holder(); let r = &h.point as &Point; h.reset(); log(r); log(r.x)",
      "Point()",
      "use-before-initialization",
    ],
    [
      "let h = Holder(); let r = &h.point as &Point; h.reset(); r.set(); log(r); log(h.point)",
      "Point(x: 5)",
      "Point(x: 1)",
    ],
    ["let h = Holder(); log(h.point.after(fun() { h.reset() }))", "use-before-initialization"],
    ["let h = Holder(); log(h.point.copyAfter(fun() { h.reset() }))", "Point()"],
    ["let h = Holder(); log(h.list.concat([h.reset()]))", "[0]"],
    ["let h = Holder(); log((attach Tag(h.reset()) to h.point).x)", "use-before-initialization"],
    ["let a = [[1]]; switch a[0] { case a.removeLast(): log(1) default: log(2) }", "2"],
    [
      "let a: [[Int; 1]] = [[1]]; let r = &a[0] as &[Int; 1]; a[0] = [2]; let b = r.map(fun(x: Int): Int { return x })",
      "value-transfer-type",
    ],
    ["anything.append(Holder()); (anything[0] as! Holder).swapWithOwnPlace()", "use-before-initialization"],
    ["points[0].afterReplacing()", "use-before-initialization"],
    ["let h = Holder(); h.list[0] = h.reset()", "array-index-out-of-bounds"],
    ["let a = [[[1]]]; let r = &a[0][0] as &[Int]; log(a.removeLast()); log(r)", "[[1]]", "[]"],
    ["let a = [[1], [2]]; let r = &a[0] as &[Int]; a[0] <-> a[1]; log(r); log(a)", "[]", "[[2], [1]]"],
    ["let d = {1: {2: 3}}; let r = &d[1] as &{Int: Int}?; log(d.insert(key: 1, {})); log(r)", "{2: 3}", "{}"],
    ["let d = {1: [1]}; let r = &d[1] as &[Int]?; d[1] = nil; log(r)", "[]"],
    [
      "storage().save([[1]], to: /storage/a); let r = storage().borrow<&[[Int]]>(from: /storage/a)![0]; log(storage().load<[[Int]]>(from: /storage/a)); log(r)",
      "[[1]]",
      "[]",
    ],
    [
      "let a <- create R([1]); let r = [&a.held as &AnyStruct][0]; storage().save(<-a, to: /storage/a); log(r); log(storage().borrow<&R>(from: /storage/a)!.held)",
      "[]",
      "[1]",
    ],
    ["let a <- create R([1]); let r = [&a.held as &AnyStruct][0]; let b <- a; log(r); destroy b", "[1]"],
    ["var a = [[1]]; let r = &a[0] as &[Int]; a = [[2]]; log(r)", "[1]"],
  ],
  "destroying a resource destroys the structs, arrays and dictionaries in it": [
    [
      "let a <- create R([1]); let r = [&a.held as &AnyStruct][0]; destroy a; log(1); log(r)",
      "1",
      "invalidated-resource",
    ],
    [
      "let a <- create R({1: Point()}); let r = (&a.held as &AnyStruct as! &{Int: Point})[1]!; let b <- a; log(r.x); destroy b; r.x",
      "1",
      "invalidated-resource",
    ],
    ["let a <- create R(Point()); let f = (a.held as! Point).small; destroy a; f()", "invalidated-resource"],
    [
      "let a <- create R([1]); let b <- create R(&a.held as &AnyStruct); destroy a; let c <- b; log(1); destroy c",
      "invalidated-resource",
    ],
    [
      "var a <- create R([1, 2]); for each in &(a.held as! [Int]) as &[Int] { log(each); let old <- a <- create R(1); destroy old }; destroy a",
      "1",
      "invalidated-resource",
    ],
    ["let a <- create R([1]); let r = [&a.held as &AnyStruct][0]; a.hold(2); destroy a; log(r)", "[]"],
    ["let a <- create R(1); let r = [&a.held as &AnyStruct][0]; destroy a; log(r)", "1"],
  ],
  "an enum is copied, emptied and destroyed like a struct": [
    [
      "let a = [Side.left, Side.left]; let r = &a[0] as &Side; let q = &a[1] as &Side; let kept = a[0]; a[0] = Side.left; log([r, q, kept]); r.rawValue",
      "[Side(), Side(rawValue: 0), Side(rawValue: 0)]",
      "use-before-initialization",
    ],
    [
      "let d: {Side: HashableStruct} = {Side.left: Side.right}; let r = &d[Side.left] as &HashableStruct?; log(d.remove(key: d.keys[0])); log(r); log(Side.right)",
      "Side(rawValue: 1)",
      "Side()",
      "Side(rawValue: 1)",
    ],
    ["let a <- create R(Side.left); let r = [&a.held as &AnyStruct][0]; destroy a; log(r)", "invalidated-resource"],
    ["let a = [Side.left]; log(a[0] == a.removeLast())", "false"],
    [
      "let o: Side? = Side(rawValue: 1); log(o == Side.right); log([o!].contains(Side.right)); switch o { case Side.left: log(0) case Side.right: log(1) }",
      "true",
      "true",
      "1",
    ],
  ],
  "a loop fails once its container has left its place, unless it is at its end": [
    ["let rows = [[1, 2]]; for each in rows[0] { log(each); rows[0] = [] }", "1", "user"],
    ["let rows = [[1, 2]]; for each in rows[0] { log(each); if each == 2 { rows[0] = [] } }", "1", "2"],
    ["let rows = [{1: 1, 2: 2}]; for key in rows[0] { rows.removeLast(); rows.append({}) }", "user"],
    ["var row = [1, 2]; for each in row { log(each); row = [] }", "1", "2"],
    ...[
      "for each in list { storage().load<[Int]>(from: /storage/a) }",
      "list.map(fun(each: Int): [Int]? { return storage().load<[Int]>(from: /storage/a) })",
    ].map((loop) => [
      `storage().save([1, 2], to: /storage/a); let list = storage().borrow<&[Int]>(from: /storage/a)!; ${loop}`,
      "user",
    ]),
    [
      "storage().save(<-[<-create R(1), <-create R(2)], to: /storage/a); for each in storage().borrow<&[R]>(from: /storage/a)! { destroy storage().load<@[R]>(from: /storage/a) }",
      "user",
    ],
  ],
});
