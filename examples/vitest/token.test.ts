import { createChain } from "cadence-js";
import { expect, test } from "vitest";
import Token, { type Transferred } from "./Token.cdc";
import transfer from "./transfer.cdc";

function setUp() {
  const chain = createChain();
  const [alice, bob] = [chain.createAccount(), chain.createAccount()];
  chain.deploy(Token, { address: alice });
  return { chain, alice, bob };
}

test("a transfer arrives and leaves the supply as it was", () => {
  const { chain, alice, bob } = setUp();
  chain.transaction(transfer, { signers: [alice], args: ["1.5", bob] });

  expect(chain.contract(Token).receivedBy(bob)).toBe("1.50000000");
  expect(chain.contract(Token).totalSupply).toBe("1000.00000000");
  const [event] = chain.events<Transferred>("Token.Transferred");
  expect(event?.fields).toEqual({ amount: "1.50000000", from: alice, to: bob });
});

test("nobody can send more than they have", () => {
  const { chain, alice, bob } = setUp();
  const overdraw = () => chain.transaction(transfer, { signers: [alice], args: ["1000.1", bob] });

  expect(overdraw).toThrow("cannot send");
  expect(chain.contract(Token).receivedBy(bob)).toBe("0.00000000");
});
