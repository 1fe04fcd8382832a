import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../test-support/folder.ts";

const Coin = `import FungibleToken from 0xee82856bf20e2aa6

pub contract Coin: FungibleToken {
  pub var totalSupply: UFix64
  pub resource Vault: FungibleToken.Provider, FungibleToken.Receiver, FungibleToken.Balance {
    pub var balance: UFix64
    init(balance: UFix64) { self.balance = balance }
    pub fun withdraw(amount: UFix64): @FungibleToken.Vault {
      self.balance = self.balance - amount
      return <-create Vault(balance: amount)
    }
    pub fun deposit(from: @FungibleToken.Vault) {
      self.balance = self.balance + from.balance
      destroy from
    }
  }
  pub fun createEmptyVault(): @FungibleToken.Vault { return <-create Vault(balance: 0.0) }
  init() {
    self.totalSupply = 10.0
    self.account.save(<-create Vault(balance: 10.0), to: /storage/coins)
    self.account.link<&Vault{FungibleToken.Balance}>(/public/coins, target: /storage/coins)
  }
}`;

const spend = `import "Coin"
import "FungibleToken"
transaction {
  prepare(signer: AuthAccount) {
    let purse <- Coin.createEmptyVault()
    purse.deposit(from: <-signer.borrow<&Coin.Vault>(from: /storage/coins)!.withdraw(amount: 3.0))
    destroy purse
    log(signer.getCapability(/public/coins).borrow<&{FungibleToken.Balance}>()!.balance)
  }
}`;

const Badge = `import "NonFungibleToken"
import "MetadataViews"

pub contract Badge: NonFungibleToken {
  pub resource NFT: NonFungibleToken.INFT, MetadataViews.Resolver {
    pub let id: UInt64
    init() { self.id = 7 }
    pub fun getViews(): [Type] { return [Type<MetadataViews.NFTCollectionData>()] }
    pub fun resolveView(_ view: Type): AnyStruct? {
      return MetadataViews.NFTCollectionData(
        storagePath: /storage/badges,
        publicPath: /public/badges,
        providerPath: /private/badges,
        publicCollection: Type<&Collection{Shown}>(),
        publicLinkedType: Type<&Collection{Shown}>(),
        providerLinkedType: Type<&Collection{NonFungibleToken.Provider}>(),
        createEmptyCollectionFunction: fun(): @NonFungibleToken.Collection { return <-Badge.createEmptyCollection() }
      )
    }
  }
  pub resource interface Shown {
    pub fun getIDs(): [UInt64]
    pub fun borrowNFT(id: UInt64): &NonFungibleToken.NFT
  }
  pub resource Collection: Shown, NonFungibleToken.Provider, NonFungibleToken.Receiver, NonFungibleToken.CollectionPublic {
    pub var ownedNFTs: @{UInt64: NonFungibleToken.NFT}
    init() { self.ownedNFTs <- {} }
    pub fun withdraw(withdrawID: UInt64): @NonFungibleToken.NFT { return <-self.ownedNFTs.remove(key: withdrawID)! }
    pub fun deposit(token: @NonFungibleToken.NFT) { self.ownedNFTs[token.id] <-! token }
    pub fun getIDs(): [UInt64] { return self.ownedNFTs.keys }
    pub fun borrowNFT(id: UInt64): &NonFungibleToken.NFT { return &self.ownedNFTs[id] as &NonFungibleToken.NFT }
    destroy() { destroy self.ownedNFTs }
  }
  pub fun createEmptyCollection(): @NonFungibleToken.Collection { return <-create Collection() }
  init() {
    let collection <- self.createEmptyCollection()
    collection.deposit(token: <-create NFT())
    self.account.save(<-collection, to: /storage/badges)
    self.account.link<&{Shown, NonFungibleToken.CollectionPublic}>(/public/badges, target: /storage/badges)
  }
}`;

const show = `import "Badge"
import "NonFungibleToken"
pub fun main(): [UInt64] {
  let owner = getAccount(0x06)
  return [
    owner.getCapability<&{Badge.Shown}>(/public/badges).borrow()!.borrowNFT(id: 7).id,
    owner.getCapability<&{NonFungibleToken.CollectionPublic}>(/public/badges).borrow()!.borrowNFT(id: 7).id
  ]
}`;

