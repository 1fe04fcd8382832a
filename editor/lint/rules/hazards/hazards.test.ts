import { test } from "vitest";
import { expectWarnings } from "../../test-support.ts";

const vault = `
  +entitlement Take
  +resource Vault { access(Take) fun take() {} }`;

const inContract = (code, members, setting = {}) =>
  expectWarnings(code, `+contract Main {${members}\n}`, { kind: "contract", ...setting });

test("authority-leak finds entitlements however they are wrapped", () => {
  inContract(
    "authority-leak",
    `${vault}
    +struct interface Holder {
      +let plain: Capability<auth(Take) &Vault> // warns
      +let nested: {String: [Capability<auth(Take) &Vault>?]} // warns
      +let reference: auth(Mutate) &[Int] // warns
      +let behind: Capability<&[Capability<auth(Take) &Vault>]> // warns
      +let account: Capability<auth(Storage) &Account>? // warns
      +let harmless: Capability<&Vault>
      +let visitor: fun(auth(Take) &Vault)
      access(contract) let hidden: Capability<auth(Take) &Vault>
      access(Take) let guarded: Capability<auth(Take) &Vault>
    }
    +let untyped: Capability // warns
    +let list: [Capability] // warns
    +let narrowed: Capability<&Vault>
    +let untypedNarrowed: Capability
    init() {
      let capability = self.account.capabilities.storage.issue<auth(Take) &Vault>(/storage/vault)
      self.untyped = capability
      self.narrowed = capability
      self.untypedNarrowed = self.narrowed
      self.list = []
      self.list.append(capability)
    }`,
  );
});

test("published-entitlement follows a capability that has lost its type", () => {
  inContract(
    "published-entitlement",
    `${vault}
    access(self) fun issue(): Capability {
      return self.account.capabilities.storage.issue<auth(Take) &Vault>(/storage/vault)
    }
    access(self) fun publish(_ capability: Capability) {
      self.account.capabilities.publish(capability, at: /public/a) // warns
    }
    init() {
      let capabilities = self.account.capabilities
      let entitled = capabilities.storage.issue<auth(Take) &Vault>(/storage/vault)
      let untyped: Capability? = entitled
      let dynamic = capabilities.storage.issueWithType(/storage/vault, type: Type<auth(Take) &Vault>())
      capabilities.publish(entitled, at: /public/a) // warns
      capabilities.publish(untyped!, at: /public/a) // warns
      capabilities.publish(dynamic, at: /public/a) // warns
      capabilities.publish(self.issue(), at: /public/a) // warns
      capabilities.publish(capabilities.account.issue<auth(Storage) &Account>(), at: /public/a) // warns
      self.publish(entitled)
      capabilities.publish(capabilities.storage.issue<&Vault>(/storage/vault), at: /public/a)
      capabilities.publish(entitled as Capability<&Vault>, at: /public/a)
      self.account.inbox.publish(entitled, name: "vault", recipient: self.account.address)
    }`,
  );
});

test("public-account-param is about functions that other programs call", () => {
  inContract(
    "public-account-param",
    `
    +fun direct(account: auth(Storage) &Account) {} // warns
    +fun nested(accounts: {String: [auth(Keys) &Account?]}) {} // warns
    +struct Setup { init(account: auth(Storage) &Account) {} } // warns
    +resource interface Child { +fun adopt(account: auth(Storage) &Account) } // warns
    +resource Orphan: Child { +fun adopt(account: auth(Storage) &Account) {} }
    +fun reads(account: &Account) {}
    +fun revocable(account: Capability<auth(Storage) &Account>) {}
    access(account) fun own(account: auth(Storage) &Account) {}
    init(admin: auth(Storage) &Account) {}`,
  );
  expectWarnings("public-account-param", "+fun helper(account: auth(Storage) &Account) {}");
});

test("hardcoded-address leaves nobody's address, and lists for all networks", () => {
  expectWarnings(
    "hardcoded-address",
    `+fun main(owner: Address) {
      getAccount(0x01) // warns
      Address(0x02) // warns
      let isOwner = owner == 0x03 // warns
      let nobody: Address = 0x0
      let mask = 0xff
      let isService = owner == 0x01 || owner == 0xf8d6e0586b0a20c7
    }`,
  );
});

