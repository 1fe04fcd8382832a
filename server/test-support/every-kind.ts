// Fills a chain with every kind of thing that a folder can hold, and reads them back.

import { encodeTransaction } from "../execution/encoding.ts";
import { domainTag, sharedPrivateKey, signerOf } from "../model/keys.ts";
import type { Service } from "../service/service.ts";
import { json, SERVICE } from "./client.ts";

const ACCOUNT = "auth(Storage, Capabilities, Contracts, Inbox, Keys) &Account";
const USER = "0x179b6b1cb6755e31";

const KINDS = `access(all) contract Kinds {
  access(all) entitlement Edit
  access(all) enum Suit: UInt8 { access(all) case hearts; access(all) case spades }
  access(all) resource interface Named { access(all) let name: String }
  access(all) resource Card: Named {
    access(all) let name: String
    access(all) let suit: Suit
    access(all) let inner: @{Named}?
    init(_ name: String, _ inner: @{Named}?) { self.name = name; self.suit = Suit.spades; self.inner <- inner }
  }
  access(all) attachment Foil for Card { access(all) let shine: Int; init() { self.shine = 7 } }
  access(all) struct Point { access(all) let x: Int; access(all) let y: Int; init() { self.x = 1; self.y = 2 } }
  access(all) let deck: @{Suit: [Card]}
  access(all) fun card(): @Card { return <-attach Foil() to <-create Card("outer", <-create Card("inner", nil)) }
  init() { self.deck <- {Suit.hearts: <-[<-create Card("kept", nil)]} }
}`;

const WITHOUT_Y = KINDS.replace("access(all) let y: Int; ", "").replace("; self.y = 2", "");
const GONE = `access(all) contract Gone { access(all) struct Relic { access(all) let age: Int; init() { self.age = 99 } } }`;
const BASE = "access(all) contract Base { access(all) fun one(): Int { return 1 } }";
const BROKEN = `import "Base"
access(all) contract Broken { access(all) let count: Int; init() { self.count = Base.one() + 40 } }`;

const ALARM = `import "FlowTransactionScheduler"
access(all) contract Alarm {
  access(all) let rung: [String]
  access(all) resource Handler: FlowTransactionScheduler.TransactionHandler {
    access(FlowTransactionScheduler.Execute) fun executeTransaction(id: UInt64, data: AnyStruct?) { Alarm.rung.append(data as! String) }
  }
  init() { self.rung = []; self.account.storage.save(<-create Handler(), to: /storage/alarm) }
}`;

const VALUES = `
  let loose: [AnyStruct] = [nil] as [Int?]
  loose[0] = 1
  let values: [AnyStruct] = [
    true, "é\\n", "é" as Character, 0x01 as Address, /storage/a, /public/b, (), nil,
    -1, Int8.min, Word64.max, UInt256.max, 1.5, Fix128.min, [1, 255] as [UInt8], [1, 2] as [Int16; 2], loose,
    [nil, {1: nil as Int?}[1], 1] as [Int??], {"b": 1, "a": 2}, {1 as UInt8: 1, Kinds.Suit.spades: 2} as {HashableStruct: Int},
    Type<auth(Kinds.Edit | Mutate) &{Kinds.Named}>(), Type<Capability>(), Type<InclusiveRange<Int>>(), Kinds.Point()
  ]
  account.storage.save(values, to: /storage/values)
  account.storage.save(<-Kinds.card(), to: /storage/card)
  account.storage.save(Gone.Relic(), to: /storage/relic)
  account.capabilities.publish(account.capabilities.storage.issue<&Kinds.Card>(/storage/card), at: /public/card)
  let whole = account.capabilities.account.issue<auth(Storage) &Account>()
  account.capabilities.account.getController(byCapabilityID: whole.id)!.setTag("whole")
  account.inbox.publish(whole, name: "gift", recipient: ${USER})
  let user = Account(payer: account)
  user.keys.add(publicKey: account.keys.get(keyIndex: 0)!.publicKey, hashAlgorithm: HashAlgorithm.SHA2_256, weight: 500.0)
  user.keys.revoke(keyIndex: 0)
  log(revertibleRandom<UInt8>())
  log(RandomBeaconHistory.getLowestHeight())`;

/** Its code raises slot 0, and returns it. */
const COUNTER = "6011600a5f3960115ff360015f5401805f555f5260205ff3000000";

const MONEY = `
  let vault = account.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
  let owned <- EVM.createCadenceOwnedAccount()
  owned.deposit(from: <-(vault.withdraw(amount: 2.0) as! @FlowToken.Vault))
  let nothing = EVM.Balance(attoflow: 0)
  let counter = owned.deploy(code: "${COUNTER}".decodeHex(), gasLimit: 1000000, value: nothing).deployedContract!
  owned.call(to: counter, data: [], gasLimit: 1000000, value: nothing)
  account.storage.save(counter, to: /storage/counter)
  account.storage.save(<-owned, to: /storage/owned)
  let scheduled <- FlowTransactionScheduler.schedule(
    handlerCap: account.capabilities.storage.issue<auth(FlowTransactionScheduler.Execute) &Alarm.Handler>(/storage/alarm),
    data: "tomorrow", timestamp: getCurrentBlock().timestamp + 86400.0, priority: FlowTransactionScheduler.Priority.High,
    executionEffort: 1000, fees: <-(vault.withdraw(amount: 1.0) as! @FlowToken.Vault))
  account.storage.save(<-scheduled, to: /storage/scheduled)`;

