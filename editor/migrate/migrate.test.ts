import { describe, expect, test } from "vitest";
import { Migration } from "./migrate.ts";

function run(files) {
  const resolve = ({ name }) => (name in files ? { source: files[name], path: name } : undefined);
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const results = new Migration().run(sources, { resolve, addressOf: () => "0x0000000000000006", network: "emulator" });
  return Object.fromEntries(results.map((file) => [file.path, file]));
}

/** Also sees to it that a second run changes nothing. */
function migrateAll(files) {
  const results = run(files);
  const texts = (all) => Object.fromEntries(Object.values(all).map(({ path, text }) => [path, text]));
  expect(texts(run(texts(results)))).toEqual(texts(results));
  const summary = ({ text, errors, notices }) => ({
    text,
    flat: text.replace(/\s+/g, " ").replace(/([(<]) | ([).])/g, "$1$2"),
    errors: errors.map(({ code }) => code),
    notices: notices.map(({ code, message }) => `${code}: ${message}`),
    places: notices.map(({ start }) => text.split("\n")[start.line - 1].slice(start.column - 1)),
  });
  return Object.fromEntries(Object.values(results).map((file) => [file.path, summary(file)]));
}

const migrate = (text, others = {}) => migrateAll({ main: text, ...others }).main;
const signed = (body, imports = "") => `${imports}\ntransaction { prepare(signer: AuthAccount) {\n${body}\n} }`;
const inContract = (members) => `pub contract C {\n${members}\n}`;

const Bank = `pub contract Bank {
  pub resource interface Receiver { pub fun deposit(from: @Vault) }
  pub resource Vault: Receiver {
    pub var balance: UFix64
    init() { self.balance = 0.0 }
    pub fun deposit(from: @Vault) { self.balance = self.balance + from.balance; destroy from }
    /// Only for the owner.
    pub fun empty() { self.balance = 0.0 }
    pub fun isEmpty(): Bool { return self.balance == 0.0 }
  }
}`;