test("abortable-random follows calls to what anyone can reach", () => {
  inContract(
    "abortable-random",
    `
    access(self) fun roll(): UInt8 { return revertibleRandom<UInt8>(modulo: 6) } // warns
    +fun play(): Bool { return self.roll() == 0 }
    +resource Card { +let rarity: UInt8; init() { self.rarity = revertibleRandom<UInt8>() } } // warns
    +resource Pack { +fun open(): @Card { return <-create Card() } }
    +fun buy(): @Pack { return <-create Pack() }
    +resource Machine { +fun spin(): UInt8 { return revertibleRandom<UInt8>() } } // warns
    +resource Admin { +fun draw(): UInt8 { return revertibleRandom<UInt8>() } }
    access(self) fun unused(): UInt8 { return revertibleRandom<UInt8>() }
    +let seed: UInt64
    init() {
      self.seed = revertibleRandom<UInt64>()
      self.account.storage.save(<-create Admin(), to: /storage/admin)
      self.account.storage.save(<-create Machine(), to: /storage/machine)
      self.account.capabilities.publish(self.account.capabilities.storage.issue<&Machine>(/storage/machine), at: /public/machine)
    }`,
  );
  expectWarnings("abortable-random", "+fun main(): UInt8 { return revertibleRandom<UInt8>() }");
  expectWarnings("abortable-random", "transaction { execute { assert(revertibleRandom<UInt8>() > 9) } } // warns", {
    kind: "transaction",
  });
});

test("division-before-multiplication", () => {
  expectWarnings(
    "division-before-multiplication",
    `+fun main(a: UFix64, b: UFix64, c: UFix64, m: UInt64, n: UInt64, day: UInt64, fine: UFix128) {
      a / b * c // warns
      c * (a / b) // warns
      a / 100.0 * 5.0 // warns
      UFix64(m / n) * c // warns
      (a / b).saturatingMultiply(c) // warns
      let share = b == 0.0 ? 0.0 : a / b
      share * c // warns
      var scaled = m
      scaled = scaled * n
      scaled = scaled / 3
      scaled = scaled * day // warns
      var part = m / n
      part = 2
      part * day
      if m > n { part = m / n } else { part * day }
      a * c / b
      m / day * day
      m * n / day * n / day
      a / b * 100.0
      1.0 / 4.0 * a
      (m / n + 1) * n
      fine / fine * 3.0
    }`,
  );
});

const club = `
  access(self) var members: [Address]
  access(self) let dues: {Address: UFix64}
  access(self) let bids: {UInt64: [UFix64]}
  access(self) let board: [Address]
  access(self) let judges: [Address]
  access(self) let rates: {String: UFix64}
  +fun join(_ member: Address) { self.add(member); self.dues[member] = 1.0 }
  access(self) fun add(_ member: Address) { self.members = self.members.concat([member]) }
  +fun bid(_ lot: UInt64) { let bids = &self.bids[lot]! as auth(Mutate) &[UFix64]; bids.append(1.0) }
  +fun elect(_ member: Address) { pre { self.board.length < 9 }; self.board.append(member) }
  +fun raise(_ name: String) { self.rates[name] = self.rates[name]! + 1.0 }
  +resource Admin { +fun appoint(_ judge: Address) { Main.judges.append(judge) } }
  +fun all(): [Address] { return self.members }
  init() {
    self.members = []; self.dues = {}; self.bids = {}; self.board = []; self.judges = []; self.rates = {}
    self.account.storage.save(<-create Admin(), to: /storage/admin)
  }`;

test("unbounded-loop knows each way to loop, and what keeps a loop short", () => {
  inContract(
    "unbounded-loop",
    `${club}
    +fun loops(limit: Int, names: [String]) {
      for member in self.members {} // warns
      for member in self.all() {} // warns
      for member in self.dues {} // warns
      for bid in self.bids[1] ?? [] {} // warns
      let keys = self.dues.keys
      var index = 0
      while index < keys.length { index = index + 1 } // warns
      for at in InclusiveRange(0, self.members.length - 1) {} // warns
      self.dues.forEachKey(fun (member: Address): Bool { return true }) // warns
      self.account.storage.forEachStored(fun (path: StoragePath, type: Type): Bool { return true }) // warns
      for member in self.members { if self.dues[member]! > 9.0 { break } } // warns
      while index < keys.length && index < limit { index = index + 1 }
      for at, member in self.members { if at >= limit { break } }
      for member in self.members.slice(from: 0, upTo: limit) {}
      for lot in self.bids.keys {}
      for member in self.board {}
      for judge in self.judges {}
      for name in self.rates.keys {}
      for name in names {}
    }`,
  );
});

