// Corners of the account API: capabilities, controllers, loops over storage, and the types of contracts.

import { createChain } from "cadence-js";
import { describe, expect, test } from "vitest";
import { describeTopics } from "./test-topics.ts";

const declarations = `
  access(all) entitlement E
  access(all) let anything: [AnyStruct] = []
  access(all) resource R { access(all) let held: AnyStruct; init(_ held: AnyStruct) { self.held = held } }
  access(all) fun account(): auth(Storage, Capabilities, Inbox, Contracts) &Account {
    return getAuthAccount<auth(Storage, Capabilities, Inbox, Contracts) &Account>(0x1)
  }
  access(all) fun issue(_ path: StoragePath): &StorageCapabilityController {
    let issuer = account().capabilities.storage
    return issuer.getController(byCapabilityID: issuer.issue<&Int>(path).id)!
  }
  access(all) fun visit(_ visitor: fun(): Bool) {
    if storage().storagePaths.length == 0 { storage().save(1, to: /storage/a) }
    storage().forEachStored(fun(path: StoragePath, type: Type): Bool { return visitor() })
  }
  access(all) fun visitControllers(_ visitor: fun(): Bool) {
    account().capabilities.storage.forEachController(forPath: /storage/a, fun(each: &StorageCapabilityController): Bool {
      return visitor()
    })
  }
  access(all) fun storage(): auth(Storage) &Account.Storage { return account().storage }`;

const WRITTEN = "storage-mutated-during-iteration";
const CHANGED = "capability-controllers-mutated-during-iteration";

describeTopics(declarations, {
  "a capability that names a function's type cannot be issued or kept": [
    "account().capabilities.storage.issue<&[fun(): Int]>(/storage/a)",
    "let list = [c]",
    "let table = {1: c}",
    "anything.append(c)",
    "destroy create R(c)",
    "storage().save(c, to: /storage/a)",
    "account().capabilities.publish(c, at: /public/b)",
    'account().inbox.publish(c, name: "c", recipient: 0x2)',
  ].map((use) => [
    `let c = account().capabilities.get<&fun(): Int>(/public/a); log(c.id); ${use}; log(1)`,
    "0",
    "non-storable-static-type",
  ]),
  "a stored reference cannot be borrowed, whatever type is asked for": [
    "storage().borrow<&String>(from: /storage/a)",
    "account().capabilities.storage.issue<&String>(/storage/a).check()",
    "earlier.length",
  ].map((use) => [
    `storage().save("a", to: /storage/a); let earlier = storage().borrow<&String>(from: /storage/a)!; storage().load<String>(from: /storage/a); storage().save(&1 as &Int as AnyStruct, to: /storage/a); ${use}`,
    "nested-reference",
  ]),
  "without a type argument, a capability goes by its own type": [
    [
      'storage().save("a", to: /storage/a); let c: Capability<&AnyStruct> = account().capabilities.storage.issue<&Int>(/storage/a); log(c.check()); log(c.borrow()); log((c as Capability).check<&AnyStruct>())',
      "false",
      "nil",
      "true",
    ],
    [
      'storage().save(1, to: /storage/a); let c: Capability<&AnyStruct> = account().capabilities.storage.issue<&Int>(/storage/a); let r = c.borrow()!; storage().load<Int>(from: /storage/a); storage().save("a", to: /storage/a); log(r.getType())',
      "Type<String>()",
    ],
  ],
  "a stored value is seen with only the entitlements that were borrowed": [
    [
      "let c = account().capabilities.storage.issue<auth(E) &Int>(/storage/a); storage().save([c], to: /storage/b); let r = storage().borrow<auth(Mutate) &[Capability<&Int>]>(from: /storage/b)!; log(r[0].getType()); r.append(c); log(r.length)",
      "Type<Capability<&Int>>()",
      "1",
    ],
    [
      "let c = account().capabilities.storage.issue<auth(E) &Int>(/storage/a); storage().save([c], to: /storage/b); let r = storage().borrow<auth(Mutate) &[Capability<auth(E) &Int>]>(from: /storage/b)!; r.append(c); log(r.length)",
      "2",
    ],
  ],
  "a loop over storage must stop once this or an earlier one has seen a write": [
    ["visit(fun(): Bool { return true }); log(1)", "1"],
    [
      "visit(fun(): Bool { issue(/storage/b); return false }); log(1); visit(fun(): Bool { return true })",
      "1",
      WRITTEN,
    ],
    ["visit(fun(): Bool { return storage().load<Int>(from: /storage/free) == nil }); log(1)", "1"],
    ['let c = issue(/storage/a); visit(fun(): Bool { c.setTag("a"); return true })', WRITTEN],
    ["let c = issue(/storage/a); visit(fun(): Bool { c.retarget(/storage/a); return true })", WRITTEN],
    [
      "let c = issue(/storage/a); issue(/storage/a); visit(fun(): Bool { c.retarget(/storage/a); return true })",
      WRITTEN,
    ],
  ],
  "a change to the array in a built-in struct lasts, and shows in every variable that holds the struct": [
    [
      'let added = account().contracts.add(name: "C", code: "access(all) contract C {}".utf8); let same = added; let copy = added.code; same.code.append(1); log(added.code.length); log(copy.length)',
      "26",
      "25",
    ],
    [
      "let block = getCurrentBlock(); let first = block.id[0]; block.id[0] = first ^ 1; log(block.id[0] == first); log(getCurrentBlock().id[0] == first)",
      "false",
      "true",
    ],
  ],
  "a loop over controllers must stop once this or an earlier one has seen its controllers change": [
    ["issue(/storage/a); visitControllers(fun(): Bool { issue(/storage/b); return true }); log(1)", "1"],
    ["let c = issue(/storage/a); visitControllers(fun(): Bool { c.retarget(/storage/a); return true })", CHANGED],
    ["issue(/storage/a); visitControllers(fun(): Bool { issue(/storage/a).delete(); return true })", CHANGED],
    [
      "issue(/storage/a); visitControllers(fun(): Bool { issue(/storage/a); return false }); log(1); visitControllers(fun(): Bool { return true })",
      "1",
      CHANGED,
    ],
  ],
  "an account and its parts are logged by their address alone": [
    ["log(account()); log(storage())", "Account(0x0000000000000001)", "Account.Storage(0x0000000000000001)"],
    ['log(account().contracts.tryUpdate(name: "C", code: []))', "DeploymentResult()"],
    ["log(storage().load)", "fun<T: Storable>(from: StoragePath): T?"],
  ],
  "a contract needs a name before its code is read": [
    ['account().contracts.add(name: "", code: "nonsense".utf8)', "invalid-contract"],
    ['account().contracts.update(name: "", code: "nonsense".utf8)', "invalid-contract"],
  ],
});