describe("what is mechanical", () => {
  test.for([
    ["priv fun f() {}", "access(self) fun f()"],
    ["pub(set) var x: Int\ninit() { self.x = 1 }", "access(all) var x: Int"],
    ["pub enum E: UInt8 { pub case a }", "access(all) case a"],
    ["pub struct interface I { pub x: Int }", "access(all) x: Int"],
    ["pub struct interface I {}\npub fun f(x: AnyStruct{I}, y: [&AnyStruct{ I }]) {}", "f(x: {I}, y: [&{I}])"],
    [
      "pub resource interface I {}\npub resource R: I {}\npub fun f(r: @R{I}): @R{\nI\n} { return <-r }",
      "f(r: @R): @R {",
    ],
    ["pub fun f(x: auth &Int?) {}", "f(x: &Int?)"],
    ["pub fun f(g: ((Int, ((): Int)): Bool), h: ((): Int)?) {}", "f(g: fun(Int, fun(): Int): Bool, h: (fun(): Int)?)"],
    [
      "pub fun f(a: PublicAccount, k: PublicAccount.Keys): UInt64 { return a.storageUsed }",
      "(a: &Account, k: &Account.Keys): UInt64 { return a.storage.used",
    ],
    ["pub resource R { pub fun f(): UInt64? { return self.owner?.storageCapacity } }", "self.owner?.storage?.capacity"],
    ["pub fun f(): UInt64 { return unsafeRandom() }", "return revertibleRandom<UInt64>()"],
    [
      "pub fun f(contract: Int): Int { let final = contract; return self.f(contract: final) }",
      "let final_ = contract_ return self.f(contract_: final_)",
    ],
    ["pub fun f(): Int { let pub = 1; return pub }", "let pub_ = 1 return pub_"],
    ["pub struct S { init(a: Int, _ b: Int) {} }\npub fun f(): S { return C.S(1, c: 2) }", "C.S(a: 1, 2)"],
    ["pub fun f(x: Int): &Int { return &x as! &Int }", "&x as &Int"],
    ["pub fun f(d: {Int: [Int]}): &[Int] { return &d[1] as &[Int] }", "(&d[1] as &[Int]?)!"],
    ["pub fun f(d: &{Int: [Int]}): [Int] { let copy = d[1]!; copy.append(1); return copy }", "let copy = *d[1]!"],
    ["pub fun f(a: [Int]) { let r = &a as &[Int]; r.append(1) }", "&a as auth(Insert) &[Int]"],
    [
      "pub fun a(): Int { return 1 }\npub fun b(): Int { return self.a() }\npub fun c() { pre { self.b() > 0 } }",
      "view fun a(): Int { return 1 } access(all) view fun b",
    ],
    [
      "pub resource R { pub let all: @[R]\ninit() { self.all <- [] }\ndestroy() { destroy self.all } }",
      "self.all <- [] } }",
    ],
  ])("%s", ([old, expected]) => {
    const { flat, errors } = migrate(inContract(old));
    expect(flat).toContain(expected);
    expect(errors).toEqual([]);
  });

  const issue = "signer.capabilities.storage.issue<&Int>(/storage/a)";
  test.for([
    ["signer.save(1, to: /storage/a)", "signer.storage.save(1, to: /storage/a)"],
    ["let other = signer; other.load<Int>(from: /storage/a)", "other.storage.load<Int>"],
    ["AuthAccount(payer: signer).removePublicKey(0)", "Account(payer: signer).keys.revoke(keyIndex: 0)"],
    ['signer.contracts.update__experimental(name: "A", code: [])', "signer.contracts.update(name"],
    ["signer.link<&Int>(/public/a, target: /storage/a)", `signer.capabilities.publish(${issue}, at: /public/a)`],
    [
      "let c = signer.link<&Int>(/public/a, target: /storage/a)!",
      `let c = ${issue} signer.capabilities.publish(c, at: /public/a)`,
    ],
    [
      "let c = signer.link<&Int>(/public/a, target: /storage/a)\nc?.check()",
      "as Capability<&Int>? signer.capabilities.publish(c!, at",
    ],
    ['let c = signer.link<&Int>(/private/a, target: /storage/a) ?? panic("")', `let c = ${issue} }`],
    ["signer.unlink(/public/a)", "signer.capabilities.unpublish(/public/a)"],
    [
      "getAccount(0x1).getCapability(/public/a)!.borrow<&Int>()",
      "getAccount(0x1).capabilities.borrow<&Int>(/public/a)",
    ],
    ["signer.getCapability<&Int>(/public/a).borrow()", "signer.capabilities.borrow<&Int>(/public/a)"],
    ["signer.getCapability(/public/a).check<&Int>()", "signer.capabilities.get<&Int>(/public/a).check()"],
    ["let c = signer.getCapability(/public/a)\nc.borrow<&Int>()", "get<&Int>(/public/a) c.borrow()"],
  ])("%s", ([old, expected]) => {
    const { flat, errors } = migrate(signed(old));
    expect(flat).toContain(expected);
    expect(errors).toEqual([]);
  });

  test("a type requirement becomes an interface, to which the required type conforms", () => {
    const Standard = "pub contract interface Standard { pub resource Item { pub let id: Int }\npub fun make(): @Item }";
    const { flat, errors } = migrate(
      `import "Standard"
      pub contract C: Standard {
        pub resource Item { pub let id: Int; init() { self.id = 1 } }
        pub fun make(): @Standard.Item { return <-create Item() }
      }`,
      { Standard },
    );
    expect(flat).toContain("resource Item: Standard.Item {");
    expect(flat).toContain("make(): @{Standard.Item}");
    expect(errors).toEqual([]);
  });

  test("a placeholder for an address becomes an import by name, but only in an old file", () => {
    expect(migrate(signed("", "import FlowToken, Burner from 0xFLOWTOKEN")).flat).toContain(
      'import "FlowToken" import "Burner"',
    );
    const modern = "import FlowToken from 0xFLOWTOKEN\ntransaction {}";
    expect(migrate(modern).text).toBe(modern);
  });
});