test.for([
  ["fungible", { "Coin.cdc": Coin, "main.cdc": spend }, "log: 7.00000000"],
  ["non-fungible", { "Badge.cdc": Badge, "main.cdc": show }, "[7, 7]"],
])("an old %s token runs on today's standard, and a second run changes nothing", async ([, files, shown]) => {
  const { cdc, json } = folderWith(files);
  const migrated = await cdc("fmt", "--migrate");
  expect(migrated).toMatchObject({ code: 0, stdout: expect.stringContaining("2 changed, no errors left") });
  expect(migrated.stdout).toContain("`withdraw` now has `access(");
  expect(await cdc("run", "main.cdc")).toMatchObject({ code: 0, stdout: expect.stringContaining(shown) });
  expect(await json("fmt", "--migrate", "--check")).toMatchObject({ ok: true, changed: [], diagnostics: [] });
  expect((await cdc("fmt", "--check")).code).toBe(0);
});

test("`--check` lists the same, writes nothing and fails", async () => {
  const { root, json } = folderWith({ "Coin.cdc": Coin, "main.cdc": spend });
  const planned = await json("fmt", "--migrate", "--check");
  expect(readFileSync(join(root, "Coin.cdc"), "utf8")).toBe(Coin);
  expect(planned.changed).toEqual(["Coin.cdc", "main.cdc"]);
  expect(planned).toEqual({ ...(await json("fmt", "--migrate")), ok: false });
});

test("lists each error that `cdc check` then shows, and those that a failing import hides", async () => {
  const { cdc, json } = folderWith({
    "A.cdc": "pub contract A {\npub fun one(): Int { return 1 }\ninit() { self.account.addPublicKey([]) } }",
    "main.cdc": 'import "A"\npub fun main(): String { return A.one() }',
    "broken.cdc": "pub fun main( {",
    "a_test.cdc": "import Test\npub fun testIt() { Test.newEmulatorBlockchain() }",
  });
  const { ok, diagnostics } = await json("fmt", "--migrate");
  const checked = (await json("check")).diagnostics;
  expect(ok).toBe(false);
  expect(new Set(checked.map(({ path }) => path))).toEqual(new Set(["A.cdc", "broken.cdc", "a_test.cdc"]));
  for (const each of checked) expect(diagnostics).toContainEqual({ ...each, advice: expect.any(String) });
  expect(diagnostics).toContainEqual(expect.objectContaining({ path: "main.cdc", code: "type-mismatch" }));
  expect(await cdc("fmt", "--migrate")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("  main.cdc:2:41: expected `String`"),
  });
});

test("learns from an old import that was not named, and leaves it alone", async () => {
  const { root, cdc } = folderWith({ "Coin.cdc": Coin, "main.cdc": spend });
  const { code, stdout } = await cdc("fmt", "--migrate", "main.cdc");
  expect(code).toBe(1);
  expect(stdout).toContain("it imports Coin.cdc, which is old too");
  expect(readFileSync(join(root, "Coin.cdc"), "utf8")).toBe(Coin);
  expect(readFileSync(join(root, "main.cdc"), "utf8")).toContain("auth(FungibleToken.Withdraw) &Coin.Vault");
});

test("keeps a byte-order mark and CRLF, and leaves a file that is not Unicode", async () => {
  const invalid = Buffer.from("pub fun main() {} // \xff", "latin1");
  const { root, cdc } = folderWith({ "Coin.cdc": `\uFEFF${Coin.replaceAll("\n", "\r\n")}`, "latin.cdc": invalid });
  expect((await cdc("fmt", "--migrate")).stdout).toContain("error[invalid-encoding]");
  const text = readFileSync(join(root, "Coin.cdc"), "utf8");
  expect(text).toMatch(/^\uFEFFimport .*isAvailableToWithdraw/s);
  expect(text).not.toMatch(/[^\r]\n/);
  expect(readFileSync(join(root, "latin.cdc"))).toEqual(invalid);
});

test("gives each cause of an error its own advice", async () => {
  const { json } = folderWith({
    "A.cdc": "pub contract A { pub struct S {}\npub let s: S\ninit() { self.s = S() } }",
    "copy.cdc": 'import "A"\npub fun main(): A.S { return A.s }',
    "link.cdc": "transaction { prepare(signer: AuthAccount) { signer.unlink(/private/a) } }",
  });
  const { diagnostics } = await json("fmt", "--migrate");
  expect(diagnostics.map(({ path, advice }) => [path, advice])).toEqual([
    ["link.cdc", expect.stringContaining("no private links")],
    ["copy.cdc", expect.stringContaining("returns a copy")],
  ]);
});