describe("`publicTypes`", () => {
  function publicTypesOf(source) {
    const chain = createChain({ bare: true });
    chain.deploy(source, { address: "0x01" });
    return chain.script(`access(all) fun main(): [Type] {
      let types = getAccount(0x1).contracts.get(name: "C")!.publicTypes()
      log(types[0])
      log(types[0].isSubtype(of: Type<AnyStruct>()))
      return types
    }`);
  }

  test("lists entitlements as unknown, then interfaces, composites and attachments", () => {
    const { value, json, logs } = publicTypesOf(`access(all) contract C {
      access(all) attachment A for S {}
      access(all) struct S {}
      access(all) event Done()
      access(all) struct interface I {}
      access(all) entitlement E
    }`);
    expect(value).toEqual(["", ...["I", "S", "Done", "A"].map((name) => `A.0000000000000001.C.${name}`)]);
    expect(json.value[0]).toEqual({ type: "Type", value: { staticType: "" } });
    expect(logs).toEqual(["Type()", "false"]);
  });

  test("fails for a contract interface", () => {
    expect(() => publicTypesOf("access(all) contract interface C {}")).toThrow(
      expect.objectContaining({ code: "type-loading" }),
    );
  });
});

function update(chain, name, code) {
  const source = `transaction(name: String, code: String) {
    prepare(signer: auth(Contracts) &Account) { signer.contracts.update(name: name, code: code.utf8) }
  }`;
  chain.transaction(source, { signers: ["0x01"], args: [name, code] });
}