const READ = `
  log(account.storage.copy<[AnyStruct]>(from: /storage/values)!.map(fun (value: AnyStruct): [AnyStruct] { return [value, value.getType()] }))
  let card = account.capabilities.borrow<&Kinds.Card>(/public/card)!
  log([card.name, card.uuid, card.suit.rawValue, card.inner!.name, card.inner!.owner!.address, card[Kinds.Foil]!.shine])
  let hearts = Kinds.deck[Kinds.Suit.hearts]!
  log([hearts[0].name, account.storage.copy<Gone.Relic>(from: /storage/relic)!.age, Broken.count])
  let gift = user.inbox.claim<auth(Storage) &Account>("gift", provider: account.address)!
  log([gift.id, gift.borrow()!.address, account.capabilities.account.getController(byCapabilityID: gift.id)!.tag])
  let key = user.keys.get(keyIndex: 0)!
  log([key.weight, key.isRevoked, key.hashAlgorithm.rawValue, user.balance])
  let owned = account.storage.borrow<auth(EVM.Call) &EVM.CadenceOwnedAccount>(from: /storage/owned)!
  let counter = account.storage.copy<EVM.EVMAddress>(from: /storage/counter)!
  log([owned.call(to: counter, data: [], gasLimit: 1000000, value: EVM.Balance(attoflow: 0)).data[31], owned.balance().inFLOW()])
  log([Alarm.rung, account.storage.copy<String>(from: /storage/pending), account.storage.type(at: /storage/undone)])
  log([Account(payer: account).address, account.capabilities.account.issue<&Account>().id])`;

function transactionOf(statements: string, imports = "", parameters = "", signers = ["account"]): string {
  const lines = imports.split(" ").flatMap((name) => (name ? `import "${name}"\n` : []));
  const accounts = signers.map((name) => `${name}: ${ACCOUNT}`).join(", ");
  return `${lines.join("")}transaction(${parameters}) { prepare(${accounts}) { ${statements} } }`;
}

async function transact(service: Service, script: string, args: string[] = [], signers = [SERVICE]) {
  const { error, transactionId } = await service.transact(script, args, signers);
  if (error) throw new Error(error.message);
  return service.executedTransaction(transactionId).logs;
}

function install(service: Service, method: "add" | "update", code: string) {
  const call = `account.contracts.${method}(name: "${/contract (\w+)/.exec(code)?.[1]}", code: code.utf8)`;
  return transact(service, transactionOf(call, "", "code: String"), [json("String", code)]);
}

export function sendSigned(service: Service, statements: string): Promise<string> {
  const key = { address: SERVICE, keyIndex: 0 };
  const unsigned = {
    script: transactionOf(statements),
    arguments: [],
    referenceBlockId: service.block().id,
    gasLimit: 9999,
    proposalKey: { ...key, sequenceNumber: service.account(SERVICE).keys[0]?.sequenceNumber ?? 0 },
    payer: SERVICE,
    authorizers: [SERVICE],
    payloadSignatures: [],
    envelopeSignatures: [],
  };
  const message = Buffer.concat([domainTag("FLOW-V0.0-transaction"), encodeTransaction(unsigned).envelope]);
  const signature = signerOf(sharedPrivateKey)(message).toString("hex");
  return service.sendTransaction({ ...unsigned, envelopeSignatures: [{ ...key, signature }] });
}

/** The service must have a block time, so that the last transaction stays pending. */
export async function fillWithEveryKind(service: Service): Promise<void> {
  for (const code of [KINDS, GONE, BASE, BROKEN, ALARM]) await install(service, "add", code);
  await transact(service, transactionOf(VALUES, "Kinds Gone RandomBeaconHistory"));
  await transact(service, transactionOf(MONEY, "EVM FlowToken FungibleToken FlowTransactionScheduler Alarm"));
  await install(service, "update", WITHOUT_Y);
  await install(service, "update", BASE.replace("one", "two"));
  await transact(service, transactionOf('account.contracts.remove(name: "Gone")'));
  await sendSigned(service, 'panic("a failure")');
  const { height } = await service.commitBlock();
  await transact(service, transactionOf("account.storage.save(1, to: /storage/undone)"));
  service.sequencer.saveSnapshot("undone");
  service.sequencer.rollBack(height);
  await service.commitBlock();
  service.sequencer.saveSnapshot("filled");
  await sendSigned(service, 'account.storage.save("sealed", to: /storage/pending)');
}

/** It mends the broken contract and brings back the removed one, so as to read their values too. Gives the logs. */
export async function readEveryKind(service: Service): Promise<readonly string[]> {
  await install(service, "update", BASE);
  await install(service, "add", GONE);
  const script = transactionOf(READ, "Kinds Gone Broken Alarm EVM", "", ["account", "user"]);
  return transact(service, script, [], [SERVICE, USER]);
}
