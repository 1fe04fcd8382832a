// Programs that never end, or are far too large. Each must end in one of its `codes`, or in a right result where
// `codes` has "none".

const main = (body, declarations = "") =>
  `${declarations}\naccess(all) fun main(): AnyStruct { if true { ${body} }\n return nil }`;
const forever = (setUp, turn, declarations) => ({
  codes: ["computation-limit"],
  source: () => main(`${setUp}\n var i = 0\n while true { i = i + 1\n ${turn} }`, declarations),
});
const tooLarge = (source) => ({ codes: ["syntax-limit"], source });

const DEEP = 100_000;
const tooDeep = ["call-stack-limit-exceeded", "computation-limit", "none"];

const chainOfResources = `
  access(all) resource Link {
    access(all) let next: @Link?
    init(next: @Link?) { self.next <- next }
  }
  access(all) fun chain(_ length: Int): @Link {
    var link: @Link? <- nil
    var i = 0
    while i < length {
      let next <- link <- nil
      link <-! create Link(next: <-next)
      i = i + 1
    }
    return <-link!
  }`;

/** Each level goes in through a reference, so that building the value copies nothing. */
const deepArray = (use) => ({
  codes: tooDeep,
  source: () =>
    main(
      `let value = Nest()
      var last = &value as &Nest
      var i = 0
      while i < ${DEEP} { last = last.grow(); i = i + 1 }
      ${use}`,
      `access(all) struct Nest {
        access(all) let inner: [Nest]
        init() { self.inner = [] }
        access(all) fun grow(): &Nest { self.inner.append(Nest()); return &self.inner[0] }
      }`,
    ),
});

const deepType = `var type = Type<Int>()\n var level = 0
  while level < 1000 { type = VariableSizedArrayType(type); level = level + 1 }`;

function nestedJson(depth) {
  let json = { type: "Int", value: "1" };
  for (let level = 0; level < depth; level++) json = { type: "Array", value: [json] };
  return json;
}