describe("after an update has removed a type", () => {
  function updatedChain(computeLimit) {
    const chain = createChain({ bare: true, computeLimit });
    const source = `access(all) contract C {
      access(all) struct Old {}
      init() { self.account.storage.save(Old(), to: /storage/value); self.account.storage.save(Type<Old>(), to: /storage/type)
        self.account.storage.save(self.account.capabilities.storage.issue<&Old>(/storage/free), to: /storage/capability) }
    }`;
    chain.deploy(source, { address: "0x01" });
    update(chain, "C", "access(all) contract C { #removedType(Old) }");
    return chain;
  }

  test.for([
    "storage().check<AnyStruct>(from: /storage/value)",
    "account().capabilities.storage.issue<&AnyStruct>(/storage/value).check()",
    "storage().copy<Type>(from: /storage/type)!.isSubtype(of: Type<AnyStruct>())",
    "storage().copy<Capability>(from: /storage/capability)!.check<&AnyStruct>()",
    "true.isInstance(storage().copy<Type>(from: /storage/type)!)",
  ])("%s fails", (statement) => {
    expect(() => updatedChain().script(`${declarations}\naccess(all) fun main() { ${statement} }`)).toThrow(
      expect.objectContaining({ code: "type-loading" }),
    );
  });

  test("a test against a deep type pays for its size", () => {
    const testing = (turns) => `access(all) fun main(): Bool {
      var type = Type<Int>()
      for level in InclusiveRange(1, 500) { type = VariableSizedArrayType(type) }
      for turn in InclusiveRange(1, ${turns}) { true.isInstance(type) }
      return true
    }`;
    const chain = updatedChain(1_000_000);
    expect(chain.script(testing(1)).value).toBe(true);
    expect(() => chain.script(testing(1000))).toThrow(expect.objectContaining({ code: "computation-limit" }));
  });

  test("a new contract's `init` still finds its own values in storage", () => {
    const source = `access(all) contract D {
      access(all) resource R {}
      init() {
        self.account.storage.save(<-create R(), to: /storage/r)
        log(self.account.storage.borrow<&R>(from: /storage/r) != nil)
        self.account.storage.forEachStored(fun(path: StoragePath, type: Type): Bool { log(path); return true })
      }
    }`;
    expect(updatedChain().deploy(source, { address: "0x02" }).logs).toEqual(["true", "/storage/r"]);
  });
});

test("a contract's `init` finds its own types by their identifiers", () => {
  const source = `access(all) contract C {
    access(all) struct S {}
    init() { log(CompositeType("A.0000000000000001.C.S") == Type<S>()) }
  }`;
  expect(createChain({ bare: true }).deploy(source, { address: "0x01" }).logs).toEqual(["true"]);
});

test.for(['CompositeType("A.0000000000000001.User.S")', "storage().check<AnyStruct>(from: /storage/value)"])(
  "%s says why a contract no longer checks",
  (statement) => {
    const chain = createChain({ bare: true });
    chain.deploy("access(all) contract Base { access(all) fun help() {} }", { address: "0x01" });
    const user = `import Base from 0x1
      access(all) contract User {
        access(all) struct S {}
        init() { Base.help(); self.account.storage.save(S(), to: /storage/value) }
      }`;
    chain.deploy(user, { address: "0x01" });
    update(chain, "Base", "access(all) contract Base {}");
    expect(() => chain.script(`${declarations}\naccess(all) fun main() { ${statement} }`)).toThrow(
      expect.objectContaining({ diagnostics: [expect.objectContaining({ code: "not-declared-member" })] }),
    );
  },
);

test("a block's ID is logged in hexadecimal", () => {
  const { logs, value } = createChain({ bare: true }).script(`access(all) fun main(): [String] {
    let block = getCurrentBlock()
    log(block)
    return [String.encodeHex(block.id.toVariableSized()), block.timestamp.toString()]
  }`);
  expect(logs).toEqual([`Block(height: 1, view: 1, id: 0x${value[0]}, timestamp: ${value[1]})`]);
});

test("a dictionary that leaves its account during `forEachKey` can be changed, and the loop ends", () => {
  const source = `access(all) fun main() {
    let storage = getAuthAccount<auth(Storage) &Account>(0x1).storage
    storage.save(<-{1: <-C.make(), 2: <-C.make(), 3: <-C.make()}, to: /storage/all)
    let all = storage.borrow<auth(Mutate) &{Int: C.R}>(from: /storage/all)!
    all.forEachKey(fun(key: Int): Bool {
      storage.save(<-storage.load<@{Int: C.R}>(from: /storage/all)!, to: /storage/all)
      destroy all.remove(key: key)
      return true
    })
    log(all.length)
  }`;
  const chain = createChain({ bare: true });
  const contract =
    "access(all) contract C { access(all) resource R {} access(all) fun make(): @R { return <-create R() } }";
  chain.deploy(contract, { address: "0x1" });
  expect(chain.script(`import "C"\n${source}`).logs).toEqual(["2"]);
});
