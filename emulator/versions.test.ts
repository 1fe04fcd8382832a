// A declaration belongs to one version of one contract on one chain, while stored values outlive it.

import { CadenceError, createChain } from "cadence-js";
import { describe, expect, test } from "vitest";

/** Each step gives what it has logged, and then the code of the error that ended it, if one did. */
function account(chain = createChain({ bare: true })) {
  const run = (statements, { imports = [], args = [] } = {}) => {
    const source = `${imports.map((name) => `import ${name} from 0x1\n`).join("")}
      transaction(${args.length > 0 ? "code: String" : ""}) {
        prepare(me: auth(Storage, Capabilities, Contracts, Inbox) &Account) { ${statements} }
      }`;
    try {
      return chain.transaction(source, { signers: ["0x1"], args }).logs;
    } catch (error) {
      if (!(error instanceof CadenceError)) throw error;
      return [...error.logs, error.diagnostics[0]?.code ?? error.code];
    }
  };
  const change = (verb, name, body, more = "", head = "") =>
    run(`me.contracts.${verb}(name: "${name}", code: code.utf8${more})`, {
      args: [`${head}\naccess(all) contract ${name} { ${body} }`],
    });
  return {
    chain,
    run: (statements, ...imports) => run(statements, { imports }),
    add: (name, body, { more, head } = {}) => change("add", name, body, more, head),
    update: (name, body, { head } = {}) => change("update", name, body, "", head),
    remove: (name) => run(`me.contracts.remove(name: "${name}")`),
  };
}

const saving = (value) => `init() { self.account.storage.save(${value}, to: /storage/a) }`;

describe("an initializer belongs to its own version", () => {
  test("after a deployment that failed", () => {
    const me = account();
    expect(me.add("Shop", 'init(fee: Int) { panic("no") }', { more: ", 1" })).toEqual(["panic"]);
    expect(me.add("Shop", "", { more: ", 1" })).toEqual(["invalid-contract-argument-count"]);
    expect(me.add("Shop", "")).toEqual([]);
  });

  test("after a removal, a restore and on another chain", () => {
    const [me, other] = [account(), account()];
    const start = me.chain.snapshot();
    me.add("Shop", "init(fee: Int) {}", { more: ", 1" });
    expect(other.add("Shop", "")).toEqual([]);
    me.remove("Shop");
    expect(me.add("Shop", "init(name: String) {}", { more: ', "a"' })).toEqual([]);
    me.chain.restore(start);
    expect(me.add("Shop", "")).toEqual([]);
  });
});