describe("what stays", () => {
  test("strings and comments, also within what is replaced", () => {
    const { text } = migrate(
      signed(
        '// pub AuthAccount\nlog("pub &R{I}")\nsigner.link<&Int>(/public/a, // why\n target: /* what */ /storage/a)',
      ),
    );
    for (const kept of ["// pub AuthAccount", '"pub &R{I}"', "// why", "/* what */"]) expect(text).toContain(kept);
  });

  test("a comment where no line may break", () => {
    expect(migrate(signed("signer.getCapability(/public/a) // why\n.borrow<&Int>()")).text).toMatch(
      /why\n *signer.capabilities.borrow/,
    );
    const { text, errors } = migrate(signed("signer.getCapability(/public/a) // why\n.check/* how */<&Int>()"));
    expect(text).toMatch(/how.*signer.*why/s);
    expect(errors).toEqual([]);
  });

  test("members and functions that only have the old names", () => {
    const { flat } = migrate(
      inContract(`pub struct S { pub fun save() {} }
      pub fun f(signer: S) { fun unsafeRandom() {}; signer.save(); unsafeRandom() }`),
    );
    expect(flat).toContain("signer.save() unsafeRandom()");
  });

  test("a modern file, whatever its errors", () => {
    const text =
      "transaction {\n    prepare(signer: &Account) {\n        signer.storage.save(1, /storage/a)\n    }\n}\n";
    expect(migrate(text)).toMatchObject({ text, notices: [], errors: ["invalid-access", "missing-argument-label"] });
  });

  test("a file with a syntax error of its own", () => {
    const text = "pub fun main() {\n  let = 1\n}";
    expect(migrate(text)).toMatchObject({ text, notices: [expect.stringMatching(/^not-migrated: .*line 2/)] });
  });

  test.for([
    "signer.link<&Int>(/private/a, target: /storage/a)",
    "signer.getCapability<&Int>(/private/a)",
    "signer.getCapability(/public/a)",
    "signer.addPublicKey([1])",
  ])("%s, which needs a person", (old) => {
    expect(migrate(signed(old))).toMatchObject({ flat: expect.stringContaining(old), errors: ["not-declared-member"] });
  });

  test("a function with an effect does not become `view`", () => {
    const members =
      "pub var n: Int\ninit() { self.n = 0 }\npub fun next(): Int { self.n = 1; return 1 }\npub fun f() { pre { self.next() > 0 } }";
    expect(migrate(inContract(members))).toMatchObject({
      flat: expect.not.stringContaining("view"),
      errors: ["purity"],
    });
  });

  test("the work of a destructor, as a comment that each run lists", () => {
    const { text, notices } = migrate(inContract("pub event Gone()\npub resource R { destroy() { emit Gone() } }"));
    expect(text).toContain("// destroy() { emit Gone() }\n");
    expect(notices).toEqual(["removed-destructor: the destructor of `R` no longer runs"]);
    expect(migrate(text).notices).toEqual(notices);
  });
});

