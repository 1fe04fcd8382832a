// Test accounts start without FLOW, so none of them could pay for anything. Any real user can buy some, and so that is a
// step too. But an invariant may add up what `setup` has handed out, or what a contract's account has taken in. So there
// is no such step where `setup` has given FLOW to a user, and an account that holds a contract gets none.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { standardAddress } from "../../../network/genesis.ts";
import type { World } from "../../../runtime-js/world/world.ts";
import type { TransactionCallable } from "./step.ts";

const ONE_FLOW = 100_000_000;

/** By address, since a project may give these names to copies of its own. */
const SOURCE = `import FlowToken from ${standardAddress("testing", "FlowToken")}
import FungibleToken from ${standardAddress("testing", "FungibleToken")}
transaction(to: Address) {
    prepare(service: auth(BorrowValue) &Account) {
        assert(getAccount(to).contracts.names.length == 0, message: "it holds a contract")
        let vault = service.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
        let receiver = getAccount(to).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!
        receiver.deposit(from: <-vault.withdraw(amount: 1000000.0))
    }
}`;

export function fundingStep(
  world: World,
  accounts: readonly string[],
  programs: readonly CheckedProgram[],
): TransactionCallable | undefined {
  const { network, ledger } = world;
  if (!programs.some(({ file }) => /flowToken/i.test(file.text))) return undefined;
  const isFundedUser = (address: string) =>
    world.contractNamesAt(address).length === 0 && network.balanceOf(address) >= ONE_FLOW;
  const done = ledger.script(() => accounts.some(isFundedUser));
  if ("error" in done || done.result) return undefined;
  const name = "giveMillionFlow";
  const parameters = [{ name: "to", shape: { kind: "address" } }] as const;
  return {
    kind: "transaction",
    name,
    program: { path: name, text: SOURCE },
    parameters,
    signers: 0,
    fixedSigners: [network.serviceAddress],
  };
}