describe("a stored value", () => {
  const counter = (step, more = "") => `
    access(all) entitlement Turn
    access(all) enum Side: UInt8 { access(all) case left }
    access(all) struct interface Named {}
    access(all) struct Counter ${more} { access(all) fun step(): Int { return ${step} } }
    init() {
      let storage = self.account.storage
      storage.save({Type<Counter>(): {Side.left: [Counter()]}}, to: /storage/a)
      storage.save(Counter(), to: /storage/b)
      let capability = self.account.capabilities.storage.issue<auth(Turn) &Counter>(/storage/b)
      self.account.inbox.publish(capability, name: "b", recipient: 0x1)
    }`;
  const look = `
    let counter = me.storage.copy<{Type: {C.Side: [C.Counter]}}>(from: /storage/a)![Type<C.Counter>()]![C.Side.left]![0]
    log(counter.step())
    log(counter.isInstance(Type<{C.Named}>()))
    log(me.inbox.claim<auth(C.Turn) &C.Counter>("b", provider: 0x1)!.borrow()!.step())
    panic("undo")`;

  test("follows an update wherever its type is named, and a restore in either direction", () => {
    const me = account();
    me.add("C", counter(1));
    const first = me.chain.snapshot();
    me.update("C", counter(2, ": Named"));
    const second = me.chain.snapshot();
    for (const [snapshot, ...expected] of [
      [second, "2", "true", "2"],
      [first, "1", "false", "1"],
      [second, "2", "true", "2"],
    ]) {
      me.chain.restore(snapshot);
      expect(me.run(look, "C")).toEqual([...expected, "panic"]);
    }
  });

  test("comes back with its type, after that name has meant a resource for a while", () => {
    const me = account();
    me.add("C", `access(all) struct Thing {} ${saving("Thing()")}`);
    const start = me.chain.snapshot();
    me.remove("C");
    me.add("C", "access(all) resource Thing {}");
    me.chain.restore(start);
    expect(me.run("log(me.storage.check<C.Thing>(from: /storage/a))", "C")).toEqual(["true"]);
  });

  test("keeps a field that an update has removed, and destroys a resource in it", () => {
    const inner = "access(all) resource Inner { access(all) event ResourceDestroyed() }";
    const me = account();
    const outer =
      "access(all) resource Outer { access(all) let inner: @Inner; init() { self.inner <- create Inner() } }";
    me.add("C", `${inner} ${outer} ${saving("<-create Outer()")}`);
    me.update("C", `${inner} access(all) resource Outer {}`);
    const statements =
      "let outer <- me.storage.load<@C.Outer>(from: /storage/a)!; log(&outer as &C.Outer); destroy outer";
    expect(me.run(statements, "C")).toEqual([expect.stringContaining("inner: A.0000000000000001.C.Inner(uuid: 2)")]);
    expect(me.chain.events("Inner.ResourceDestroyed")).toHaveLength(1);
  });

  test("lacks the fields that a new deployment has added or retyped, until they are written", () => {
    const me = account();
    const fields =
      "access(all) var kept: UInt8; access(all) var retyped: Int; init() { self.kept = 1; self.retyped = 2 }";
    me.add("C", `access(all) struct S { ${fields} } ${saving("S()")}`);
    me.remove("C");
    const later = `access(all) struct S {
      access(all) var kept: AnyStruct; access(all) var retyped: String; access(all) var added: Int
      init() { self.kept = 0; self.retyped = ""; self.added = 0 }
      access(all) fun fill() { self.retyped = "a"; self.added = 3 }
    }
    init() { log(self.account.storage.copy<S>(from: /storage/a)!.kept.getType()) }`;
    expect(me.add("C", later)).toEqual(["Type<UInt8>()"]);
    const read = (field) => me.run(`let value = me.storage.copy<C.S>(from: /storage/a)!.${field}; log(value)`, "C");
    const fill = "me.storage.borrow<&C.S>(from: /storage/a)!.fill()";
    me.run(`${fill}; panic("undo")`, "C");
    expect([read("added"), read("retyped")]).toEqual([["use-before-initialization"], ["value-transfer-type"]]);
    me.run(fill, "C");
    expect([read("added"), read("retyped")]).toEqual([["3"], ['"a"']]);
  });
});