test("unbounded-loop knows a collection by its storage path", () => {
  inContract(
    "unbounded-loop",
    `
    +fun join() {
      let members = self.account.storage.load<[Int]>(from: /storage/members) ?? []
      members.append(1)
      self.account.storage.save(members, to: /storage/members)
    }
    +fun loops() {
      for member in self.account.storage.borrow<&[Int]>(from: /storage/members)! {} // warns
      for judge in self.account.storage.borrow<&[Int]>(from: /storage/judges)! {}
    }`,
  );
});

test("unbounded-loop looks into an imported contract, but leaves scripts alone", () => {
  const imports = {
    Club: "+contract Club { +let members: [Int]; +fun join() { self.members.append(1) }; init() { self.members = [] } }",
  };
  const loop = "for member in Club.members {}";
  expectWarnings("unbounded-loop", `import Club from 0x1\ntransaction { execute { ${loop} } } // warns`, {
    kind: "transaction",
    imports,
  });
  expectWarnings("unbounded-loop", `import Club from 0x1\n+fun main() { ${loop} }`, { imports });
});

test.for([
  "return bids.keys[0] // warns",
  "let all = bids.values\nreturn all[all.length - 1] // warns",
  "let names = bids.keys\nreturn names.removeFirst() // warns",
  "return bids.keys.slice(from: 0, upTo: 3) // warns",
  'return bids.keys == ["a", "b"] // warns',
  'return String.join(bids.keys, separator: ",") // warns',
  "let names: [String] = []\nfor name in bids { names.append(name) }\nreturn names[0] // warns",
  "for name in bids.keys { return name } // warns\nreturn nil",
  "for name in bids {\nlet bid = bids[name]!\nif bid > 1 { return bid } // warns\n}\nreturn nil",
  'var text = ""\nfor name in bids.keys { text = text.concat(name) } // warns\nreturn text',
  'var last = ""\nfor name in bids.keys { last = name } // warns\nreturn last',
  'var first = ""\nbids.forEachKey(fun (name: String): Bool { first = name; return false }) // warns\nreturn first',
  'var best = 0\nvar winner = ""\nfor name in bids.keys { if bids[name]! > best {\nbest = bids[name]!\nwinner = name // warns\n} }\nreturn winner',
  "var left = 9\nfor name in bids.keys {\nif left < bids[name]! { break } // warns\nleft = left - bids[name]!\n}\nreturn left",
  "fun pay(_ name: String) {}\nfor name in bids { if bids[name]! > 1 { pay(name); break } } // warns\nreturn nil",
  "return bids.keys",
  "return bids.keys.length == 2",
  "return bids.keys == []",
  "assert(bids.length == 1)\nreturn bids.keys[0]",
  "var sum = 0\nfor bid in bids.values { sum = sum + bid }\nreturn sum",
  "var best = 0\nfor bid in bids.values { if bid > best { best = bid } }\nreturn best",
  "for name in bids.keys { if bids[name]! > 1 { return true } }\nreturn false",
  "var found = false\nfor name in bids.keys { if bids[name]! > 1 { found = true; break } }\nreturn found",
  "for name in bids.keys { if bids[name] == 7 { return name } }\nreturn nil",
  "let names = bids.keys\nvar at = 0\nwhile at < names.length { log(names[at]); at = at + 1 }\nreturn nil",
  "let names = bids.keys\nwhile names.length > 0 { log(names.removeFirst()) }\nreturn nil",
  "let names = bids.keys\nif names[0] > names[1] { names[0] <-> names[1] }\nreturn names[0]",
  "var least: String? = nil\nfor name in bids.keys { if least == nil || name < least! { least = name } }\nreturn least",
])("dictionary-order: %s", (body) => {
  expectWarnings("dictionary-order", `+fun main(bids: {String: Int}): AnyStruct {\n${body}\n}`);
});