export const programs = {
  "an endless loop": forever("", ""),
  "endless recursion": {
    codes: ["call-stack-limit-exceeded"],
    source: () => main("down(0)", "access(all) fun down(_ n: Int): Int { return down(n + 1) + 1 }"),
  },
  "a string that doubles": forever('var text = "ab"', "text = text.concat(text)"),
  "an array that doubles": forever("var items = [1]", "items = items.concat(items)"),
  "an array that takes itself in": forever("let items = [1]", "items.appendAll(items)"),
  "a number that is squared": forever("var n = 3", "n = n * n"),
  "1 << 4000000000": { codes: ["computation-limit"], source: () => main("return 1 << 4000000000") },

  "a deep value, copied": deepArray("let copy = value\n log(value.inner.length + copy.inner.length)"),
  "a deep value, logged": deepArray("log(value)"),
  "a deep value, returned": deepArray("return value"),
  "a deep value, compared": {
    codes: tooDeep,
    source: () => main(`${deepType.replace("1000", DEEP)}\n return type == VariableSizedArrayType(type)`),
  },
  "a deep value, destroyed": { codes: tooDeep, source: () => main(`destroy chain(${DEEP})`, chainOfResources) },
  "a value that is wrapped for ever": {
    codes: tooDeep,
    source: () => main("var value: AnyStruct = 1\n while true { value = [value] }"),
  },

  "nested blocks": tooLarge(() => main("if true {".repeat(DEEP) + "}".repeat(DEEP))),
  "nested parentheses": tooLarge(() => main(`return ${"(".repeat(DEEP)}1${")".repeat(DEEP)}`)),
  "a chain of +": tooLarge(() => main(`return 1${" + 1".repeat(DEEP)}`)),
  "a chain of else if": tooLarge(() => main(`if false {}${" else if false {}".repeat(DEEP)}`)),
  "a 100 MB source": tooLarge(() => main("log(1000)\n".repeat(10_000_000))),
  "deep JSON arguments": {
    codes: ["invalid-entry-point-argument"],
    source: () => "access(all) fun main(value: AnyStruct) {}",
    jsonArgs: () => [nestedJson(DEEP)],
  },

  "appending numbers": forever("let items: [Int] = []", "items.append(i)"),
  "appending boxed numbers": forever("let items: [AnyStruct] = []", "items.append(UInt64(i) as UInt64?)"),
  "appending wide numbers": forever("let items: [UInt256] = []", "items.append(UInt256.max - UInt256(i))"),
  "appending large amounts": forever("let items: [AnyStruct] = []", "items.append(UInt64.max - UInt64(i))"),
  "appending strings": forever("let items: [String] = []", "items.append(i.toString())"),
  "appending closures": forever("let items: [fun(): Int] = []", "let n = i\n items.append(fun(): Int { return n })"),
  "appending references": forever("let items: [&[Int]] = []\n let one = [1]", "items.append(&one as &[Int])"),
  "inserting at the front": forever("let items: [Int] = []", "items.insert(at: 0, i)"),
  "searching an array": forever("let all: [Int?] = []", "all.append(i)\n all.contains(0)"),
  "filling a dictionary": forever("let table: {Int: Int} = {}", "table[i] = i"),
  "listing keys": forever("let table: {Int: Int} = {}", "table[i] = i\n table.keys"),
  "dividing amounts": forever("var amount = 100000000000.0", "amount = amount / 3.0 * 3.0 + 0.00000001"),
  "dividing wide amounts": forever("var amount: Fix128 = 1000.0", "amount = amount / 3.0 * 3.0"),
  "printing wide numbers": forever("", "UInt256.max.toString()"),
  "printing amounts": forever("", "(UFix64(i % 1000) * 1234.5678).toString()"),
  casting: forever("let value: AnyStruct = [1]", "value as? [AnyStruct]"),
  "comparing deep types": forever(deepType, "type.isSubtype(of: Type<AnyStruct>())"),
  "keeping deep types": forever(`${deepType}\n let types = [type]`, "types[0] = type"),
  "converting a stored array at each use": forever(
    `let account = getAuthAccount<auth(Storage, Capabilities) &Account>(0x1)
     var list = [account.capabilities.storage.issue<auth(Mutate) &Int>(/storage/a)]
     while list.length < 10000 { list = list.concat(list) }
     account.storage.save(list, to: /storage/list)
     let narrow = account.storage.borrow<&[Capability<&Int>]>(from: /storage/list)!`,
    "narrow.length",
  ),
  "building types": forever("var type = Type<Int>()", "type = ConstantSizedArrayType(type: Type<Int>(), size: i)"),
  "a type that grows": {
    codes: ["computation-limit"],
    source: () =>
      main(
        "var type = Type<Int>()\n while true { type = DictionaryType(key: Type<Int>(), value: OptionalType(type))!; log(type) }",
      ),
  },
  "looking types up": forever("", 'CompositeType("A.0000000000000001.Missing.Type")'),
  "using a deep reference": {
    codes: ["computation-limit"],
    source: () =>
      main(
        `let root <- chain(1000)
        var last = &root as &Link
        while last.next != nil { last = last.next! }
        while last.uuid > 0 { destroy chain(1) }
        destroy root`,
        chainOfResources,
      ),
  },
  logging: forever("", "log(i)"),
  "emitting events": forever("", "emit Counted(n: i)", "access(all) event Counted(n: Int)"),
  hashing: forever("", "HashAlgorithm.SHA3_256.hash([1])"),
  "reading block IDs": forever("", "getCurrentBlock().id"),
  "drawing random numbers": forever("", "revertibleRandom<UInt256>()"),
  "visiting accounts": forever("", "getAccount(Address(UInt64(i)))"),
  "creating accounts": forever("let payer = getAuthAccount<auth(BorrowValue) &Account>(0x1)", "Account(payer: payer)"),
  "filling storage": forever(
    "let account = getAuthAccount<auth(Storage) &Account>(0x1)",
    "account.storage.save(i, to: StoragePath(identifier: i.toString())!)",
  ),
  "issuing capabilities": forever(
    "let account = getAuthAccount<auth(Capabilities) &Account>(0x1)",
    "account.capabilities.storage.issue<&Int>(/storage/number)",
  ),
};

/** Gives the code of the failure, or "none". */
export function outcomeOf(chain, { source, jsonArgs }) {
  try {
    chain.script(source(), { jsonArgs: jsonArgs?.() });
    return "none";
  } catch (error) {
    if (error.name !== "CadenceError") throw error;
    return error.code;
  }
}
