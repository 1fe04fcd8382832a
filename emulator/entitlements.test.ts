// An entitlement that a value has lost, or that a reference hides, cannot be won back.

import { describeTopics } from "./test-topics.ts";

const declarations = `
  access(all) entitlement Open
  access(all) entitlement Enter
  access(all) entitlement Other
  access(all) entitlement mapping Entering { Enter -> Open }
  access(all) struct Safe { access(Open) fun secret(): Int { return 7 } }
  access(all) let safe = Safe()
  access(all) fun opener(): auth(Open) &Safe { return &safe }
  access(all) fun issued(): Capability<auth(Open) &Safe> {
    let account = getAuthAccount<auth(Capabilities) &Account>(0x1)
    return account.capabilities.storage.issue<auth(Open) &Safe>(/storage/safe)
  }
  access(all) struct House {
    access(all) let key: Capability<auth(Open) &Safe>
    access(all) let spare: Capability<auth(Open) &Safe>?
    access(self) let own: Capability<auth(Open) &Safe>
    access(all) fun ownOf(_ other: &House): Capability { return other.own }
    access(all) let fetch: fun(): auth(Open) &Safe
    access(all) let lend: fun(fun(auth(Open) &Safe): Bool): Bool
    access(all) let demand: fun(auth(Open) &Safe): Int
    access(mapping Entering) let cellar: [auth(Open) &Safe]
    init() {
      self.key = issued()
      self.spare = issued()
      self.own = issued()
      self.fetch = opener
      self.lend = fun(use: fun(auth(Open) &Safe): Bool): Bool { return use(opener()) }
      self.demand = fun(given: auth(Open) &Safe): Int { return given.secret() }
      self.cellar = [opener()]
    }
  }
  access(all) let house = House()
  access(all) let plain = &house as &House
  access(all) fun opens(_ key: Capability): Bool { return key.isInstance(Type<Capability<auth(Open) &Safe>>()) }`;

describeTopics(declarations, {
  "a capability in a field has only the entitlements of the reference that it is read through": [
    ["log(opens(house.key)); log(opens(plain.key)); log(opens(plain.spare!))", "true", "false", "false"],
    ["log(opens((&house as auth(Open) &House).key))", "true"],
    ["let maybe: &House? = plain; log(opens(maybe?.key!))", "false"],
    ["let key: Capability<auth(Open) &Safe> = plain.key", "type-mismatch"],
  ],
  "no reference limits a field that only its own type may read": [["log(opens(house.ownOf(plain)))", "true"]],
  "the same holds for an element, however it is read": [
    "keys[0]",
    "keys.slice(from: 0, upTo: 1)[0]",
    "keys.reverse()[0]",
    "keys.concat([issued()])[1]",
    "keys.removeLast()",
    "keys.map(fun(key: Capability<&Safe>): Capability { return key })[0]",
    "(&{1: issued()} as &{Int: Capability<auth(Open) &Safe>})[1]!",
  ].map((read) => [
    `let keys = &[issued()] as auth(Mutate) &[Capability<auth(Open) &Safe>]; log(opens(${read}))`,
    "false",
  ]),
  "a new array that is made through a reference is limited by it, however wide its elements' type": [
    [
      "let key = issued(); let own = [&key as auth(Enter) &Capability<auth(Open) &Safe>]; let all = &own as auth(Enter) &[auth(Enter) &AnyStruct]; log(all.reverse().getType())",
      "Type<[auth(Enter) &Capability<&Safe>]>()",
    ],
    ["let own = [issued()]; log((&own as &[Capability]).reverse().getType())", "Type<[Capability<&Safe>]>()"],
    [
      "log((&[issued()] as &[Capability<auth(Open) &Safe>]).reverse())",
      "[Capability<auth(Open) &Safe>(address: 0x0000000000000001, id: 4)]",
    ],
  ],
  "a loop through a reference limits its variable": [
    ["for key in &[issued()] as &[Capability<auth(Open) &Safe>] { log(opens(key)) }", "false"],
  ],
  "a function in a field is limited in what it gives, and not in what it needs": [
    ["plain.fetch().secret()", "invalid-access"],
    ["log(plain.fetch as? fun(): auth(Open) &Safe); log(plain.fetch() as? auth(Open) &Safe)", "nil", "nil"],
    ["log(plain.lend(fun(given: &Safe): Bool { return (given as? auth(Open) &Safe) == nil }))", "true"],
    ["plain.lend(fun(given: auth(Open) &Safe): Bool { return true })", "type-mismatch"],
    ["log(plain.demand(opener()))", "7"],
    ["plain.demand(&safe as &Safe)", "type-mismatch"],
  ],
  "a function that seems to need no entitlement any more still does": [
    ["let any: AnyStruct = house.demand; log((any as! fun(auth(Open) &Safe): Int)(opener()))", "7"],
    ["let any: AnyStruct = house.demand; (any as! fun(&Safe): Int)(&safe as &Safe)", "invalid-reference-conversion"],
    [
      "let any: AnyStruct = fun(all: [auth(Open) &Safe]) {}; (any as! fun([&Safe]): Void)([&safe as &Safe])",
      "invalid-argument-type",
    ],
  ],
  "a mapping decides what is left inside its field": [
    ["log((&house as auth(Enter) &House).cellar[0].secret())", "7"],
    ["(&house as auth(Open) &House).cellar[0].secret()", "invalid-access"],
    ["(&house as auth(Enter | Other) &House).cellar[0].secret()", "invalid-access"],
  ],
  "an optional type hides entitlements as any other does": [
    ["let all: [&Safe?] = [opener()] as [auth(Open) &Safe]; log(all.getType())", "Type<[&Safe?]>()"],
    ["let all: {Int: AnyStruct?} = {1: opener()} as {Int: auth(Open) &Safe}; log(all[1]! as? auth(Open) &Safe)", "nil"],
  ],
  "a type that is asked through a reference shows what the reference does": [
    [
      "let all = &house.cellar as &[&Safe]; log(all.getType()); log(all.isInstance(Type<[auth(Open) &Safe]>()))",
      "Type<[&Safe]>()",
      "false",
    ],
    ["let any: AnyStruct = &house.cellar as &[auth(Open) &Safe]; log(any.getType())", "Type<[&Safe]>()"],
    ["let ask = (&house.cellar as &AnyStruct).getType; log(ask())", "Type<[&Safe]>()"],
  ],
});