describe("once its contract is removed", () => {
  function withRemoved() {
    const me = account();
    const base = `access(all) resource interface Card { access(all) let id: Int }
      access(all) resource Box {
        access(all) let cards: @[{Card}]
        init() { self.cards <- [] }
        access(all) fun put(_ card: @{Card}) { self.cards.append(<-card) }
        access(all) fun firstID(): Int { return self.cards[0].id }
        access(all) fun take(): @{Card} { return <-self.cards.removeLast() }
      }
      access(all) struct Note {}
      access(all) fun box(): @Box { return <-create Box() }`;
    me.add("Base", base);
    const gone = `access(all) entitlement Key
      access(all) resource Ace: Base.Card { access(all) let id: Int; init() { self.id = 1 } }
      access(all) attachment Label for Base.Box {}
      access(all) attachment Stamp for Base.Note {}
      init() {
        let me = self.account
        me.storage.save(<-Base.box(), to: /storage/box)
        me.storage.borrow<&Base.Box>(from: /storage/box)!.put(<-create Ace())
        me.storage.save(<-attach Label() to <-Base.box(), to: /storage/labelled)
        me.storage.save([attach Stamp() to Base.Note()], to: /storage/notes)
        me.storage.save({1: attach Stamp() to Base.Note()}, to: /storage/index)
        me.storage.save(<-create Ace(), to: /storage/ace)
        me.storage.save([Type<@Ace>()], to: /storage/types)
        let aces: @[Ace] <- [<-create Ace()]
        me.storage.save<@[AnyResource]>(<-[<-aces], to: /storage/hand)
        me.storage.save([[] as [Capability<&Ace>]] as [AnyStruct], to: /storage/lists)
        me.storage.save([me.capabilities.storage.issue<auth(Key) &Base.Box>(/storage/box)] as [Capability], to: /storage/keys)
        me.capabilities.publish(me.capabilities.storage.issue<&Ace>(/storage/ace), at: /public/typed)
        me.capabilities.publish(me.capabilities.storage.issue<&AnyResource>(/storage/ace), at: /public/any)
        me.capabilities.publish(me.capabilities.storage.issue<&Base.Box>(/storage/box), at: /public/box)
      }`;
    expect(me.add("Gone", gone, { head: "import Base from 0x1" })).toEqual([]);
    me.remove("Gone");
    return me;
  }
  const box = "me.storage.borrow<&Base.Box>(from: /storage/box)!";

  test.for([
    `${box}.firstID()`,
    `let box = ${box}; let first = box.cards[0]`,
    `destroy ${box}.take()`,
    "destroy me.storage.load<@Base.Box>(from: /storage/labelled)",
    "me.storage.save(<-me.storage.load<@Base.Box>(from: /storage/labelled), to: /storage/moved)",
    "me.storage.copy<[Capability]>(from: /storage/keys)![0].check<&Base.Box>()",
    "me.capabilities.unpublish(/public/typed)",
    "destroy me.storage.load<@[AnyResource]>(from: /storage/hand)",
    "me.storage.copy<[AnyStruct]>(from: /storage/lists)",
    "me.storage.borrow<auth(Mutate) &[Base.Note]>(from: /storage/notes)!.removeFirst()",
    "me.storage.borrow<auth(Mutate) &{Int: Base.Note}>(from: /storage/index)!.remove(key: 1)",
  ])("%s fails", (statement) => {
    expect(withRemoved().run(statement, "Base")).toEqual(["type-loading"]);
  });

  test("its type cannot leave the chain", () => {
    const script =
      "access(all) fun main(): [Type]? { return getAuthAccount<auth(Storage) &Account>(0x1).storage.copy<[Type]>(from: /storage/types) }";
    expect(() => withRemoved().chain.script(script)).toThrow(expect.objectContaining({ code: "type-loading" }));
  });

  test("what holds its values can still be used, moved and destroyed", () => {
    const statements = `log(${box}.cards.length); destroy me.storage.load<@Base.Box>(from: /storage/box)`;
    expect(withRemoved().run(statements, "Base")).toEqual(["1"]);
  });

  test("a loop passes over the capabilities that lead to its values", () => {
    const loop = "me.storage.forEachPublic(fun(path: PublicPath, type: Type): Bool { log(path); return true })";
    expect(withRemoved().run(loop)).toEqual(["/public/box"]);
  });
});

test("an update may not close a circle of imports", () => {
  const me = account();
  me.add("First", "");
  me.add("Second", "", { head: "import First from 0x1" });
  me.add("Third", "", { head: "import Second from 0x1" });
  expect(me.update("First", "", { head: "import Third from 0x1" })).toEqual(["imported-program"]);
  expect(me.update("First", "", { head: "import First as Earlier from 0x1" })).toEqual(["cyclic-imports"]);
  expect(me.run("log(1)", "Third")).toEqual(["1"]);
  me.remove("First");
  expect(me.update("Second", "", { head: "import Second as Broken from 0x1" })).toEqual(["cyclic-imports"]);
});

test("a transaction that imports the other contract can close a circle, after which neither loads", () => {
  const me = account();
  me.add("First", "");
  me.add("Second", "", { head: "import First from 0x1" });
  const code = "import Second from 0x1 access(all) contract First {}";
  expect(me.run(`me.contracts.update(name: "First", code: "${code}".utf8)`, "Second")).toEqual([]);
  expect([me.run("", "First"), me.run("", "Second")]).toEqual([["imported-program"], ["imported-program"]]);
});

test("an enum argument must be one of its cases", () => {
  const me = account();
  me.add("C", "access(all) enum Side: UInt8 { access(all) case left }");
  const pass = (raw) => me.chain.script("import C from 0x1\naccess(all) fun main(side: C.Side) {}", { args: [raw] });
  expect(() => pass(0)).not.toThrow();
  expect(() => pass(1)).toThrow(expect.objectContaining({ code: "invalid-entry-point-argument" }));
});