describe("entitlements", () => {
  test.for([
    ["log(signer.address)", ""],
    ["signer.save(1, to: /storage/a); signer.copy<Int>(from: /storage/a)", "CopyValue, SaveValue"],
    ["signer.link<&Int>(/public/a, target: /storage/a)", "IssueStorageCapabilityController, PublishCapability"],
    ["let keys = signer.keys; keys.revoke(keyIndex: 0)", "RevokeKey"],
    ["AuthAccount(payer: signer)", "BorrowValue"],
  ])("the signer of `%s` gets the least that it needs", ([body, expected]) => {
    const { flat, notices, errors } = migrate(signed(body));
    expect(flat).toContain(`signer: ${expected && `auth(${expected}) `}&Account`);
    const granted = notices.filter((each) => each.startsWith("granted"));
    expect(granted).toEqual(expected ? [`granted-entitlement: the signer \`signer\` gets \`auth(${expected})\``] : []);
    expect(errors).toEqual([]);
  });

  test("a need is followed through fields, calls and files, and each grant is listed in its place", () => {
    const Payer = `import FlowToken from 0x0ae53cb6e3f42a79
      pub contract Payer {
        pub fun vaultOf(_ account: AuthAccount): &FlowToken.Vault { return account.borrow<&FlowToken.Vault>(from: /storage/a)! }
      }`;
    const { main, Payer: payer } = migrateAll({
      Payer,
      main: `import "Payer"\nimport "FlowToken"
        transaction {
          let vault: &FlowToken.Vault
          prepare(signer: AuthAccount, witness: AuthAccount) { self.vault = Payer.vaultOf(signer) }
          execute { destroy self.vault.withdraw(amount: 1.0) }
        }`,
    });
    expect([main.errors, payer.errors]).toEqual([[], []]);
    expect(main.flat).toContain("signer: auth(BorrowValue) &Account, witness: &Account");
    expect(main.places.toSorted()).toEqual([expect.stringMatching(/^Account, witness/), "FlowToken.Vault"]);
    expect(payer.flat).toContain("import FungibleToken from 0xee82856bf20e2aa6");
    expect(payer.notices).toContain("granted-entitlement: the result of `vaultOf` gets `auth(FungibleToken.Withdraw)`");
    expect(payer.notices).toHaveLength(3);
  });

  test("a parameter that is given the contract's own account takes the coarse entitlement", () => {
    const { flat, errors } = migrate(
      inContract("priv fun put(_ a: AuthAccount) { a.save(1, to: /storage/a) }\ninit() { self.put(self.account) }"),
    );
    expect(flat).toContain("a: auth(Storage) &Account");
    expect(errors).toEqual([]);
  });

  test("an interface and its implementations get the same", () => {
    const { flat, errors } = migrate(
      inContract(`pub struct interface I { pub fun f(a: AuthAccount) }
      pub struct A: I { pub fun f(a: AuthAccount) { a.save(1, to: /storage/a) } }
      pub struct B: I { pub fun f(a: AuthAccount) {} }`),
    );
    expect(flat.match(/auth\(SaveValue\)/g)).toHaveLength(3);
    expect(errors).toEqual([]);
  });

  const withdrawal = "destroy vault.withdraw(amount: 1.0)";
  test.for([
    ["a public capability", `let vault = signer.getCapability<&FlowToken.Vault>(/public/a).borrow()!\n${withdrawal}`],
    [
      "a published capability",
      `let vault = signer.link<&FlowToken.Vault>(/public/a, target: /storage/a)!\n${withdrawal.replace("vault", "vault.borrow()!")}`,
    ],
    [
      "a reference whose restriction hid the member",
      `let vault = signer.borrow<&FlowToken.Vault{FungibleToken.Receiver}>(from: /storage/a)!\n${withdrawal}`,
    ],
    ["a public account", "let other: PublicAccount = getAccount(0x1)\nother.save(1, to: /storage/a)"],
  ])("%s gets none", ([, body]) => {
    const { flat, errors } = migrate(signed(body, 'import "FlowToken"\nimport "FungibleToken"'));
    expect(flat).not.toMatch(/Withdraw|SaveValue/);
    expect(errors).toEqual(["invalid-access"]);
  });
});

describe("wider access", () => {
  const link = signed("signer.link<&Bank.Vault{Bank.Receiver}>(/public/a, target: /storage/a)", 'import "Bank"');
  const reachable = (name) => `reachable-member: any reference to \`Vault\` can now call \`${name}\``;

  test("a member that a link hid is marked in the source, above its doc comment", () => {
    const { main, Bank: bank } = migrateAll({ main: link, Bank });
    expect(bank.notices).toEqual([reachable("empty")]);
    expect(bank.text).toMatch(/TODO\(reachable-member\).*`empty`\n *\/\/\/ Only for the owner/);
    expect(main.notices).toContain(
      "dropped-restriction: `&Bank.Vault` was restricted to `{Bank.Receiver}`, and now also reaches `empty`",
    );
  });

  test("without a link, each member with an effect may have been hidden", () => {
    expect(migrate(Bank).notices).toEqual([reachable("deposit"), reachable("empty")]);
  });

  test("a contract that has no old form is listed too, if an old link relies on it", () => {
    const { Bank: bank } = migrateAll({ main: link, Bank: Bank.replaceAll("pub ", "access(all) ") });
    expect(bank.notices).toEqual([reachable("empty")]);
  });

  test("an account that served as a proof of identity", () => {
    expect(migrate(inContract("pub fun vote(voter: AuthAccount) { log(voter.address) }")).notices).toEqual([
      "unproven-account: anyone can now pass any account to `vote` as `voter`",
    ]);
  });

  test("a copy that has become a reference", () => {
    const members = "pub struct S {}\npub fun f(all: &[S]) { let first = all[0] }";
    expect(migrate(inContract(members)).notices).toEqual([
      expect.stringMatching(/^changed-behaviour: `first` was a copy/),
    ]);
  });
});
