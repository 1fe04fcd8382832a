// In Node the engine loads by itself. A page imports it, since it cannot load anything in the middle of a transaction.
import "cadence-js/evm";
import { CadenceError, createChain } from "cadence-js";
import balance from "./scripts/balance.cdc?raw";
import bytecode from "./solidity/Coin.bin?raw";
import deploy from "./transactions/deploy.cdc?raw";
import openAccount from "./transactions/open_account.cdc?raw";
import transfer from "./transactions/transfer.cdc?raw";

const chain = createChain();
const holders = { alice: chain.createAccount(), bob: chain.createAccount() };
for (const holder of Object.values(holders)) chain.transaction(openAccount, { signers: [holder] });
const [deployed] = chain.transaction(deploy, { signers: [holders.alice], args: [bytecode, 1000] }).events;
const coin = deployed.fields.contractAddress;

function show(problem = "") {
  for (const [name, holder] of Object.entries(holders)) {
    document.getElementById(name).value = chain.script(balance, { args: [coin, holder] }).value;
  }
  document.querySelector("[role=alert]").textContent = problem;
}

document.forms[0].addEventListener("submit", (event) => {
  event.preventDefault();
  const args = [coin, holders.bob, event.target.amount.value];
  try {
    chain.transaction(transfer, { signers: [holders.alice], args, path: "transfer.cdc" });
    show();
  } catch (error) {
    if (!(error instanceof CadenceError)) throw error;
    show(error.hint ?? error.message);
  }
});

show();
