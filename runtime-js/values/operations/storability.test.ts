// The search for what cannot be stored leaves out the values whose types can hide nothing. It must miss no others.

import { expect, test } from "vitest";
import { createChain } from "../../../emulator/index.ts";

const contract = `access(all) contract Kept {
  access(all) struct Plain { access(all) let items: [Int]; init() { self.items = [1] } }
  access(all) struct Chain {
    access(all) let next: [Chain]
    access(all) let value: AnyStruct
    init(_ next: [Chain], _ value: AnyStruct) { self.next = next; self.value = value }
  }
  access(all) attachment Note for Plain {
    access(all) var value: AnyStruct
    init(_ value: AnyStruct) { self.value = value }
    access(all) fun set(_ value: AnyStruct) { self.value = value }
  }
  access(all) var plain: {Int: [Plain]}
  access(all) var chain: Chain?
  access(all) fun keep(_ plain: Plain) { self.plain = {1: [plain]} }
  access(all) fun link(_ chain: Chain) { self.chain = chain }
  init() { self.plain = {1: [attach Note(1) to Plain()]}; self.chain = nil }
}`;

test.each([
  "Kept.link(Kept.Chain([Kept.Chain([], VALUE)], 1))",
  "Kept.keep(attach Kept.Note(VALUE) to Kept.Plain())",
  "let copy = signer.storage.copy<Kept.Plain>(from: /storage/plain)!; copy[Kept.Note]!.set(VALUE); Kept.keep(copy)",
  "Kept.plain[1]![0][Kept.Note]!.set(VALUE)",
])("finds a reference in `%s`", (steps) => {
  const chain = createChain({ bare: true });
  chain.deploy(contract, { address: "0x01" });
  const send = (body) =>
    chain.transaction(`import Kept from 0x01\ntransaction { prepare(signer: auth(Storage) &Account) { ${body} } }`, {
      signers: ["0x01"],
    });
  send("signer.storage.save(attach Kept.Note(1) to Kept.Plain(), to: /storage/plain)");
  send(steps.replace("VALUE", "2"));
  expect(() => send(steps.replace("VALUE", "&2 as &Int"))).toThrow("cannot store non-storable value");
});
